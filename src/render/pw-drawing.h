/* The scene of a whole diagram. */
#pragma once

#include "pw-figure.h"

/* Changes the look of a state, an edge or a note, which starts plain. An edge's label shares its
 * look, and a state's caption and start arrow share its opacity. Set that to 0 to leave one out. */
typedef void (*PwLookFunc) (PwId id, PwLook *look, gpointer data);

/* Adds what reaches into `viewport`, or everything if that is empty, in the diagram's coordinates.
 * `look_func` may be NULL, and is called at most once for each item. An item out of view costs a
 * few comparisons. */
void pw_drawing_add (const PwPen *pen, const PwDiagram *diagram, PwRect viewport,
                     PwLookFunc look_func, gpointer data);
