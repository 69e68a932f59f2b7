/* Typing labels, names, captions and notes in place. The document changes only on accepting. */
#pragma once

#include "pw-canvas.h"

/* Edits a state's name, an edge's labels or a note. `typed`, unless NULL, replaces the text. */
void pw_typing_begin (PwCanvas *canvas, PwId id, const char *typed);
void pw_typing_begin_caption (PwCanvas *canvas, PwId state);
void pw_typing_begin_note (PwCanvas *canvas, PwPoint position);

/* Asks for the labels of new transitions. The states may be in the canvas's draft, which is then
 * kept or dropped with them. */
void pw_typing_begin_edge (PwCanvas *canvas, PwId from, PwId to);

/* These do nothing when nothing is being typed. Accepting text that has an error cancels. */
void pw_typing_accept (PwCanvas *canvas);
void pw_typing_cancel (PwCanvas *canvas);
void pw_typing_follow_view (PwCanvas *canvas);

/* How to type what is being typed. */
const char *pw_typing_get_hint (PwCanvas *canvas);
