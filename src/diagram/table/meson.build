diagram_sources += files(
  'pw-findings.c',
  'pw-transitions.c',
)
