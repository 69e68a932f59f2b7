window_tests += ['operations']
