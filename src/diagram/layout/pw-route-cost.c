/* The cost between two edges is symmetric, so a change that lowers one edge's cost lowers the
 * total, and routing terminates. A gap starts to cost well before it is small enough to be a
 * defect, so a repaired route has some slack before it needs repair again. */

#include "pw-route-cost.h"

/* All costs are in one unit, so their ratios say what the router trades. A crossing at a right
 * angle is the reference. A shallow one is harder to read and costs up to half as much again. */
#define CROSSING 10.0
#define SHALLOW_CROSSING 5.0

/* For each sample point of an edge with another edge running parallel within ALONGSIDE_GAP pixels.
 * It is above CROSSING, so an edge crosses another before it runs along it. */
#define ALONGSIDE 14.0
#define ALONGSIDE_GAP 7.0

/* Any curve other than the default one. An edge bends a little to avoid one crossing, but not far.
 * With an opposite edge the default is curved already, so changing it costs less. */
#define BEND 5.0
#define BEND_WITH_OPPOSITE 2.5
#define BEND_PER_PIXEL 0.025 /* Of the curve's height: 400 pixels cost one crossing. */
#define BEND_STEEPNESS 60.0  /* Times the square of its height over its length. */
#define BEND_SKEW 14.0       /* Times the control point's offset along the edge, in lengths. */

/* A loop that is not on top. Each is below CROSSING, so a loop turns before it crosses an edge. */
#define LOOP_BELOW 1.0
#define LOOP_BESIDE 3.0
#define LOOP_DIAGONAL 4.0
#define LOOP_OTHER 6.0

/* A label away from the middle of its edge, or on its inner side. The largest shift costs 3.6,
 * which is less than BEND, so a label slides before its edge bends. */
#define LABEL_SHIFT 9.0 /* For each edge length. */
#define LABEL_INSIDE_CURVE 2.0
#define LABEL_BELOW_LINE 0.6
#define LEAST_CURVED_BEND 0.02 /* With a smaller bend, an edge counts as a line. */

/* A defect costs 1 more for each pixel of overlap, up to this, so that the smaller overlap wins
 * when no route is clear. */
#define MOST_OVERLAP_COST 20.0

typedef enum {
  DEFECT_OTHER,
  DEFECT_BLOCKED,
  DEFECT_COLLISION,
} Defect;

/* The cost of a gap between two things, in pixels. It is 0 from `free_gap` up, and rises
 * quadratically to `near_cost` at `least_gap`. A smaller gap is a defect and costs
 * `defect_cost`. */
typedef struct {
  double free_gap, least_gap, near_cost, defect_cost;
  Defect defect;
} GapRule;

/* An edge through a state costs 50 crossings, so almost any detour is preferred. */
static const GapRule CURVE_STATE = { PW_ROUTE_COST_REACH, 3, 22, 500, DEFECT_BLOCKED };

/* Covered text costs 7 to 9 crossings, and text that is merely close about one. */
static const GapRule CURVE_TEXT = { 7, 1, 8, 70, DEFECT_OTHER };
static const GapRule LABEL_OBSTACLE = { 7, 0.5, 5, 90, DEFECT_COLLISION };
static const GapRule LABEL_LABEL = { 10, 0.5, 10, 90, DEFECT_COLLISION };
static const GapRule LABEL_CURVE = { 13, 1, 14, 70, DEFECT_COLLISION };
static const GapRule LABEL_OWN_CURVE = { 0.5, 0.25, 0, 70, DEFECT_COLLISION };

/* Ends that meet on a state's outline cost about two crossings: enough for a slight bend. */
static const GapRule HEAD_HEAD = { 15, 7, 10, 18, DEFECT_OTHER };
static const GapRule HEAD_TAIL = { 12, 4.5, 8, 16, DEFECT_OTHER };
static const GapRule TAIL_TAIL = { 8, 0, 5, 0, DEFECT_OTHER };

static inline void
add_gap_cost (PwRouteCost *self, const GapRule *rule, double gap)
{
  if (gap >= rule->free_gap)
    return;

  if (gap >= rule->least_gap) {
    double closeness = (rule->free_gap - gap) / (rule->free_gap - rule->least_gap);

    self->total += rule->near_cost * closeness * closeness;
    return;
  }
  self->total += rule->defect_cost + MIN (rule->least_gap - gap, MOST_OVERLAP_COST);
  self->n_defects++;
  self->n_blocked += rule->defect == DEFECT_BLOCKED;
  self->n_collisions += rule->defect == DEFECT_COLLISION;
}

static inline void
add_curve_gap_cost (PwRouteCost *self, const GapRule *rule, const PwEdgePath *path, PwRect box,
                    double radius)
{
  if (pw_rect_gap (path->bounds, box) < rule->free_gap + radius)
    add_gap_cost (self, rule, pw_edge_path_gap (path, box, rule->free_gap + radius) - radius);
}

