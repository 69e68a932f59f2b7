/* The routing functions that pw-layout.c uses. Both fail only when cancelled. */
#pragma once

#include "pw-budget.h"
#include "pw-route-cost.h"

/* pw_route_all (), with progress. */
gboolean pw_route_repair (PwDiagram *diagram, const PwBudget *budget, GError **error);

/* Looks for the best route for every edge of a layout in progress, even edges with no defect,
 * starting from their present routes. Stores the remaining cost in `left`, and adds its effort to
 * `work`. */
gboolean pw_route_optimize (PwDiagram *diagram, PwRouteCost *left, guint64 *work,
                            const PwBudget *budget, GError **error);
