unit_tests += ['export', 'scene', 'solution']
unit_test_sources += files('render-test.c')

benchmark('paint', executable('bench-paint', 'bench-paint.c', dependencies: render), timeout: 600)
