/* Shows a step's stage at one time. It has no clock of its own. It zooms and pans as the canvas
 * does.
 *
 * Signals, each with a const PwRef * whose id is PW_NO_ID for no state:
 *   pointed   the pointer is over another state
 *   clicked */
#pragma once

#include <gtk/gtk.h>

#include "pw-stage.h"

#define PW_TYPE_STAGE_VIEW (pw_stage_view_get_type ())
G_DECLARE_FINAL_TYPE (PwStageView, pw_stage_view, PW, STAGE_VIEW, GtkWidget)

/* `step` must last until another is set, and may be NULL. */
void pw_stage_view_set_step (PwStageView *self, const PwStep *step, const PwNotation *notation);
void pw_stage_view_set_time (PwStageView *self, double t);
void pw_stage_view_set_magnification (PwStageView *self, double magnification);

/* Keeps a reference to `refs`, a GArray of PwRef, which may be NULL. */
void pw_stage_view_set_pointed (PwStageView *self, GArray *refs);
void pw_stage_view_set_cursor (PwStageView *self, PwRef state);

/* Undoes the user's zooming and panning. */
void pw_stage_view_reset_zoom (PwStageView *self);

/* Where an item is in the widget; empty when it is not on the stage. */
PwRect pw_stage_view_locate (PwStageView *self, PwRef item);
