/* The canvas in words. Free the results with g_free (). */
#pragma once

#include "pw-canvas.h"

/* The description for a screen reader. */
char *pw_canvas_describe (PwCanvas *self);

/* The status line, or NULL if there is nothing to say. */
char *pw_canvas_build_status (PwCanvas *self);
