unit_tests += ['scene']

benchmark('paint', executable('bench-paint', 'bench-paint.c', dependencies: render), timeout: 600)
