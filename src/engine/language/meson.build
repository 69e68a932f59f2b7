engine_sources += files(
  'pw-compare.c',
  'pw-language.c',
  'pw-operations.c',
  'pw-prefix.c',
  'pw-product.c',
  'pw-run.c',
)
