/* Finds a better route for one edge at a time, among obstacles and the other edges it was given. */
#pragma once

#include "pw-route-cost.h"

typedef enum {
  PW_TRY_LABEL,   /* Slide the label along the curve as it is. */
  PW_TRY_CURVE,   /* Any curve, as if there were no labels. */
  PW_TRY_SIMPLER, /* The default curve, or a flatter one on the same side. */
  PW_TRY_ALL,
} PwTry;

typedef struct {
  PwObstacles *obstacles;
  GArray *paths; /* Of PwEdgePath. */
  PwSurroundings around;
  gboolean
      /* Other edges were not added, so an edge with an opposite must stay on its own side. */
      is_separate;
  guint64 work; /* Counts operations, as a measure of time that is the same on every machine. */
} PwRouter;

/* States must not change while the router lives. For `is_draft`, see pw_obstacles_new (). Release
 * it with pw_router_clear (). */
void pw_router_init (PwRouter *self, const PwDiagram *diagram, gboolean is_draft);
void pw_router_clear (PwRouter *self);

/* Adds an edge. The result is owned by `self` and valid until the next edge is added. */
PwEdgePath *pw_router_add (PwRouter *self, const PwDiagram *diagram, const PwEdge *edge);

/* The cost of the edge's present route. It is 0 among so many obstacles that no route would
 * help. */
PwRouteCost pw_router_evaluate (PwRouter *self, const PwEdgePath *path);

/* Whether the edge runs through a state. Much faster than pw_router_evaluate (). */
gboolean pw_router_is_blocked (PwRouter *self, const PwEdgePath *path);

/* Changes the edge's route, and returns TRUE, if another costs less by more than `margin`. */
gboolean pw_router_improve (PwRouter *self, PwEdgePath *path, PwTry what, double margin);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwRouter, pw_router_clear)

static inline PwEdgePath *
pw_router_path_at (const PwRouter *self, guint index)
{
  return &g_array_index (self->paths, PwEdgePath, index);
}
