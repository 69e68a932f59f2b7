/* Copies part of a diagram, and pastes it into another. */
#pragma once

#include "pw-diagram.h"

/* Copies these items into a new diagram, with the same ids and shapes. A chosen edge brings its two
 * states, and two chosen states bring the edges between them. The start state remains the start if
 * it is copied. Free the result with pw_diagram_free (). */
PwDiagram *pw_diagram_extract (const PwDiagram *diagram, const PwId *ids, guint n_ids);

/* Adds a copy of `fragment`, moved by `offset`, and returns the new items' PwIds. Free them with
 * g_array_unref (). A name that is in use is replaced: q3 by the first free name of that form, any
 * other by adding a number. The fragment's start becomes the start only if the diagram has none.
 * Past the limit on states, returns NULL and changes nothing. */
GArray *pw_diagram_paste (PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset,
                          GError **error);

/* `offset`, or one further down at which `fragment` keeps clear of the diagram's states and notes.
 */
PwPoint pw_diagram_find_room (const PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset);

/* The PwIds of all the items. Free them with g_array_unref (). */
GArray *pw_diagram_list_items (const PwDiagram *diagram);