double
pw_route_cost_of_bend (const PwEdgePath *path)
{
  const PwRoute *route = &path->route;

  if (route->kind == PW_BEND_DEFAULT)
    return 0;

  if (pw_edge_path_is_loop (path)) {
    long sixteenths = labs (lround (route->loop_angle / (G_PI / 8))) % 16;

    return sixteenths == 8       ? LOOP_BELOW
           : sixteenths % 4 == 0 ? LOOP_BESIDE
           : sixteenths % 2 == 0 ? LOOP_DIAGONAL
                                 : LOOP_OTHER;
  }

  double height = fabs (route->bend.y) / 2;
  double length = pw_point_distance (path->from->position, path->to->position);
  return (path->default_bend.y != 0 ? BEND_WITH_OPPOSITE : BEND) +
         BEND_PER_PIXEL * height * length + BEND_STEEPNESS * height * height +
         BEND_SKEW * fabs (route->bend.x);
}

double
pw_route_cost_of_label_place (const PwEdgePath *path)
{
  double inner =
      fabs (path->route.bend.y) > LEAST_CURVED_BEND ? LABEL_INSIDE_CURVE : LABEL_BELOW_LINE;

  return LABEL_SHIFT * fabs (path->route.label_shift) + (path->route.label_inner ? inner : 0);
}

static void
add_ends (PwRouteCost *self, const PwEdgePath *a, const PwEdgePath *b)
{
  if (a->to == b->to)
    add_gap_cost (self, &HEAD_HEAD, pw_point_distance (a->curve.p[3], b->curve.p[3]));
  if (a->to == b->from)
    add_gap_cost (self, &HEAD_TAIL, pw_point_distance (a->curve.p[3], b->curve.p[0]));
  if (a->from == b->to)
    add_gap_cost (self, &HEAD_TAIL, pw_point_distance (a->curve.p[0], b->curve.p[3]));
  if (a->from == b->from)
    add_gap_cost (self, &TAIL_TAIL, pw_point_distance (a->curve.p[0], b->curve.p[0]));
}

static void
add_pair (PwRouteCost *self, const PwEdgePath *a, const PwEdgePath *b)
{
  double shallowness;
  guint n_crossings = pw_edge_path_count_crossings (a, b, &shallowness);
  guint n_alongside = pw_edge_path_count_alongside (a, b, ALONGSIDE_GAP) +
                      pw_edge_path_count_alongside (b, a, ALONGSIDE_GAP);

  self->total += CROSSING * n_crossings + SHALLOW_CROSSING * shallowness + ALONGSIDE * n_alongside;
  self->n_defects += n_alongside > 1;
  if (n_crossings > 0 && (pw_edge_path_is_loop (a) || pw_edge_path_is_loop (b))) {
    self->total += CROSSING;
    self->n_defects++;
  }
  add_ends (self, a, b);
}

void
pw_route_cost_add_curve (PwRouteCost *self, const PwEdgePath *path, const PwSurroundings *around,
                         double bound)
{
  self->total += pw_route_cost_of_bend (path);
  for (guint i = 0; i < around->obstacles->len && self->total < bound; i++) {
    const PwObstacle *obstacle = around->obstacles->pdata[i];

    if (obstacle->state != path->from->id && obstacle->state != path->to->id)
      add_curve_gap_cost (self, obstacle->state != PW_NO_ID ? &CURVE_STATE : &CURVE_TEXT, path,
                          obstacle->core, obstacle->radius);
  }
  for (guint i = 0; i < around->paths->len && self->total < bound; i++) {
    const PwEdgePath *other = around->paths->pdata[i];

    if (pw_rect_gap (path->bounds, other->bounds) < PW_ROUTE_COST_REACH)
      add_pair (self, path, other);
    if (around->includes_labels)
      add_curve_gap_cost (self, &LABEL_CURVE, path, other->label, 0);
  }
}

static double
distance_to_obstacle (PwRect box, const PwObstacle *obstacle)
{
  PwRect core = obstacle->core;
  double x = MAX (box.x - core.x - core.width, core.x - box.x - box.width);
  double y = MAX (box.y - core.y - core.height, core.y - box.y - box.height);

  return (x > 0 && y > 0 ? sqrt (x * x + y * y) : MAX (x, y)) - obstacle->radius;
}

void
pw_route_cost_add_label (PwRouteCost *self, const PwEdgePath *path, const PwSurroundings *around,
                         double bound)
{
  self->total += pw_route_cost_of_label_place (path);
  if (path->route.label_inner && path->n_pieces > 1)
    add_curve_gap_cost (self, &LABEL_OWN_CURVE, path, path->label, 0);
  for (guint i = 0; i < around->obstacles->len && self->total < bound; i++) {
    const PwObstacle *obstacle = around->obstacles->pdata[i];

    if (pw_rect_gap (path->label, obstacle->core) < obstacle->radius + LABEL_OBSTACLE.free_gap)
      add_gap_cost (self, &LABEL_OBSTACLE, distance_to_obstacle (path->label, obstacle));
  }
  for (guint i = 0; i < around->paths->len && self->total < bound; i++) {
    const PwEdgePath *other = around->paths->pdata[i];

    add_gap_cost (self, &LABEL_LABEL, pw_rect_gap (path->label, other->label));
    add_curve_gap_cost (self, &LABEL_CURVE, other, path->label, 0);
  }
}
