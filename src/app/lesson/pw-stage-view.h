/* Shows a step's stage at one time: its diagrams, its table and its text. It has no clock of its
 * own. Its diagrams zoom and pan as the canvas does, and its dividers can be dragged.
 *
 * Signals:
 *   pointed (const PwRef *)          the pointer is over another state; the id is PW_NO_ID for none
 *   clicked (const PwRef *)
 *   cell-pointed (const PwCell *)    the pointer or the keyboard is on another cell; NULL for none
 *   cell-activated (guint row, guint column, gboolean by_pointer) */
#pragma once

#include <gtk/gtk.h>

#include "pw-stage.h"

#define PW_TYPE_STAGE_VIEW (pw_stage_view_get_type ())
G_DECLARE_FINAL_TYPE (PwStageView, pw_stage_view, PW, STAGE_VIEW, GtkWidget)

/* Keeps a reference to `lesson`. For `is_variant`, see pw_composer_set_lesson (). Set a step next.
 */
void pw_stage_view_set_lesson (PwStageView *self, const PwLesson *lesson, gboolean is_variant);

/* As for pw_stage_new (). `step` must last until another is set, and may be NULL. */
void pw_stage_view_set_step (PwStageView *self, guint index, const PwStep *step);
void pw_stage_view_set_time (PwStageView *self, double t);

/* For a projector, everything is drawn larger. */
void pw_stage_view_set_presenting (PwStageView *self, gboolean presenting);
void pw_stage_view_set_practising (PwStageView *self, gboolean practising);

/* Keeps a reference to `refs`, a GArray of PwRef, which may be NULL. */
void pw_stage_view_set_pointed (PwStageView *self, GArray *refs);
void pw_stage_view_set_cursor (PwStageView *self, PwRef state);

/* Undoes the user's zooming, panning and scrolling. */
void pw_stage_view_reset_zoom (PwStageView *self);

/* Where an item or a cell is in the widget; empty when it is not on the stage. */
PwRect pw_stage_view_locate (PwStageView *self, PwRef item);
PwRect pw_stage_view_locate_cell (PwStageView *self, PwCellPlace place);
