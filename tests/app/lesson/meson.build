window_tests += ['player']
