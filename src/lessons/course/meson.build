lessons_sources += files('pw-word-lesson.c', 'pw-word-sentences.c')
