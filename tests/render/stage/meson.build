unit_tests += ['legibility', 'stage']
