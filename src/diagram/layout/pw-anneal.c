/* Simulated annealing. A move puts a state in another cell (swapping with any state there), moves
 * two linked states, bends a link, or shifts a part of the drawing. It is accepted if it raises the
 * cost by less than a random allowance that shrinks with the temperature. The allowance is drawn
 * first, so most moves can be rejected from the lengths of their links alone.
 *
 * Invariant: the start is in column 0, no state is left of it, and states are at least a whole step
 * apart. A move costs O(degree × (n + m)). */

#include "pw-anneal.h"

/* Shifting a part of the drawing is evaluated in full only if lengths and shape get worse by less
 * than this. A higher value takes more time and finds more shifts that remove crossings. */
#define LIKELY_ROUTING_GAIN 2.0

/* Of every N_MOVE_KINDS moves, so many bend one link and so many move two linked states. The rest
 * move one state. */
#define N_MOVE_KINDS 32
#define LINK_MOVES 3
#define PAIR_MOVES 5

/* Shifting a part is slow, so it is one move in this many times the number of states. */
#define PART_MOVE_RARITY 3

/* Estimates of the processor time of a move, for PwGridLayout.work. */
#define WORK_PER_MOVE 40
#define WORK_PER_STATE 4

#define MOST_HALF_COLUMN_STATES 9 /* In a larger drawing, half columns look untidy. */
#define NO_OCCUPANT G_MAXUINT
#define SEVERAL (G_MAXUINT - 1)

typedef struct {
  PwGridLayout *grid;
  GRand *rand;
  double shape_cost;
  double *cached_cost; /* Of each state with its links; negative when out of date. */
  guint *detached;
  guint n_detached;
  PwLink *saved_links;
  PwGridPoint *saved_cells;
} Annealer;

static guint
pick (Annealer *self, guint n)
{
  return (guint) (((guint64) g_rand_int (self->rand) * n) >> 32);
}

static void
invalidate_costs (Annealer *self)
{
  for (guint v = 0; v < self->grid->graph->n; v++)
    self->cached_cost[v] = -1;
}

static void
detach_link (Annealer *self, guint index)
{
  if (!self->grid->links[index].is_detached) {
    self->grid->links[index].is_detached = TRUE;
    self->detached[self->n_detached++] = index;
  }
}

static void
detach_loop (Annealer *self, guint state)
{
  const PwAdjacency *at = &self->grid->links_at;
  guint last = at->items[at->first[state + 1] - 1];

  if (self->grid->links[last].a == self->grid->links[last].b)
    detach_link (self, last);
}

/* Detaches the states' links, and the loops at both ends of those, which may need to change
 * sides. */
static void
detach (Annealer *self, const guint *states, guint n_states)
{
  const PwAdjacency *at = &self->grid->links_at;
  const PwLink *links = self->grid->links;

  self->n_detached = 0;
  for (guint i = 0; i < n_states; i++)
    for (guint k = at->first[states[i]]; k < at->first[states[i] + 1]; k++)
      if (links[at->items[k]].a != links[at->items[k]].b || k == at->first[states[i]])
        detach_link (self, at->items[k]);
  for (guint i = 0, n = self->n_detached; i < n; i++) {
    detach_loop (self, links[self->detached[i]].a);
    detach_loop (self, links[self->detached[i]].b);
  }
}

static PwLink *
detached_link (const Annealer *self, guint index)
{
  return &self->grid->links[self->detached[index]];
}

/* The present cost of these states and their links. */
static double
find_cost (Annealer *self, const guint *states, guint n_states)
{
  double cost = 0;

  detach (self, states, n_states);
  for (guint i = 0; i < n_states; i++)
    cost += pw_grid_layout_state_cost (self->grid, states[i]);
  for (guint i = 0; i < self->n_detached; i++) {
    cost += pw_grid_layout_link_cost (self->grid, detached_link (self, i), G_MAXDOUBLE);
    detached_link (self, i)->is_detached = FALSE;
  }
  return cost;
}

static double
get_cached_cost (Annealer *self, guint state)
{
  if (self->cached_cost[state] < 0)
    self->cached_cost[state] = find_cost (self, &state, 1);
  return self->cached_cost[state];
}

/* Attaches the detached links with new bends. Returns TRUE if they and the states cost less than
 * `bound`; otherwise restores the links' old shapes. */
static gboolean
reattach (Annealer *self, const guint *states, guint n_states, double bound)
{
  for (guint i = 0; i < self->n_detached; i++)
    bound -= pw_grid_layout_span_cost (self->grid, detached_link (self, i));
  for (guint i = 0; i < n_states && bound > 0; i++)
    bound -= pw_grid_layout_state_cost (self->grid, states[i]);

  guint n_attached = 0;
  for (; n_attached < self->n_detached && bound > 0; n_attached++) {
    PwLink *link = detached_link (self, n_attached);

    self->saved_links[n_attached] = *link;
    bound += pw_grid_layout_span_cost (self->grid, link);
    bound -= pw_grid_layout_guess_bend (self->grid, link, bound);
    link->is_detached = FALSE;
  }
  for (guint i = 0; i < self->n_detached; i++) {
    if (bound <= 0 && i < n_attached)
      *detached_link (self, i) = self->saved_links[i];
    detached_link (self, i)->is_detached = FALSE;
  }
  return bound > 0;
}

