app_sources += files(
  'pw-word-jobs.c',
  'pw-word-model.c',
  'pw-word-panel.c',
  'pw-word-row.c',
)
