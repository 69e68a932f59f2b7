/* Where the editor's round handles go, so that none covers the label of an edge. A handle moves a
 * short way from its usual place if it must. When there is no free place, each function returns
 * FALSE, and stores the usual one in `centre`. */
#pragma once

#include "pw-geometry.h"
#include "pw-index.h"

/* On the curve, at or near the parameter `t`. */
gboolean pw_handle_place_on_curve (const PwIndex *index, const PwCurve *curve, double t,
                                   double radius, PwPoint *centre);

/* `lift` outside the state's outline, on or near the side that faces `toward`. */
gboolean pw_handle_place_on_rim (const PwIndex *index, const PwState *state, PwPoint toward,
                                 double lift, double radius, PwPoint *centre);
