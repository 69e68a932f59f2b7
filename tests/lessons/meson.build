lesson_test_support = files('pw-lesson-test.c')

unit_tests += ['minimize', 'practice', 'subset']
unit_test_sources += lesson_test_support
