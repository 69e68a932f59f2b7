app_sources += files(
  'pw-table-panel.c',
)
