support = declare_dependency(
  link_with: static_library('pw-test', 'pw-test.c', dependencies: diagram),
  include_directories: include_directories('.'),
  dependencies: diagram,
)
