window_tests += ['table']
