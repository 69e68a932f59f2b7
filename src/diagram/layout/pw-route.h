/* Choosing bends, loop sides and label places. A PW_BEND_MANUAL route is left as it is. */
#pragma once

#include "pw-diagram.h"

void pw_route_all (PwDiagram *diagram);

/* Routes the edges that a change to these states or edges can affect. Quick enough for every frame
 * of a drag, and steady: a route that is still good is kept. */
void pw_route_near (PwDiagram *diagram, const PwId *changed, guint n_changed);
