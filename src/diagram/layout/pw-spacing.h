/* Converts grid cells, or an order around a circle, to pixels. The functions that take a `scale`,
 * which is 1 or more and spreads the states out, return a whole-number position for each state.
 * Free the array with g_free (). */
#pragma once

#include "pw-graph.h"

/* The usual distance between neighbouring columns and between neighbouring rows. */
PwPoint pw_spacing_get_step (const PwGraph *graph);

PwPoint *pw_spacing_on_grid (const PwGraph *graph, const PwGridPoint *cells, double scale);

/* The start is at the left, and the rest follow clockwise in an order with few crossings. */
PwPoint *pw_spacing_on_circle (const PwGraph *graph, double scale);
