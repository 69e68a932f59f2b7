unit_tests += ['algorithms']
unit_test_sources += files('pw-naive.c')
