app_sources += files(
  'pw-export-actions.c',
)
