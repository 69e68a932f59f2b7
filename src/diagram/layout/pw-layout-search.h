/* Searches for good grid layouts of a small graph. */
#pragma once

#include "pw-budget.h"
#include "pw-grid-layout.h"

/* Whether the graph is small enough to search. */
gboolean pw_layout_search_is_feasible (const PwGraph *graph);

/* Returns distinct PwGridLayouts, the best first. Free them all with g_ptr_array_unref (). Fails
 * only when cancelled. */
GPtrArray *pw_layout_search (const PwGraph *graph, const PwBudget *budget, GError **error);
