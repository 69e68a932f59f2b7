/* For a small graph, the best few grid layouts are each converted to pixels and routed, and the one
 * that costs least is kept. A large graph gets the layered layout directly. While an edge runs
 * through a state or a label collides, the result is scaled up and routed again. The last resort is
 * a circle, on which no edge meets a third state if it is large enough. All the work is done on
 * copies of the diagram. */

#include "pw-layout.h"

#include "pw-layers.h"
#include "pw-layout-search.h"
#include "pw-route-private.h"
#include "pw-spacing.h"

#include <glib/gi18n.h>

#define MARGIN 40.0

/* Routing a candidate is slow, so these trade time against the chance that a lower-ranked grid
 * layout routes better. One that costs CANDIDATE_MARGIN more than the best is not tried. */
#define MOST_CANDIDATES 5
#define CANDIDATE_MARGIN 14.0
#define CANDIDATE_WORK 500000 /* In the units of PwRouter.work. */

/* Each attempt to remove collisions scales the drawing by SPREAD and routes it again. */
#define SPREAD 1.18
#define MOST_SPREADS 6
#define SPREAD_WORK 1500000

/* A label collision trades against a larger drawing: in a diagram of 20 states, removing one is
 * worth doubling the scale. SPREADING is the cost for each state when the scale grows by 1. */
#define COLLISION 80.0
#define SPREADING 4.0

/* Up to this many states no edge may run through a state, and more work is allowed for that. */
#define GUARANTEED_STATES 16
#define GUARANTEED_WORK_FACTOR 4

/* Where the states go: a grid layout and its cells, cells alone, or a circle if both are NULL. */
typedef struct {
  PwGridLayout *grid;
  const PwGridPoint *cells;
} Plan;

typedef struct {
  const PwGraph *graph;
  const PwBudget *budget;
  guint64 work;

  /* The best candidate so far. */
  PwDiagram *best;
  Plan plan;
  PwRouteCost route_cost;
  double cost;
} Selection;

static void
selection_clear (Selection *self)
{
  pw_diagram_free (self->best);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Selection, selection_clear)

/* A copy of the graph's diagram with its states placed and its routes reset; NULL when
 * cancelled. */
static PwDiagram *
make_candidate (const Selection *self, Plan plan, double scale, GError **error)
{
  const PwGraph *graph = self->graph;
  g_autoptr (PwDiagram) diagram = pw_diagram_copy (graph->diagram);
  g_autofree PwPoint *points = plan.cells != NULL ? pw_spacing_on_grid (graph, plan.cells, scale)
                                                  : pw_spacing_on_circle (graph, scale);

  for (guint v = 0; v < graph->n; v++) {
    if (v % 1024 == 0 && !pw_budget_report (self->budget, _ ("Placing states"), v, graph->n, error))
      return NULL;
    pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, v)->id, points[v]);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (!pw_route_is_plain (&edge->route))
      pw_diagram_set_route (diagram, edge->id, &(PwRoute){ 0 });
  }
  if (plan.grid != NULL)
    pw_grid_layout_suggest_routes (plan.grid, diagram);
  return g_steal_pointer (&diagram);
}

static gboolean
is_better (const Selection *self, const PwRouteCost *route_cost, double cost)
{
  if (self->best == NULL)
    return TRUE;
  if ((route_cost->n_blocked == 0) != (self->route_cost.n_blocked == 0))
    return route_cost->n_blocked == 0;
  return cost < self->cost - 1e-6;
}

static gboolean
try_candidate (Selection *self, Plan plan, double scale, GError **error)
{
  g_autoptr (PwDiagram) diagram = make_candidate (self, plan, scale, error);
  PwRouteCost route_cost;

  if (diagram == NULL ||
      !pw_route_optimize (diagram, &route_cost, &self->work, self->budget, error))
    return FALSE;

  /* The cost between two edges was counted for both. */
  double cost = route_cost.total / 2 + COLLISION * route_cost.n_collisions +
                SPREADING * (scale - 1) * self->graph->n;
  /* Add the grid layout's costs, which measure the overall shape. The routing cost measures only
   * local crowding. */
  if (plan.grid != NULL)
    cost += pw_grid_layout_placing_cost (plan.grid) + pw_grid_layout_total_cost (plan.grid);
  if (is_better (self, &route_cost, cost)) {
    pw_diagram_free (self->best);
    self->best = g_steal_pointer (&diagram);
    self->plan = plan;
    self->route_cost = route_cost;
    self->cost = cost;
  }
  return TRUE;
}

