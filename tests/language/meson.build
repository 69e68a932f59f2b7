unit_tests += ['course-lessons', 'handouts', 'language', 'regex']
