/* What menus, keys and buttons do to the selection of a canvas. Each is one undo step. */
#pragma once

#include "pw-align.h"
#include "pw-canvas.h"

/* What is selected, by kind. */
typedef struct {
  guint n_states, n_edges, n_notes;
  guint n_accepting, n_bent;
  gboolean has_start;
} PwTally;

PwTally pw_tally_selection (PwDocument *document);

/* A free place to the right of a state. */
PwPoint pw_command_find_place_after (PwCanvas *canvas, PwId state);

void pw_command_add_state_at (PwCanvas *canvas, PwPoint position);

/* Where the context menu was opened; or else after the selected state, or in the middle. */
void pw_command_add_state (PwCanvas *canvas);
void pw_command_add_note (PwCanvas *canvas);

void pw_command_add_loop (PwCanvas *canvas);
void pw_command_toggle_start (PwCanvas *canvas);
void pw_command_toggle_accepting (PwCanvas *canvas);
void pw_command_rename (PwCanvas *canvas);
void pw_command_caption (PwCanvas *canvas);
void pw_command_unbend (PwCanvas *canvas);
void pw_command_delete (PwCanvas *canvas);
void pw_command_select_all (PwCanvas *canvas);
void pw_command_align (PwCanvas *canvas, PwLineUp line_up);
void pw_command_distribute (PwCanvas *canvas, gboolean vertically);
