/* Decides which edges are routed, in what order, and when to stop.
 *
 * Normally edges are routed jointly: each avoids the others, in passes until none changes. That
 * takes quadratic time when they all overlap, so in a crowded diagram they are routed separately:
 * each once, avoiding only the obstacles. In both cases a second run changes nothing. */

#include "pw-route.h"

#include "pw-route-private.h"
#include "pw-router.h"

#include <glib/gi18n.h>

/* Above this many edges, or pairs of edges with overlapping boxes, edges are routed separately.
 * That keeps the time linear, and gives up avoiding crossings and other edges' labels. */
#define MOST_JOINT_EDGES 1500
#define MOST_OVERLAPS 7000

/* Above MOST_JOINT_EDGES, a longer edge (in pixels) stays straight: it has too many obstacles. */
#define LONGEST_ROUTED_EDGE 640.0
#define MOST_LOOP_NEIGHBOURS 12 /* Edges that a separately routed loop avoids. */

/* Limits that trade time against better routes. Work is in the units of PwRouter.work. */
#define MOST_PASSES 40
#define MOST_REPAIR_ROUNDS 4
#define OPTIMIZE_PASSES 3
#define OPTIMIZE_WORK 300000 /* Past this, each stage gets one pass. */
#define FRAME_WORK 60000     /* For one frame of a drag. */

/* How much less a route must cost to replace the present one, which trades tidiness against edges
 * that jump about. A new layout takes any gain. A repair changes the user's drawing, and must gain
 * over half a crossing. */
#define OPTIMIZE_MARGIN 0.05
#define REPAIR_MARGIN 6.0
#define SIMPLIFY_MARGIN 0.5

/* What pw_route_near () considers. */
#define FEW_EDGES 48 /* So few can all be repaired within FRAME_WORK. */
#define MOST_NEAR_EDGES 256
#define MOST_NEAR_STATES 32
#define NEARBY 120.0 /* In pixels. */

static PwRect
chord_box (const PwDiagram *diagram, const PwEdge *edge)
{
  return pw_rect_between (pw_diagram_get_state (diagram, edge->from)->position,
                          pw_diagram_get_state (diagram, edge->to)->position);
}

/* This depends only on the positions of the states, so routing cannot change the answer. */
static gboolean
is_crowded (const PwDiagram *diagram)
{
  guint n = pw_diagram_n_edges (diagram), overlaps = 0;

  if (n > MOST_JOINT_EDGES)
    return TRUE;

  g_autofree PwRect *boxes = g_new (PwRect, n);
  for (guint i = 0; i < n && overlaps <= MOST_OVERLAPS; i++) {
    boxes[i] = chord_box (diagram, pw_diagram_edge_at (diagram, i));
    for (guint j = 0; j < i; j++)
      overlaps += pw_rect_gap (boxes[i], boxes[j]) < PW_STATE_RADIUS;
  }
  return overlaps > MOST_OVERLAPS;
}

static gboolean
report (const PwBudget *budget, guint done, guint total, GError **error)
{
  return pw_budget_report (budget, _ ("Routing edges"), done, total, error);
}

static void
store (PwDiagram *diagram, const PwEdgePath *path)
{
  PwRoute route = path->route;

  if (route.kind == PW_BEND_DEFAULT)
    route.bend = (PwPoint){ 0, 0 };
  pw_diagram_set_route (diagram, path->id, &route);
}

static gboolean
improve (PwRouter *router, PwDiagram *diagram, PwEdgePath *path, PwTry what, double margin)
{
  if (!pw_router_improve (router, path, what, margin))
    return FALSE;
  store (diagram, path);
  return TRUE;
}

static gboolean
repair (PwRouter *router, PwDiagram *diagram, PwEdgePath *path, PwTry what)
{
  return path->route.kind != PW_BEND_MANUAL && pw_router_evaluate (router, path).n_defects > 0 &&
         improve (router, diagram, path, what, REPAIR_MARGIN);
}

static void
add_cost (PwRouteCost *sum, PwRouteCost part)
{
  sum->total += part.total;
  sum->n_defects += part.n_defects;
  sum->n_blocked += part.n_blocked;
  sum->n_collisions += part.n_collisions;
}

static void
add_all_edges (PwRouter *router, const PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    pw_router_add (router, diagram, pw_diagram_edge_at (diagram, i));
}

static double
repair_priority (const PwEdgePath *path)
{
  return pw_edge_path_is_loop (path) ? G_MAXDOUBLE
                                     : pw_point_distance (path->from->position, path->to->position);
}

static int
compare_priority (gconstpointer first, gconstpointer second)
{
  double a = repair_priority (*(PwEdgePath *const *) first),
         b = repair_priority (*(PwEdgePath *const *) second);

  return (a < b) - (a > b);
}