static gboolean
are_close (PwGridPoint a, PwGridPoint b)
{
  return MAX (abs (a.x - b.x), abs (a.y - b.y)) < 2;
}

static guint
find_occupant (const PwGridLayout *grid, PwGridPoint cell, guint except, guint also_except)
{
  guint found = NO_OCCUPANT;

  for (guint v = 0; v < grid->graph->n; v++)
    if (are_close (grid->cells[v], cell) && v != except && v != also_except)
      found = found == NO_OCCUPANT ? v : SEVERAL;
  return found;
}

/* A cell near the state or near one of its neighbours. */
static PwGridPoint
pick_cell (Annealer *self, guint state)
{
  const PwGridLayout *grid = self->grid;
  guint first = grid->links_at.first[state], degree = grid->links_at.first[state + 1] - first;
  PwGridPoint cell = grid->cells[state];

  if (degree > 0 && pick (self, 5) < 3) {
    const PwLink *link = &grid->links[grid->links_at.items[first + pick (self, degree)]];

    cell = grid->cells[link->a == state ? link->b : link->a];
  } else if (pick (self, 4) == 0) {
    cell = grid->cells[pick (self, grid->graph->n)];
  }
  cell.x += 2 * ((int) pick (self, 3) - 1);
  cell.y += pick (self, 2) == 0 ? 2 * ((int) pick (self, 3) - 1) : (int) pick (self, 7) - 3;
  if (grid->graph->n <= MOST_HALF_COLUMN_STATES && pick (self, 5) == 0)
    cell.x += 2 * (int) pick (self, 2) - 1;
  cell.x = pw_graph_is_start (grid->graph, state) ? 0 : MAX (cell.x, 0);
  return cell;
}

/* Moves one or two states to these cells, unless that raises the cost by `allowance` or more. */
static void
try_cells (Annealer *self, const guint *states, const PwGridPoint *cells, guint n_states,
           double allowance)
{
  PwGridLayout *grid = self->grid;
  PwGridPoint old[2];
  double bound = allowance + self->shape_cost;

  for (guint i = 0; i < n_states; i++) {
    old[i] = grid->cells[states[i]];
    if (cells[i].x < 0 || (pw_graph_is_start (grid->graph, states[i]) && cells[i].x != 0))
      return;
  }
  bound += n_states > 1 ? find_cost (self, states, n_states) : get_cached_cost (self, states[0]);
  for (guint i = 0; i < n_states; i++)
    grid->cells[states[i]] = cells[i];

  double shape_cost = pw_grid_layout_shape_cost (grid);
  detach (self, states, n_states);
  if (reattach (self, states, n_states, bound - shape_cost)) {
    self->shape_cost = shape_cost;
    invalidate_costs (self);
    return;
  }
  for (guint i = 0; i < n_states; i++)
    grid->cells[states[i]] = old[i];
}

static void
try_state (Annealer *self, double allowance)
{
  const PwGridLayout *grid = self->grid;
  guint states[2] = { pick (self, grid->graph->n) };
  PwGridPoint cells[2] = { pick_cell (self, states[0]), grid->cells[states[0]] };

  states[1] = find_occupant (grid, cells[0], states[0], states[0]);
  if (states[1] == SEVERAL || (cells[0].x == cells[1].x && cells[0].y == cells[1].y))
    return;
  if (states[1] != NO_OCCUPANT)
    cells[0] = grid->cells[states[1]];
  try_cells (self, states, cells, states[1] != NO_OCCUPANT ? 2 : 1, allowance);
}

static PwGridPoint
add_step (Annealer *self, PwGridPoint cell)
{
  static const PwGridPoint steps[] = { { 0, 1 }, { 0, -1 }, { 0, 2 }, { 0, -2 },
                                       { 2, 0 }, { -2, 0 }, { -2, 0 } };
  PwGridPoint step = steps[pick (self, G_N_ELEMENTS (steps))];

  return (PwGridPoint){ cell.x + step.x, cell.y + step.y };
}

/* Moves the two states of a link together. */
static void
try_linked_pair (Annealer *self, double allowance)
{
  const PwGridLayout *grid = self->grid;
  const PwLink *link = &grid->links[pick (self, grid->n_links)];
  guint states[2] = { link->a, link->b };
  PwGridPoint a = grid->cells[link->a], b = grid->cells[link->b], to = add_step (self, a);
  PwGridPoint cells[2] = { to, { b.x + to.x - a.x, b.y + to.y - a.y } };

  if (link->a != link->b && find_occupant (grid, cells[0], link->a, link->b) == NO_OCCUPANT &&
      find_occupant (grid, cells[1], link->a, link->b) == NO_OCCUPANT)
    try_cells (self, states, cells, 2, allowance);
}

