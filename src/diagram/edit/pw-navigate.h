/* Getting about a diagram with the keyboard. Each returns PW_NO_ID when there is nowhere to go. */
#pragma once

#include "pw-diagram.h"

/* The item after `from`, or before it, among the states and then the notes. An edge counts as the
 * state that it leaves, and PW_NO_ID as a place before the first and after the last. */
PwId pw_navigate_next (const PwDiagram *diagram, PwId from, gboolean backward);

/* The state that lies best in `direction`, a unit vector, from the point. */
PwId pw_navigate_toward (const PwDiagram *diagram, PwPoint from, PwPoint direction);

PwId pw_navigate_nearest (const PwDiagram *diagram, PwPoint point);

/* The edge after `edge`, or before it, going round and round those that leave `state` and then
 * those that enter it. With an `edge` that is not one of them, the first or the last. */
PwId pw_navigate_edges (const PwDiagram *diagram, PwId state, PwId edge, gboolean backward);
