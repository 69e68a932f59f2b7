diagram_sources += files(
  'pw-layout.c',
  'pw-route.c',
)
