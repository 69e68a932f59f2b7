lessons_sources += files(
  'pw-latex.c',
  'pw-markdown.c',
  'pw-table-fit.c',
  'pw-tex.c',
  'pw-writeup.c',
)
