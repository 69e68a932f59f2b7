# A folder for each release: what it saved, and a transcript of its command line. Never edit one to
# make a test pass, unless the release's result was wrong.
test('saved', executable('test-released-saved', 'test-saved.c', dependencies: [formats, support]),
  depends: schemas,
  suite: 'released',
  env: test_env,
  protocol: 'tap',
)
test('transcript-1', find_program('replay'),
  args: [meson.current_source_dir() / '1', powerset_cli],
  suite: 'released',
  env: test_env,
  timeout: 300,
)
