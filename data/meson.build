datadir = get_option('datadir')

# Compiled here too, so that the program runs from the build folder.
schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
