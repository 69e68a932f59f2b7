app_sources += files(
  'pw-operand-dialog.c',
  'pw-operand.c',
  'pw-operation-tool.c',
)
