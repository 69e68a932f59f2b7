render_sources = files(
  'pw-drawing.c',
  'pw-figure.c',
  'pw-font.c',
  'pw-markup.c',
  'pw-paint.c',
  'pw-scene.c',
  'pw-scene-string.c',
  'pw-theme.c',
)
subdir('stage')

render_includes = include_directories('.', 'stage')
render_lib = static_library('pw-render', render_sources,
  include_directories: render_includes,
  dependencies: [lessons, pangocairo],
)
render = declare_dependency(
  link_with: render_lib,
  include_directories: render_includes,
  dependencies: [lessons, pangocairo],
)
