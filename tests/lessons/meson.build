unit_tests += ['minimize', 'practice', 'subset', 'words-and-expressions']
