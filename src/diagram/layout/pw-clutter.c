/* Every cost between two wires is the same seen from either, so a change that lowers one wire's
 * cost lowers the whole diagram's, and routing comes to rest. Costs begin well before a gap is
 * small enough to be a flaw, so a mended route has room to move before it needs mending again. */

#include "pw-clutter.h"

#define CROSSING 10.0
#define SHALLOW_CROSSING 5.0 /* More, as the angle closes. */
#define ALONGSIDE 14.0
#define ALONGSIDE_GAP 7.0

typedef enum {
  FLAW_PLAIN,
  FLAW_BLOCKED,
  FLAW_COLLISION,
} Flaw;

/* From `roomy` down to `tight` the cost of a gap rises to `crowded`; below that it is a flaw. */
typedef struct {
  double roomy, tight, crowded, flawed;
  Flaw flaw;
} Rule;

static const Rule CURVE_STATE = { PW_CLUTTER_REACH, 3, 22, 500, FLAW_BLOCKED };
static const Rule CURVE_TEXT = { 7, 1, 8, 70, FLAW_PLAIN };
static const Rule LABEL_OBSTACLE = { 7, 0.5, 5, 90, FLAW_COLLISION };
static const Rule LABEL_LABEL = { 10, 0.5, 10, 90, FLAW_COLLISION };
static const Rule LABEL_CURVE = { 13, 1, 14, 70, FLAW_COLLISION };
static const Rule LABEL_OWN_CURVE = { 0.5, 0.25, 0, 70, FLAW_COLLISION };
static const Rule HEAD_HEAD = { 15, 7, 10, 18, FLAW_PLAIN };
static const Rule HEAD_TAIL = { 12, 4.5, 8, 16, FLAW_PLAIN };
static const Rule TAIL_TAIL = { 8, 0, 5, 0, FLAW_PLAIN };

static inline void
charge (PwClutter *self, const Rule *rule, double gap)
{
  if (gap >= rule->roomy)
    return;

  if (gap >= rule->tight) {
    double closeness = (rule->roomy - gap) / (rule->roomy - rule->tight);

    self->cost += rule->crowded * closeness * closeness;
    return;
  }
  self->cost += rule->flawed + MIN (rule->tight - gap, 20);
  self->n_flaws++;
  self->n_blocked += rule->flaw == FLAW_BLOCKED;
  self->n_collisions += rule->flaw == FLAW_COLLISION;
}

static inline void
charge_curve (PwClutter *self, const Rule *rule, const PwWire *wire, PwRect box, double radius)
{
  if (pw_rect_gap (wire->bounds, box) < rule->roomy + radius)
    charge (self, rule, pw_wire_gap (wire, box, rule->roomy + radius) - radius);
}

double
pw_clutter_of_bend (const PwWire *wire)
{
  const PwRoute *route = &wire->route;

  if (route->kind == PW_BEND_DEFAULT)
    return 0;

  if (pw_wire_is_loop (wire)) {
    long sixteenths = labs (lround (route->loop_angle / (G_PI / 8))) % 16;

    return sixteenths == 8 ? 1 : sixteenths % 4 == 0 ? 3 : sixteenths % 2 == 0 ? 4 : 6;
  }

  double height = fabs (route->bend.y) / 2;
  double length = pw_point_distance (wire->from->position, wire->to->position);
  return (wire->default_bend.y != 0 ? 2.5 : 5) + 0.025 * height * length + 60 * height * height +
         14 * fabs (route->bend.x);
}

double
pw_clutter_of_label_place (const PwWire *wire)
{
  double inner = fabs (wire->route.bend.y) > 0.02 ? 2 : 0.6;

  return 9 * fabs (wire->route.label_shift) + (wire->route.label_inner ? inner : 0);
}

static void
add_ends (PwClutter *self, const PwWire *a, const PwWire *b)
{
  if (a->to == b->to)
    charge (self, &HEAD_HEAD, pw_point_distance (a->curve.p[3], b->curve.p[3]));
  if (a->to == b->from)
    charge (self, &HEAD_TAIL, pw_point_distance (a->curve.p[3], b->curve.p[0]));
  if (a->from == b->to)
    charge (self, &HEAD_TAIL, pw_point_distance (a->curve.p[0], b->curve.p[3]));
  if (a->from == b->from)
    charge (self, &TAIL_TAIL, pw_point_distance (a->curve.p[0], b->curve.p[0]));
}

static void
add_pair (PwClutter *self, const PwWire *a, const PwWire *b)
{
  double shallowness;
  guint n_crossings = pw_wire_count_crossings (a, b, &shallowness);
  guint n_alongside =
      pw_wire_count_alongside (a, b, ALONGSIDE_GAP) + pw_wire_count_alongside (b, a, ALONGSIDE_GAP);

  self->cost += CROSSING * n_crossings + SHALLOW_CROSSING * shallowness + ALONGSIDE * n_alongside;
  self->n_flaws += n_alongside > 1;
  if (n_crossings > 0 && (pw_wire_is_loop (a) || pw_wire_is_loop (b))) {
    self->cost += CROSSING;
    self->n_flaws++;
  }
  add_ends (self, a, b);
}

void
pw_clutter_add_curve (PwClutter *self, const PwWire *wire, const PwSurroundings *around,
                      double bound)
{
  self->cost += pw_clutter_of_bend (wire);
  for (guint i = 0; i < around->obstacles->len && self->cost < bound; i++) {
    const PwObstacle *obstacle = around->obstacles->pdata[i];

    if (obstacle->state != wire->from->id && obstacle->state != wire->to->id)
      charge_curve (self, obstacle->state != PW_NO_ID ? &CURVE_STATE : &CURVE_TEXT, wire,
                    obstacle->core, obstacle->radius);
  }
  for (guint i = 0; i < around->wires->len && self->cost < bound; i++) {
    const PwWire *other = around->wires->pdata[i];

    if (pw_rect_gap (wire->bounds, other->bounds) < PW_CLUTTER_REACH)
      add_pair (self, wire, other);
    if (around->sees_labels)
      charge_curve (self, &LABEL_CURVE, wire, other->label, 0);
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
pw_clutter_add_label (PwClutter *self, const PwWire *wire, const PwSurroundings *around,
                      double bound)
{
  self->cost += pw_clutter_of_label_place (wire);
  if (wire->route.label_inner && wire->n_pieces > 1)
    charge_curve (self, &LABEL_OWN_CURVE, wire, wire->label, 0);
  for (guint i = 0; i < around->obstacles->len && self->cost < bound; i++) {
    const PwObstacle *obstacle = around->obstacles->pdata[i];

    if (pw_rect_gap (wire->label, obstacle->core) < obstacle->radius + LABEL_OBSTACLE.roomy)
      charge (self, &LABEL_OBSTACLE, distance_to_obstacle (wire->label, obstacle));
  }
  for (guint i = 0; i < around->wires->len && self->cost < bound; i++) {
    const PwWire *other = around->wires->pdata[i];

    charge (self, &LABEL_LABEL, pw_rect_gap (wire->label, other->label));
    charge_curve (self, &LABEL_CURVE, other, wire->label, 0);
  }
}
