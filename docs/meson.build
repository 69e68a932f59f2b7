# The manual is compiled into the program, for F1.
docs_resources = gnome.compile_resources('pw-docs-resources', 'docs.gresource.xml',
  c_name: 'pw_docs',
)
