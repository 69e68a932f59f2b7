unit_tests += ['stage']
