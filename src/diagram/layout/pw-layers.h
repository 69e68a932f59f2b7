/* The layered layout, on the lattice. */
#pragma once

#include "pw-graph.h"

typedef enum {
  PW_LAYERS_BY_DEPTH = 0,     /* Each state as near the start as it can be. */
  PW_LAYERS_BY_FLOW = 1 << 0, /* Every edge rightward, but those that close a cycle. */
  PW_LAYERS_WRAPPED = 1 << 1, /* A long drawing turns back at the page's edge. */
} PwLayersFlags;

/* A cell for each state, with the start in column 0. Free it with g_free (). */
PwGridPoint *pw_layers_arrange (const PwGraph *graph, PwLayersFlags flags);
