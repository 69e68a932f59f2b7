/* What layout needs of routing. Both fail only when cancelled. */
#pragma once

#include "pw-budget.h"
#include "pw-clutter.h"

/* pw_route_all (), with progress. */
gboolean pw_route_mend (PwDiagram *diagram, const PwBudget *budget, GError **error);

/* Seeks the best route for every edge of a layout in the making, flawed or not, starting from the
 * routes that it has. Reports what clutter is left and adds its effort to `work`. */
gboolean pw_route_polish (PwDiagram *diagram, PwClutter *left, guint64 *work,
                          const PwBudget *budget, GError **error);
