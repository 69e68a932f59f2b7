formats_sources = files(
)
subdir('att')

formats_includes = include_directories('.', 'att')
formats_lib = static_library('pw-formats', formats_sources,
  include_directories: formats_includes,
  dependencies: [diagram, gio, libxml],
)
formats = declare_dependency(
  link_with: formats_lib,
  include_directories: formats_includes,
  dependencies: [diagram, gio],
)
