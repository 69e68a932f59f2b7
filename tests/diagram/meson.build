unit_tests += ['convert', 'history', 'labels', 'table']
