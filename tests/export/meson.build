unit_tests += ['export', 'grammar', 'solution']
