/* What is untidy about a route, as a cost in which one crossing is 10. */
#pragma once

#include "pw-edge-path.h"
#include "pw-obstacles.h"

#define PW_ROUTE_COST_REACH 18.0 /* Things farther apart than this cost nothing. */

typedef struct {
  double total;
  guint n_defects;    /* All that is bad enough to change a person's drawing for. Among them: */
  guint n_blocked;    /* an edge through a state, */
  guint n_collisions; /* and a label on anything. */
} PwRouteCost;

/* What is near a wire; the wire itself is not among it. */
typedef struct {
  GPtrArray *obstacles; /* Of PwObstacle. */
  GPtrArray *paths;     /* Of PwEdgePath. */
  gboolean includes_labels;
} PwSurroundings;

/* Each adds its part to `self`, and may stop once the cost has reached `bound`. */
void pw_route_cost_add_curve (PwRouteCost *self, const PwEdgePath *path,
                              const PwSurroundings *around, double bound);
void pw_route_cost_add_label (PwRouteCost *self, const PwEdgePath *path,
                              const PwSurroundings *around, double bound);

/* The part of each that the route costs by itself, with nothing around it. */
double pw_route_cost_of_bend (const PwEdgePath *path);
double pw_route_cost_of_label_place (const PwEdgePath *path);
