/* The layered layout, on the grid. */
#pragma once

#include "pw-graph.h"

typedef enum {
  PW_LAYERS_BY_DEPTH = 0,     /* Each state as near the start as it can be. */
  PW_LAYERS_BY_FLOW = 1 << 0, /* Every edge points right, unless it closes a cycle. */
  PW_LAYERS_WRAPPED = 1 << 1, /* A long drawing is wrapped into several bands. */
} PwLayersFlags;

/* A cell for each state, with the start in column 0. Free it with g_free (). */
PwGridPoint *pw_layers_arrange (const PwGraph *graph, PwLayersFlags flags);
