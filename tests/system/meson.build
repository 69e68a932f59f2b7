unit_tests += ['file']

test('portable-sources', find_program('check-portable-sources'), suite: 'system', env: test_env)
