window_tests += ['words']
