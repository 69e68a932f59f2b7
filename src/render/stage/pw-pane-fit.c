/* Along each axis the states keep their order, and each gap shrinks by one factor, except where two
 * states would then be too close. So states that are in line stay in line, and one tight corner of
 * a drawing does not stop the rest from shrinking. It costs O(n²) for n states. */

#include "pw-pane-fit.h"

#include "pw-geometry.h"
#include "pw-route.h"

#define LARGEST_SCALE 1.5
#define COMFORTABLE_SCALE 0.95 /* From here up, a drawing is left as it is. */
#define SMALLEST_PLANNED_SCALE 0.72
#define SMALLEST_SCALE 0.62 /* Below it, names of the smallest size no longer fit their states. */
#define FOLLOWING_SCALE 0.8 /* For a diagram that cannot be shown whole. */

#define SMALLEST_FACTOR 0.3
#define LARGEST_FACTOR 1.35 /* The axis that has room to spare is stretched by up to this. */
/* Between two states that an edge joins: room for an arrow and its label. */
#define JOINED_GAP 34.0
#define OTHER_GAP 16.0
#define LEAST_CLEARANCE 5.0
/* From a chord to its control point. A flatter bend is not flattened further. */
#define SMALLEST_BULGE 40.0
#define MOST_MOVED_STATES 64
#define MOST_ATTEMPTS 3

typedef struct {
  guint *order;        /* Of the states, along the axis. */
  double *coordinates; /* By state. */
  double *least; /* For each pair of states, the distance that they must keep along the axis. */
  double span, least_span;
  double margin; /* What the drawing needs beyond its span, for outlines, loops and labels. */
} Axis;

struct PwPaneShape {
  PwDiagram *layout;
  PwRect extent;
  guint n; /* 0 when the states cannot be moved. */
  Axis axes[2];
};

static double
along (PwPoint point, guint axis)
{
  return axis == 0 ? point.x : point.y;
}

/* Fills in each state's coordinate with the gaps scaled by `factor`, and returns their span. */
static double
place (const Axis *self, guint n, double factor, double *placed)
{
  double at = 0;

  for (guint i = 0; i < n; i++) {
    guint v = self->order[i];

    if (i > 0)
      at += factor * (self->coordinates[v] - self->coordinates[self->order[i - 1]]);
    for (guint k = 0; k < i; k++)
      at = MAX (at, placed[self->order[k]] + self->least[v * n + self->order[k]]);
    placed[v] = at;

    /* States in one row or column move together. */
    for (guint k = i; k-- > 0 && self->coordinates[self->order[k]] == self->coordinates[v];)
      placed[self->order[k]] = at;
  }
  return at;
}

static void
place_within (const Axis *self, guint n, double span, double *placed)
{
  double low = SMALLEST_FACTOR, high = LARGEST_FACTOR;

  for (guint i = 0; i < 12; i++) {
    double middle = (low + high) / 2;

    if (place (self, n, middle, placed) <= span)
      low = middle;
    else
      high = middle;
  }
  place (self, n, low, placed);
}

static int
compare_coordinates (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *coordinates = data;
  double first = coordinates[*(const guint *) a], second = coordinates[*(const guint *) b];

  return (first > second) - (first < second);
}

/* How close two states may come, along each axis. Those that are closer already stay as they are.
 */
static PwPoint
find_least_distance (const PwDiagram *diagram, const PwState *a, const PwState *b)
{
  const PwEdge *edges[] = { pw_diagram_find_edge (diagram, a->id, b->id),
                            pw_diagram_find_edge (diagram, b->id, a->id) };
  PwPoint gap = { OTHER_GAP, OTHER_GAP };
  PwPoint distance = { fabs (a->position.x - b->position.x), fabs (a->position.y - b->position.y) };

  for (guint i = 0; i < G_N_ELEMENTS (edges); i++)
    if (edges[i] != NULL)
      gap = (PwPoint){ MAX (gap.x, MAX (JOINED_GAP, edges[i]->label_size.x + OTHER_GAP)),
                       MAX (gap.y, MAX (JOINED_GAP, edges[i]->label_size.y + OTHER_GAP)) };

  double slack = hypot (distance.x / ((a->size.x + b->size.x) / 2 + gap.x),
                        distance.y / ((a->size.y + b->size.y) / 2 + gap.y));

  return pw_point_scale (distance, 1 / MAX (slack, 1));
}

