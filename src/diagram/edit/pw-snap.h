/* Snaps a dragged state into line with the others. */
#pragma once

#include "pw-diagram.h"

typedef struct PwSnapper PwSnapper;

typedef struct {
  PwPoint from, to;
  gboolean is_gap; /* It marks one of two equal gaps, not a line through centres. */
} PwGuide;

typedef struct {
  PwPoint position;
  PwGuide guides[6];
  guint n_guides;
} PwSnap;

/* Snaps to the states in `area` except `moving`, which must be ascending. Free it with
 * pw_snapper_free (). */
PwSnapper *pw_snapper_new (const PwDiagram *diagram, PwRect area, const PwId *moving,
                           guint n_moving);
void pw_snapper_free (PwSnapper *self);

/* Moves a centre by at most `reach` each way: into the row or column of another state, or to where
 * it makes equal gaps with its neighbours in one. What does not snap is rounded to whole units. */
PwSnap pw_snapper_snap (const PwSnapper *self, PwPoint position, double reach);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwSnapper, pw_snapper_free)
