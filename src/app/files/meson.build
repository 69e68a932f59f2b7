app_sources += files(
  'pw-files.c',
)
