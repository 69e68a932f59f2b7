app_sources += files(
  'pw-lesson-actions.c',
)
