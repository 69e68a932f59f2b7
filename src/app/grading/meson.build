app_sources += files(
  'pw-grades-window.c',
  'pw-grading-tool.c',
)
