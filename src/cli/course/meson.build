cli_sources += files(
  'pw-course-commands.c',
  'pw-grade-command.c',
  'pw-regex-commands.c',
  'pw-word-commands.c',
)