static void
measure_axis (PwPaneShape *self, guint index)
{
  Axis *axis = &self->axes[index];
  guint n = self->n;
  double placed[MOST_MOVED_STATES] = { 0 };

  axis->order = g_new (guint, n);
  axis->coordinates = g_new (double, n);
  axis->least = g_new0 (double, n *n);
  for (guint v = 0; v < n; v++) {
    const PwState *state = pw_diagram_state_at (self->layout, v);

    axis->order[v] = v;
    axis->coordinates[v] = along (state->position, index);
    for (guint w = 0; w < v; w++)
      axis->least[v * n + w] = axis->least[w * n + v] = along (
          find_least_distance (self->layout, state, pw_diagram_state_at (self->layout, w)), index);
  }
  g_qsort_with_data (axis->order, (int) n, sizeof (guint), compare_coordinates, axis->coordinates);
  axis->span = place (axis, n, 1, placed);
  axis->least_span = place (axis, n, SMALLEST_FACTOR, placed);
}

PwPaneShape *
pw_pane_shape_new (const PwDiagram *layout, PwRect extent)
{
  PwPaneShape *self = g_new0 (PwPaneShape, 1);

  self->layout = layout != NULL ? pw_diagram_copy (layout) : NULL;
  self->extent = layout != NULL ? pw_diagram_get_bounds (layout) : extent;
  if (layout != NULL && pw_diagram_n_states (layout) <= MOST_MOVED_STATES)
    self->n = pw_diagram_n_states (layout);
  for (guint i = 0; i < 2; i++) {
    if (self->n > 0)
      measure_axis (self, i);
    self->axes[i].margin =
        MAX ((i == 0 ? self->extent.width : self->extent.height) - self->axes[i].span, 1);
  }
  return self;
}

void
pw_pane_shape_free (PwPaneShape *self)
{
  if (self == NULL)
    return;
  for (guint i = 0; i < 2; i++) {
    g_free (self->axes[i].order);
    g_free (self->axes[i].coordinates);
    g_free (self->axes[i].least);
  }
  pw_diagram_free (self->layout);
  g_free (self);
}

static double
get_fitting_scale (const PwPaneShape *self, PwPoint span, PwPoint room)
{
  return MIN (room.x / (span.x + self->axes[0].margin), room.y / (span.y + self->axes[1].margin));
}

/* The span along one axis that fills `room` at this scale, as far as the states can move. */
static double
get_span_for (const Axis *axis, double room, double scale, double least)
{
  return MIN (MAX (room / scale - axis->margin, least), axis->span * LARGEST_FACTOR);
}

PwPaneEstimate
pw_pane_shape_estimate (const PwPaneShape *self, PwPoint room)
{
  const Axis *x = &self->axes[0], *y = &self->axes[1];
  PwPoint span = { x->span, y->span }, least = { x->least_span, y->least_span };
  double natural = MIN (get_fitting_scale (self, span, room), LARGEST_SCALE);
  double tightest = get_fitting_scale (self, least, room);

  if (natural >= COMFORTABLE_SCALE)
    return (PwPaneEstimate){ natural, span, natural, 1 };

  /* The text takes half of the shrinking, and the gaps take the rest. */
  gboolean fits = tightest >= (self->n > 0 ? SMALLEST_PLANNED_SCALE : SMALLEST_SCALE);
  double scale =
      fits ? MIN (tightest, MAX (sqrt (natural * COMFORTABLE_SCALE), SMALLEST_PLANNED_SCALE))
           : FOLLOWING_SCALE;

  if (!fits)
    least = pw_point_lerp (least, span, 0.4);

  PwPoint wanted = { get_span_for (x, room.x, scale, least.x),
                     get_span_for (y, room.y, scale, least.y) };
  double crowding = MIN ((wanted.x + x->margin) / (span.x + x->margin),
                         (wanted.y + y->margin) / (span.y + y->margin));
  double shown = MIN (room.x / scale / (wanted.x + x->margin), 1) *
                 MIN (room.y / scale / (wanted.y + y->margin), 1);

  return (PwPaneEstimate){ scale, wanted, scale * sqrt (MIN (crowding, 1)),
                           fits ? 1 : MIN (shown, 0.99) };
}

static gboolean
meets_a_state (const PwDiagram *diagram, const PwEdge *edge)
{
  PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, edge);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    if (pw_rect_overlaps (pw_rect_grow (shape.label, -2), pw_state_get_bounds (state)) ||
        (state->id != edge->from && state->id != edge->to &&
         pw_curve_distance (&shape.curve, state->position) <
             MAX (state->size.x, state->size.y) / 2 + LEAST_CLEARANCE))
      return TRUE;
  }
  return FALSE;
}

/* A bent edge is squeezed with the drawing. One that was bent by hand is routed again only if it
 * now meets a state. */
