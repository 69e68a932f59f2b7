unit_tests += ['convert', 'history', 'label-reader', 'labels', 'named-symbols', 'table']
