formats_sources += files('pw-att-read.c', 'pw-att-numbering.c', 'pw-att-write.c')
