diagram_sources += files()
