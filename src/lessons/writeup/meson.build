lessons_sources += files(
  'pw-tex.c',
)
