/* What edges and labels must keep off, indexed by place: states, captions, notes, start arrow. */
#pragma once

#include "pw-diagram.h"

/* All that is within `radius` of `core`. */
typedef struct {
  PwRect core;
  double radius;
  PwId state; /* PW_NO_ID unless it is a state. */
} PwObstacle;

typedef struct PwObstacles PwObstacles;

/* With `is_draft`, the diagram is a layout in the making: it will be moved clear of the notes, and
 * its start arrow is to come from the left whatever the edges do now. */
PwObstacles *pw_obstacles_new (const PwDiagram *diagram, gboolean is_draft);
void pw_obstacles_free (PwObstacles *self);

/* Fills `found` with the obstacles that reach into `area`, which stay owned by `self`. Gives up and
 * returns FALSE when there are more than `most`. */
gboolean pw_obstacles_find (const PwObstacles *self, PwRect area, guint most, GPtrArray *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwObstacles, pw_obstacles_free)
