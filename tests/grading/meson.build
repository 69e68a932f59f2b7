unit_tests += ['grades']
