/* Sugiyama's layered layout, without dummy nodes because an edge has only one bend. States are
 * assigned to layers. Sweeps to the right and to the left then sort each layer by the mean height
 * of its states' neighbours (the barycentre heuristic), and put the states as near those heights as
 * their spacing allows. That straightens chains and centres forks. A layer too tall for the page is
 * split over several columns. The cost is O(m + n log n). */

#include "pw-layers.h"

#include "pw-counting-sort.h"
#include "pw-spacing.h"

#include <stdlib.h>

#define SWEEPS 6 /* More take longer and straighten the drawing further. */

/* Each wanted height is multiplied by this. It trades straight chains against a long drawing that
 * drifts up or down. */
#define CENTRING 0.92

#define PAGE_ASPECT 1.5 /* Width over height. */

/* A layer is split over several columns when it is this many times as tall as the page. Up to
 * SMALL_DIAGRAM states, keeping each layer in one column is worth a taller drawing. */
#define SMALL_DIAGRAM 200
#define SMALL_OVERHEIGHT 2.0
#define LARGE_OVERHEIGHT 1.1
#define SHORTEST_SPLIT_COLUMN 8

/* A drawing is wrapped into bands when it has this many columns and is OVERWIDTH times as wide as
 * the page. Wrapping trades reading from left to right against fitting on the screen. */
#define FEWEST_WRAPPED_COLUMNS 8
#define OVERWIDTH 1.5
#define BAND_TOLERANCE 0.1 /* The share of a band that may be left over without adding one. */
#define LONG_RETURN 1.8    /* Half steps for each column: an edge back over 90% of the width. */

typedef struct {
  guint state, rank;
  double wanted;
} Slot;

typedef struct {
  double sum;
  guint n;
} Pool;

typedef struct {
  const PwGraph *graph;
  guint n_layers;
  guint *layer; /* Of each state. */
  guint *first; /* Each layer's first slot. */
  Slot *slots;
  Pool *pools;
  double *y;     /* Of each state, in half steps. */
  guint tallest; /* The most states that a column may hold. */
} Layers;

static void
assign_layers (Layers *self, PwLayersFlags flags)
{
  const PwGraph *graph = self->graph;
  g_autofree guint8 *is_done = g_new0 (guint8, graph->n);

  for (guint v = 0; v < graph->n; v++)
    is_done[v] = pw_graph_is_start (graph, v);
  for (guint i = 0; i < graph->n; i++) {
    guint v = graph->by_flow[i];

    is_done[v] = TRUE;
    self->layer[v] = MAX (self->layer[v], graph->depth[v]);
    self->n_layers = MAX (self->n_layers, self->layer[v] + 1);
    for (guint k = graph->out.first[v]; flags & PW_LAYERS_BY_FLOW && k < graph->out.first[v + 1];
         k++) {
      guint w = graph->out.items[k];

      if (!is_done[w])
        self->layer[w] = MAX (self->layer[w], self->layer[v] + 1);
    }
  }
}

static void
fill_slots (Layers *self)
{
  self->first = g_new0 (guint, self->n_layers + 1);
  for (guint v = 0; v < self->graph->n; v++)
    pw_counting_sort_count (self->first, self->layer[v]);
  pw_counting_sort_sum (self->first, self->n_layers);
  for (guint i = 0; i < self->graph->n; i++) {
    guint v = self->graph->by_depth[i];

    self->slots[pw_counting_sort_place (self->first, self->layer[v])].state = v;
  }
  pw_counting_sort_finish (self->first, self->n_layers);
}

static guint
count_columns (const Layers *self, guint layer)
{
  return (self->first[layer + 1] - self->first[layer] + self->tallest - 1) / self->tallest;
}

/* The weighted mean height of a state's neighbours on one side. Those in the next layer count most,
 * since a longer edge can bend. */
static double
wanted_height (const Layers *self, guint v, int side)
{
  const PwAdjacency *both[] = { &self->graph->in, &self->graph->out };
  double sum = 0, weights = 0;

  for (guint i = 0; i < G_N_ELEMENTS (both); i++)
    for (guint k = both[i]->first[v]; k < both[i]->first[v + 1]; k++) {
      guint w = both[i]->items[k];
      double span = side * ((double) self->layer[w] - self->layer[v]);

      if (span > 0) {
        sum += self->y[w] / (span * span * span);
        weights += 1 / (span * span * span);
      }
    }
  return weights > 0 ? CENTRING * sum / weights : self->y[v];
}

static int
compare_slots (const void *first, const void *second)
{
  const Slot *a = first, *b = second;

  if (a->wanted != b->wanted)
    return a->wanted < b->wanted ? -1 : 1;
  return a->rank < b->rank ? -1 : a->rank > b->rank;
}

/* Finds the heights nearest the wanted ones that keep the order and the spacing. This is isotonic
 * regression, by the pool-adjacent-violators algorithm. */
static void
spread (Layers *self, const Slot *slots, guint n, double spacing)
{
  double lowest = -(double) self->tallest, highest = self->tallest - (n - 1) * spacing;
  Pool *pools = self->pools;
  guint n_pools = 0;

  for (guint i = 0; i < n; i++) {
    Pool pool = { slots[i].wanted - i * spacing, 1 };

    for (; n_pools > 0 && pools[n_pools - 1].sum * pool.n > pool.sum * pools[n_pools - 1].n;
         n_pools--)
      pool = (Pool){ pool.sum + pools[n_pools - 1].sum, pool.n + pools[n_pools - 1].n };
    pools[n_pools++] = pool;
  }
  for (guint p = 0, i = 0; p < n_pools; p++) {
    double top = floor (CLAMP (pools[p].sum / pools[p].n, lowest, highest) + 0.5);

    for (guint end = i + pools[p].n; i < end; i++)
      self->y[slots[i].state] = top + i * spacing;
  }
}

