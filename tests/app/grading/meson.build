window_tests += ['grading']
