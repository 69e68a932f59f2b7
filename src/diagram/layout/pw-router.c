/* Branch and bound over a fixed list of curves, plainest first, and on each a fixed list of label
 * places. A candidate is dropped as soon as it costs as much as the best so far, so an edge with
 * nothing in its way costs one look at its surroundings. Control points are whole numbers, which
 * is what a file holds. */

#include "pw-router.h"

#define MOST_OBSTACLES 500 /* Round one edge; with more, no bend would help. */
#define STEEPEST 0.5       /* The height of a curve, in chord lengths. */
#define SKEW 0.22
#define LOOP_ROOM 40.0

static const double HEIGHTS[] = { 7, 13, 20, 28, 37, 47, 59, 74, 92, 115, 145, 185, 240, 320 };
static const double SHIFTS[] = { 0, -0.1, 0.1, -0.18, 0.18, -0.26, 0.26, -0.33, 0.33, -0.4, 0.4 };
static const int LOOP_SIXTEENTHS[] = { 8, 4, -4, 2, -2, 6, -6, 1, -1, 7, -7, 3, -3, 5, -5 };

typedef struct {
  PwRouter *router;
  PwWire trial;
  PwRoute best;
  double bound; /* What a route must cost less than. */
  gboolean found;
  gboolean is_flawed; /* The best so far is so bad that lopsided curves are worth trying. */
} Search;

void
pw_router_init (PwRouter *self, const PwDiagram *diagram, gboolean is_draft)
{
  *self = (PwRouter){
    .obstacles = pw_obstacles_new (diagram, is_draft),
    .wires = g_array_new (FALSE, FALSE, sizeof (PwWire)),
    .around = { g_ptr_array_new (), g_ptr_array_new () },
  };
}

void
pw_router_clear (PwRouter *self)
{
  g_clear_pointer (&self->obstacles, pw_obstacles_free);
  g_clear_pointer (&self->wires, g_array_unref);
  g_clear_pointer (&self->around.obstacles, g_ptr_array_unref);
  g_clear_pointer (&self->around.wires, g_ptr_array_unref);
}

PwWire *
pw_router_add (PwRouter *self, const PwDiagram *diagram, const PwEdge *edge)
{
  g_array_set_size (self->wires, self->wires->len + 1);

  PwWire *wire = pw_router_wire_at (self, self->wires->len - 1);
  pw_wire_init (wire, diagram, edge);
  return wire;
}

/* Gathers what could touch the wire if its curve moved by `slack` and its label went anywhere. */
static gboolean
look_around (PwRouter *self, const PwWire *wire, double slack)
{
  double label = MAX (wire->label_size.x, wire->label_size.y);
  PwRect area = pw_rect_grow (wire->bounds, slack + 1.3 * label + 6 + PW_CLUTTER_REACH);

  g_ptr_array_set_size (self->around.wires, 0);
  for (guint i = 0; i < self->wires->len; i++) {
    PwWire *other = pw_router_wire_at (self, i);

    if (other != wire &&
        (pw_rect_gap (area, other->bounds) < 0 || pw_rect_gap (area, other->label) < 0))
      g_ptr_array_add (self->around.wires, other);
  }
  return pw_obstacles_find (self->obstacles, area, MOST_OBSTACLES, self->around.obstacles);
}

static void
count_work (PwRouter *self, guint weight)
{
  self->work += weight * (guint64) (4 + self->around.obstacles->len / 4 + self->around.wires->len);
}

static PwClutter
judge_here (PwRouter *self, const PwWire *wire)
{
  PwClutter clutter = { 0 };

  count_work (self, 5);
  pw_clutter_add_curve (&clutter, wire, &self->around, G_MAXDOUBLE);
  if (self->around.sees_labels)
    pw_clutter_add_label (&clutter, wire, &self->around, G_MAXDOUBLE);
  return clutter;
}

PwClutter
pw_router_judge (PwRouter *self, const PwWire *wire)
{
  self->around.sees_labels = TRUE;
  return look_around (self, wire, 0) ? judge_here (self, wire) : (PwClutter){ 0 };
}

gboolean
pw_router_is_blocked (PwRouter *self, const PwWire *wire)
{
  PwClutter clutter = { 0 };

  g_ptr_array_set_size (self->around.wires, 0);
  pw_obstacles_find (self->obstacles, pw_rect_grow (wire->bounds, PW_CLUTTER_REACH), MOST_OBSTACLES,
                     self->around.obstacles);
  pw_clutter_add_curve (&clutter, wire, &self->around, G_MAXDOUBLE);
  return clutter.n_blocked > 0;
}

