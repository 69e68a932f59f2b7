window_tests += ['export']
window_test_sources += files('../../render/render-test.c')
