/* What a reader finds tidy, in numbers: short edges that run with the flow along a few simple
 * slopes, no crossings, wide angles, states in few rows and columns, symmetry, a page's shape. */

#include "pw-grid-layout.h"

#include "pw-geometry.h"

#define CROSSING 10.0
#define BLOCKED 22.0
#define NARROW_ANGLE 9.0
#define OFF_MAIN_PATH 5.0
#define LOPSIDED_FORK 2.2
#define KINK 0.9
#define CLEARANCE 15.0
#define TWO_WAY_BREADTH 12.0
#define MOST_SYMMETRIC 24 /* States among which symmetry is sought. */
#define PAGE_WIDTH 1100.0
#define SHORT_STEP 112.0 /* Between columns of states with short names. */

static double
slope_cost (int dx, int dy)
{
  if (dy == 0)
    return 0;
  if (dx == 0)
    return 0.35;
  if (dx == 2 * dy || dx == dy || (dx == 1 && dy == 2))
    return dx == dy ? 0.4 : 0.6;
  return 1.4;
}

double
pw_grid_layout_span_cost (const PwGridLayout *self, const PwLink *link)
{
  int dx = self->cells[link->b].x - self->cells[link->a].x;
  int dy = abs (self->cells[link->b].y - self->cells[link->a].y);
  double squared = (dx * dx + dy * dy) / 4.0, length = sqrt (squared);
  double against = dx > 1 ? 0 : dx == 1 ? 0.4 : dx == 0 ? 1.3 : 2.2 - 0.15 * dx;

  if (link->a == link->b)
    return 0;
  /* An arc that goes back along a row is easy to follow, however long. */
  if (dy == 0 && dx < -2 && link->flow == 0)
    return link->weight * (0.9 + 0.6 * length + 0.06 * squared);
  return link->weight * (1.5 * length + 0.12 * squared + slope_cost (abs (dx), dy)) +
         link->flow * against + (link->is_on_main_path && (dy != 0 || dx < 0) ? OFF_MAIN_PATH : 0);
}

/* An arc along a row is at home in any textbook; one at a slant is not. */
static double
bend_cost (const PwGridLayout *self, const PwLink *link)
{
  static const double sides[PW_GRID_SIDES] = { 0, 0.3, 1.2, 1.5 };
  PwGridPoint a = self->cells[link->a], b = self->cells[link->b];

  if (link->a == link->b)
    return link->bend == 3 && link->a == self->graph->start ? BLOCKED : sides[link->bend];
  if (link->bend == 0)
    return 0;

  double cost = (a.y == b.y ? 1.5 : a.x == b.x ? 3 : 3.5) + (abs (link->bend) == 3 ? 2 : 0);
  double arrow_y = self->cells[self->graph->start].y * self->half_step.y;
  gboolean meets_arrow =
      link->low.x < -PW_STATE_RADIUS / 2 && link->low.y < arrow_y - 1 && link->high.y > arrow_y + 1;
  return (link->is_two_way ? 2.5 * cost : cost) + (meets_arrow ? BLOCKED : 0);
}

/* In the link's own frame: x from 0 at a to 1 at b, and y the distance to the left of its curve. */
static inline PwPoint
relative_to (const PwLink *link, PwPoint point)
{
  PwPoint offset = pw_point_sub (point, link->origin);
  double t = pw_point_dot (offset, link->along) / link->length;

  return (PwPoint){ t, pw_point_cross (offset, link->along) - 4 * link->height * t * (1 - t) };
}

/* The tests for being near use & for &&: they are hard to predict, and branches would cost more. */
static inline gboolean
is_state_near (const PwGridLayout *self, const PwLink *link, guint state)
{
  PwPoint at = { self->cells[state].x * self->half_step.x,
                 self->cells[state].y * self->half_step.y };
  PwPoint room = self->graph->room[state];

  return (at.x + room.x > link->low.x) & (at.x - room.x < link->high.x) &
         (at.y + room.y > link->low.y) & (at.y - room.y < link->high.y) & (state != link->a) &
         (state != link->b);
}

static inline gboolean
is_link_near (const PwLink *link, const PwLink *other)
{
  return (link->low.x <= other->high.x) & (other->low.x <= link->high.x) &
         (link->low.y <= other->high.y) & (other->low.y <= link->high.y) & !other->is_detached;
}

