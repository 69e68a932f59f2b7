render_sources += files(
  'pw-cast.c',
  'pw-stage-camera.c',
  'pw-stage-cast.c',
  'pw-stage-tape.c',
  'pw-stage-tokens.c',
  'pw-stage.c',
)
