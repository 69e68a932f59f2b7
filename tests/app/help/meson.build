window_tests += ['help']
