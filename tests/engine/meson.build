unit_tests += ['algorithms', 'language', 'regex', 'regex-names', 'regex-notation']
