/* The edits that menus, keys and buttons make, mostly to the selection. Each is one undo step. */
#pragma once

#include "pw-align.h"
#include "pw-canvas.h"

/* A free place to the right of a state. */
PwPoint pw_canvas_find_place_after (PwCanvas *canvas, PwId state);

void pw_canvas_add_state_at (PwCanvas *canvas, PwPoint position);

/* Where the context menu was opened; or else after the selected state, or in the middle. */
void pw_canvas_add_state (PwCanvas *canvas);
void pw_canvas_add_note (PwCanvas *canvas);

void pw_canvas_add_loop (PwCanvas *canvas);
void pw_canvas_toggle_start (PwCanvas *canvas);
void pw_canvas_make_only_start (PwCanvas *canvas);
void pw_canvas_toggle_accepting (PwCanvas *canvas);
void pw_canvas_edit_text (PwCanvas *canvas);
void pw_canvas_edit_caption (PwCanvas *canvas);
void pw_canvas_unbend_selection (PwCanvas *canvas);
void pw_canvas_delete_selection (PwCanvas *canvas);
void pw_canvas_select_all (PwCanvas *canvas);
void pw_canvas_align_selection (PwCanvas *canvas, PwLineUp line_up);
void pw_canvas_distribute_selection (PwCanvas *canvas, gboolean vertically);
