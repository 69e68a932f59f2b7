engine_sources += files(
  'pw-eliminate.c',
  'pw-gnfa.c',
  'pw-regex.c',
  'pw-regex-parse.c',
  'pw-regex-posix.c',
  'pw-regex-print.c',
  'pw-simplify.c',
  'pw-thompson.c',
)
