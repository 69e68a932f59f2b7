/* Anneals the best layered layouts: first at a low temperature, which only tidies them, then
 * several times at a high one, which can find a different shape, and finally the best result at a
 * low one again. Effort is counted, not timed, and the random seed is fixed, so the result is
 * always the same. */

#include "pw-layout-search.h"

#include "pw-anneal.h"
#include "pw-layers.h"

#include <glib/gi18n.h>

/* A larger graph would get too few moves for each state to improve within WORK. */
#define MOST_STATES 160
#define MOST_EDGES 480

/* The length of the whole search, which trades time against quality. It makes MOVES × n² ×
 * MIN (n, MOST_MOVE_FACTOR) moves for n states, or stops at WORK units of PwGridLayout.work. */
#define MOVES 48
#define MOST_MOVE_FACTOR 8
#define WORK 24000000.0

/* How that is divided among the runs. */
#define SEED_SHARE 0.05 /* For each of the first runs. */
#define HOT_SHARE 0.7   /* For the hot runs together. */
#define LAST_SHARE 0.2

/* Starting temperatures, in units of cost. A warm run accepts about one more step of length, and
 * keeps the drawing's shape. A hot run accepts crossings, and may find a better shape or lose a
 * good one. A large graph has less time to cool, so it starts at WARM + HEAT_BUDGET / n. */
#define WARM 1.2
#define HOT 7.0
#define HEAT_BUDGET 100.0

/* A small graph gains from many short hot runs, and a large one from a single long run. */
#define MOST_HOT_RUNS 8
#define HOT_RUNS_TIMES_STATES 48

/* The orientation is a weighted vote of the states in breadth-first order. The first has weight 1,
 * each next one a share of the previous one's, and a trap outvotes them in the other direction. */
#define VOTE_DECAY 0.6
#define TRAP_VOTE (-2.0)

typedef struct {
  PwGridLayout *grid;
  double cost;
} Entry;

gboolean
pw_layout_search_is_feasible (const PwGraph *graph)
{
  return graph->n <= MOST_STATES && pw_diagram_n_edges (graph->diagram) <= MOST_EDGES;
}

/* Flips the drawing vertically if that puts its trap nearer the bottom and its first states nearer
 * the top. */
static void
choose_orientation (PwGridLayout *grid)
{
  const PwGraph *graph = grid->graph;
  int top = G_MAXINT, bottom = G_MININT;
  double lean = 0, weight = 1;

  for (guint v = 0; v < graph->n; v++) {
    top = MIN (top, grid->cells[v].y);
    bottom = MAX (bottom, grid->cells[v].y);
  }
  for (guint i = 0; i < graph->n; i++) {
    guint v = graph->by_depth[i];

    lean +=
        (pw_graph_is_trap (graph, v) ? TRAP_VOTE : weight) * (2 * grid->cells[v].y - top - bottom);
    weight *= VOTE_DECAY;
  }
  for (guint v = 0; v < graph->n; v++)
    grid->cells[v].y = lean > 0 ? bottom - grid->cells[v].y : grid->cells[v].y - top;
  for (guint i = 0; i < grid->n_links; i++) {
    PwLink *link = &grid->links[i];

    if (lean > 0)
      link->bend = link->a != link->b ? -link->bend : link->bend < 2 ? 1 - link->bend : link->bend;
    pw_grid_layout_trace (grid, link);
  }
  for (guint i = 0; i < grid->n_links; i++) {
    grid->links[i].is_detached = TRUE;
    pw_grid_layout_choose_bend (grid, &grid->links[i], G_MAXDOUBLE);
    grid->links[i].is_detached = FALSE;
  }
}

/* Takes `grid` and inserts it in order of cost, or frees it if it repeats an entry. */
static void
insert_ranked (GArray *entries, PwGridLayout *grid)
{
  choose_orientation (grid);

  Entry entry = { grid, pw_grid_layout_total_cost (grid) };
  guint place = 0;
  for (guint i = 0; i < entries->len; i++) {
    const Entry *other = &g_array_index (entries, Entry, i);

    if (other->cost <= entry.cost + 1e-6 &&
        memcmp (other->grid->cells, grid->cells, grid->graph->n * sizeof (PwGridPoint)) == 0) {
      pw_grid_layout_free (grid);
      return;
    }
    place += other->cost <= entry.cost + 1e-6;
  }
  g_array_insert_val (entries, place, entry);
}

static PwGridLayout *
grid_from_cells (const PwGraph *graph, const PwGridPoint *cells)
{
  PwGridLayout *grid = pw_grid_layout_new (graph);

  pw_grid_layout_load (grid, cells);
  return grid;
}

static const PwGridPoint *
cells_at (const GArray *entries, guint index)
{
  return g_array_index (entries, Entry, index).grid->cells;
}

GPtrArray *
pw_layout_search (const PwGraph *graph, const PwBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) found =
      g_ptr_array_new_with_free_func ((GDestroyNotify) pw_grid_layout_free);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  gboolean going = TRUE;

  for (guint flags = 0; flags <= (PW_LAYERS_BY_FLOW | PW_LAYERS_WRAPPED); flags++) {
    g_autofree PwGridPoint *cells = pw_layers_arrange (graph, flags);

    insert_ranked (entries, grid_from_cells (graph, cells));
  }

  guint n = graph->n, n_seeds = MIN (entries->len, 2);
  guint n_hot = CLAMP (HOT_RUNS_TIMES_STATES / n, 1, MIN (n, MOST_HOT_RUNS)),
        n_runs = n_seeds + n_hot + 1;
  const PwGridPoint *seeds[] = { cells_at (entries, 0), cells_at (entries, n_seeds - 1) };

  double temperature = MIN (HOT, WARM + HEAT_BUDGET / n);

  for (guint run = 0; run < n_runs && going; run++) {
    gboolean is_hot = run >= n_seeds && run + 1 < n_runs, is_last = run + 1 == n_runs;
    PwGridLayout *grid =
        grid_from_cells (graph, is_last ? cells_at (entries, 0) : seeds[run % n_seeds]);
    double share = is_hot ? HOT_SHARE / n_hot : is_last ? LAST_SHARE : SEED_SHARE;

    pw_anneal (grid, is_hot ? temperature : WARM,
               (guint) (share * MOVES * n * n * MIN (n, MOST_MOVE_FACTOR)),
               (guint64) (share * WORK), rand);
    insert_ranked (entries, grid);
    going = pw_budget_report (budget, _ ("Placing states"), run, n_runs, error);
  }

  for (guint i = 0; i < entries->len; i++)
    g_ptr_array_add (found, g_array_index (entries, Entry, i).grid);
  return going ? g_steal_pointer (&found) : NULL;
}
