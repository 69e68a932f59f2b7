#include "pw-edge-path.h"

#define TOLERANCE 0.5 /* How far a piece may stray from the curve. */
#define LOOP_PIECES 8
#define NEARLY_PARALLEL 0.35 /* The sine of the angle. */

void
pw_edge_path_init (PwEdgePath *self, const PwDiagram *diagram, const PwEdge *edge)
{
  PwEdge unrouted = { .from = edge->from, .to = edge->to };

  self->id = edge->id;
  self->from = pw_diagram_get_state (diagram, edge->from);
  self->to = pw_diagram_get_state (diagram, edge->to);
  self->label_size = edge->label_size;
  self->default_bend = pw_diagram_resolve_route (diagram, &unrouted).bend;
  self->route = pw_diagram_resolve_route (diagram, edge);
  pw_edge_path_trace (self);
  pw_edge_path_place_label (self);
}

static PwPoint
direction_between (PwPoint a, PwPoint b)
{
  double length = pw_point_distance (a, b);

  return length > 1e-9 ? pw_point_scale (pw_point_sub (b, a), 1 / length) : (PwPoint){ 1, 0 };
}

/* A parabola divided into n segments deviates from them by its height over n². */
static guint
count_pieces (const PwEdgePath *self)
{
  double length = pw_point_distance (self->from->position, self->to->position);
  double pieces = ceil (sqrt (fabs (self->route.bend.y) * length / 2 / TOLERANCE));

  return pw_edge_path_is_loop (self) ? LOOP_PIECES
                                     : (guint) CLAMP (pieces, 1, PW_EDGE_PATH_MAX_PIECES);
}

static void
find_strip (PwEdgePath *self)
{
  self->chord = direction_between (self->points[0], self->points[self->n_pieces]);
  self->strip[0] = self->strip[1] = 0;
  for (guint i = 1; i < self->n_pieces; i++) {
    double offset = pw_point_cross (self->chord, pw_point_sub (self->points[i], self->points[0]));

    self->strip[0] = MIN (self->strip[0], offset);
    self->strip[1] = MAX (self->strip[1], offset);
  }
}

void
pw_edge_path_trace (PwEdgePath *self)
{
  self->curve = pw_route_get_curve (&self->route, self->from, self->to);
  self->n_pieces = count_pieces (self);
  self->points[0] = self->curve.p[0];

  PwPoint low = self->points[0], high = low;
  for (guint i = 0; i < self->n_pieces; i++) {
    PwPoint p = pw_curve_point (&self->curve, (i + 1.0) / self->n_pieces);

    self->points[i + 1] = p;
    self->directions[i] = direction_between (self->points[i], p);
    low = (PwPoint){ MIN (low.x, p.x), MIN (low.y, p.y) };
    high = (PwPoint){ MAX (high.x, p.x), MAX (high.y, p.y) };
  }
  self->bounds = pw_rect_between (low, high);
  find_strip (self);
  for (guint i = 0; i < G_N_ELEMENTS (self->samples); i++)
    self->samples[i] = pw_curve_point (&self->curve, (i + 1) / 4.0);
}

void
pw_edge_path_place_label (PwEdgePath *self)
{
  self->label = pw_route_place_label (&self->route, &self->curve, pw_edge_path_is_loop (self),
                                      self->label_size);
}

/* The separating axis test: for each segment, the widest gap along the box's two axes and the
 * segment's two. */
