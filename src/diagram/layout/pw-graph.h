/* The graph of a diagram, with the orders that layout needs. States are numbered in document
 * order. */
#pragma once

#include "pw-diagram.h"

typedef struct {
  guint *first; /* Those of state v are items[first[v]] up to items[first[v + 1]]. */
  guint *items;
} PwAdjacency;

typedef struct {
  const PwDiagram *diagram;
  guint n;
  guint start;         /* The first start state, or state 0 when there is none. */
  PwAdjacency out, in; /* Without loops. */
  PwPoint *room;       /* The size of a centred box around each state and its caption. */
  guint *depth;        /* Distance from a start. Unreachable states get one above 0. */
  guint *by_depth;     /* The states in breadth-first order. */
  guint *by_flow;      /* Reverse postorder: only edges that close a cycle go back. */
  guint *component;    /* The strongly connected component of each state. */
  gboolean is_wide;    /* It is to be drawn for a wide, low space. */
} PwGraph;

/* A position on the layout grid, in half steps: neighbouring states are 2 apart. */
typedef struct {
  int x, y;
} PwGridPoint;

/* The diagram must have a state, and must outlive the graph. Free the graph with
 * pw_graph_free (). */
PwGraph *pw_graph_new (const PwDiagram *diagram);
void pw_graph_free (PwGraph *self);

static inline gboolean
pw_graph_is_start (const PwGraph *self, guint state)
{
  return self->depth[state] == 0;
}

/* Whether the state rejects, and is entered from several others and never left. */
gboolean pw_graph_is_trap (const PwGraph *self, guint state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwGraph, pw_graph_free)
