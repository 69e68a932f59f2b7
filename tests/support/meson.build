support = declare_dependency(
  link_with: static_library('pw-test', 'pw-test.c', 'pw-test-folder.c', 'pw-naive.c',
    'pw-names-test.c',
    dependencies: diagram,
  ),
  include_directories: include_directories('.'),
  dependencies: diagram,
)
lesson_support = declare_dependency(
  link_with: static_library('pw-lesson-test', 'pw-lesson-test.c', 'pw-practice-test.c',
    dependencies: [lessons, formats, support],
  ),
  dependencies: [lessons, formats, support],
)
render_support = declare_dependency(
  link_with: static_library('pw-render-test', 'pw-render-test.c', 'pw-scene-string.c',
    dependencies: [export, support],
  ),
  dependencies: [export, support],
)
