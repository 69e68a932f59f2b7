diagram_sources = files(
)
subdir('convert')
subdir('edit')
subdir('layout')

diagram_includes = include_directories('.', 'convert', 'edit', 'layout')
diagram_lib = static_library('pw-diagram', diagram_sources,
  include_directories: diagram_includes,
  dependencies: [engine],
)
diagram = declare_dependency(
  link_with: diagram_lib,
  include_directories: diagram_includes,
  dependencies: [engine],
)
