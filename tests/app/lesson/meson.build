window_tests += ['player', 'practice']