/* When two edges conflict, the one that is repaired first is the one that moves. So each pass first
 * bends the edges that run through a state, then slides labels, and then reroutes the rest in the
 * order of `paths`: by priority, that is loops first and short edges last. */
static gboolean
repair_in_order (PwRouter *router, PwDiagram *diagram, const GPtrArray *paths, guint64 most_work)
{
  gboolean changed = FALSE;

  for (guint i = 0; i < paths->len && router->work < most_work; i++)
    if (pw_router_is_blocked (router, paths->pdata[i]))
      changed |= improve (router, diagram, paths->pdata[i], PW_TRY_ALL, REPAIR_MARGIN);
  for (guint i = 0; i < paths->len && router->work < most_work / 2; i++)
    changed |= repair (router, diagram, paths->pdata[i], PW_TRY_LABEL);
  for (guint i = 0; i < paths->len && router->work < most_work; i++)
    changed |= repair (router, diagram, paths->pdata[i], PW_TRY_ALL);
  return changed;
}

static gboolean
repair_jointly (PwRouter *router, PwDiagram *diagram, gboolean *any_change, const PwBudget *budget,
                GError **error)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();

  for (guint i = 0; i < router->paths->len; i++)
    g_ptr_array_add (paths, pw_router_path_at (router, i));
  g_ptr_array_sort (paths, compare_priority);
  for (guint pass = 0; pass < MOST_PASSES; pass++) {
    if (!report (budget, pass, 0, error))
      return FALSE;
    if (!repair_in_order (router, diagram, paths, G_MAXUINT64))
      break;
    *any_change = TRUE;
  }
  return TRUE;
}

static gboolean
is_too_long_to_route (const PwDiagram *diagram, const PwEdge *edge)
{
  PwRect box = chord_box (diagram, edge);

  return pw_diagram_n_edges (diagram) > MOST_JOINT_EDGES &&
         box.width + box.height > LONGEST_ROUTED_EDGE;
}

/* The first few other edges at each state that has a loop: arrays of ids, by the state's id. */
static GHashTable *
find_loop_neighbours (const PwDiagram *diagram, const PwId *edges, guint n_edges)
{
  GHashTable *table = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);

  for (guint i = 0; i < n_edges; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, edges[i]);

    if (edge->from == edge->to)
      g_hash_table_insert (table, GUINT_TO_POINTER (edge->from),
                           g_array_new (FALSE, FALSE, sizeof (PwId)));
  }
  for (guint i = 0; g_hash_table_size (table) > 0 && i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    for (guint end = 0; end < 2 && edge->from != edge->to; end++) {
      GArray *ids = g_hash_table_lookup (table, GUINT_TO_POINTER (end ? edge->to : edge->from));

      if (ids != NULL && ids->len < MOST_LOOP_NEIGHBOURS)
        g_array_append_val (ids, edge->id);
    }
  }
  return table;
}

/* Empties the router and adds only this edge, and for a loop the edges next to it. Returns the
 * edge's path. */
static PwEdgePath *
load_alone (PwRouter *router, const PwDiagram *diagram, const PwEdge *edge, GHashTable *neighbours)
{
  const GArray *ids = edge->from == edge->to
                          ? g_hash_table_lookup (neighbours, GUINT_TO_POINTER (edge->from))
                          : NULL;

  router->is_separate = TRUE;
  g_array_set_size (router->paths, 0);
  for (guint i = 0; ids != NULL && i < ids->len; i++)
    pw_router_add (router, diagram, pw_diagram_get_edge (diagram, g_array_index (ids, PwId, i)));
  return pw_router_add (router, diagram, edge);
}

/* Loops are routed last, because only they avoid other edges. `left` may be NULL. */
static gboolean
repair_separately (PwRouter *router, PwDiagram *diagram, gboolean *any_change, PwRouteCost *left,
                   const PwBudget *budget, GError **error)
{
  guint n = pw_diagram_n_edges (diagram), n_plain = 0, first_loop = n;
  g_autofree PwId *order = g_new0 (PwId, n);

  for (guint i = 0; i < n; i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    order[edge->from == edge->to ? --first_loop : n_plain++] = edge->id;
  }

  g_autoptr (GHashTable) neighbours =
      find_loop_neighbours (diagram, order + first_loop, n - first_loop);
  for (guint i = 0; i < n; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, order[i]);

    if (i % 64 == 0 && !report (budget, i, n, error))
      return FALSE;
    if (is_too_long_to_route (diagram, edge))
      continue;

    PwEdgePath *path = load_alone (router, diagram, edge, neighbours);
    *any_change |= repair (router, diagram, path, PW_TRY_ALL);
    if (left != NULL)
      add_cost (left, pw_router_evaluate (router, path));
  }
  return TRUE;
}

