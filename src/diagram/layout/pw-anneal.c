/* A move sends a state to another cell, exchanging it with the state that is there, or bends a link
 * anew, or slides a whole side of the drawing. It is kept unless it costs more than a random
 * allowance. The allowance is drawn first, so most moves are refused on the length of their links
 * alone. The start stays in column 0, no state goes left of it, and no two states come closer than
 * a whole step. A move costs O(degree × (n + m)). */

#include "pw-anneal.h"

#define NOBODY G_MAXUINT
#define SEVERAL (G_MAXUINT - 1)
#define MOST_HALF_COLUMN_STATES 9 /* In a larger drawing, half columns look like disorder. */

typedef struct {
  PwLattice *sketch;
  GRand *rand;
  double shape_cost;
  double *known_cost; /* Of each state with its links; negative when it must be found again. */
  guint *lifted;
  guint n_lifted;
  PwLink *saved_links;
  PwSpot *saved_cells;
} Annealer;

static guint
pick (Annealer *self, guint n)
{
  return (guint) (((guint64) g_rand_int (self->rand) * n) >> 32);
}

static void
forget_costs (Annealer *self)
{
  for (guint v = 0; v < self->sketch->graph->n; v++)
    self->known_cost[v] = -1;
}

static void
lift (Annealer *self, const guint *states, guint n_states)
{
  const PwAdjacency *at = &self->sketch->links_at;

  self->n_lifted = 0;
  for (guint i = 0; i < n_states; i++)
    for (guint k = at->first[states[i]]; k < at->first[states[i] + 1]; k++)
      if (!self->sketch->links[at->items[k]].is_lifted) {
        self->sketch->links[at->items[k]].is_lifted = TRUE;
        self->lifted[self->n_lifted++] = at->items[k];
      }
}

static PwLink *
lifted_link (const Annealer *self, guint index)
{
  return &self->sketch->links[self->lifted[index]];
}

/* What these states and their links add to the drawing as it is. */
static double
find_cost (Annealer *self, const guint *states, guint n_states)
{
  double cost = 0;

  lift (self, states, n_states);
  for (guint i = 0; i < n_states; i++)
    cost += pw_lattice_state_cost (self->sketch, states[i]);
  for (guint i = 0; i < self->n_lifted; i++) {
    cost += pw_lattice_link_cost (self->sketch, lifted_link (self, i), G_MAXDOUBLE);
    lifted_link (self, i)->is_lifted = FALSE;
  }
  return cost;
}

static double
recall_cost (Annealer *self, guint state)
{
  if (self->known_cost[state] < 0)
    self->known_cost[state] = find_cost (self, &state, 1);
  return self->known_cost[state];
}

/* Puts the lifted links back with new bends; TRUE if they and the states cost less than `bound`. */
static gboolean
lay_lifted (Annealer *self, const guint *states, guint n_states, double bound)
{
  for (guint i = 0; i < self->n_lifted; i++)
    bound -= pw_lattice_span_cost (self->sketch, lifted_link (self, i));
  for (guint i = 0; i < n_states && bound > 0; i++)
    bound -= pw_lattice_state_cost (self->sketch, states[i]);

  guint n_laid = 0;
  for (; n_laid < self->n_lifted && bound > 0; n_laid++) {
    PwLink *link = lifted_link (self, n_laid);

    self->saved_links[n_laid] = *link;
    bound += pw_lattice_span_cost (self->sketch, link);
    bound -= pw_lattice_choose_bend (self->sketch, link, bound);
    link->is_lifted = FALSE;
  }
  for (guint i = 0; i < self->n_lifted; i++) {
    if (bound <= 0 && i < n_laid)
      *lifted_link (self, i) = self->saved_links[i];
    lifted_link (self, i)->is_lifted = FALSE;
  }
  return bound > 0;
}

static gboolean
are_close (PwSpot a, PwSpot b)
{
  return abs (a.x - b.x) < 2 && abs (a.y - b.y) < 2;
}

static guint
find_occupant (const PwLattice *sketch, PwSpot cell, guint except)
{
  guint found = NOBODY;

  for (guint v = 0; v < sketch->graph->n; v++)
    if (v != except && are_close (sketch->cells[v], cell))
      found = found == NOBODY ? v : SEVERAL;
  return found;
}

/* A cell near the state or near one of its neighbours. */
static PwSpot
pick_cell (Annealer *self, guint state)
{
  const PwLattice *sketch = self->sketch;
  guint first = sketch->links_at.first[state], degree = sketch->links_at.first[state + 1] - first;
  PwSpot cell = sketch->cells[state];

  if (degree > 0 && pick (self, 5) < 3) {
    const PwLink *link = &sketch->links[sketch->links_at.items[first + pick (self, degree)]];

    cell = sketch->cells[link->a == state ? link->b : link->a];
  } else if (pick (self, 4) == 0) {
    cell = sketch->cells[pick (self, sketch->graph->n)];
  }
  cell.x += 2 * ((int) pick (self, 3) - 1);
  cell.y += pick (self, 2) == 0 ? 2 * ((int) pick (self, 3) - 1) : (int) pick (self, 7) - 3;
  if (sketch->graph->n <= MOST_HALF_COLUMN_STATES && pick (self, 5) == 0)
    cell.x += 2 * (int) pick (self, 2) - 1;
  cell.x = state == sketch->graph->start ? 0 : MAX (cell.x, 0);
  return cell;
}

