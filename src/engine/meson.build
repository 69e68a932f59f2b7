engine_sources = files(
  'pw-error.c',
)
subdir('language')
subdir('regex')

engine_includes = include_directories('.', 'language', 'regex')
engine_lib = static_library('pw-engine', engine_sources,
  include_directories: engine_includes,
  dependencies: [glib, libm],
)
engine = declare_dependency(
  link_with: engine_lib,
  include_directories: engine_includes,
  dependencies: [glib, libm],
)
