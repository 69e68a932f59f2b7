render_sources = files(
  'pw-drawing.c',
  'pw-figure.c',
  'pw-font.c',
  'pw-paint.c',
  'pw-raster.c',
  'pw-scene.c',
  'pw-theme.c',
  'stage/pw-arrangement.c',
  'stage/pw-composer.c',
  'stage/pw-pane-animation.c',
  'stage/pw-pane-fit.c',
  'stage/pw-stage-balloons.c',
  'stage/pw-stage-camera.c',
  'stage/pw-stage-cell.c',
  'stage/pw-stage-diagram.c',
  'stage/pw-stage-marks.c',
  'stage/pw-stage-regions.c',
  'stage/pw-stage-tape.c',
  'stage/pw-stage-text.c',
  'stage/pw-stage-tokens.c',
  'stage/pw-stage.c',
  'stage/pw-table-layout.c',
)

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
