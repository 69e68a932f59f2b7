/* Each column and row needs room for its largest state and label. If their needs are similar they
 * all get the same room, which keeps the spacing even and diagonals straight. */

#include "pw-spacing.h"

/* Pixels between neighbouring states. Larger gaps trade a larger drawing for fewer collisions. */
#define COLUMN_GAP 72.0
#define ROW_GAP 68.0
#define LABEL_MARGIN 38.0 /* Around a label between two states; it includes the arrowhead. */

/* When the widest column needs at most this many times the room of the narrowest, all get the same,
 * which trades space for even spacing. Rows are treated likewise. */
#define NEARLY_EVEN 1.3

/* Up to this many states, the order around a circle is improved by swaps. */
#define MOST_SIFTED 48

PwPoint
pw_spacing_get_step (const PwGraph *graph)
{
  PwPoint sum = { 0, 0 };

  for (guint v = 0; v < graph->n; v++)
    sum = pw_point_add (sum, graph->room[v]);
  return (PwPoint){ sum.x / graph->n + COLUMN_GAP, sum.y / graph->n + ROW_GAP };
}

/* The room for each state with the gap that the labels of its edges need. */
static PwPoint *
find_needs (const PwGraph *graph)
{
  PwPoint *needs = g_new0 (PwPoint, graph->n);

  for (guint v = 0; v < graph->n; v++)
    needs[v] = pw_point_add (graph->room[v], (PwPoint){ COLUMN_GAP, ROW_GAP });
  for (guint i = 0; i < pw_diagram_n_edges (graph->diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (graph->diagram, i);
    PwPoint gap = pw_point_add (edge->label_size, (PwPoint){ LABEL_MARGIN, LABEL_MARGIN });

    for (guint end = 0; end < 2 && (gap.x > COLUMN_GAP || gap.y > ROW_GAP); end++) {
      guint v = pw_diagram_index_of (graph->diagram, end ? edge->to : edge->from);
      double beside = edge->from == edge->to ? 0 : graph->room[v].x;

      needs[v].x = MAX (needs[v].x, beside + gap.x);
      needs[v].y = MAX (needs[v].y, graph->room[v].y + gap.y);
    }
  }
  return needs;
}

/* Replaces the room needed by each of `n` half steps, 0 for an empty one, with its coordinate. */
static void
needs_to_coordinates (double *line, guint n, double scale)
{
  double least = G_MAXDOUBLE, most = 0, at = 0;

  for (guint i = 0; i < n; i++) {
    least = line[i] > 0 ? MIN (least, line[i]) : least;
    most = MAX (most, line[i]);
  }
  if (most <= NEARLY_EVEN * least)
    least = most;
  for (guint i = 0; i < n; i++) {
    double need = MAX (line[i], i + 1 < n ? line[i + 1] : 0);

    line[i] = at;
    at += 2 * ceil (scale * MAX (need, least) / 4);
  }
}

PwPoint *
pw_spacing_on_grid (const PwGraph *graph, const PwGridPoint *cells, double scale)
{
  PwPoint *points = find_needs (graph);
  PwGridPoint low = cells[0], high = cells[0];

  for (guint v = 0; v < graph->n; v++) {
    low = (PwGridPoint){ MIN (low.x, cells[v].x), MIN (low.y, cells[v].y) };
    high = (PwGridPoint){ MAX (high.x, cells[v].x), MAX (high.y, cells[v].y) };
  }

  g_autofree double *xs = g_new0 (double, high.x - low.x + 1);
  g_autofree double *ys = g_new0 (double, high.y - low.y + 1);
  for (guint v = 0; v < graph->n; v++) {
    xs[cells[v].x - low.x] = MAX (xs[cells[v].x - low.x], points[v].x);
    ys[cells[v].y - low.y] = MAX (ys[cells[v].y - low.y], points[v].y);
  }
  needs_to_coordinates (xs, high.x - low.x + 1, scale);
  needs_to_coordinates (ys, high.y - low.y + 1, scale);
  for (guint v = 0; v < graph->n; v++)
    points[v] = (PwPoint){ xs[cells[v].x - low.x], ys[cells[v].y - low.y] };
  return points;
}

/* The total length of the edges, counted in places around the circle. It is a cheap estimate of the
 * crossings. */
static guint64
sum_spans (const PwGraph *graph, const guint *place)
{
  guint64 sum = 0;

  for (guint v = 0; v < graph->n; v++)
    for (guint k = graph->out.first[v]; k < graph->out.first[v + 1]; k++) {
      guint span = (place[v] + graph->n - place[graph->out.items[k]]) % graph->n;

      sum += MIN (span, graph->n - span);
    }
  return sum;
}

static void
swap_places (guint *place, guint v, guint w)
{
  guint kept = place[v];

  place[v] = place[w];
  place[w] = kept;
}

/* Starts from document order or reverse postorder, whichever is better, and swaps states while that
 * helps. */
static guint *
order_round_circle (const PwGraph *graph)
{
  g_autofree guint *by_flow = g_new0 (guint, graph->n);
  guint *place = g_new0 (guint, graph->n);

  for (guint i = 0; i < graph->n; i++)
    place[i] = by_flow[graph->by_flow[i]] = i;
  if (sum_spans (graph, by_flow) < sum_spans (graph, place))
    memcpy (place, by_flow, graph->n * sizeof (guint));

  guint64 best = sum_spans (graph, place), before = G_MAXUINT64;
  while (graph->n <= MOST_SIFTED && best < before) {
    before = best;
    for (guint v = 0; v < graph->n; v++)
      for (guint w = 0; w < v; w++) {
        swap_places (place, v, w);

        guint64 spans = sum_spans (graph, place);
        if (spans < best)
          best = spans;
        else
          swap_places (place, v, w);
      }
  }
  return place;
}

PwPoint *
pw_spacing_on_circle (const PwGraph *graph, double scale)
{
  g_autofree guint *place = order_round_circle (graph);
  PwPoint *points = find_needs (graph);
  double chord = 0;

  for (guint v = 0; v < graph->n; v++)
    chord = MAX (chord, MAX (points[v].x, points[v].y + graph->room[v].x / 3));

  double radius = scale * chord / (2 * sin (G_PI / MAX (graph->n, 2)));
  radius = MIN (radius, PW_MAX_COORDINATE / 3);
  for (guint v = 0; v < graph->n; v++) {
    double angle = 2 * G_PI * ((place[v] + graph->n - place[graph->start]) % graph->n) / graph->n;

    points[v] = (PwPoint){ round (-radius * cos (angle)), round (-radius * sin (angle)) };
  }
  return points;
}
