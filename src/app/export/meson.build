app_sources += files(
  'pw-export-actions.c',
  'pw-export-dialog.c',
  'pw-export-lesson.c',
  'pw-export-preview.c',
  'pw-export-task.c',
  'pw-print.c',
)
