unit_tests += []

benchmark('paint', executable('bench-paint', 'bench-paint.c', dependencies: render), timeout: 600)