static void
settle_layer (Layers *self, guint layer, int side)
{
  Slot *slots = self->slots + self->first[layer];
  guint n = self->first[layer + 1] - self->first[layer];

  for (guint i = 0; i < n; i++)
    slots[i] = (Slot){ slots[i].state, i, wanted_height (self, slots[i].state, side) };
  qsort (slots, n, sizeof (Slot), compare_slots);
  if (n > 0)
    spread (self, slots, n, 2.0 / count_columns (self, layer));
}

/* Returns the number of columns. */
static guint
fill_cells (const Layers *self, PwGridPoint *cells)
{
  guint column = 0;

  for (guint l = 0; l < self->n_layers; l++) {
    const Slot *slots = self->slots + self->first[l];
    guint n_columns = count_columns (self, l);

    for (guint i = 0; n_columns > 0 && i < self->first[l + 1] - self->first[l]; i++) {
      int y = (int) floor (self->y[slots[i].state] + 1e-6);
      int least = i >= n_columns ? cells[slots[i - n_columns].state].y + 2 : y;

      cells[slots[i].state] = (PwGridPoint){ 2 * (int) (column + i % n_columns), MAX (y, least) };
    }
    column += n_columns;
  }
  return column;
}

/* `width` is the number of columns that would give the page's proportions. */
static guint
count_bands (const PwGraph *graph, const PwGridPoint *cells, guint n_columns, double width)
{
  double bands = n_columns / MAX (width, FEWEST_WRAPPED_COLUMNS - 1);

  if (n_columns < OVERWIDTH * width)
    return 1;

  /* If an edge leads from the end back to the beginning, use an even number of bands, so that the
   * drawing ends on the left. */
  for (guint v = 0; v < graph->n; v++)
    for (guint k = graph->out.first[v]; k < graph->out.first[v + 1]; k++)
      if (cells[v].x - cells[graph->out.items[k]].x > LONG_RETURN * n_columns)
        return 2 * (guint) MAX (1, floor (bands / 2 + 0.5));
  return (guint) MAX (2, ceil (bands - BAND_TOLERANCE));
}

/* Wraps the columns into bands, one under another, that run alternately right and left. */
static void
wrap (const PwGraph *graph, PwGridPoint *cells, guint n_columns, PwPoint step)
{
  g_autofree int *top = g_new (int, n_columns);
  g_autofree int *bottom = g_new (int, n_columns);
  double area = 0;

  for (guint c = 0; c < n_columns; c++) {
    top[c] = G_MAXINT;
    bottom[c] = G_MININT;
  }
  for (guint v = 0; v < graph->n; v++) {
    top[cells[v].x / 2] = MIN (top[cells[v].x / 2], cells[v].y);
    bottom[cells[v].x / 2] = MAX (bottom[cells[v].x / 2], cells[v].y);
  }
  for (guint c = 0; c < n_columns; c++)
    area += step.x * step.y * (bottom[c] - top[c] + 3) / 2;

  guint n_bands = count_bands (graph, cells, n_columns, sqrt (PAGE_ASPECT * area) / step.x);
  guint per_band = (n_columns + n_bands - 1) / n_bands;
  g_autofree int *shift = g_new0 (int, n_columns);
  int floor_y = 0;

  for (guint c = 0, band = 0; c < n_columns; band++) {
    int band_top = G_MAXINT, band_bottom = G_MININT;

    for (guint end = MIN (c + per_band, n_columns); c < end; c++) {
      band_top = MIN (band_top, top[c]);
      band_bottom = MAX (band_bottom, bottom[c]);
    }
    shift[band] = floor_y - band_top;
    floor_y += band_bottom - band_top + (band_bottom > band_top ? 3 : 2);
  }
  for (guint v = 0; v < graph->n; v++) {
    guint band = cells[v].x / 2 / per_band, column = cells[v].x / 2 % per_band;

    cells[v] = (PwGridPoint){ 2 * (int) (band % 2 == 0 ? column : per_band - 1 - column),
                              cells[v].y + shift[band] };
  }
}

PwGridPoint *
pw_layers_arrange (const PwGraph *graph, PwLayersFlags flags)
{
  PwPoint step = pw_spacing_get_step (graph);
  double tallest = sqrt (graph->n * step.x / step.y / PAGE_ASPECT);
  g_autofree guint *layer = g_new0 (guint, graph->n);
  g_autofree Slot *slots = g_new0 (Slot, graph->n);
  g_autofree Pool *pools = g_new0 (Pool, graph->n);
  g_autofree double *y = g_new0 (double, graph->n);
  Layers self = { graph, .layer = layer, .slots = slots, .pools = pools, .y = y };
  PwGridPoint *cells = g_new0 (PwGridPoint, graph->n);

  self.tallest = (guint) MAX (
      SHORTEST_SPLIT_COLUMN,
      ceil (tallest * (graph->n <= SMALL_DIAGRAM ? SMALL_OVERHEIGHT : LARGE_OVERHEIGHT)));
  assign_layers (&self, flags);
  fill_slots (&self);
  for (guint sweep = 0; sweep < SWEEPS; sweep++)
    for (guint i = 0; i < self.n_layers; i++)
      settle_layer (&self, sweep % 2 == 0 ? i : self.n_layers - 1 - i, sweep % 2 == 0 ? -1 : 1);

  guint n_columns = fill_cells (&self, cells);
  if (flags & PW_LAYERS_WRAPPED && n_columns >= FEWEST_WRAPPED_COLUMNS)
    wrap (graph, cells, n_columns, step);
  g_free (self.first);
  return cells;
}
