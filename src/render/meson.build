render_sources = files(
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
