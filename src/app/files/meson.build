app_sources += files(
  'pw-autosave.c',
  'pw-close-prompt.c',
  'pw-document-file.c',
  'pw-draft-recovery.c',
  'pw-draft-slot.c',
  'pw-files.c',
  'pw-notice-bar.c',
  'pw-open-document.c',
  'pw-recent-files.c',
  'pw-save-document.c',
  'pw-write-task.c',
)
