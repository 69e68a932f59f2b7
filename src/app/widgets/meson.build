app_sources += files(
  'pw-cell-grid-input.c',
  'pw-cell-grid.c',
  'pw-expression-entry.c',
  'pw-tile-cache.c',
)
