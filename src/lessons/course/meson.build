lessons_sources += files()
