/* Starts from each kind of layered layout, and anneals each twice: barely warm, which only tidies
 * it, and hot, which can find another shape. The number of moves depends on the graph's size alone
 * and the random numbers have a fixed seed, so the outcome is always the same. */

#include "pw-search.h"

#include "pw-anneal.h"
#include "pw-layers.h"

#include <glib/gi18n.h>

#define MOST_STATES 160
#define MOST_EDGES 480
#define WORK 9000000.0 /* Comparisons of a link with another link or a state. */
#define WARM 1.0
#define HOT 9.0
#define MOST_HOT_RUNS 8

typedef struct {
  PwLattice *sketch;
  double cost;
} Entry;

gboolean
pw_search_is_feasible (const PwGraph *graph)
{
  return graph->n <= MOST_STATES && pw_diagram_n_edges (graph->diagram) <= MOST_EDGES;
}

/* Of a drawing and its mirror image, chooses the one with its early states on top. */
static void
turn_upright (PwLattice *sketch)
{
  const PwGraph *graph = sketch->graph;
  int top = G_MAXINT, bottom = G_MININT;
  double lean = 0, weight = 1;

  for (guint v = 0; v < graph->n; v++) {
    top = MIN (top, sketch->cells[v].y);
    bottom = MAX (bottom, sketch->cells[v].y);
  }
  for (guint i = 0; i < graph->n; i++) {
    lean += weight * (2 * sketch->cells[graph->by_depth[i]].y - top - bottom);
    weight *= 0.6;
  }
  for (guint v = 0; v < graph->n; v++)
    sketch->cells[v].y = lean > 0 ? bottom - sketch->cells[v].y : sketch->cells[v].y - top;
  for (guint i = 0; i < sketch->n_links; i++) {
    PwLink *link = &sketch->links[i];

    if (lean > 0)
      link->bend = link->a != link->b ? -link->bend : link->bend < 2 ? 1 - link->bend : link->bend;
    pw_lattice_trace (sketch, link);
  }
  for (guint i = 0; i < sketch->n_links; i++) {
    sketch->links[i].is_lifted = TRUE;
    pw_lattice_choose_bend (sketch, &sketch->links[i], G_MAXDOUBLE);
    sketch->links[i].is_lifted = FALSE;
  }
}

/* Takes the sketch, and keeps the entries in order of cost. */
static void
enter (GArray *entries, PwLattice *sketch)
{
  turn_upright (sketch);

  Entry entry = { sketch, pw_lattice_total_cost (sketch) };
  guint place = 0;
  for (guint i = 0; i < entries->len; i++) {
    const Entry *other = &g_array_index (entries, Entry, i);

    if (other->cost <= entry.cost + 1e-6 &&
        memcmp (other->sketch->cells, sketch->cells, sketch->graph->n * sizeof (PwSpot)) == 0) {
      pw_lattice_free (sketch);
      return;
    }
    place += other->cost <= entry.cost + 1e-6;
  }
  g_array_insert_val (entries, place, entry);
}

static PwLattice *
sketch_from (const PwGraph *graph, const PwSpot *cells)
{
  PwLattice *sketch = pw_lattice_new (graph);

  pw_lattice_load (sketch, cells);
  return sketch;
}

static const PwSpot *
cells_at (const GArray *entries, guint index)
{
  return g_array_index (entries, Entry, index).sketch->cells;
}

GPtrArray *
pw_search (const PwGraph *graph, const PwBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_lattice_free);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  gboolean going = TRUE;

  for (guint flags = 0; flags <= (PW_LAYERS_BY_FLOW | PW_LAYERS_WRAPPED); flags++) {
    g_autofree PwSpot *cells = pw_layers_arrange (graph, flags);

    enter (entries, sketch_from (graph, cells));
  }

  double n = graph->n, n_links = g_array_index (entries, Entry, 0).sketch->n_links;
  double affordable = WORK / ((1 + 2 * n_links / n) * (n + n_links));
  double per_run = MIN (30 * n * n, affordable / 2);
  guint n_hot = (guint) MIN (affordable / per_run, MIN (MOST_HOT_RUNS, n));
  guint n_warm = MIN (entries->len, 2);
  g_autoptr (GPtrArray) seeds = g_ptr_array_new ();

  for (guint i = 0; i < n_warm; i++)
    g_ptr_array_add (seeds, (gpointer) cells_at (entries, i));
  for (guint run = 0; run < n_warm + n_hot && going; run++) {
    PwLattice *sketch = sketch_from (graph, seeds->pdata[run % n_warm]);

    pw_anneal (sketch, run < n_warm ? WARM : HOT, (guint) (run < n_warm ? per_run / 4 : per_run),
               rand);
    enter (entries, sketch);
    going = pw_budget_report (budget, _("Placing states"), run, n_warm + n_hot, error);
  }

  for (guint i = 0; i < entries->len; i++)
    g_ptr_array_add (found, g_array_index (entries, Entry, i).sketch);
  return going ? g_steal_pointer (&found) : NULL;
}