static inline double
obstruction (const PwGridLayout *self, const PwLink *link, guint state)
{
  PwPoint at = { self->cells[state].x * self->half_step.x,
                 self->cells[state].y * self->half_step.y };
  PwPoint room = self->graph->room[state];

  PwPoint p = relative_to (link, at);
  if (p.x <= 0 || p.x >= 1)
    return 0;

  double reach = fabs (link->along.y) * (room.x / 2 - PW_STATE_RADIUS) +
                 fabs (link->along.x) * (room.y / 2 - PW_STATE_RADIUS) + PW_STATE_RADIUS;
  double slope = 4 * link->height * (1 - 2 * p.x) / link->length;
  double gap = fabs (p.y) / (1 + 0.4 * slope * slope) - reach - link->is_two_way * TWO_WAY_BREADTH;

  return gap >= CLEARANCE ? 0 : gap <= 0 ? BLOCKED : BLOCKED * 0.5 * (1 - gap / CLEARANCE);
}

static inline guint
count_crossings (const PwLink *first, const PwLink *second)
{
  const PwLink *frame = first->n_points <= second->n_points ? first : second;
  const PwLink *other = frame == first ? second : first;
  PwPoint p = relative_to (frame, other->points[0]);
  guint n = 0;

  for (guint i = 1; i < other->n_points; i++) {
    PwPoint q = relative_to (frame, other->points[i]);

    if ((p.y < 0) != (q.y < 0)) {
      double t = p.x + (q.x - p.x) * p.y / (p.y - q.y);

      n += t > 0.02 && t < 0.98;
    }
    p = q;
  }
  return n;
}

static inline double
angle_cost (const PwLink *first, const PwLink *second, double cosine)
{
  gboolean any_loop = first->a == first->b || second->a == second->b;
  double wide = any_loop ? 0.4 : 0.84 - 0.17 * (first->is_two_way + second->is_two_way);
  double narrowness = (cosine - wide) / (1 - wide);

  return cosine > wide ? (any_loop ? BLOCKED : NARROW_ANGLE) * narrowness * narrowness : 0;
}

static inline double
pair_cost (const PwLink *first, const PwLink *second)
{
  gboolean at_a = first->a == second->a || first->a == second->b;
  gboolean at_b = first->b == second->a || first->b == second->b;
  double cost = 0;

  if (at_a || at_b) {
    guint shared = at_a ? first->a : first->b;

    cost = angle_cost (first, second,
                       pw_point_dot (first->leaving[!at_a], second->leaving[second->a != shared]));
    if (first->n_points == 2 && second->n_points == 2)
      return cost;
  }
  return cost + CROSSING * count_crossings (first, second) * (1 + first->is_two_way) *
                    (1 + second->is_two_way);
}

double
pw_grid_layout_link_cost (PwGridLayout *self, const PwLink *link, double bound)
{
  double cost = pw_grid_layout_span_cost (self, link) + bend_cost (self, link);
  guint *near = self->scratch, n_near = 0, i;

  for (guint v = 0; v < self->graph->n; v++) {
    near[n_near] = v;
    n_near += is_state_near (self, link, v);
  }
  for (i = 0; i < n_near; i++)
    cost += obstruction (self, link, near[i]);
  self->work += 30 + self->graph->n + 4 * n_near;
  if (cost >= bound)
    return cost;

  for (i = n_near = 0; i < self->n_links; i++) {
    near[n_near] = i;
    n_near += is_link_near (link, &self->links[i]);
  }
  for (i = 0; i < n_near && cost < bound; i++)
    cost += pair_cost (link, &self->links[near[i]]);
  self->work += self->n_links + 8 * i;
  return cost;
}

gboolean
pw_grid_layout_is_blocked (const PwGridLayout *self, const PwLink *link)
{
  for (guint v = 0; v < self->graph->n; v++)
    if (is_state_near (self, link, v) && obstruction (self, link, v) > 0)
      return TRUE;
  return FALSE;
}

double
pw_grid_layout_state_cost (const PwGridLayout *self, guint state)
{
  double cost = 0;

  for (guint i = 0; i < self->n_links; i++)
    if (is_state_near (self, &self->links[i], state) && !self->links[i].is_detached)
      cost += obstruction (self, &self->links[i], state);
  return cost;
}

