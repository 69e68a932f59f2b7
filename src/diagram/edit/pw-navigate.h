/* Keyboard navigation in a diagram. Each function returns PW_NO_ID when there is no such item. */
#pragma once

#include "pw-diagram.h"

/* The item after `from`, or before it, among the states and then the notes. An edge counts as the
 * state that it leaves, and PW_NO_ID as a place before the first and after the last. */
PwId pw_navigate_next (const PwDiagram *diagram, PwId from, gboolean backward);

/* The nearest state in `direction`, a unit vector, from the point, preferring those straight
 * ahead. */
PwId pw_navigate_toward (const PwDiagram *diagram, PwPoint from, PwPoint direction);

PwId pw_navigate_nearest (const PwDiagram *diagram, PwPoint point);

/* The edge after or before `edge` in a cycle of the edges that leave `state`, followed by those
 * that enter it. If `edge` is not among them, returns the first or the last. */
PwId pw_navigate_edges (const PwDiagram *diagram, PwId state, PwId edge, gboolean backward);
