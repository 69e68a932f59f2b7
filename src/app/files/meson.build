app_sources += files(
  'pw-closing.c',
  'pw-draft-slot.c',
  'pw-drafter.c',
  'pw-errand.c',
  'pw-files.c',
  'pw-notice-bar.c',
  'pw-opening.c',
  'pw-origin.c',
  'pw-recent.c',
  'pw-recovery.c',
  'pw-saving.c',
)
