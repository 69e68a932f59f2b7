#include "pw-state-set.h"

GArray *
pw_state_set_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint32));
}

/* The place of the first member that is not below `state`. */
static guint
find_place (const GArray *self, guint32 state)
{
  guint low = 0, high = self->len;

  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (pw_state_set_at (self, middle) < state)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

gboolean
pw_state_set_has (const GArray *self, guint32 state)
{
  guint place = find_place (self, state);

  return place < self->len && pw_state_set_at (self, place) == state;
}

void
pw_state_set_add (GArray *self, guint32 state)
{
  if (!pw_state_set_has (self, state))
    g_array_insert_val (self, find_place (self, state), state);
}

void
pw_state_set_toggle (GArray *self, guint32 state)
{
  if (pw_state_set_has (self, state))
    g_array_remove_index (self, find_place (self, state));
  else
    pw_state_set_add (self, state);
}

PwRef
pw_ref_state (guint pane, const PwDiagram *diagram, guint32 state)
{
  return (PwRef){ pane, pw_diagram_state_at (diagram, state)->id };
}

PwRef
pw_ref_edge (guint pane, const PwDiagram *diagram, guint32 from, guint32 to)
{
  const PwEdge *edge = pw_diagram_find_edge (diagram, pw_diagram_state_at (diagram, from)->id,
                                             pw_diagram_state_at (diagram, to)->id);

  return (PwRef){ pane, edge->id };
}
