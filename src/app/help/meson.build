app_sources += files(
  'pw-examples.c',
  'pw-help.c',
  'pw-manual.c',
  'pw-markdown-view.c',
)