double
pw_edge_path_gap (const PwEdgePath *self, PwRect box, double limit)
{
  if (pw_rect_gap (self->bounds, box) >= limit)
    return limit;

  PwPoint centre = pw_rect_centre (box), half = { box.width / 2, box.height / 2 };
  for (guint i = 0; i < self->n_pieces; i++) {
    PwPoint d = self->directions[i], slope = { fabs (d.x), fabs (d.y) };
    PwPoint a = pw_point_sub (self->points[i], centre);
    double across = fabs (pw_point_cross (d, a)) - slope.y * half.x - slope.x * half.y;

    if (across >= limit)
      continue;

    PwPoint b = pw_point_sub (self->points[i + 1], centre);
    double along = MAX (pw_point_dot (d, a), -pw_point_dot (d, b)) - pw_point_dot (slope, half);
    double upright = pw_rect_gap (pw_rect_between (self->points[i], self->points[i + 1]), box);
    double gap = MAX (across, along);

    gap = MAX (gap, upright);
    limit = MIN (limit, gap);
  }
  return limit;
}

/* Whether the ends of the other's piece are on either side of this piece's line. */
static inline gboolean
separates_ends (const PwEdgePath *self, guint piece, const PwEdgePath *other, guint other_piece)
{
  PwPoint d = self->directions[piece], origin = self->points[piece];

  return (pw_point_cross (d, pw_point_sub (other->points[other_piece], origin)) < 0) !=
         (pw_point_cross (d, pw_point_sub (other->points[other_piece + 1], origin)) < 0);
}

/* A bit for each piece that enters the strip between the other's chord and its apex. */
static guint
find_pieces_in_strip (const PwEdgePath *self, const PwEdgePath *other)
{
  guint left = 0, right = 0;

  for (guint i = 0; i <= self->n_pieces; i++) {
    double offset = pw_point_cross (other->chord, pw_point_sub (self->points[i], other->points[0]));

    left |= (guint) (offset < other->strip[0]) << i;
    right |= (guint) (offset > other->strip[1]) << i;
  }
  return ~((left & left >> 1) | (right & right >> 1)) & ((1U << self->n_pieces) - 1);
}

guint
pw_edge_path_count_crossings (const PwEdgePath *self, const PwEdgePath *other, double *shallowness)
{
  guint mine = find_pieces_in_strip (self, other), n = 0;
  guint theirs = mine != 0 ? find_pieces_in_strip (other, self) : 0;

  *shallowness = 0;
  for (; mine != 0 && theirs != 0; mine &= mine - 1) {
    guint i = __builtin_ctz (mine);

    for (guint rest = theirs; rest != 0; rest &= rest - 1) {
      guint j = __builtin_ctz (rest);

      if (separates_ends (self, i, other, j) && separates_ends (other, j, self, i)) {
        double cosine = pw_point_dot (self->directions[i], other->directions[j]);

        *shallowness += cosine * cosine;
        n++;
      }
    }
  }
  return n;
}

guint
pw_edge_path_count_alongside (const PwEdgePath *self, const PwEdgePath *other, double distance)
{
  PwRect near = pw_rect_grow (other->bounds, distance);
  guint n = 0;

  for (guint i = 0; i < G_N_ELEMENTS (self->samples); i++) {
    PwPoint p = self->samples[i], heading = self->directions[(i + 1) * self->n_pieces / 4];
    double across = pw_point_cross (other->chord, pw_point_sub (p, other->points[0]));

    if (across < other->strip[0] - distance || across > other->strip[1] + distance ||
        !pw_rect_contains (near, p))
      continue;
    for (guint j = 0; j < other->n_pieces; j++) {
      PwPoint d = other->directions[j], offset = pw_point_sub (p, other->points[j]);

      if (fabs (pw_point_cross (d, offset)) < distance && pw_point_dot (d, offset) > -1 &&
          pw_point_dot (d, pw_point_sub (p, other->points[j + 1])) < 1 &&
          fabs (pw_point_cross (d, heading)) < NEARLY_PARALLEL) {
        n++;
        break;
      }
    }
  }
  return n;
}

PwPoint
pw_bend_round (PwPoint from, PwPoint to, PwPoint bend)
{
  PwPoint control = pw_bend_to_control (from, to, bend);

  return pw_bend_from_control (from, to,
                               (PwPoint){ floor (control.x + 0.5), floor (control.y + 0.5) });
}