static void
try_state (Annealer *self, double allowance)
{
  PwLattice *sketch = self->sketch;
  guint states[2] = { pick (self, sketch->graph->n) };
  PwSpot from = sketch->cells[states[0]], to = pick_cell (self, states[0]);

  states[1] = find_occupant (sketch, to, states[0]);
  if (states[1] == SEVERAL || (to.x == from.x && to.y == from.y))
    return;

  gboolean is_exchange = states[1] != NOBODY;
  if (is_exchange) {
    to = sketch->cells[states[1]];
    if (to.x != from.x && (states[0] == sketch->graph->start || states[1] == sketch->graph->start))
      return;
  }

  double before = is_exchange ? find_cost (self, states, 2) : recall_cost (self, states[0]);
  sketch->cells[states[0]] = to;
  if (is_exchange)
    sketch->cells[states[1]] = from;

  double shape_cost = is_exchange ? self->shape_cost : pw_lattice_shape_cost (sketch);
  lift (self, states, 1 + is_exchange);
  if (lay_lifted (self, states, 1 + is_exchange,
                  before + allowance + self->shape_cost - shape_cost)) {
    self->shape_cost = shape_cost;
    forget_costs (self);
    return;
  }
  sketch->cells[states[0]] = from;
  if (is_exchange)
    sketch->cells[states[1]] = to;
}

static void
try_link (Annealer *self)
{
  PwLink *link = &self->sketch->links[pick (self, self->sketch->n_links)];
  int bend = link->bend;

  link->is_lifted = TRUE;
  pw_lattice_choose_bend (self->sketch, link, G_MAXDOUBLE);
  link->is_lifted = FALSE;
  if (link->bend != bend)
    forget_costs (self);
}

static void
trace_all (PwLattice *sketch)
{
  for (guint i = 0; i < sketch->n_links; i++)
    pw_lattice_trace (sketch, &sketch->links[i]);
}

static gboolean
is_valid (const PwLattice *sketch)
{
  for (guint v = 0; v < sketch->graph->n; v++)
    if (sketch->cells[v].x < 0 || find_occupant (sketch, sketch->cells[v], v) != NOBODY)
      return FALSE;
  return sketch->cells[sketch->graph->start].x == 0;
}

/* Slides all that is right of a state, or below it, or in its column. */
static void
try_slide (Annealer *self, double allowance)
{
  static const PwSpot steps[] = { { 0, 1 }, { 0, -1 }, { 0, 2 }, { 0, -2 }, { 2, 0 }, { -2, 0 } };
  PwLattice *sketch = self->sketch;
  PwSpot edge = sketch->cells[pick (self, sketch->graph->n)];
  PwSpot step = steps[pick (self, G_N_ELEMENTS (steps))];
  guint part = pick (self, 3);
  double before = pw_lattice_total_cost (sketch);

  memcpy (self->saved_cells, sketch->cells, sketch->graph->n * sizeof (PwSpot));
  for (guint v = 0; v < sketch->graph->n; v++) {
    PwSpot cell = sketch->cells[v];

    if (part == 0 ? cell.x >= edge.x : part == 1 ? cell.y >= edge.y : cell.x == edge.x)
      sketch->cells[v] = (PwSpot){ cell.x + step.x, cell.y + step.y };
  }
  if (is_valid (sketch)) {
    trace_all (sketch);
    if (pw_lattice_total_cost (sketch) < before + allowance) {
      self->shape_cost = pw_lattice_shape_cost (sketch);
      forget_costs (self);
      return;
    }
  }
  memcpy (sketch->cells, self->saved_cells, sketch->graph->n * sizeof (PwSpot));
  trace_all (sketch);
}

void
pw_anneal (PwLattice *sketch, double heat, guint n_moves, GRand *rand)
{
  guint n = sketch->graph->n;
  g_autofree double *known_cost = g_new (double, n);
  g_autofree guint *lifted = g_new0 (guint, sketch->n_links + 1);
  g_autofree PwLink *saved_links = g_new0 (PwLink, sketch->n_links + 1);
  g_autofree PwSpot *saved_cells = g_new (PwSpot, n);
  Annealer self = { sketch,      rand,       pw_lattice_shape_cost (sketch), known_cost, lifted, 0,
                    saved_links, saved_cells };

  forget_costs (&self);
  for (guint i = 0; i < n_moves; i++) {
    /* Close to an exponential variate, without log (), whose last bit differs between machines. */
    double u = g_rand_int (rand) / 4294967296.0, left = 1 - (double) i / n_moves;
    double allowance = heat * left * left * u / (1.05 - u) * (1 - 0.75 * u);

    if (pick (&self, 4 * n) == 0)
      try_slide (&self, allowance);
    else if (sketch->n_links > 0 && pick (&self, 16) == 0)
      try_link (&self);
    else
      try_state (&self, allowance);
  }
}
