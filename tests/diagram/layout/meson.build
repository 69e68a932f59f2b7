unit_tests += ['layout', 'route']
unit_test_sources += files('pw-audit.c', 'pw-corpus.c')

measure_layout = executable('layout-figures', 'measure.c', unit_test_sources,
  dependencies: [formats, support],
)
run_target('measure-layout', command: measure_layout, env: test_env)
