diagram_sources += files(
  'pw-align.c',
  'pw-bend.c',
  'pw-blend.c',
  'pw-clip.c',
  'pw-edit.c',
  'pw-hit.c',
  'pw-index.c',
  'pw-snap.c',
  'pw-walk.c',
)
