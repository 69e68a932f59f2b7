# A folder may include only its own headers and those of the folders before it in this list.
# tests/app/check-includes enforces that.
app_folders = [
  'core',
  'widgets',
  'canvas',
  'transition-table',
  'files',
  'export',
  'lesson',
  'words',
  'operations',
  'expressions',
  'language',
  'compare',
  'grading',
  'help',
  'window',
]
app_sources = []
foreach folder : app_folders
  subdir(folder)
endforeach

# All but main () is a library, so that tests can run the real window in their own process.
app_includes = include_directories(app_folders)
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
