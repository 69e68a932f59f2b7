cli_test = declare_dependency(
  link_with: static_library('pw-cli-test', 'pw-cli-test.c', dependencies: [formats, support]),
  include_directories: include_directories('.'),
  dependencies: [formats, support],
)

foreach name : [
  'language-commands',
  'commands',
  'named-symbols',
  'program',
]
  program = executable('test-cli-' + name, 'test-@0@.c'.format(name), dependencies: cli_test)
  test(name, program, suite: 'cli', env: test_env, protocol: 'tap', timeout: 300,
    depends: powerset_cli,
  )
endforeach
