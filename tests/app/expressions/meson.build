window_tests += ['expressions']
