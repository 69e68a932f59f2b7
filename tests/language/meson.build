unit_tests += ['language', 'regex']
