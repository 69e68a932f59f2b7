/* What placing needs to know of a diagram. States are numbered in document order. */
#pragma once

#include "pw-diagram.h"

typedef struct {
  guint *first; /* State v's are items[first[v]] up to items[first[v + 1]]. */
  guint *items;
} PwAdjacency;

typedef struct {
  const PwDiagram *diagram;
  guint n;
  guint start;         /* State 0 when the diagram has no start state. */
  PwAdjacency out, in; /* Without loops. */
  PwPoint *room;       /* Round each state's centre, for its outline and its caption. */
  guint *depth;        /* Breadth-first from the start; what it cannot reach follows on. */
  guint *by_depth;     /* The states in the order in which that search met them. */
  guint *by_flow;      /* The states in an order that only edges closing a cycle run against. */
  guint *component;    /* Equal for states that reach each other. */
} PwGraph;

/* A place on the lattice, in half steps: states that are neighbours are 2 apart. */
typedef struct {
  int x, y;
} PwGridPoint;

/* The diagram must have a state, and must outlive the graph. */
PwGraph *pw_graph_new (const PwDiagram *diagram);
void pw_graph_free (PwGraph *self);

/* Whether the state rejects, and is entered from several others and never left. */
gboolean pw_graph_is_trap (const PwGraph *self, guint state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwGraph, pw_graph_free)
