app_sources += files(
  'pw-grade-row.c',
  'pw-grades-window.c',
  'pw-grading-tool.c',
)
