# A target is a folder NAME with fuzz.c and seeds/. Every build replays the seeds as a test, and
# tests/fuzz/run makes a build in which libFuzzer drives the target.
fuzz_targets = [
  'att',
  'draft',
  'labels',
  'load',
  'picture',
  'regex',
  'table',
  'word-list',
]

fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach name : fuzz_targets
  program = executable('fuzz-' + name, name / 'fuzz.c', fuzzing ? 'pw-fuzz.c' : 'pw-replay.c',
    dependencies: [export, support],
    link_args: fuzzing ? ['-fsanitize=fuzzer'] : [],
  )
  if not fuzzing
    test(name, program,
      args: meson.current_source_dir() / name / 'seeds',
      suite: 'fuzz',
      env: test_env,
      protocol: 'tap',
    )
  endif
endforeach
