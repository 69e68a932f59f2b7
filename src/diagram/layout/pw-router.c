/* Branch and bound over a fixed list of curves, simplest first, and for each over a fixed list of
 * label positions. A candidate is dropped as soon as it costs as much as the best so far, so an
 * edge with nothing in its way is evaluated only once. Control points are rounded to whole numbers,
 * as they are in a saved file. */

#include "pw-router.h"

#define MOST_OBSTACLES 500 /* Around one edge; with more, no bend would help. */
#define STEEPEST 0.5       /* The greatest height of a curve, in chord lengths. */
#define SKEW 0.22          /* How far a lopsided curve's control point is off centre, likewise. */
#define LOOP_ROOM 40.0     /* How far a loop reaches from its state, in pixels. */

/* A label reaches at most this far from its curve: a multiple of its size, and some pixels. */
#define LABEL_REACH_FACTOR 1.3
#define LABEL_REACH_MARGIN 6.0

/* Estimates of relative processor time, for `work`. */
#define LABEL_WORK 1
#define CURVE_WORK 4

/* The candidates, in the order in which they are tried: heights of curves in pixels, shifts of
 * labels in edge lengths, and directions of loops in sixteenths of a turn. Longer lists find better
 * routes and take longer. */
#define N_LOOP_SHIFTS 7     /* A loop's label uses only the first few shifts. */
#define N_SKIPPED_HEIGHTS 4 /* A separately routed edge does not use the last few heights. */

static const double HEIGHTS[] = { 7, 13, 20, 28, 37, 47, 59, 74, 92, 115, 145, 185, 240, 320 };
static const double SHIFTS[] = { 0, -0.1, 0.1, -0.18, 0.18, -0.26, 0.26, -0.33, 0.33, -0.4, 0.4 };
static const int LOOP_SIXTEENTHS[] = { 8, 4, -4, 2, -2, 6, -6, 1, -1, 7, -7, 3, -3, 5, -5 };

typedef struct {
  PwRouter *router;
  PwEdgePath trial;
  PwRoute best;
  double bound; /* What a route must cost less than. */
  gboolean found;
  gboolean
      /* The best route so far has a serious defect, so lopsided curves are worth trying. */
      has_serious_defect;
} Search;

void
pw_router_init (PwRouter *self, const PwDiagram *diagram, gboolean is_draft)
{
  *self = (PwRouter){
    .obstacles = pw_obstacles_new (diagram, is_draft),
    .paths = g_array_new (FALSE, FALSE, sizeof (PwEdgePath)),
    .around = { g_ptr_array_new (), g_ptr_array_new () },
  };
}

void
pw_router_clear (PwRouter *self)
{
  g_clear_pointer (&self->obstacles, pw_obstacles_free);
  g_clear_pointer (&self->paths, g_array_unref);
  g_clear_pointer (&self->around.obstacles, g_ptr_array_unref);
  g_clear_pointer (&self->around.paths, g_ptr_array_unref);
}

PwEdgePath *
pw_router_add (PwRouter *self, const PwDiagram *diagram, const PwEdge *edge)
{
  g_array_set_size (self->paths, self->paths->len + 1);

  PwEdgePath *path = pw_router_path_at (self, self->paths->len - 1);
  pw_edge_path_init (path, diagram, edge);
  return path;
}

/* Collects everything that the edge could touch if its curve moved by `slack` and its label took
 * any position. Returns FALSE if there are too many obstacles. */
static gboolean
gather_surroundings (PwRouter *self, const PwEdgePath *path, double slack)
{
  double label = MAX (path->label_size.x, path->label_size.y);
  PwRect area = pw_rect_grow (path->bounds, slack + LABEL_REACH_FACTOR * label +
                                                LABEL_REACH_MARGIN + PW_ROUTE_COST_REACH);

  g_ptr_array_set_size (self->around.paths, 0);
  for (guint i = 0; i < self->paths->len; i++) {
    PwEdgePath *other = pw_router_path_at (self, i);

    if (other != path &&
        (pw_rect_gap (area, other->bounds) < 0 || pw_rect_gap (area, other->label) < 0))
      g_ptr_array_add (self->around.paths, other);
  }
  return pw_obstacles_find (self->obstacles, area, MOST_OBSTACLES, self->around.obstacles);
}

static void
count_work (PwRouter *self, guint weight)
{
  self->work += weight * (guint64) (4 + self->around.obstacles->len / 4 + self->around.paths->len);
}

static PwRouteCost
evaluate_gathered (PwRouter *self, const PwEdgePath *path)
{
  PwRouteCost route_cost = { 0 };

  count_work (self, CURVE_WORK + LABEL_WORK);
  pw_route_cost_add_curve (&route_cost, path, &self->around, G_MAXDOUBLE);
  if (self->around.includes_labels)
    pw_route_cost_add_label (&route_cost, path, &self->around, G_MAXDOUBLE);
  return route_cost;
}

PwRouteCost
pw_router_evaluate (PwRouter *self, const PwEdgePath *path)
{
  self->around.includes_labels = TRUE;
  return gather_surroundings (self, path, 0) ? evaluate_gathered (self, path) : (PwRouteCost){ 0 };
}

gboolean
pw_router_is_blocked (PwRouter *self, const PwEdgePath *path)
{
  PwRouteCost route_cost = { 0 };

  g_ptr_array_set_size (self->around.paths, 0);
  pw_obstacles_find (self->obstacles, pw_rect_grow (path->bounds, PW_ROUTE_COST_REACH),
                     MOST_OBSTACLES, self->around.obstacles);
  pw_route_cost_add_curve (&route_cost, path, &self->around, G_MAXDOUBLE);
  return route_cost.n_blocked > 0;
}

