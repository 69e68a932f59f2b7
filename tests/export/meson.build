unit_tests += ['export', 'grammar', 'named-symbols', 'solution']
