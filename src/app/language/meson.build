app_sources += files(
  'pw-language-description.c',
  'pw-language-dialog.c',
)
