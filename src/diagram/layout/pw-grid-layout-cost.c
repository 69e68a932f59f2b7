/* The cost function that annealing minimizes. It favours short edges that point right along a few
 * simple slopes, no crossings, wide angles, few rows and columns, symmetry, and the proportions of
 * a page. */

#include "pw-grid-layout.h"

#include "pw-geometry.h"

/* All costs are in one unit, so their ratios say what the search trades. A straight link between
 * neighbouring columns costs about 1.6, so avoiding one crossing is worth about six such links. */
#define CROSSING 10.0

/* A link through a state or the start arrow, or on top of a loop: worse than two crossings. */
#define BLOCKED 22.0

/* The length of a link, in whole steps. The squared term prefers two medium links to a short and a
 * long one. Higher values give a more compact drawing with more crossings. */
#define LENGTH 1.5
#define LENGTH_SQUARED 0.12

/* The same for an arc that goes back along a row. It is easy to follow, so its length costs less
 * than half as much, and a chain with edges back to its start stays in one row. */
#define BACK_ARC 0.9
#define BACK_ARC_LENGTH 0.6
#define BACK_ARC_LENGTH_SQUARED 0.06

/* The slope of a link; horizontal is free. An irregular slope costs about as much as one more step
 * of length, so a state moves up to that far to give a link a simple slope. */
#define SLOPE_VERTICAL 0.35
#define SLOPE_DIAGONAL 0.4
#define SLOPE_SIMPLE 0.6 /* One in two, or two in one. */
#define SLOPE_IRREGULAR 1.4

/* A link that does not advance a whole column to the right, multiplied by its `flow`. These trade
 * reading from left to right against length and crossings. */
#define FLOW_HALF_COLUMN 0.4
#define FLOW_SAME_COLUMN 1.3
#define FLOW_BACKWARD 2.2
#define FLOW_BACKWARD_PER_HALF_STEP 0.15

/* A link of the main path that does not run rightward along a row. Two are worth a crossing. */
#define OFF_MAIN_PATH 5.0

/* A bent link, which trades against moving states so that it can be straight. Arcs along a row are
 * usual in textbooks, so they cost least. A two-way link is two curves and costs more. */
#define ARC_ALONG_ROW 1.5
#define ARC_ALONG_COLUMN 3.0
#define ARC_SLANTED 3.5
#define ARC_HIGHEST 2.0 /* Added for the largest bend. */
#define ARC_TWO_WAY_FACTOR 2.5

/* A loop above, below, right and left of its state. All are far below BLOCKED, so a loop changes
 * sides before anything else moves. */
static const double LOOP_SIDE_COSTS[PW_GRID_SIDES] = { 0, 0.3, 1.2, 1.5 };

/* Two links that leave a state in the same direction: nearly a crossing. The cost falls to 0 at the
 * angle with the cosine below. Loops and two-way links are wider and need a larger angle. */
#define NARROW_ANGLE 9.0
#define FREE_COSINE 0.84
#define FREE_COSINE_OF_LOOP 0.4
#define FREE_COSINE_PER_TWO_WAY 0.17

/* A link that passes within CLEARANCE pixels of a state costs up to this share of BLOCKED. */
#define NEAR_MISS_SHARE 0.5
#define CLEARANCE 15.0
#define TWO_WAY_BREADTH 12.0 /* Pixels that a two-way link takes on each side. */

/* A chain that turns at a state, and a fork whose branches are not mirror images. They trade
 * against about half a step and one and a half steps of length. Above MOST_SYMMETRIC states they
 * are the only costs for regularity, and are multiplied by the factor. */
#define KINK 0.9
#define LOPSIDED_FORK 2.2
#define LARGE_REGULARITY_FACTOR 2

/* Up to MOST_SYMMETRIC states: each row and column in use, each state with no mirror image, and
 * having any such state. These are small, and decide between drawings with equally good links. */
#define MOST_SYMMETRIC 24
#define ROW_IN_USE 0.5
#define COLUMN_IN_USE 0.3
#define UNMIRRORED_STATE 0.3
#define ASYMMETRY 1.0

