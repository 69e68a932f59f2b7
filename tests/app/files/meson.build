window_tests += ['documents', 'drafts']
window_test_sources += files('pw-files-test.c')
