/* An approximate layout with the states on a grid, which is cheap to change and to evaluate. Costs
 * are on the scale of pw-route-cost.h: a crossing is 10. */
#pragma once

#include "pw-graph.h"

#define PW_GRID_BENDS 3 /* An arc's bend is from minus this to this; 0 is straight. */
#define PW_GRID_SIDES 4 /* A loop's bend is 0 for up, 1 for down, 2 for right or 3 for left. */

/* The edges between two states, in either direction, or a state's loop. */
typedef struct {
  guint a, b;
  gboolean is_two_way;
  double weight;            /* The factor for the cost of its length. */
  double flow;              /* The factor for the cost of b not being right of a. */
  gboolean is_on_main_path; /* It is on the path of the only shortest accepted word. */
  int bend;

  gboolean is_detached; /* Other links ignore it in their costs for now. */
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
  /* States with exactly two neighbours, not counting traps. The three should be in line. */
  PwTriple *chains;
  guint n_chains;
  PwTriple *forks; /* States where two branches begin or end. These should be mirror images. */
  guint n_forks;
  guint *scratch;
  guint64 work; /* Counts operations, as a measure of time that is the same on every machine. */
} PwGridLayout;

/* `graph` must outlive the result. Free it with pw_grid_layout_free (). */
PwGridLayout *pw_grid_layout_new (const PwGraph *graph);
void pw_grid_layout_free (PwGridLayout *self);

/* Puts the states in these cells and gives each link its best bend. */
void pw_grid_layout_load (PwGridLayout *self, const PwGridPoint *cells);

/* Brings a link's shape up to date with its bend and its states' cells. */
void pw_grid_layout_trace (const PwGridLayout *self, PwLink *link);

/* The cost that attaching a detached link would add. It may stop early at `bound`. */
double pw_grid_layout_link_cost (PwGridLayout *self, const PwLink *link, double bound);

/* A lower bound for a link's cost, from its length and direction alone. */
double pw_grid_layout_span_cost (const PwGridLayout *self, const PwLink *link);

/* Gives a detached link its best bend. Returns its cost, or `bound` if that is less. */
double pw_grid_layout_choose_bend (PwGridLayout *self, PwLink *link, double bound);

/* The same, but quicker: it tries only the likely bends. */
double pw_grid_layout_guess_bend (PwGridLayout *self, PwLink *link, double bound);

/* Whether a state stands in the link's way. */
gboolean pw_grid_layout_is_blocked (const PwGridLayout *self, const PwLink *link);

/* The cost of a state obstructing the attached links. */
double pw_grid_layout_state_cost (const PwGridLayout *self, guint state);

/* The cost of the overall shape: proportions, kinks, alignment and symmetry. */
double pw_grid_layout_shape_cost (const PwGridLayout *self);

/* The cost that does not depend on bends: the shape cost and all the span costs. */
double pw_grid_layout_placing_cost (const PwGridLayout *self);
double pw_grid_layout_total_cost (PwGridLayout *self);

/* Copies the links' bends to the edges of `diagram`, a copy of the graph's, as starting points for
 * routing. */
void pw_grid_layout_suggest_routes (const PwGridLayout *self, PwDiagram *diagram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwGridLayout, pw_grid_layout_free)
