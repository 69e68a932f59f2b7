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

/* `pixel` is the size of a screen pixel in diagram units. Tolerances scale with it, so thin items
 * are equally easy to hit at every zoom. */
PwHit pw_hit_test (const PwIndex *index, PwPoint point, double pixel);

/* The same, for a view in which captions are hidden. */
PwHit pw_hit_test_without_captions (const PwIndex *index, PwPoint point, double pixel);

/* The nearest state whose outline is within `reach` of the point, or PW_NO_ID. */
PwId pw_hit_state (const PwIndex *index, PwPoint point, double reach);

/* The PwIds of the states and notes whose centres are in `area`, and of the edges whose labels'
 * centres are. Free them with g_array_unref (). */
GArray *pw_hit_area (const PwIndex *index, PwRect area);

/* The bounds of a state, a note, or an edge's label. Empty when `id` is not an item. */
PwRect pw_item_get_bounds (const PwDiagram *diagram, PwId id);
