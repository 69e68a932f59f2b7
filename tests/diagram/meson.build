unit_tests += ['history', 'labels', 'table']
