/* A rough drawing on the lattice that is cheap to change and to judge. Costs are as in
 * pw-clutter.h: a crossing is about 10. */
#pragma once

#include "pw-graph.h"

#define PW_LATTICE_BENDS 3 /* An arc's bend is from minus this to this; 0 is straight. */
#define PW_LATTICE_SIDES 4 /* A loop's bend is 0 for up, 1 for down, 2 for right or 3 for left. */

/* The edges between two states, in either direction, or a state's loop. */
typedef struct {
  guint a, b;
  gboolean is_two_way;
  double weight;     /* How much its length matters, */
  double flow;       /* and that b is to the right of a. */
  gboolean is_spine; /* It is on the one shortest way to acceptance. */
  int bend;

  gboolean is_lifted; /* Out of the drawing for now. */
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
  PwSpot *cells;
  PwLink *links; /* Loops come last, here and at each state. */
  guint n_links;
  PwAdjacency links_at;
  PwTriple *passages; /* Where a state is joined to just two others, traps aside: best in line. */
  guint n_passages;
  PwTriple *forks; /* Where two branches begin or end: best as mirror images. */
  guint n_forks;
  guint *shortlist;
  guint64 work; /* Comparisons so far: a measure of time that is the same on every machine. */
} PwLattice;

PwLattice *pw_lattice_new (const PwGraph *graph);
void pw_lattice_free (PwLattice *self);

/* Puts the states in these cells and gives each link its best bend. */
void pw_lattice_load (PwLattice *self, const PwSpot *cells);

/* Brings a link's shape up to date with its bend and its states' cells. */
void pw_lattice_trace (const PwLattice *self, PwLink *link);

/* What a lifted link would add to the drawing. It may stop counting at `bound`. */
double pw_lattice_link_cost (PwLattice *self, const PwLink *link, double bound);

/* The least that a link can cost between the cells that its states are in. */
double pw_lattice_span_cost (const PwLattice *self, const PwLink *link);

/* Gives a lifted link the best of its bends, and returns its cost, or `bound` if that is less. */
double pw_lattice_choose_bend (PwLattice *self, PwLink *link, double bound);

/* The same, but quicker: it tries only the likely bends. */
double pw_lattice_guess_bend (PwLattice *self, PwLink *link, double bound);

/* Whether a state stands in the link's way. */
gboolean pw_lattice_is_blocked (const PwLattice *self, const PwLink *link);

/* What a state costs where it is, by standing in the way of links that are not lifted. */
double pw_lattice_state_cost (const PwLattice *self, guint state);

/* What the drawing costs as a whole: proportions, kinks, alignment and symmetry. */
double pw_lattice_shape_cost (const PwLattice *self);

/* The cost of the cells alone, whatever routes the edges take: shape and spans. */
double pw_lattice_placing_cost (const PwLattice *self);
double pw_lattice_total_cost (PwLattice *self);

/* Gives the edges of `diagram`, a copy of the graph's, the sketch's bends to start from. */
void pw_lattice_suggest_routes (const PwLattice *self, PwDiagram *diagram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLattice, pw_lattice_free)
