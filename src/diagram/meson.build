diagram_sources = files(
  'convert/pw-compile.c',
  'pw-alphabet.c',
  'pw-curve.c',
  'pw-diagram.c',
  'pw-diagram-edit.c',
  'pw-geometry.c',
  'pw-history.c',
  'pw-label.c',
  'pw-label-typing.c',
  'pw-record.c',
  'pw-text.c',
)
subdir('convert')
subdir('edit')
subdir('layout')
subdir('table')

diagram_includes = include_directories('.', 'convert', 'edit', 'layout', 'table')
# Layout searches, and is several times slower without optimisation. A debug build goes without.
diagram_lib = static_library('pw-diagram', diagram_sources,
  override_options: get_option('buildtype') == 'plain' ? ['optimization=2'] : [],
  include_directories: diagram_includes,
  dependencies: [engine],
)
diagram = declare_dependency(
  link_with: diagram_lib,
  include_directories: diagram_includes,
  dependencies: [engine],
)