static guint
count_bits (guint64 bits)
{
  guint n = 0;

  for (; bits != 0; bits &= bits - 1)
    n++;
  return n;
}

/* Few rows and columns, and each state with a mirror image across the middle row. */
static double
pattern_cost (const PwGridLayout *self, PwGridPoint low, PwGridPoint high)
{
  guint64 rows[64] = { 0 }, columns = 0;
  guint height = MIN (high.y - low.y, 63), n_rows = 0, n_unmatched = 0;

  for (guint v = 0; v < self->graph->n; v++)
    rows[MIN (self->cells[v].y - low.y, 63)] |= (guint64) 1 << MIN (self->cells[v].x - low.x, 63);
  for (guint y = 0; y <= height; y++) {
    n_rows += rows[y] != 0;
    n_unmatched += count_bits (rows[y] & ~rows[height - y]);
    columns |= rows[y];
  }
  return 0.5 * n_rows + 0.3 * count_bits (columns) + 0.3 * n_unmatched + (n_unmatched > 0 ? 1 : 0);
}

static guint
count_kinks (const PwGridLayout *self)
{
  guint n = 0;

  for (guint i = 0; i < self->n_chains; i++) {
    PwGridPoint a = self->cells[self->chains[i].first], b = self->cells[self->chains[i].state];
    PwGridPoint c = self->cells[self->chains[i].second];

    n += (b.x - a.x) * (c.y - b.y) != (b.y - a.y) * (c.x - b.x);
  }
  return n;
}

static guint
count_lopsided_forks (const PwGridLayout *self)
{
  guint n = 0;

  for (guint i = 0; i < self->n_forks; i++) {
    PwGridPoint a = self->cells[self->forks[i].first], b = self->cells[self->forks[i].second];
    PwGridPoint root = self->cells[self->forks[i].state];

    n += a.x != b.x || a.x == root.x || a.y + b.y != 2 * root.y;
  }
  return n;
}

double
pw_grid_layout_shape_cost (const PwGridLayout *self)
{
  const PwGraph *graph = self->graph;
  PwGridPoint low = self->cells[0], high = low;
  /* In a large drawing nothing else looks after regularity. */
  double cost = (KINK * count_kinks (self) + LOPSIDED_FORK * count_lopsided_forks (self)) *
                (graph->n > MOST_SYMMETRIC ? 2 : 1);

  for (guint v = 0; v < graph->n; v++) {
    PwGridPoint cell = self->cells[v];

    low = (PwGridPoint){ MIN (low.x, cell.x), MIN (low.y, cell.y) };
    high = (PwGridPoint){ MAX (high.x, cell.x), MAX (high.y, cell.y) };
    cost += (cell.x % 2 != 0 ? 0.5 : 0) + (cell.x < 2 && v != graph->start ? 0.8 : 0);
  }

  double width = (high.x - low.x + 2) * self->half_step.x;
  double height = (high.y - low.y + 2) * self->half_step.y;
  double too_tall = MAX (0, height - 0.8 * width) / (2 * self->half_step.y);
  double too_wide = MAX (0, MIN (width - 3 * height, width - PAGE_WIDTH)) / SHORT_STEP;

  cost += 0.4 * (high.y - low.y) + 0.05 * (high.x - low.x);
  cost += 1.5 * too_tall * (1 + too_tall) + too_wide * too_wide;
  return cost + (graph->n <= MOST_SYMMETRIC ? pattern_cost (self, low, high) : 0);
}

double
pw_grid_layout_placing_cost (const PwGridLayout *self)
{
  double cost = pw_grid_layout_shape_cost (self);

  for (guint i = 0; i < self->n_links; i++)
    cost += pw_grid_layout_span_cost (self, &self->links[i]);
  return cost;
}

double
pw_grid_layout_total_cost (PwGridLayout *self)
{
  double cost = pw_grid_layout_shape_cost (self);

  for (guint i = 0; i < self->n_links; i++)
    self->links[i].is_detached = TRUE;
  for (guint i = 0; i < self->n_links; i++) {
    cost += pw_grid_layout_link_cost (self, &self->links[i], G_MAXDOUBLE);
    self->links[i].is_detached = FALSE;
  }
  return cost;
}
