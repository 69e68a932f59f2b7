/* An edge's shape for routing: its curve approximated by a polyline, and its label's box. */
#pragma once

#include "pw-geometry.h"

#define PW_EDGE_PATH_MAX_PIECES 16

typedef struct {
  PwId id;
  const PwState *from, *to; /* Owned by the diagram. */
  PwPoint label_size;
  PwPoint default_bend;
  PwRoute route; /* Resolved. */

  PwCurve curve;
  guint n_pieces;
  PwPoint points[PW_EDGE_PATH_MAX_PIECES + 1];
  PwPoint directions[PW_EDGE_PATH_MAX_PIECES]; /* Of length 1. */
  PwPoint samples[3];                          /* At the quarters of the curve. */
  PwRect bounds;                               /* Of the curve alone. */
  PwPoint chord;                               /* The unit vector from end to end. */
  double strip[2]; /* How far the curve deviates from the chord, on each side. */
  PwRect label;
} PwEdgePath;

/* The path borrows the diagram's states and needs no freeing. */
void pw_edge_path_init (PwEdgePath *self, const PwDiagram *diagram, const PwEdge *edge);

/* These update the curve and the label from `route`. After the first, call the second. */
void pw_edge_path_trace (PwEdgePath *self);
void pw_edge_path_place_label (PwEdgePath *self);

/* The approximate distance between the curve and a box, negative if they overlap, and at most
 * `limit`. */
double pw_edge_path_gap (const PwEdgePath *self, PwRect box, double limit);

/* `shallowness` receives the sum of the squared cosines of the crossings' angles. */
guint pw_edge_path_count_crossings (const PwEdgePath *self, const PwEdgePath *other,
                                    double *shallowness);

/* At how many of the sample points of `self` the other edge runs parallel within `distance`. */
guint pw_edge_path_count_alongside (const PwEdgePath *self, const PwEdgePath *other,
                                    double distance);

/* The nearest bend whose control point has whole coordinates, as in a saved file. */
PwPoint pw_bend_round (PwPoint from, PwPoint to, PwPoint bend);

/* Whether the route is that of a new edge. */
static inline gboolean
pw_route_is_plain (const PwRoute *route)
{
  return route->kind == PW_BEND_DEFAULT && route->label_shift == 0 && !route->label_inner;
}

static inline gboolean
pw_edge_path_is_loop (const PwEdgePath *self)
{
  return self->from == self->to;
}

/* The gap between two boxes along the axis that separates them most; negative where they
 * overlap. */
static inline double
pw_rect_gap (PwRect a, PwRect b)
{
  double x = MAX (a.x - b.x - b.width, b.x - a.x - a.width);
  double y = MAX (a.y - b.y - b.height, b.y - a.y - a.height);

  return MAX (x, y);
}

/* The box with these two opposite corners. */
static inline PwRect
pw_rect_between (PwPoint a, PwPoint b)
{
  return (PwRect){ MIN (a.x, b.x), MIN (a.y, b.y), fabs (a.x - b.x), fabs (a.y - b.y) };
}
