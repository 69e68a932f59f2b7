app_sources += files(
  'pw-compare-tool.c',
)
