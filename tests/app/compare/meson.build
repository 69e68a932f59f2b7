window_tests += ['compare']
