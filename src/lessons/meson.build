lessons_sources = files(
  'pw-lesson.c',
  'pw-phrases.c',
  'pw-practice.c',
  'pw-state-set.c',
  'pw-step.c',
  'pw-subject.c',
)
subdir('subset')
subdir('minimize')
subdir('course')
subdir('writeup')

lessons_includes = include_directories('.', 'course', 'writeup')
lessons_lib = static_library('pw-lessons', lessons_sources,
  include_directories: lessons_includes,
  dependencies: [formats],
)
lessons = declare_dependency(
  link_with: lessons_lib,
  include_directories: lessons_includes,
  dependencies: [formats],
)
