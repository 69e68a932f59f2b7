/* Typing labels, names, captions and notes in place. The document changes only on accepting. */
#pragma once

#include "pw-canvas.h"

typedef struct PwTyping PwTyping;

/* Free the result with pw_typing_free (). */
PwTyping *pw_typing_new (PwCanvas *canvas);
void pw_typing_free (PwTyping *self);

gboolean pw_typing_is_active (const PwTyping *self);

/* The child of the canvas that takes the text, or NULL. Owned by the canvas. */
GtkWidget *pw_typing_get_entry (const PwTyping *self);

/* Edits a state's name, an edge's labels or a note. `typed`, unless NULL, replaces the text. */
void pw_typing_begin (PwTyping *self, PwId id, const char *typed);
void pw_typing_begin_caption (PwTyping *self, PwId state);
void pw_typing_begin_note (PwTyping *self, PwPoint position);

/* Asks for the labels of new transitions. The states may be in the canvas's preview, which is then
 * committed or discarded together with the transitions. */
void pw_typing_begin_edge (PwTyping *self, PwId from, PwId to);

/* These do nothing when nothing is being typed. Accepting text that has an error cancels. */
void pw_typing_accept (PwTyping *self);
void pw_typing_cancel (PwTyping *self);
void pw_typing_follow_view (PwTyping *self);

/* Instructions for the text being typed. The string is static. */
const char *pw_typing_get_hint (PwTyping *self);