/* The tails (PwPoint) of the start arrows. Free them with g_bytes_unref (). */
static GBytes *
find_arrow_tails (const PwDiagram *diagram)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);
  PwPoint *tails = g_new (PwPoint, n_starts);

  for (guint i = 0; i < n_starts; i++)
    tails[i] = pw_diagram_get_start_arrow (diagram, starts[i]).p[0];
  return g_bytes_new_take (tails, n_starts * sizeof (PwPoint));
}

static gboolean
have_arrows_moved (const PwDiagram *diagram, GBytes *old_tails)
{
  g_autoptr (GBytes) tails = find_arrow_tails (diagram);

  return !g_bytes_equal (tails, old_tails);
}

/* A start arrow moves to avoid edges and is itself an obstacle, so repeat the repair when one has
 * moved. */
gboolean
pw_route_repair (PwDiagram *diagram, const PwBudget *budget, GError **error)
{
  gboolean crowded = is_crowded (diagram);

  for (guint round = 0; round < MOST_REPAIR_ROUNDS; round++) {
    g_autoptr (GBytes) tails = find_arrow_tails (diagram);
    gboolean changed = FALSE;
    g_auto (PwRouter) router;

    pw_router_init (&router, diagram, FALSE);
    if (!crowded)
      add_all_edges (&router, diagram);
    if (crowded ? !repair_separately (&router, diagram, &changed, NULL, budget, error)
                : !repair_jointly (&router, diagram, &changed, budget, error))
      return FALSE;
    if (!changed || !have_arrows_moved (diagram, tails))
      break;
  }
  return TRUE;
}

void
pw_route_all (PwDiagram *diagram)
{
  pw_route_repair (diagram, NULL, NULL);
}

static gboolean
optimize_jointly (PwRouter *router, PwDiagram *diagram, const PwBudget *budget, GError **error)
{
  static const PwTry stages[] = { PW_TRY_CURVE, PW_TRY_LABEL, PW_TRY_ALL };

  for (guint stage = 0; stage < G_N_ELEMENTS (stages); stage++) {
    gboolean changed = TRUE;

    for (guint pass = 0; changed && pass < (router->work < OPTIMIZE_WORK ? OPTIMIZE_PASSES : 1);
         pass++) {
      changed = FALSE;
      for (guint i = 0; i < router->paths->len; i++) {
        if (!report (budget, i, router->paths->len, error))
          return FALSE;
        changed |= improve (router, diagram, pw_router_path_at (router, i), stages[stage],
                            OPTIMIZE_MARGIN);
      }
    }
  }
  return TRUE;
}

static void
round_control_points (PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwRoute route = edge->route;

    if (route.kind == PW_BEND_AUTO && edge->from != edge->to) {
      route.bend = pw_bend_round (pw_diagram_get_state (diagram, edge->from)->position,
                                  pw_diagram_get_state (diagram, edge->to)->position, route.bend);
      pw_diagram_set_route (diagram, edge->id, &route);
    }
  }
}

gboolean
pw_route_optimize (PwDiagram *diagram, PwRouteCost *left, guint64 *work, const PwBudget *budget,
                   GError **error)
{
  gboolean done, changed = FALSE;
  g_auto (PwRouter) router;

  pw_router_init (&router, diagram, TRUE);
  *left = (PwRouteCost){ 0 };
  round_control_points (diagram);
  if (is_crowded (diagram)) {
    done = repair_separately (&router, diagram, &changed, left, budget, error);
  } else {
    add_all_edges (&router, diagram);
    done = optimize_jointly (&router, diagram, budget, error);
    for (guint i = 0; done && i < router.paths->len; i++)
      add_cost (left, pw_router_evaluate (&router, pw_router_path_at (&router, i)));
  }
  *work += router.work;
  return done;
}

/* What a caller of pw_route_near () changed. */
typedef struct {
  GHashTable *ids;
  GArray *places; /* Of PwRect: where the first few items are now. */
  gboolean any_removed;
} Change;

static void
change_clear (Change *self)
{
  g_hash_table_unref (self->ids);
  g_array_unref (self->places);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Change, change_clear)

static Change
describe_change (const PwDiagram *diagram, const PwId *changed, guint n_changed)
{
  Change self = { g_hash_table_new (NULL, NULL), g_array_new (FALSE, FALSE, sizeof (PwRect)) };

  for (guint i = 0; i < n_changed; i++) {
    const PwState *state = pw_diagram_get_state (diagram, changed[i]);
    const PwEdge *edge = pw_diagram_get_edge (diagram, changed[i]);
    const PwNote *note = pw_diagram_get_note (diagram, changed[i]);

    g_hash_table_add (self.ids, GUINT_TO_POINTER (changed[i]));
    if (state == NULL && edge == NULL && note == NULL) {
      self.any_removed = TRUE;
    } else if (self.places->len < MOST_NEAR_STATES) {
      PwRect place = edge != NULL   ? chord_box (diagram, edge)
                     : note != NULL ? pw_note_get_bounds (note)
                                    : pw_rect_union (pw_state_get_bounds (state),
                                                     pw_state_get_caption_bounds (state));

      g_array_append_val (self.places, place);
    }
  }
  return self;
}

