window_tests += ['tools']
