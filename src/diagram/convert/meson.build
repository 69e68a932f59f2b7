diagram_sources += files('pw-convert.c', 'pw-naming.c')
