# The templates and the style sheet of each folder of src/app, compiled into the program.
ui_resources = []
foreach folder : [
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
  'grading',
  'help',
  'window',
]
  ui_resources += gnome.compile_resources('pw-@0@-resources'.format(folder),
    folder / folder + '.gresource.xml',
    source_dir: folder,
    c_name: 'pw_' + folder.underscorify(),
  )
endforeach
