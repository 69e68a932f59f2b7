/* CSS classes that give cells and picked states the colours that they have on the stage. */
#pragma once

#include "pw-step.h"

/* Defines the classes on the default display, and keeps them in step with the theme. */
void pw_cell_styles_install (void);

/* The cell's CSS class, a static string; or NULL. A cell that is not `filled` yet does not show its
 * group's colour. */
const char *pw_cell_get_style (const PwCell *cell, gboolean filled);
