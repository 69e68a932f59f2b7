app_sources += files(
  'pw-sheet.c',
  'pw-sheet-input.c',
  'pw-table-panel.c',
  'pw-table-view.c',
)