static gboolean
is_serious (const PwClutter *clutter)
{
  return clutter->n_blocked + clutter->n_collisions > 0;
}

static void
offer (Search *search, const PwClutter *clutter)
{
  if (clutter->cost >= search->bound)
    return;
  search->best = search->trial.route;
  search->bound = clutter->cost;
  search->is_flawed = is_serious (clutter);
  search->found = TRUE;
}

static void
try_labels (Search *search, const PwClutter *of_curve)
{
  PwWire *trial = &search->trial;
  guint n_shifts = pw_wire_is_loop (trial) ? 7 : G_N_ELEMENTS (SHIFTS);

  for (guint i = 0; i < n_shifts; i++)
    for (gboolean inner = FALSE; inner <= !pw_wire_is_loop (trial); inner++) {
      PwClutter clutter = *of_curve;

      trial->route.label_shift = SHIFTS[i];
      trial->route.label_inner = inner;
      if (clutter.cost + pw_clutter_of_label_place (trial) >= search->bound)
        continue;
      count_work (search->router, 1);
      pw_wire_place_label (trial);
      pw_clutter_add_label (&clutter, trial, &search->router->around, search->bound);
      offer (search, &clutter);
    }
}

static void
try_route (Search *search, PwRoute route)
{
  PwClutter clutter = { 0 };

  search->trial.route = route;
  if (pw_clutter_of_bend (&search->trial) >= search->bound)
    return;

  count_work (search->router, 4);
  pw_wire_trace (&search->trial);
  pw_clutter_add_curve (&clutter, &search->trial, &search->router->around, search->bound);
  if (search->router->around.sees_labels)
    try_labels (search, &clutter);
  else
    offer (search, &clutter);
}

static double
chord_length (const PwWire *wire)
{
  return pw_point_distance (wire->from->position, wire->to->position);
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
greatest_height (const PwRouter *router, const PwWire *wire)
{
  double ceiling = HEIGHTS[G_N_ELEMENTS (HEIGHTS) - (router->is_blind ? 5 : 1)];

  return MIN (STEEPEST * chord_length (wire), ceiling);
}

static void
try_curves (Search *search, const PwWire *wire, PwTry what)
{
  gboolean has_opposite = wire->default_bend.y != 0, is_blind = search->router->is_blind;
  double highest = greatest_height (search->router, wire);
  double present = CLAMP (wire->route.bend.y * chord_length (wire) / 2, -highest, highest);

  try_route (search, (PwRoute){ PW_BEND_DEFAULT, wire->default_bend });
  if (pw_wire_is_loop (wire)) {
    for (guint i = 0; i < (what == PW_TRY_SIMPLER ? 1 : G_N_ELEMENTS (LOOP_SIXTEENTHS)); i++)
      try_route (search, (PwRoute){ PW_BEND_AUTO, .loop_angle = LOOP_SIXTEENTHS[i] * G_PI / 8 });
  } else if (what == PW_TRY_SIMPLER) {
    try_bends (search, 0, MIN (present, 0), MAX (present, 0));
  } else if (highest > 0) {
    if (has_opposite && !is_blind)
      try_bend (search, 0, 0);
    try_bends (search, 0, has_opposite && is_blind ? 0 : -highest, highest);
    for (int side = -1; side <= 1 && search->is_flawed && !is_blind; side += 2)
      try_bends (search, side * SKEW, -highest, highest);
  }
}

/* How far from the present curve any candidate can be. */
static double
find_slack (const PwRouter *self, const PwWire *wire, PwTry what)
{
  double breadth = MAX (wire->from->size.x, wire->to->size.x);

  if (what == PW_TRY_LABEL)
    return 0;
  return breadth + (pw_wire_is_loop (wire) ? LOOP_ROOM : greatest_height (self, wire));
}

gboolean
pw_router_improve (PwRouter *self, PwWire *wire, PwTry what, double margin)
{
  self->around.sees_labels = what != PW_TRY_CURVE;
  if (wire->route.kind == PW_BEND_MANUAL ||
      !look_around (self, wire, find_slack (self, wire, what)))
    return FALSE;

  PwClutter present = judge_here (self, wire);
  Search search = { self, *wire, .bound = present.cost - margin,
                    .is_flawed = is_serious (&present) };

  if (what != PW_TRY_CURVE)
    try_route (&search, wire->route);
  if (what != PW_TRY_LABEL)
    try_curves (&search, wire, what);
  if (!search.found)
    return FALSE;

  wire->route = search.best;
  pw_wire_trace (wire);
  pw_wire_place_label (wire);
  return TRUE;
}
