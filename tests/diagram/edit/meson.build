unit_tests += ['edit', 'index']
