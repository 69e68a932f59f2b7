grading_sources = files(
  'pw-grade-csv.c',
  'pw-grade.c',
)

grading_includes = include_directories('.')
grading_lib = static_library('pw-grading', grading_sources,
  include_directories: grading_includes,
  dependencies: [formats],
)
grading = declare_dependency(
  link_with: grading_lib,
  include_directories: grading_includes,
  dependencies: [formats],
)
