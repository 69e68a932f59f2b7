/* Between our routes and JFLAP's control points, which are whole pixels on the canvas. */
#pragma once

#include "pw-diagram.h"

/* The manual route that a control point stands for. A loop does not otherwise use `bend`, so it
 * stores there the offset of the point from the state; saving then preserves the height of the
 * loop. */
PwRoute pw_jff_route_from_control (const PwState *from, const PwState *to, PwPoint control);

/* The control point for the edge's transition number `rank`. JFLAP draws the curve of the first,
 * and only the labels of the others, which are stacked on its outer side. PW_NOWHERE for a loop
 * that does not point upward, since JFLAP would hide it behind its state. */
PwPoint pw_jff_route_to_control (const PwRoute *route, const PwState *from, const PwState *to,
                                 guint rank);

/* The words for PwBendKind in our namespace. */
extern const char *const pw_jff_route_kinds[PW_BEND_MANUAL + 1];
