diagram_sources += files('pw-convert.c', 'pw-naming.c')
diagram_sources += files('pw-operate.c', 'pw-regex-drawing.c')
