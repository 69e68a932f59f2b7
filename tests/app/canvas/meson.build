window_tests += ['pointer', 'keys', 'commands']
window_test_sources += files('pw-canvas-test.c')

# Built on demand by ./benchmark.
executable('canvas-frames', 'frames.c', dependencies: app_test, build_by_default: false)
executable('canvas-launch', 'launch.c',
  c_args: '-DWITH_POWERSET',
  dependencies: app,
  build_by_default: false,
)
executable('canvas-launch-empty', 'launch.c', dependencies: adwaita, build_by_default: false)
