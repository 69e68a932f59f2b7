with_display = find_program('with-display')

test('includes', find_program('check-includes'),
  args: [meson.project_source_root() / 'src' / 'app', app_folders],
  suite: 'architecture',
)

window_env = test_env
# GTK leaks in its file chooser and at start-up, in traces that cannot be told from ours because
# the distribution's libraries have no frame pointers. Every other test checks for leaks.
window_env.set('ASAN_OPTIONS', 'detect_leaks=0:halt_on_error=1:abort_on_error=1')
window_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
window_env.set('PW_PROGRAM', powerset.full_path())

app_test = declare_dependency(
  link_with: static_library('pw-app-test', 'pw-app-test.c', 'pw-tools-test.c',
    dependencies: [app.partial_dependency(compile_args: true, includes: true), support],
  ),
  include_directories: include_directories('.'),
  dependencies: [app, lesson_support, dependency('x11')],
)

# A feature's folder appends to `window_tests` the names NAME of its programs, test-NAME.c.
foreach feature : app_folders
  # The folders at the bottom are tested through the features that use them.
  if feature in ['core', 'widgets']
    continue
  endif
  window_tests = []
  window_test_sources = []
  subdir(feature)
  foreach name : window_tests
    program = executable('test-@0@-@1@'.format(feature, name),
      feature / 'test-@0@.c'.format(name), window_test_sources,
      dependencies: app_test,
    )
    test(name, with_display,
      args: program,
      depends: [powerset, schemas],
      suite: ['window', 'window-' + feature],
      env: window_env,
      protocol: 'tap',
      timeout: 900,
    )
  endforeach
endforeach
