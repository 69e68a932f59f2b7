render_sources = files(
  'pw-dot.c',
  'pw-drawing.c',
  'pw-export.c',
  'pw-figure.c',
  'pw-font.c',
  'pw-markup.c',
  'pw-node-names.c',
  'pw-paint.c',
  'pw-pdf.c',
  'pw-png.c',
  'pw-raster.c',
  'pw-scene.c',
  'pw-scene-string.c',
  'pw-solution.c',
  'pw-solution-pdf.c',
  'pw-step-picture.c',
  'pw-svg.c',
  'pw-theme.c',
  'pw-tikz.c',
  'pw-typeset.c',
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
