/* Converts between several start states and a single one, for formats that allow only one. */
#pragma once

#include "pw-diagram.h"

/* Adds a state with an ε edge to each start state, makes it the only start, and returns its id. It
 * is the last state in document order, has a name of its own, and is placed in a free spot. */
PwId pw_diagram_join_starts (PwDiagram *diagram);

/* Undoes pw_diagram_join_starts (): removes `state` and makes its targets the start states. Does
 * nothing unless it is still the only start, has nothing but ε edges to other states, does not
 * accept and has no caption. */
void pw_diagram_fold_start (PwDiagram *diagram, PwId state);
