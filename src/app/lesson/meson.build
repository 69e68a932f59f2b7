app_sources += files(
  'pw-cell-styles.c',
  'pw-direct-conversion.c',
  'pw-lesson-actions.c',
  'pw-lesson-recipe.c',
  'pw-lesson-start.c',
  'pw-player-clock.c',
  'pw-player-controls.c',
  'pw-player-practice.c',
  'pw-player.c',
  'pw-scene-renderer.c',
  'pw-stage-view.c',
  'pw-step-table.c',
)
