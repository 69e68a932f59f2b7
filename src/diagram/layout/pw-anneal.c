/* A move sends a state to another cell, exchanging it with the state that is there, or bends a link
 * anew, or slides a whole side of the drawing. It is kept unless it costs more than a random
 * allowance. The allowance is drawn first, so most moves are refused on the length of their links
 * alone. The start stays in column 0, no state goes left of it, and no two states come closer than
 * a whole step. A move costs O(degree × (n + m)). */

#include "pw-anneal.h"

#define HOPED_GAIN 2.0 /* That shifting a part may win back in crossings and angles. */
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
lift_link (Annealer *self, guint index)
{
  if (!self->sketch->links[index].is_lifted) {
    self->sketch->links[index].is_lifted = TRUE;
    self->lifted[self->n_lifted++] = index;
  }
}

static void
lift_loop (Annealer *self, guint state)
{
  const PwAdjacency *at = &self->sketch->links_at;
  guint last = at->items[at->first[state + 1] - 1];

  if (self->sketch->links[last].a == self->sketch->links[last].b)
    lift_link (self, last);
}

/* The states' links, then the loops at either end of those, which may want another side. */
static void
lift (Annealer *self, const guint *states, guint n_states)
{
  const PwAdjacency *at = &self->sketch->links_at;
  const PwLink *links = self->sketch->links;

  self->n_lifted = 0;
  for (guint i = 0; i < n_states; i++)
    for (guint k = at->first[states[i]]; k < at->first[states[i] + 1]; k++)
      if (links[at->items[k]].a != links[at->items[k]].b || k == at->first[states[i]])
        lift_link (self, at->items[k]);
  for (guint i = 0, n = self->n_lifted; i < n; i++) {
    lift_loop (self, links[self->lifted[i]].a);
    lift_loop (self, links[self->lifted[i]].b);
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
    bound -= pw_lattice_guess_bend (self->sketch, link, bound);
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
  return MAX (abs (a.x - b.x), abs (a.y - b.y)) < 2;
}

static guint
find_occupant (const PwLattice *sketch, PwSpot cell, guint except, guint also_except)
{
  guint found = NOBODY;

  for (guint v = 0; v < sketch->graph->n; v++)
    if (are_close (sketch->cells[v], cell) && v != except && v != also_except)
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

/* Sends one or two states to these cells, if it is worth it. */
static void
try_cells (Annealer *self, const guint *states, const PwSpot *cells, guint n_states,
           double allowance)
{
  PwLattice *sketch = self->sketch;
  PwSpot old[2];
  double bound = allowance + self->shape_cost;

  for (guint i = 0; i < n_states; i++) {
    old[i] = sketch->cells[states[i]];
    if (cells[i].x < 0 || (states[i] == sketch->graph->start && cells[i].x != 0))
      return;
  }
  bound += n_states > 1 ? find_cost (self, states, n_states) : recall_cost (self, states[0]);
  for (guint i = 0; i < n_states; i++)
    sketch->cells[states[i]] = cells[i];

  double shape_cost = pw_lattice_shape_cost (sketch);
  lift (self, states, n_states);
  if (lay_lifted (self, states, n_states, bound - shape_cost)) {
    self->shape_cost = shape_cost;
    forget_costs (self);
    return;
  }
  for (guint i = 0; i < n_states; i++)
    sketch->cells[states[i]] = old[i];
}

static void
try_state (Annealer *self, double allowance)
{
  const PwLattice *sketch = self->sketch;
  guint states[2] = { pick (self, sketch->graph->n) };
  PwSpot cells[2] = { pick_cell (self, states[0]), sketch->cells[states[0]] };

  states[1] = find_occupant (sketch, cells[0], states[0], states[0]);
  if (states[1] == SEVERAL || (cells[0].x == cells[1].x && cells[0].y == cells[1].y))
    return;
  if (states[1] != NOBODY)
    cells[0] = sketch->cells[states[1]];
  try_cells (self, states, cells, states[1] != NOBODY ? 2 : 1, allowance);
}

static PwSpot
add_step (Annealer *self, PwSpot cell)
{
  static const PwSpot steps[] = { { 0, 1 }, { 0, -1 }, { 0, 2 }, { 0, -2 },
                                  { 2, 0 }, { -2, 0 }, { -2, 0 } };
  PwSpot step = steps[pick (self, G_N_ELEMENTS (steps))];

  return (PwSpot){ cell.x + step.x, cell.y + step.y };
}

/* Moves the two states of a link together. */
static void
try_couple (Annealer *self, double allowance)
{
  const PwLattice *sketch = self->sketch;
  const PwLink *link = &sketch->links[pick (self, sketch->n_links)];
  guint states[2] = { link->a, link->b };
  PwSpot a = sketch->cells[link->a], b = sketch->cells[link->b], to = add_step (self, a);
  PwSpot cells[2] = { to, { b.x + to.x - a.x, b.y + to.y - a.y } };

  if (link->a != link->b && find_occupant (sketch, cells[0], link->a, link->b) == NOBODY &&
      find_occupant (sketch, cells[1], link->a, link->b) == NOBODY)
    try_cells (self, states, cells, 2, allowance);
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

static gboolean
is_valid (const PwLattice *sketch)
{
  for (guint v = 0; v < sketch->graph->n; v++)
    if (sketch->cells[v].x < 0 || find_occupant (sketch, sketch->cells[v], v, v) != NOBODY)
      return FALSE;
  return sketch->cells[sketch->graph->start].x == 0;
}

/* Slides, or turns upside down, all that is right of a state, below it, or in its column. */
static void
shift_part (Annealer *self)
{
  PwLattice *sketch = self->sketch;
  PwSpot edge = sketch->cells[pick (self, sketch->graph->n)],
         step = add_step (self, (PwSpot){ 0, 0 });
  guint part = pick (self, 5);

  for (guint v = 0; v < sketch->graph->n; v++) {
    PwSpot *cell = &sketch->cells[v];

    if (part == 0 && cell->x >= edge.x)
      cell->y = 2 * (edge.y + step.y % 2) - cell->y;
    else if ((part == 1 && cell->y >= edge.y) || (part == 2 && cell->x == edge.x) ||
             (part > 2 && cell->x >= edge.x))
      *cell = (PwSpot){ cell->x + step.x, cell->y + step.y };
  }
}

static void
try_part (Annealer *self, double allowance)
{
  PwLattice *sketch = self->sketch;
  gsize cells_size = sketch->graph->n * sizeof (PwSpot),
        links_size = sketch->n_links * sizeof (PwLink);
  double placing_cost = pw_lattice_placing_cost (sketch);

  memcpy (self->saved_cells, sketch->cells, cells_size);
  shift_part (self);
  if (pw_lattice_placing_cost (sketch) > placing_cost + allowance + HOPED_GAIN ||
      !is_valid (sketch)) {
    memcpy (sketch->cells, self->saved_cells, cells_size);
    return;
  }

  /* The links still have their old shapes, so the old cost needs only the old cells back. */
  g_autofree PwSpot *cells = g_memdup2 (sketch->cells, cells_size);
  memcpy (sketch->cells, self->saved_cells, cells_size);
  double bound = pw_lattice_total_cost (sketch) + allowance;

  memcpy (self->saved_links, sketch->links, links_size);
  memcpy (sketch->cells, cells, cells_size);
  bound -= pw_lattice_shape_cost (sketch);
  for (guint i = 0; i < sketch->n_links; i++)
    sketch->links[i].is_lifted = TRUE;
  for (guint i = 0; i < sketch->n_links && bound > 0; i++) {
    bound -= pw_lattice_guess_bend (sketch, &sketch->links[i], bound);
    sketch->links[i].is_lifted = FALSE;
  }
  if (bound > 0) {
    self->shape_cost = pw_lattice_shape_cost (sketch);
    forget_costs (self);
  } else {
    memcpy (sketch->cells, self->saved_cells, cells_size);
    memcpy (sketch->links, self->saved_links, links_size);
  }
}

void
pw_anneal (PwLattice *sketch, double heat, guint n_moves, guint64 work, GRand *rand)
{
  guint n = sketch->graph->n;
  g_autofree double *known_cost = g_new (double, n);
  g_autofree guint *lifted = g_new0 (guint, sketch->n_links + 1);
  g_autofree PwLink *saved_links = g_new0 (PwLink, sketch->n_links + 1);
  g_autofree PwSpot *saved_cells = g_new (PwSpot, n);
  Annealer self = { sketch,      rand,       pw_lattice_shape_cost (sketch), known_cost, lifted, 0,
                    saved_links, saved_cells };

  guint64 began = sketch->work;

  forget_costs (&self);
  for (guint i = 0; i < n_moves && sketch->work - began < work; i++) {
    double left = 1 - MAX ((double) i / n_moves, (double) (sketch->work - began) / work);
    /* Close to an exponential variate, without log (), whose last bit differs between machines. */
    double u = g_rand_int (rand) / 4294967296.0;
    double allowance = heat * left * sqrt (left) * u / (1.05 - u) * (1 - 0.75 * u);
    guint kind = sketch->n_links > 0 ? pick (&self, 32) : 32;

    sketch->work += 40 + 4 * n;
    if (pick (&self, 3 * n) == 0)
      try_part (&self, allowance);
    else if (kind < 3)
      try_link (&self);
    else if (kind < 8)
      try_couple (&self, allowance);
    else
      try_state (&self, allowance);
  }
}
