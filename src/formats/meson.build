formats_sources = files(
  'att/pw-att-labels.c',
  'att/pw-att-numbering.c',
  'att/pw-att-read.c',
  'att/pw-att-write.c',
  'jflap/pw-expression-read.c',
  'jflap/pw-jff-read.c',
  'jflap/pw-jff-route.c',
  'jflap/pw-jff-write.c',
  'jflap/pw-jflap-builder.c',
  'jflap/pw-jflap-type.c',
  'jflap/pw-jflap8-read.c',
  'jflap/pw-xml.c',
  'pw-decode.c',
  'pw-draft.c',
  'pw-label-guess.c',
  'pw-load.c',
  'pw-names-notice.c',
  'pw-notice.c',
  'pw-other-formats.c',
  'pw-picture-embed.c',
  'pw-word-list.c',
)

formats_includes = include_directories('.', 'att', 'jflap')
formats_lib = static_library('pw-formats', formats_sources,
  include_directories: formats_includes,
  dependencies: [diagram, gio, libxml],
)
formats = declare_dependency(
  link_with: formats_lib,
  include_directories: formats_includes,
  dependencies: [diagram, gio],
)
