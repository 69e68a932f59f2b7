unit_tests += ['att', 'names', 'notices', 'other-formats', 'reading', 'real', 'starts', 'tables', 'writing']
unit_test_sources += files('pw-formats-test.c')

benchmark('jff', executable('bench-jff', 'bench-jff.c', dependencies: formats), timeout: 600)
