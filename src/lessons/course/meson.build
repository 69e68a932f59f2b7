lessons_sources += files(
  'pw-elimination-lesson.c',
  'pw-grade.c',
  'pw-grade-csv.c',
  'pw-grammar.c',
  'pw-match-lesson.c',
  'pw-thompson-lesson.c',
  'pw-word-lesson.c',
  'pw-word-sentences.c',
)
