cli_sources = files(
  'commands/pw-convert-command.c',
  'commands/pw-construct-commands.c',
  'commands/pw-explain-command.c',
  'commands/pw-info-command.c',
  'main.c',
  'pw-console.c',
  'pw-input.c',
  'pw-invocation.c',
  'pw-output.c',
)
subdir('course')

powerset_cli = executable('powerset-cli', cli_sources,
  include_directories: include_directories('commands', 'course'),
  dependencies: [render, formats, system],
  install: true,
)
