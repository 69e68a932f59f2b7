/* A spatial index of what edges and labels must avoid: states, captions, notes and the start
 * arrow. */
#pragma once

#include "pw-diagram.h"

/* The points within `radius` of `core`. */
typedef struct {
  PwRect core;
  double radius;
  PwId state; /* PW_NO_ID unless it is a state. */
} PwObstacle;

typedef struct PwObstacles PwObstacles;

/* Set `is_draft` for a layout in progress. Notes are then ignored, since the layout will be moved
 * clear of them, and the start arrow is taken to come from the left. Free the result with
 * pw_obstacles_free (). */
PwObstacles *pw_obstacles_new (const PwDiagram *diagram, gboolean is_draft);
void pw_obstacles_free (PwObstacles *self);

/* Fills `found` with the obstacles that reach into `area`, which stay owned by `self`. Gives up and
 * returns FALSE when there are more than `most`. */
gboolean pw_obstacles_find (const PwObstacles *self, PwRect area, guint most, GPtrArray *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwObstacles, pw_obstacles_free)