static gboolean
is_serious (const PwRouteCost *route_cost)
{
  return route_cost->n_blocked + route_cost->n_collisions > 0;
}

static void
offer (Search *search, const PwRouteCost *route_cost)
{
  if (route_cost->total >= search->bound)
    return;
  search->best = search->trial.route;
  search->bound = route_cost->total;
  search->has_serious_defect = is_serious (route_cost);
  search->found = TRUE;
}

static void
try_labels (Search *search, const PwRouteCost *of_curve)
{
  PwEdgePath *trial = &search->trial;
  guint n_shifts = pw_edge_path_is_loop (trial) ? N_LOOP_SHIFTS : G_N_ELEMENTS (SHIFTS);

  for (guint i = 0; i < n_shifts; i++)
    for (gboolean inner = FALSE; inner <= !pw_edge_path_is_loop (trial); inner++) {
      PwRouteCost route_cost = *of_curve;

      trial->route.label_shift = SHIFTS[i];
      trial->route.label_inner = inner;
      if (route_cost.total + pw_route_cost_of_label_place (trial) >= search->bound)
        continue;
      count_work (search->router, LABEL_WORK);
      pw_edge_path_place_label (trial);
      pw_route_cost_add_label (&route_cost, trial, &search->router->around, search->bound);
      offer (search, &route_cost);
    }
}

static void
try_route (Search *search, PwRoute route)
{
  PwRouteCost route_cost = { 0 };

  search->trial.route = route;
  if (pw_route_cost_of_bend (&search->trial) >= search->bound)
    return;

  count_work (search->router, CURVE_WORK);
  pw_edge_path_trace (&search->trial);
  pw_route_cost_add_curve (&route_cost, &search->trial, &search->router->around, search->bound);
  if (search->router->around.includes_labels)
    try_labels (search, &route_cost);
  else
    offer (search, &route_cost);
}

static double
chord_length (const PwEdgePath *path)
{
  return pw_point_distance (path->from->position, path->to->position);
}

static void
try_bend (Search *search, double skew, double height)
{
  PwPoint from = search->trial.from->position, to = search->trial.to->position;
  PwPoint bend = { skew, 2 * height / chord_length (&search->trial) };

  try_route (search, (PwRoute){ PW_BEND_AUTO, pw_bend_round (from, to, bend) });
}

/* Heights from `lowest` to `highest`; those to the right of the direction of travel are negative.
 */
static void
try_bends (Search *search, double skew, double lowest, double highest)
{
  for (guint i = 0; i < G_N_ELEMENTS (HEIGHTS); i++) {
    if (HEIGHTS[i] <= highest)
      try_bend (search, skew, HEIGHTS[i]);
    if (-HEIGHTS[i] >= lowest)
      try_bend (search, skew, -HEIGHTS[i]);
  }
}

static double
greatest_height (const PwRouter *router, const PwEdgePath *path)
{
  double ceiling =
      HEIGHTS[G_N_ELEMENTS (HEIGHTS) - 1 - (router->is_separate ? N_SKIPPED_HEIGHTS : 0)];

  return MIN (STEEPEST * chord_length (path), ceiling);
}

static void
try_curves (Search *search, const PwEdgePath *path, PwTry what)
{
  gboolean has_opposite = path->default_bend.y != 0, is_separate = search->router->is_separate;
  double highest = greatest_height (search->router, path);
  double present = CLAMP (path->route.bend.y * chord_length (path) / 2, -highest, highest);

  try_route (search, (PwRoute){ PW_BEND_DEFAULT, path->default_bend });
  if (pw_edge_path_is_loop (path)) {
    for (guint i = 0; i < (what == PW_TRY_SIMPLER ? 1 : G_N_ELEMENTS (LOOP_SIXTEENTHS)); i++)
      try_route (search, (PwRoute){ PW_BEND_AUTO, .loop_angle = LOOP_SIXTEENTHS[i] * G_PI / 8 });
  } else if (what == PW_TRY_SIMPLER) {
    try_bends (search, 0, MIN (present, 0), MAX (present, 0));
  } else if (highest > 0) {
    if (has_opposite && !is_separate)
      try_bend (search, 0, 0);
    try_bends (search, 0, has_opposite && is_separate ? 0 : -highest, highest);
    for (int side = -1; side <= 1 && search->has_serious_defect && !is_separate; side += 2)
      try_bends (search, side * SKEW, -highest, highest);
  }
}

/* How far from the present curve any candidate can be. */
static double
find_slack (const PwRouter *self, const PwEdgePath *path, PwTry what)
{
  double breadth = MAX (path->from->size.x, path->to->size.x);

  if (what == PW_TRY_LABEL)
    return 0;
  return breadth + (pw_edge_path_is_loop (path) ? LOOP_ROOM : greatest_height (self, path));
}

gboolean
pw_router_improve (PwRouter *self, PwEdgePath *path, PwTry what, double margin)
{
  self->around.includes_labels = what != PW_TRY_CURVE;
  if (path->route.kind == PW_BEND_MANUAL ||
      !gather_surroundings (self, path, find_slack (self, path, what)))
    return FALSE;

  PwRouteCost present = evaluate_gathered (self, path);
  Search search = { self, *path, .bound = present.total - margin,
                    .has_serious_defect = is_serious (&present) };

  if (what != PW_TRY_CURVE)
    try_route (&search, path->route);
  if (what != PW_TRY_LABEL)
    try_curves (&search, path, what);
  if (!search.found)
    return FALSE;

  path->route = search.best;
  pw_edge_path_trace (path);
  pw_edge_path_place_label (path);
  return TRUE;
}
