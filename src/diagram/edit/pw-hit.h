/* What is under the pointer, or inside a rubber band. */
#pragma once

#include "pw-index.h"

typedef enum {
  PW_HIT_NOTHING,
  PW_HIT_STATE,
  PW_HIT_RIM, /* On a state's outline or just outside it, where a new edge starts. */
  PW_HIT_CAPTION,
  PW_HIT_EDGE,
  PW_HIT_LABEL,
  PW_HIT_NOTE,
} PwHitPart;

typedef struct {
  PwHitPart part;
  PwId id; /* PW_NO_ID for nothing; the state for its rim or caption, the edge for its label. */
} PwHit;

/* `pixel` is the size of a pixel of the screen in the diagram's units: what is thin is as easy to
 * hit at any zoom. */
PwHit pw_hit_test (const PwIndex *index, PwPoint point, double pixel);

/* The nearest state whose outline is within `reach` of the point, or PW_NO_ID. */
PwId pw_hit_state (const PwIndex *index, PwPoint point, double reach);

/* A new array of PwId: the states, notes and labels' edges whose middles are in `area`. */
GArray *pw_hit_area (const PwIndex *index, PwRect area);

/* What is drawn of one item; of an edge, only its label. Empty when `id` is no item. */
PwRect pw_item_get_bounds (const PwDiagram *diagram, PwId id);
