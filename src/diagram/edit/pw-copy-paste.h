/* Taking a part out of a diagram, and putting one into another. */
#pragma once

#include "pw-diagram.h"

/* A new diagram of these items, under the same ids: the states and notes among them, the edges
 * among them with their states, and every edge between two states that are among them. Edges keep
 * their shapes; the start state stays the start if it is taken. */
PwDiagram *pw_diagram_extract (const PwDiagram *diagram, const PwId *ids, guint n_ids);

/* Adds all of `fragment`, moved by `offset`, and returns a new array of the PwIds that it got. A
 * name that is taken is replaced: q3 by the first free name of that form, any other by adding a
 * number. The clip's start becomes the start only where there is none. Past the limit on states,
 * returns NULL and changes nothing. */
GArray *pw_diagram_paste (PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset,
                          GError **error);

/* `offset`, or one further down at which `fragment` keeps clear of the diagram's states and notes.
 */
PwPoint pw_diagram_find_room (const PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset);

/* A new array of the PwIds of all the items. */
GArray *pw_diagram_list_items (const PwDiagram *diagram);
