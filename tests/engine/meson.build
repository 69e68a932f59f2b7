unit_tests += ['algorithms', 'language', 'regex']
