window_tests += ['language']