static void
adapt_route (const PwPaneShape *self, PwDiagram *diagram, const PwEdge *old, PwPoint factors)
{
  PwRoute route = old->route;

  if (route.kind != PW_BEND_DEFAULT && old->from != old->to) {
    PwPoint from = pw_diagram_get_state (self->layout, old->from)->position,
            to = pw_diagram_get_state (self->layout, old->to)->position;
    PwPoint bulge =
        pw_point_sub (pw_bend_to_control (from, to, route.bend), pw_point_lerp (from, to, 0.5));
    double kept = MIN (SMALLEST_BULGE / MAX (hypot (bulge.x, bulge.y), 1), 1);

    from = pw_diagram_get_state (diagram, old->from)->position;
    to = pw_diagram_get_state (diagram, old->to)->position;
    bulge = (PwPoint){ bulge.x * MAX (factors.x, kept), bulge.y * MAX (factors.y, kept) };
    route.bend =
        pw_bend_from_control (from, to, pw_point_add (pw_point_lerp (from, to, 0.5), bulge));
    pw_diagram_set_route (diagram, old->id, &route);
  }
  if (route.kind == PW_BEND_MANUAL &&
      meets_a_state (diagram, pw_diagram_get_edge (diagram, old->id))) {
    route.kind = PW_BEND_AUTO;
    pw_diagram_set_route (diagram, old->id, &route);
  }
}

static PwDiagram *
draw_within (const PwPaneShape *self, PwPoint span)
{
  PwDiagram *diagram = pw_diagram_copy (self->layout);
  double xs[MOST_MOVED_STATES] = { 0 }, ys[MOST_MOVED_STATES] = { 0 };

  place_within (&self->axes[0], self->n, span.x, xs);
  place_within (&self->axes[1], self->n, span.y, ys);
  for (guint v = 0; v < self->n; v++)
    pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, v)->id,
                           (PwPoint){ round (xs[v]), round (ys[v]) });

  PwPoint factors = {
    self->axes[0].span > 0 ? MAX (span.x, self->axes[0].least_span) / self->axes[0].span : 1,
    self->axes[1].span > 0 ? MAX (span.y, self->axes[1].least_span) / self->axes[1].span : 1
  };

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    adapt_route (self, diagram, pw_diagram_edge_at (self->layout, i), factors);
  pw_route_all (diagram);
  return diagram;
}

PwPaneFit
pw_pane_fit_new (const PwPaneShape *shape, PwPoint room)
{
  PwPaneEstimate estimate = pw_pane_shape_estimate (shape, room);
  PwPaneFit self = { NULL, shape->extent, estimate.scale };
  gboolean moves = estimate.span.x != shape->axes[0].span || estimate.span.y != shape->axes[1].span;

  if (!moves && shape->layout != NULL)
    self.fitted = pw_diagram_copy (shape->layout);

  /* Routing changes how far the edges reach, so the span is corrected by what they turn out to
   * need. */
  for (guint i = 0; moves && i < MOST_ATTEMPTS; i++) {
    pw_diagram_free (self.fitted);
    self.fitted = draw_within (shape, estimate.span);
    self.extent = pw_diagram_get_bounds (self.fitted);

    PwPoint excess = { self.extent.width - room.x / self.scale,
                       self.extent.height - room.y / self.scale };

    if (estimate.shown < 1 ||
        (excess.x < 0.03 * self.extent.width && excess.y < 0.03 * self.extent.height))
      break;
    estimate.span = pw_point_sub (estimate.span, (PwPoint){ MAX (excess.x, 0), MAX (excess.y, 0) });
  }

  double whole = MIN (room.x / MAX (self.extent.width, 1), room.y / MAX (self.extent.height, 1));

  self.shows_all = whole >= SMALLEST_SCALE;
  self.scale = self.shows_all ? MIN (whole, LARGEST_SCALE) : FOLLOWING_SCALE;
  return self;
}

void
pw_pane_fit_clear (PwPaneFit *self)
{
  g_clear_pointer (&self->fitted, pw_diagram_free);
}

PwDiagram *
pw_pane_fit_apply (const PwPaneFit *self, const PwDiagram *diagram)
{
  PwDiagram *copy = pw_diagram_copy (diagram);
  g_autoptr (GArray) unrouted = g_array_new (FALSE, FALSE, sizeof (PwId));

  if (self->fitted == NULL)
    return copy;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *fitted =
        pw_diagram_get_state (self->fitted, pw_diagram_state_at (diagram, i)->id);

    if (fitted != NULL)
      pw_diagram_move_state (copy, fitted->id, fitted->position);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    const PwEdge *fitted = pw_diagram_find_edge (self->fitted, edge->from, edge->to);

    if (fitted == NULL) {
      g_array_append_val (unrouted, edge->id);
      continue;
    }

    /* The edge has its final shape even while its opposite is not there, and is not routed
     * again for the sake of a new edge. */
    PwRoute route = pw_diagram_resolve_route (self->fitted, fitted);

    route.kind = PW_BEND_MANUAL;
    pw_diagram_set_route (copy, edge->id, &route);
  }
  if (unrouted->len > 0)
    pw_route_near (copy, (const PwId *) unrouted->data, unrouted->len);
  return copy;
}