static gboolean
spread_out (Selection *self, Plan plan, GError **error)
{
  gboolean is_guaranteed = self->graph->n <= GUARANTEED_STATES;
  guint64 most_work = is_guaranteed ? (guint64) GUARANTEED_WORK_FACTOR * SPREAD_WORK : SPREAD_WORK;
  double scale = 1;

  for (guint i = 0;
       i < MOST_SPREADS && self->route_cost.n_blocked + self->route_cost.n_collisions > 0 &&
       self->work < most_work;
       i++) {
    /* With many collisions, one step would not be enough. */
    scale *= self->route_cost.n_collisions > self->graph->n ? SPREAD * SPREAD : SPREAD;
    if (!try_candidate (self, plan, scale, error))
      return FALSE;
  }
  for (guint i = 0; i < MOST_SPREADS && is_guaranteed && self->route_cost.n_blocked > 0; i++)
    if (!try_candidate (self, (Plan){ 0 }, 1 << i, error))
      return FALSE;
  return TRUE;
}

static gboolean
draw_small (Selection *self, GError **error)
{
  g_autoptr (GPtrArray) grids = pw_layout_search (self->graph, self->budget, error);

  if (grids == NULL)
    return FALSE;

  double limit = pw_grid_layout_total_cost (grids->pdata[0]) + CANDIDATE_MARGIN;
  for (guint i = 0; i < MIN (grids->len, MOST_CANDIDATES) && self->work < CANDIDATE_WORK; i++) {
    PwGridLayout *grid = grids->pdata[i];

    if (pw_grid_layout_total_cost (grid) < limit &&
        !try_candidate (self, (Plan){ grid, grid->cells }, 1, error))
      return FALSE;
  }
  return spread_out (self, self->plan, error);
}

static gboolean
draw (Selection *self, PwLayoutKind kind, GError **error)
{
  if (pw_layout_search_is_feasible (self->graph)) {
    if (kind != PW_LAYOUT_CIRCLE)
      return draw_small (self, error);
    return try_candidate (self, (Plan){ 0 }, 1, error) && spread_out (self, (Plan){ 0 }, error);
  }

  g_autofree PwGridPoint *cells =
      kind != PW_LAYOUT_CIRCLE ? pw_layers_arrange (self->graph, PW_LAYERS_WRAPPED) : NULL;
  self->best = make_candidate (self, (Plan){ .cells = cells }, 1, error);
  return self->best != NULL;
}

/* The bounding box of the drawing. If it is not routed yet, a margin around the states stands in
 * for the edges. */
static PwRect
find_extent (const PwDiagram *diagram, gboolean is_routed)
{
  PwRect extent = { 0 };

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++) {
    const PwState *state = pw_diagram_state_at (diagram, v);
    PwRect bounds = pw_state_get_bounds (state);

    if (!is_routed)
      bounds = pw_rect_grow (bounds, 2 * MARGIN);
    else if (pw_diagram_is_start (diagram, state->id))
      bounds = pw_rect_union (
          bounds, pw_rect_between (pw_state_get_start_arrow (state).p[0], state->position));
    extent = pw_rect_union (pw_rect_union (extent, bounds), pw_state_get_caption_bounds (state));
  }
  for (guint i = 0; is_routed && i < pw_diagram_n_edges (diagram); i++) {
    PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, i));

    extent = pw_rect_union (pw_rect_union (extent, shape.label), pw_curve_bounds (&shape.curve));
  }
  return extent;
}

/* Moves the drawing to the top left corner, then down until it covers no note. */
static void
move_into_view (PwDiagram *diagram, PwRect extent)
{
  PwRect place = { MARGIN, MARGIN, extent.width, extent.height };

  for (gboolean moved = TRUE; moved;) {
    moved = FALSE;
    for (guint i = 0; i < pw_diagram_n_notes (diagram); i++) {
      PwRect note = pw_note_get_bounds (pw_diagram_note_at (diagram, i));

      if (pw_rect_gap (note, place) < MARGIN / 2) {
        place.y = note.y + note.height + MARGIN;
        moved = TRUE;
      }
    }
  }

  PwPoint shift = { ceil (place.x - extent.x), ceil (place.y - extent.y) };
  for (guint v = 0; v < pw_diagram_n_states (diagram); v++) {
    const PwState *state = pw_diagram_state_at (diagram, v);

    pw_diagram_move_state (diagram, state->id, pw_point_add (state->position, shift));
  }
}

gboolean
pw_layout (PwDiagram *diagram, PwLayoutKind kind, const PwBudget *budget, GError **error)
{
  if (pw_diagram_n_states (diagram) == 0)
    return TRUE;

  g_autoptr (PwGraph) graph = pw_graph_new (diagram);
  g_auto (Selection) selection = { graph, budget };

  graph->is_wide = kind == PW_LAYOUT_WIDE;
  if (!draw (&selection, kind, error))
    return FALSE;
  move_into_view (selection.best,
                  find_extent (selection.best, pw_layout_search_is_feasible (graph)));
  if (!pw_route_repair (selection.best, budget, error))
    return FALSE;
  pw_diagram_assign (diagram, selection.best);
  return TRUE;
}
