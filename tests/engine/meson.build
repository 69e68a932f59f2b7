unit_tests += ['algorithms', 'language', 'regex', 'regex-notation']
