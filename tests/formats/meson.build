unit_tests += ['file', 'notices', 'reading', 'real', 'writing']
unit_test_sources += files('pw-formats-test.c')
