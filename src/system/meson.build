system = declare_dependency(
  link_with: static_library('pw-system', 'pw-installation.c',
    c_args: '-DPW_INSTALLED_LOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
    dependencies: glib,
  ),
  include_directories: include_directories('.'),
  dependencies: glib,
)
