/* Moves the states from an old layout to the document's, and the view with them. */
#pragma once

#include "pw-canvas.h"

typedef struct PwLayoutAnimation PwLayoutAnimation;

/* Free the result with pw_layout_animation_free (). */
PwLayoutAnimation *pw_layout_animation_new (PwCanvas *canvas);
void pw_layout_animation_free (PwLayoutAnimation *self);

/* Takes `before`, the diagram with the old layout. */
void pw_layout_animation_play (PwLayoutAnimation *self, PwDiagram *before);
gboolean pw_layout_animation_is_playing (const PwLayoutAnimation *self);

/* Jumps to the end, if it is playing. */
void pw_layout_animation_skip (PwLayoutAnimation *self);
