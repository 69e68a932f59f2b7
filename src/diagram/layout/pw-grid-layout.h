/* A rough drawing on the lattice that is cheap to change and to judge. Costs are as in
 * pw-route-cost.h: a crossing is about 10. */
#pragma once

#include "pw-graph.h"

#define PW_GRID_BENDS 3 /* An arc's bend is from minus this to this; 0 is straight. */
#define PW_GRID_SIDES 4 /* A loop's bend is 0 for up, 1 for down, 2 for right or 3 for left. */

/* The edges between two states, in either direction, or a state's loop. */
typedef struct {
  guint a, b;
  gboolean is_two_way;
  double weight;            /* How much its length matters, */
  double flow;              /* and that b is to the right of a. */
  gboolean is_on_main_path; /* It is on the one shortest way to acceptance. */
  int bend;

  gboolean is_detached; /* Out of the drawing for now. */
  PwPoint origin, along;
  double length, height;
  PwPoint leaving[2]; /* The directions in which it leaves a and b. */
  PwPoint points[6];
  guint n_points;
  PwPoint low, high;
} PwLink;

/* A state and two of its neighbours. */
typedef struct {
  guint state, first, second;
} PwTriple;

typedef struct {
  const PwGraph *graph;
  PwPoint half_step;
  PwGridPoint *cells;
  PwLink *links; /* Loops come last, here and at each state. */
  guint n_links;
  PwAdjacency links_at;
  PwTriple *chains; /* Where a state is joined to just two others, traps aside: best in line. */
  guint n_chains;
  PwTriple *forks; /* Where two branches begin or end: best as mirror images. */
  guint n_forks;
  guint *scratch;
  guint64 work; /* Comparisons so far: a measure of time that is the same on every machine. */
} PwGridLayout;

PwGridLayout *pw_grid_layout_new (const PwGraph *graph);
void pw_grid_layout_free (PwGridLayout *self);

/* Puts the states in these cells and gives each link its best bend. */
void pw_grid_layout_load (PwGridLayout *self, const PwGridPoint *cells);

/* Brings a link's shape up to date with its bend and its states' cells. */
void pw_grid_layout_trace (const PwGridLayout *self, PwLink *link);

/* What a lifted link would add to the drawing. It may stop counting at `bound`. */
double pw_grid_layout_link_cost (PwGridLayout *self, const PwLink *link, double bound);

/* The least that a link can cost between the cells that its states are in. */
double pw_grid_layout_span_cost (const PwGridLayout *self, const PwLink *link);

/* Gives a lifted link the best of its bends, and returns its cost, or `bound` if that is less. */
double pw_grid_layout_choose_bend (PwGridLayout *self, PwLink *link, double bound);

/* The same, but quicker: it tries only the likely bends. */
double pw_grid_layout_guess_bend (PwGridLayout *self, PwLink *link, double bound);

/* Whether a state stands in the link's way. */
gboolean pw_grid_layout_is_blocked (const PwGridLayout *self, const PwLink *link);

/* What a state costs where it is, by standing in the way of links that are not lifted. */
double pw_grid_layout_state_cost (const PwGridLayout *self, guint state);

/* What the drawing costs as a whole: proportions, kinks, alignment and symmetry. */
double pw_grid_layout_shape_cost (const PwGridLayout *self);

/* The cost of the cells alone, whatever routes the edges take: shape and spans. */
double pw_grid_layout_placing_cost (const PwGridLayout *self);
double pw_grid_layout_total_cost (PwGridLayout *self);

/* Gives the edges of `diagram`, a copy of the graph's, the sketch's bends to start from. */
void pw_grid_layout_suggest_routes (const PwGridLayout *self, PwDiagram *diagram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwGridLayout, pw_grid_layout_free)
