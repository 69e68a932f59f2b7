window_tests += ['export']
window_test_sources += files('../../support/pw-render-test.c')
