app_sources += files(
  'pw-dialogs.c',
  'pw-document.c',
  'pw-generated-file.c',
  'pw-job.c',
  'pw-page.c',
  'pw-settings.c',
  'pw-symbol-names.c',
  'pw-workspace.c',
)
