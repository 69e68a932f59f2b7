datadir = get_option('datadir')

# Compiled here too, so that the program runs from the build folder.
schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)
mime_file = files(app_id + '.mime.xml')
install_data(mime_file, rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')

icondir = datadir / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icondir / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icondir / 'symbolic' / 'apps')
install_subdir('examples', install_dir: datadir / 'powerset')
install_man('powerset.1')
subdir('cli')

# The icon and the examples are in the program too, for when it is not installed.
data_resources = gnome.compile_resources('pw-data-resources', 'data.gresource.xml',
  c_name: 'pw_data',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
