/* The cost function of routing: how hard an edge's route is to read. One crossing costs 10. */
#pragma once

#include "pw-edge-path.h"
#include "pw-obstacles.h"

#define PW_ROUTE_COST_REACH 18.0 /* Things farther apart than this cost nothing. */

typedef struct {
  double total;
  guint n_defects;    /* Problems serious enough to change the user's drawing. These include: */
  guint n_blocked;    /* edges through a state, */
  guint n_collisions; /* and labels that overlap anything. */
} PwRouteCost;

/* What is near an edge, not including the edge itself. The arrays borrow their elements. */
typedef struct {
  GPtrArray *obstacles; /* Of PwObstacle. */
  GPtrArray *paths;     /* Of PwEdgePath. */
  gboolean includes_labels;
} PwSurroundings;

/* These add the cost of the curve, or of the label, to `self`. They may stop early once the total
 * reaches `bound`. */
void pw_route_cost_add_curve (PwRouteCost *self, const PwEdgePath *path,
                              const PwSurroundings *around, double bound);
void pw_route_cost_add_label (PwRouteCost *self, const PwEdgePath *path,
                              const PwSurroundings *around, double bound);

/* The part of those costs that does not depend on the surroundings. */
double pw_route_cost_of_bend (const PwEdgePath *path);
double pw_route_cost_of_label_place (const PwEdgePath *path);
