app_sources += files(
  'pw-help.c',
  'pw-manual.c',
  'pw-markdown-view.c',
)
