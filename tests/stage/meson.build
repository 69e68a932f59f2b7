unit_tests += ['stage']
unit_test_sources += lesson_test_support
