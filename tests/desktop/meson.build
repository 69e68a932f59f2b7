# The desktop's own validators; each is left out where it is not installed.
foreach name, command : {
  'schema': ['glib-compile-schemas', '--strict', '--dry-run', meson.project_source_root() / 'data'],
  'desktop-file': ['desktop-file-validate', desktop_file],
  'metainfo': ['appstreamcli', 'validate', '--no-net', '--explain', metainfo_file],
}
  validator = find_program(command[0], required: false)
  arguments = []
  foreach i : range(1, command.length())
    arguments += command[i]
  endforeach
  if validator.found()
    test(name, validator, args: arguments, suite: 'desktop')
  endif
endforeach

test('mime-type', find_program('check-mime-type'),
  args: [mime_file, meson.project_source_root() / 'data' / 'examples' / 'door.jff'],
  suite: 'desktop',
)

test('main-job', with_display,
  args: [files('main-job'), meson.project_source_root() / 'data' / 'examples', powerset, powerset_cli],
  suite: ['desktop', 'window'],
  env: window_env,
  timeout: 900,
)
