/* The small sets of states that lessons talk about: ascending GArrays of guint32. */
#pragma once

#include "pw-automaton.h"
#include "pw-step.h"

/* Free it with g_array_unref (). */
GArray *pw_state_set_new (void);
gboolean pw_state_set_has (const GArray *self, guint32 state);
void pw_state_set_add (GArray *self, guint32 state);
void pw_state_set_toggle (GArray *self, guint32 state);

static inline guint32
pw_state_set_at (const GArray *self, guint index)
{
  return g_array_index (self, guint32, index);
}

/* The state, and the edge, that stand for states of the diagram's automaton. */
PwRef pw_ref_state (guint pane, const PwDiagram *diagram, guint32 state);
PwRef pw_ref_edge (guint pane, const PwDiagram *diagram, guint32 from, guint32 to);
