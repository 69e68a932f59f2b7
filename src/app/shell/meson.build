app_sources += files(
  'pw-application.c',
  'pw-dialogs.c',
  'pw-document.c',
  'pw-job.c',
  'pw-page.c',
  'pw-preferences.c',
  'pw-settings.c',
  'pw-window.c',
  'pw-window-actions.c',
)
