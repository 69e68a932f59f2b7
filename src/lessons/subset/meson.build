lessons_sources += files(
  'pw-subset-exercise.c',
  'pw-subset-lesson.c',
  'pw-subset-scene.c',
  'pw-subset-steps.c',
  'pw-subset-summary.c',
)
