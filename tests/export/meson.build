unit_tests += ['export', 'handouts', 'solution']