/* A state between two columns, and a state above or below the start. Each is accepted when it
 * saves about half a step of length. */
#define HALF_COLUMN 0.5
#define IN_START_COLUMN 0.8

/* Each half step of the drawing's size. Screens are wide, so a row is worth eight columns. */
#define HEIGHT_PER_HALF_STEP 0.4
#define WIDTH_PER_HALF_STEP 0.05

/* Proportions, which trade against longer links. The cost grows with the square of the rows beyond
 * TALLEST_SHAPE, and of the columns beyond both WIDEST_SHAPE and PAGE_WIDTH. */
#define TOO_TALL 1.5
#define TALLEST_SHAPE 0.8 /* Height over width. */
#define WIDEST_SHAPE 3.0  /* Width over height. */
#define PAGE_WIDTH 1100.0
/* These two are for PW_LAYOUT_WIDE, where a row is worth a crossing. */
#define TALLEST_WIDE_SHAPE 0.42
#define TOO_TALL_WHEN_WIDE 6.0
#define SHORT_STEP 112.0 /* Pixels between columns of states with short names. */

/* Estimates of processor time for `work`, where one test of two boxes is 1. */
#define WORK_PER_CALL 30
#define WORK_PER_NEAR_STATE 4
#define WORK_PER_NEAR_LINK 8

/* Geometry, not costs. */
#define END_MARGIN 0.02      /* Links that meet within this share of an end do not cross. */
#define SLOPE_CORRECTION 0.4 /* 1 + this × slope² approximates the square root of 1 + slope². */

static double
slope_cost (int dx, int dy)
{
  if (dy == 0)
    return 0;
  if (dx == 0)
    return SLOPE_VERTICAL;
  if (dx == 2 * dy || dx == dy || (dx == 1 && dy == 2))
    return dx == dy ? SLOPE_DIAGONAL : SLOPE_SIMPLE;
  return SLOPE_IRREGULAR;
}

/* `dx` is how far right the link goes, in half steps. */
static double
flow_cost (int dx)
{
  if (dx > 1)
    return 0;
  if (dx == 1)
    return FLOW_HALF_COLUMN;
  return dx == 0 ? FLOW_SAME_COLUMN : FLOW_BACKWARD - FLOW_BACKWARD_PER_HALF_STEP * dx;
}

double
pw_grid_layout_span_cost (const PwGridLayout *self, const PwLink *link)
{
  int dx = self->cells[link->b].x - self->cells[link->a].x;
  int dy = abs (self->cells[link->b].y - self->cells[link->a].y);
  double squared = (dx * dx + dy * dy) / 4.0, length = sqrt (squared);

  if (link->a == link->b)
    return 0;
  if (dy == 0 && dx < -2 && link->flow == 0)
    return link->weight * (BACK_ARC + BACK_ARC_LENGTH * length + BACK_ARC_LENGTH_SQUARED * squared);
  return link->weight * (LENGTH * length + LENGTH_SQUARED * squared + slope_cost (abs (dx), dy)) +
         link->flow * flow_cost (dx) +
         (link->is_on_main_path && (dy != 0 || dx < 0) ? OFF_MAIN_PATH : 0);
}

static double
bend_cost (const PwGridLayout *self, const PwLink *link)
{
  PwGridPoint a = self->cells[link->a], b = self->cells[link->b];

  if (link->a == link->b)
    return link->bend == 3 && pw_graph_is_start (self->graph, link->a)
               ? BLOCKED
               : LOOP_SIDE_COSTS[link->bend];
  if (link->bend == 0)
    return 0;

  double cost = (a.y == b.y   ? ARC_ALONG_ROW
                 : a.x == b.x ? ARC_ALONG_COLUMN
                              : ARC_SLANTED) +
                (abs (link->bend) == PW_GRID_BENDS ? ARC_HIGHEST : 0);
  double arrow_y = self->cells[self->graph->start].y * self->half_step.y;
  gboolean meets_arrow =
      link->low.x < -PW_STATE_RADIUS / 2 && link->low.y < arrow_y - 1 && link->high.y > arrow_y + 1;
  return (link->is_two_way ? ARC_TWO_WAY_FACTOR * cost : cost) + (meets_arrow ? BLOCKED : 0);
}

