app_features = ['shell', 'canvas', 'course', 'export', 'files', 'help', 'lesson', 'panels']
app_sources = []
foreach feature : app_features
  subdir(feature)
endforeach

# All but main () is a library, so that tests can run the real window in their own process.
app_includes = include_directories(app_features)
app_lib = static_library('pw-app', app_sources, ui_resources, data_resources, docs_resources,
  include_directories: app_includes,
  dependencies: [export, grading, adwaita],
)
app = declare_dependency(
  link_whole: app_lib,
  include_directories: app_includes,
  dependencies: [export, grading, adwaita],
)

powerset = executable('powerset', 'main.c', schemas, dependencies: app, install: true)
