/* Edge routing: chooses bends, loop sides and label positions. A PW_BEND_MANUAL route is never
 * changed. */
#pragma once

#include "pw-diagram.h"

/* Repairs every route that has a defect, such as running through a state or a label. */
void pw_route_all (PwDiagram *diagram);

/* Routes the edges that a change to these items can affect. It is fast enough for every frame of a
 * drag, and keeps routes that are still good so that edges do not flicker. */
void pw_route_near (PwDiagram *diagram, const PwId *changed, guint n_changed);
