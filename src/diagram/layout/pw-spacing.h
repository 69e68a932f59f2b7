/* From the lattice, or from an order round a circle, to pixels. Each function returns a
 * whole-number position for each state, to be freed with g_free (); `scale` is 1 or more, and
 * spreads them. */
#pragma once

#include "pw-graph.h"

/* The usual distance between neighbouring columns and between neighbouring rows. */
PwPoint pw_spacing_get_step (const PwGraph *graph);

PwPoint *pw_spacing_on_grid (const PwGraph *graph, const PwGridPoint *cells, double scale);

/* The start is at the left, and the rest follow clockwise in an order with few crossings. */
PwPoint *pw_spacing_on_circle (const PwGraph *graph, double scale);
