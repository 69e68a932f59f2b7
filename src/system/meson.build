system_sources = files(
  'pw-error.c',
  'pw-file-lock.c',
  'pw-file.c',
  'pw-huge-pages.c',
  'pw-installation.c',
  'pw-locale.c',
  'pw-signals.c',
  'pw-standard-streams.c',
)

system_includes = include_directories('.')
system_args = '-DPW_INSTALLED_LOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir'))
system = declare_dependency(
  link_with: static_library('pw-system', system_sources, c_args: system_args, dependencies: glib),
  include_directories: system_includes,
  dependencies: glib,
)
