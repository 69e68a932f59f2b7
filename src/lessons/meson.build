lessons_sources = files(
)
subdir('course')

lessons_includes = include_directories('.', 'course')
lessons_lib = static_library('pw-lessons', lessons_sources,
  include_directories: lessons_includes,
  dependencies: [formats],
)
lessons = declare_dependency(
  link_with: lessons_lib,
  include_directories: lessons_includes,
  dependencies: [formats],
)
