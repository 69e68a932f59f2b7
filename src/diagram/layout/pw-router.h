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
      is_separate; /* It was not given the other edges, so opposite ones keep to their sides. */
  guint64 work;    /* Comparisons so far: a measure of time that is the same on every machine. */
} PwRouter;

/* States must not change while the router lives. For `is_draft`, see pw_obstacles_new (). */
void pw_router_init (PwRouter *self, const PwDiagram *diagram, gboolean is_draft);
void pw_router_clear (PwRouter *self);

/* The wire is valid until the next is added. */
PwEdgePath *pw_router_add (PwRouter *self, const PwDiagram *diagram, const PwEdge *edge);

/* A wire among so many obstacles that nothing could be done is judged to have no clutter. */
PwRouteCost pw_router_evaluate (PwRouter *self, const PwEdgePath *path);

/* Whether it runs through a state; much quicker than judging it. */
gboolean pw_router_is_blocked (PwRouter *self, const PwEdgePath *path);

/* Changes the wire's route if another costs less by more than `margin`. */
gboolean pw_router_improve (PwRouter *self, PwEdgePath *path, PwTry what, double margin);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwRouter, pw_router_clear)

static inline PwEdgePath *
pw_router_path_at (const PwRouter *self, guint index)
{
  return &g_array_index (self->paths, PwEdgePath, index);
}
