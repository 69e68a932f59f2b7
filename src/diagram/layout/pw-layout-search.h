/* Searching the lattice for tidy drawings of a small graph. */
#pragma once

#include "pw-budget.h"
#include "pw-grid-layout.h"

/* Whether the graph is small enough to search. */
gboolean pw_layout_search_is_feasible (const PwGraph *graph);

/* Distinct drawings, the most promising first: an array of PwGridLayout, which frees them. Fails
 * only when cancelled. */
GPtrArray *pw_layout_search (const PwGraph *graph, const PwBudget *budget, GError **error);
