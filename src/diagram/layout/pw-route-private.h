/* What layout needs of routing. Both fail only when cancelled. */
#pragma once

#include "pw-budget.h"
#include "pw-route-cost.h"

/* pw_route_all (), with progress. */
gboolean pw_route_repair (PwDiagram *diagram, const PwBudget *budget, GError **error);

/* Seeks the best route for every edge of a layout in the making, flawed or not, starting from the
 * routes that it has. Reports what clutter is left and adds its effort to `work`. */
gboolean pw_route_optimize (PwDiagram *diagram, PwRouteCost *left, guint64 *work,
                            const PwBudget *budget, GError **error);
