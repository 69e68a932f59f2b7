lessons_sources += files(
  'pw-groups-exercise.c',
  'pw-groups-lesson.c',
  'pw-groups-steps.c',
  'pw-pairs-exercise.c',
  'pw-pairs-lesson.c',
  'pw-pairs-steps.c',
  'pw-reduction-closing.c',
  'pw-reduction-opening.c',
  'pw-reduction-tables.c',
  'pw-reduction-words.c',
  'pw-reduction.c',
)
