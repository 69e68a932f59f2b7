engine_sources = files(
  'pw-automaton.c',
  'pw-budget.c',
  'pw-builder.c',
  'pw-closure.c',
  'pw-complete.c',
  'pw-determinize.c',
  'pw-error.c',
  'pw-memory.c',
  'pw-minimize.c',
  'pw-reach.c',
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