static void
try_link (Annealer *self)
{
  PwLink *link = &self->grid->links[pick (self, self->grid->n_links)];
  int bend = link->bend;

  link->is_detached = TRUE;
  pw_grid_layout_choose_bend (self->grid, link, G_MAXDOUBLE);
  link->is_detached = FALSE;
  if (link->bend != bend)
    invalidate_costs (self);
}

static gboolean
is_valid (const PwGridLayout *grid)
{
  for (guint v = 0; v < grid->graph->n; v++)
    if (grid->cells[v].x < 0 || (pw_graph_is_start (grid->graph, v) && grid->cells[v].x != 0) ||
        find_occupant (grid, grid->cells[v], v, v) != NO_OCCUPANT)
      return FALSE;
  return TRUE;
}

/* Shifts or flips the states that are right of a random state, below it, or in its column. */
static void
shift_part (Annealer *self)
{
  PwGridLayout *grid = self->grid;
  PwGridPoint edge = grid->cells[pick (self, grid->graph->n)],
              step = add_step (self, (PwGridPoint){ 0, 0 });
  guint part = pick (self, 5);

  for (guint v = 0; v < grid->graph->n; v++) {
    PwGridPoint *cell = &grid->cells[v];

    if (part == 0 && cell->x >= edge.x)
      cell->y = 2 * (edge.y + step.y % 2) - cell->y;
    else if ((part == 1 && cell->y >= edge.y) || (part == 2 && cell->x == edge.x) ||
             (part > 2 && cell->x >= edge.x))
      *cell = (PwGridPoint){ cell->x + step.x, cell->y + step.y };
  }
}

static void
try_part (Annealer *self, double allowance)
{
  PwGridLayout *grid = self->grid;
  gsize cells_size = grid->graph->n * sizeof (PwGridPoint),
        links_size = grid->n_links * sizeof (PwLink);
  double placing_cost = pw_grid_layout_placing_cost (grid);

  memcpy (self->saved_cells, grid->cells, cells_size);
  shift_part (self);
  if (pw_grid_layout_placing_cost (grid) > placing_cost + allowance + LIKELY_ROUTING_GAIN ||
      !is_valid (grid)) {
    memcpy (grid->cells, self->saved_cells, cells_size);
    return;
  }

  /* The links still have their old shapes, so the old cost needs only the old cells back. */
  g_autofree PwGridPoint *cells = g_memdup2 (grid->cells, cells_size);
  memcpy (grid->cells, self->saved_cells, cells_size);
  double bound = pw_grid_layout_total_cost (grid) + allowance;

  memcpy (self->saved_links, grid->links, links_size);
  memcpy (grid->cells, cells, cells_size);
  bound -= pw_grid_layout_shape_cost (grid);
  for (guint i = 0; i < grid->n_links; i++)
    grid->links[i].is_detached = TRUE;
  for (guint i = 0; i < grid->n_links && bound > 0; i++) {
    bound -= pw_grid_layout_guess_bend (grid, &grid->links[i], bound);
    grid->links[i].is_detached = FALSE;
  }
  if (bound > 0) {
    self->shape_cost = pw_grid_layout_shape_cost (grid);
    invalidate_costs (self);
  } else {
    memcpy (grid->cells, self->saved_cells, cells_size);
    memcpy (grid->links, self->saved_links, links_size);
  }
}

void
pw_anneal (PwGridLayout *grid, double temperature, guint n_moves, guint64 work, GRand *rand)
{
  guint n = grid->graph->n;
  g_autofree double *cached_cost = g_new (double, n);
  g_autofree guint *detached = g_new0 (guint, grid->n_links + 1);
  g_autofree PwLink *saved_links = g_new0 (PwLink, grid->n_links + 1);
  g_autofree PwGridPoint *saved_cells = g_new (PwGridPoint, n);
  Annealer self = { grid,        rand,       pw_grid_layout_shape_cost (grid),
                    cached_cost, detached,   0,
                    saved_links, saved_cells };

  guint64 began = grid->work;

  invalidate_costs (&self);
  for (guint i = 0; i < n_moves && grid->work - began < work; i++) {
    double left = 1 - MAX ((double) i / n_moves, (double) (grid->work - began) / work);
    /* Close to an exponential variate, without log (), whose last bit differs between machines. */
    double u = g_rand_int (rand) / 4294967296.0;
    double allowance = temperature * left * sqrt (left) * u / (1.05 - u) * (1 - 0.75 * u);
    guint kind = grid->n_links > 0 ? pick (&self, N_MOVE_KINDS) : N_MOVE_KINDS;

    grid->work += WORK_PER_MOVE + WORK_PER_STATE * n;
    if (pick (&self, PART_MOVE_RARITY * n) == 0)
      try_part (&self, allowance);
    else if (kind < LINK_MOVES)
      try_link (&self);
    else if (kind < LINK_MOVES + PAIR_MOVES)
      try_linked_pair (&self, allowance);
    else
      try_state (&self, allowance);
  }
}
