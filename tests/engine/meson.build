unit_tests += ['algorithms', 'att', 'convert']
unit_test_sources += files('pw-naive.c')
