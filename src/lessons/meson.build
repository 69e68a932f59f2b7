lessons_sources = files(
  'elimination/pw-elimination-lesson.c',
  'equivalence/pw-equivalence-lesson.c',
  'groups/pw-groups-practice.c',
  'groups/pw-groups-lesson.c',
  'groups/pw-groups-steps.c',
  'minimize/pw-minimization-closing.c',
  'minimize/pw-minimization-opening.c',
  'minimize/pw-minimization-tables.c',
  'minimize/pw-minimization-words.c',
  'minimize/pw-minimization.c',
  'pairs/pw-pairs-practice.c',
  'pairs/pw-pairs-lesson.c',
  'pairs/pw-pairs-steps.c',
  'pw-lesson.c',
  'pw-phrases.c',
  'pw-practice.c',
  'pw-state-set.c',
  'pw-step.c',
  'pw-lesson-input.c',
  'subset/pw-subset-practice.c',
  'subset/pw-subset-lesson.c',
  'subset/pw-subset-scene.c',
  'subset/pw-subset-steps.c',
  'subset/pw-subset-summary.c',
  'thompson/pw-thompson-lesson.c',
  'word/pw-word-lesson.c',
  'word/pw-word-sentences.c',
)

lessons_includes = include_directories(
  '.', 'elimination', 'equivalence', 'groups', 'minimize', 'pairs', 'subset', 'thompson', 'word',
)
lessons_lib = static_library('pw-lessons', lessons_sources,
  include_directories: lessons_includes,
  dependencies: [diagram],
)
lessons = declare_dependency(
  link_with: lessons_lib,
  include_directories: lessons_includes,
  dependencies: [diagram],
)
