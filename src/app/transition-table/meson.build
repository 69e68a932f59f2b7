app_sources += files(
  'pw-table-panel.c',
  'pw-table-view.c',
)
