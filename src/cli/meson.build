cli_sources = files(
  'commands/pw-construct-commands.c',
  'commands/pw-convert-command.c',
  'commands/pw-explain-command.c',
  'commands/pw-grade-command.c',
  'commands/pw-info-command.c',
  'commands/pw-regex-commands.c',
  'commands/pw-word-commands.c',
  'main.c',
  'pw-console.c',
  'pw-input.c',
  'pw-invocation.c',
  'pw-output.c',
)

powerset_cli = executable('powerset-cli', cli_sources,
  include_directories: include_directories('commands'),
  dependencies: [export, grading],
  install: true,
)
