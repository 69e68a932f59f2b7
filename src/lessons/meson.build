lessons_sources = files(
  'pw-lesson.c',
  'pw-step.c',
)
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
