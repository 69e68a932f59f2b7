install_man('powerset-cli.1')
install_data('powerset.bash', 'powerset-cli.bash',
  rename: ['powerset', 'powerset-cli'],
  install_dir: datadir / 'bash-completion' / 'completions',
)
