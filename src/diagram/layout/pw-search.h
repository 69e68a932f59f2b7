/* Searching the lattice for tidy drawings of a small graph. */
#pragma once

#include "pw-budget.h"
#include "pw-lattice.h"

/* Whether the graph is small enough to search. */
gboolean pw_search_is_feasible (const PwGraph *graph);

/* Distinct drawings, the most promising first: an array of PwLattice, which frees them. Fails only
 * when cancelled. */
GPtrArray *pw_search (const PwGraph *graph, const PwBudget *budget, GError **error);
