cli_sources += files('pw-course-commands.c')
