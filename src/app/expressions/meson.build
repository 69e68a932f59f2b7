app_sources += files(
  'pw-expression-dialog.c',
)
