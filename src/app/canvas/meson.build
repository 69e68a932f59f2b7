app_sources += files(
  'pw-editor.c',
)