/* Converts a point to the link's coordinates: x runs from 0 at a to 1 at b, and y is the distance
 * to the left of its curve. */
static inline PwPoint
relative_to (const PwLink *link, PwPoint point)
{
  PwPoint offset = pw_point_sub (point, link->origin);
  double t = pw_point_dot (offset, link->along) / link->length;

  return (PwPoint){ t, pw_point_cross (offset, link->along) - 4 * link->height * t * (1 - t) };
}

/* These tests use & instead of &&, because the branches would often be mispredicted. */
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
  double gap = fabs (p.y) / (1 + SLOPE_CORRECTION * slope * slope) - reach -
               link->is_two_way * TWO_WAY_BREADTH;

  return gap >= CLEARANCE ? 0
         : gap <= 0       ? BLOCKED
                          : BLOCKED * NEAR_MISS_SHARE * (1 - gap / CLEARANCE);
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

      n += t > END_MARGIN && t < 1 - END_MARGIN;
    }
    p = q;
  }
  return n;
}

static inline double
angle_cost (const PwLink *first, const PwLink *second, double cosine)
{
  gboolean any_loop = first->a == first->b || second->a == second->b;
  double wide =
      any_loop ? FREE_COSINE_OF_LOOP
               : FREE_COSINE - FREE_COSINE_PER_TWO_WAY * (first->is_two_way + second->is_two_way);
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
  self->work += WORK_PER_CALL + self->graph->n + WORK_PER_NEAR_STATE * n_near;
  if (cost >= bound)
    return cost;

  for (i = n_near = 0; i < self->n_links; i++) {
    near[n_near] = i;
    n_near += is_link_near (link, &self->links[i]);
  }
  for (i = 0; i < n_near && cost < bound; i++)
    cost += pair_cost (link, &self->links[near[i]]);
  self->work += self->n_links + WORK_PER_NEAR_LINK * i;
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

/* The cost of the rows and columns in use, and of states with no mirror image across the middle
 * row. */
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
  return ROW_IN_USE * n_rows + COLUMN_IN_USE * count_bits (columns) +
         UNMIRRORED_STATE * n_unmatched + (n_unmatched > 0 ? ASYMMETRY : 0);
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
  double cost = (KINK * count_kinks (self) + LOPSIDED_FORK * count_lopsided_forks (self)) *
                (graph->n > MOST_SYMMETRIC ? LARGE_REGULARITY_FACTOR : 1);

  for (guint v = 0; v < graph->n; v++) {
    PwGridPoint cell = self->cells[v];

    low = (PwGridPoint){ MIN (low.x, cell.x), MIN (low.y, cell.y) };
    high = (PwGridPoint){ MAX (high.x, cell.x), MAX (high.y, cell.y) };
    cost += (cell.x % 2 != 0 ? HALF_COLUMN : 0) +
            (cell.x < 2 && !pw_graph_is_start (graph, v) ? IN_START_COLUMN : 0);
  }

  double width = (high.x - low.x + 2) * self->half_step.x;
  double height = (high.y - low.y + 2) * self->half_step.y;
  double too_tall =
      MAX (0, height - (graph->is_wide ? TALLEST_WIDE_SHAPE : TALLEST_SHAPE) * width) /
      (2 * self->half_step.y);
  double too_wide = MAX (0, MIN (width - WIDEST_SHAPE * height, width - PAGE_WIDTH)) / SHORT_STEP;

  cost += HEIGHT_PER_HALF_STEP * (high.y - low.y) + WIDTH_PER_HALF_STEP * (high.x - low.x);
  cost += (graph->is_wide ? TOO_TALL_WHEN_WIDE : TOO_TALL) * too_tall * (1 + too_tall) +
          too_wide * too_wide;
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
