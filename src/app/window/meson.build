app_sources += files(
  'pw-application.c',
  'pw-preferences.c',
  'pw-tools-menu.c',
  'pw-window-actions.c',
  'pw-window.c',
)
