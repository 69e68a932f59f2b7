/* A small graph's most promising sketches are each drawn and routed in earnest, and the tidiest
 * wins; a large graph gets its layered layout. While an edge still runs through a state or a label
 * collides, the winner is spread out. On a circle that is wide enough no edge can meet a third
 * state, so that is the last resort. All of it happens on copies. */

#include "pw-layout.h"

#include "pw-layers.h"
#include "pw-route-private.h"
#include "pw-search.h"
#include "pw-spacing.h"

#include <glib/gi18n.h>

#define MARGIN 40.0
#define MOST_FINALISTS 5
#define FINALIST_LEAD 14.0 /* A sketch that costs this much more than the best is not drawn. */
#define FINALIST_WORK 500000
#define SPREAD 1.18
#define MOST_SPREADS 6
#define SPREAD_WORK 1500000
#define COLLISION 80.0
#define SPREADING 4.0 /* For each state, as the scale grows by 1. */
#define GUARANTEED_STATES 16

/* Where the states go: by a sketch, by bare cells, or with neither, round a circle. */
typedef struct {
  PwLattice *sketch;
  const PwSpot *cells;
} Plan;

typedef struct {
  const PwGraph *graph;
  const PwBudget *budget;
  guint64 work;

  /* The best draft so far. */
  PwDiagram *best;
  Plan plan;
  PwClutter clutter;
  double cost;
} Contest;

static void
contest_clear (Contest *self)
{
  pw_diagram_free (self->best);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Contest, contest_clear)

/* A copy of the graph's diagram with its states placed and its routes forgotten, or NULL. */
static PwDiagram *
draft (const Contest *self, Plan plan, double scale, GError **error)
{
  const PwGraph *graph = self->graph;
  g_autoptr (PwDiagram) diagram = pw_diagram_copy (graph->diagram);
  g_autofree PwPoint *points = plan.cells != NULL ? pw_spacing_on_lattice (graph, plan.cells, scale)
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
  if (plan.sketch != NULL)
    pw_lattice_suggest_routes (plan.sketch, diagram);
  return g_steal_pointer (&diagram);
}

static gboolean
is_tidier (const Contest *self, const PwClutter *clutter, double cost)
{
  if (self->best == NULL)
    return TRUE;
  if ((clutter->n_blocked == 0) != (self->clutter.n_blocked == 0))
    return clutter->n_blocked == 0;
  return cost < self->cost - 1e-6;
}

static gboolean
compete (Contest *self, Plan plan, double scale, GError **error)
{
  g_autoptr (PwDiagram) diagram = draft (self, plan, scale, error);
  PwClutter clutter;

  if (diagram == NULL || !pw_route_polish (diagram, &clutter, &self->work, self->budget, error))
    return FALSE;

  /* Clutter between two edges was counted at both. */
  double cost = clutter.cost / 2 + COLLISION * clutter.n_collisions +
                SPREADING * (scale - 1) * self->graph->n;
  /* The sketch knows which arcs look right and routing knows what is cramped, so both have a say.
   */
  if (plan.sketch != NULL)
    cost += pw_lattice_placing_cost (plan.sketch) + pw_lattice_total_cost (plan.sketch);
  if (is_tidier (self, &clutter, cost)) {
    pw_diagram_free (self->best);
    self->best = g_steal_pointer (&diagram);
    self->plan = plan;
    self->clutter = clutter;
    self->cost = cost;
  }
  return TRUE;
}

static gboolean
spread_out (Contest *self, Plan plan, GError **error)
{
  gboolean is_guaranteed = self->graph->n <= GUARANTEED_STATES;
  guint64 most_work = is_guaranteed ? 4 * SPREAD_WORK : SPREAD_WORK;
  double scale = 1;

  for (guint i = 0; i < MOST_SPREADS && self->clutter.n_blocked + self->clutter.n_collisions > 0 &&
                    self->work < most_work;
       i++) {
    /* Many collisions will not go with a little more room. */
    scale *= self->clutter.n_collisions > self->graph->n ? SPREAD * SPREAD : SPREAD;
    if (!compete (self, plan, scale, error))
      return FALSE;
  }
  for (guint i = 0; i < MOST_SPREADS && is_guaranteed && self->clutter.n_blocked > 0; i++)
    if (!compete (self, (Plan){ 0 }, 1 << i, error))
      return FALSE;
  return TRUE;
}

static gboolean
draw_small (Contest *self, GError **error)
{
  g_autoptr (GPtrArray) sketches = pw_search (self->graph, self->budget, error);

  if (sketches == NULL)
    return FALSE;

  double limit = pw_lattice_total_cost (sketches->pdata[0]) + FINALIST_LEAD;
  for (guint i = 0; i < MIN (sketches->len, MOST_FINALISTS) && self->work < FINALIST_WORK; i++) {
    PwLattice *sketch = sketches->pdata[i];

    if (pw_lattice_total_cost (sketch) < limit &&
        !compete (self, (Plan){ sketch, sketch->cells }, 1, error))
      return FALSE;
  }
  return spread_out (self, self->plan, error);
}

static gboolean
draw (Contest *self, PwLayoutKind kind, GError **error)
{
  if (pw_search_is_feasible (self->graph)) {
    if (kind == PW_LAYOUT_LAYERED)
      return draw_small (self, error);
    return compete (self, (Plan){ 0 }, 1, error) && spread_out (self, (Plan){ 0 }, error);
  }

  g_autofree PwSpot *cells =
      kind == PW_LAYOUT_LAYERED ? pw_layers_arrange (self->graph, PW_LAYERS_WRAPPED) : NULL;
  self->best = draft (self, (Plan){ .cells = cells }, 1, error);
  return self->best != NULL;
}

/* Round the states, and the edges unless there are too many for their reach to matter. */
static PwRect
find_extent (const PwDiagram *diagram, gboolean is_routed)
{
  PwRect extent = { 0 };

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++) {
    const PwState *state = pw_diagram_state_at (diagram, v);
    PwRect bounds = pw_state_get_bounds (state);

    if (!is_routed)
      bounds = pw_rect_grow (bounds, 2 * MARGIN);
    else if (state->id == pw_diagram_get_start (diagram))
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

/* To the top left corner, or as far below it as the notes require. */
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
  g_auto (Contest) contest = { graph, budget };

  if (!draw (&contest, kind, error))
    return FALSE;
  move_into_view (contest.best, find_extent (contest.best, pw_search_is_feasible (graph)));
  if (!pw_route_mend (contest.best, budget, error))
    return FALSE;
  pw_diagram_assign (diagram, contest.best);
  return TRUE;
}
