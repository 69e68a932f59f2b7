window_tests += ['named-symbols', 'words']
