unit_tests += ['convert', 'history', 'labels', 'named-symbols', 'table']
