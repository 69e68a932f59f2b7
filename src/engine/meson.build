engine_sources = files(
  'partition/pw-fingerprint.c',
  'partition/pw-hopcroft.c',
  'pw-arcs.c',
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
  'subset/pw-alike.c',
  'subset/pw-subset-bits.c',
  'subset/pw-subset-lists.c',
  'subset/pw-subset-search.c',
  'subset/pw-twins.c',
)
subdir('language')
subdir('regex')

engine_includes = include_directories('.', 'language', 'partition', 'regex', 'subset')
engine_lib = static_library('pw-engine', engine_sources,
  include_directories: engine_includes,
  dependencies: [glib, libm],
)
engine = declare_dependency(
  link_with: engine_lib,
  include_directories: engine_includes,
  dependencies: [glib, libm],
)
