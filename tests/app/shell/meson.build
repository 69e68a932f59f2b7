window_tests += ['window']
