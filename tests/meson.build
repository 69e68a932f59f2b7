test_env = environment({
  'G_DEBUG': 'fatal-warnings,gc-friendly',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LANGUAGE': 'C',
  'LC_ALL': 'C.UTF-8',
  'PW_SOURCE_DIR': meson.project_source_root(),
  'PW_BUILD_DIR': meson.project_build_root(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'lsan.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

subdir('support')

# A folder of tests appends to `unit_tests` the names NAME of its programs, test-NAME.c.
foreach folder, layer : {
  'system': system,
  'engine': formats,
  'diagram': formats,
  'diagram/edit': formats,
  'diagram/layout': formats,
  'formats': formats,
  'lessons': lesson_support,
  'render': render_support,
  'render/stage': [lesson_support, render_support],
  'export': render_support,
  'grading': grading,
}
  unit_tests = []
  unit_test_sources = []
  subdir(folder)
  foreach name : unit_tests
    program = executable('test-@0@-@1@'.format(folder.underscorify(), name),
      folder / 'test-@0@.c'.format(name), unit_test_sources,
      dependencies: [layer, support],
    )
    test(name, program, suite: folder.split('/')[0], env: test_env, protocol: 'tap',
      timeout: 300,
    )
  endforeach
endforeach

subdir('released')
subdir('cli')
subdir('app')
subdir('desktop')
subdir('bench')
subdir('fuzz')
