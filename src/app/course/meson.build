app_sources += files(
  'pw-course.c',
)
