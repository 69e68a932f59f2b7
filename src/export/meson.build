export_sources = files(
  'picture/pw-dot.c',
  'picture/pw-node-names.c',
  'picture/pw-pdf.c',
  'picture/pw-png.c',
  'picture/pw-svg.c',
  'picture/pw-tikz.c',
  'pw-ascii-printf.c',
  'pw-csv-table.c',
  'pw-export-format.c',
  'pw-export.c',
  'pw-grammar.c',
  'pw-tex-escape.c',
  'solution/pw-slides.c',
  'solution/pw-solution-latex.c',
  'solution/pw-solution-markdown.c',
  'solution/pw-solution-pdf.c',
  'solution/pw-solution-printer.c',
  'solution/pw-table-fit.c',
  'solution/pw-typeset.c',
)

export_includes = include_directories('.', 'picture', 'solution')
export_lib = static_library('pw-export', export_sources,
  include_directories: export_includes,
  dependencies: [render, formats],
)
export = declare_dependency(
  link_with: export_lib,
  include_directories: export_includes,
  dependencies: [render, formats],
)
