unit_tests += ['edit', 'handle-place', 'index']