static gboolean
is_changed (const Change *change, const PwEdge *edge)
{
  return g_hash_table_contains (change->ids, GUINT_TO_POINTER (edge->id)) ||
         g_hash_table_contains (change->ids, GUINT_TO_POINTER (edge->from)) ||
         g_hash_table_contains (change->ids, GUINT_TO_POINTER (edge->to));
}

/* A box that holds the edge's curve, found without tracing it. */
static PwRect
rough_bounds (const PwDiagram *diagram, const PwEdge *edge)
{
  PwRect box = chord_box (diagram, edge);

  return pw_rect_grow (box, fabs (edge->route.bend.y) * (box.width + box.height) / 2);
}

static gboolean
is_near (PwRect box, const GArray *places)
{
  for (guint i = 0; i < places->len; i++)
    if (pw_rect_gap (box, g_array_index (places, PwRect, i)) < NEARBY)
      return TRUE;
  return FALSE;
}

/* The ids of the edges to look at, most urgent first: those that changed, then those near them. */
static GArray *
find_affected (const PwDiagram *diagram, Change *change)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (PwId));
  guint n = pw_diagram_n_edges (diagram);

  for (guint i = 0; i < n && ids->len < MOST_NEAR_EDGES; i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (is_changed (change, edge)) {
      PwRect place = rough_bounds (diagram, edge);

      g_array_append_val (ids, edge->id);
      if (n <= MOST_JOINT_EDGES && change->places->len < MOST_NEAR_STATES)
        g_array_append_val (change->places, place);
    }
  }
  for (guint i = 0; i < n && ids->len < MOST_NEAR_EDGES; i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    gboolean may_simplify =
        (change->any_removed || n <= MOST_NEAR_EDGES) && !pw_route_is_plain (&edge->route);

    if ((may_simplify || is_near (rough_bounds (diagram, edge), change->places)) &&
        !is_too_long_to_route (diagram, edge) && !is_changed (change, edge))
      g_array_append_val (ids, edge->id);
  }
  return ids;
}

/* A route with no defect changes only to become simpler. */
static void
simplify (PwRouter *router, PwDiagram *diagram, PwEdgePath *path)
{
  if (!pw_route_is_plain (&path->route))
    improve (router, diagram, path, PW_TRY_SIMPLER, SIMPLIFY_MARGIN);
}

static void
update_jointly (PwRouter *router, PwDiagram *diagram, const PwId *edges, guint n_edges)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();

  add_all_edges (router, diagram);
  for (guint i = 0; i < n_edges; i++)
    g_ptr_array_add (paths, pw_router_path_at (router, pw_diagram_index_of (diagram, edges[i])));
  for (guint i = 0; i < n_edges && router->work < FRAME_WORK / 4; i++)
    simplify (router, diagram, paths->pdata[i]);

  /* With many edges the work limit may end the pass early, so keep the most urgent first. With few,
   * use the order that gives the best result. */
  if (router->paths->len <= FEW_EDGES)
    g_ptr_array_sort (paths, compare_priority);
  repair_in_order (router, diagram, paths, FRAME_WORK);
}

static void
update_separately (PwRouter *router, PwDiagram *diagram, const PwId *edges, guint n_edges)
{
  g_autoptr (GHashTable) neighbours = find_loop_neighbours (diagram, edges, n_edges);

  for (guint i = 0; i < n_edges && router->work < FRAME_WORK; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, edges[i]);

    if (!is_too_long_to_route (diagram, edge)) {
      PwEdgePath *path = load_alone (router, diagram, edge, neighbours);

      simplify (router, diagram, path);
      repair (router, diagram, path, PW_TRY_ALL);
    } else if (edge->route.kind == PW_BEND_AUTO) {
      pw_diagram_set_route (diagram, edge->id, &(PwRoute){ 0 });
    }
  }
}

void
pw_route_near (PwDiagram *diagram, const PwId *changed, guint n_changed)
{
  g_auto (Change) change = describe_change (diagram, changed, n_changed);
  g_autoptr (GArray) affected = find_affected (diagram, &change);
  g_auto (PwRouter) router;

  pw_router_init (&router, diagram, FALSE);
  if (is_crowded (diagram))
    update_separately (&router, diagram, (const PwId *) affected->data, affected->len);
  else
    update_jointly (&router, diagram, (const PwId *) affected->data, affected->len);
}
