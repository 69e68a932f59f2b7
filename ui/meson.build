# Each feature's templates and style sheet, compiled into the program.
ui_resources = []
foreach feature : ['shell', 'canvas', 'course', 'export', 'files', 'help', 'lesson', 'panels']
  ui_resources += gnome.compile_resources('pw-@0@-resources'.format(feature),
    feature / feature + '.gresource.xml',
    source_dir: feature,
    c_name: 'pw_' + feature,
  )
endforeach
