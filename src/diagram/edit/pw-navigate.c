#include "pw-navigate.h"

/* A state off to one side counts as this many times further than one straight ahead. */
#define SIDEWAYS_COST 2.5

PwId
pw_navigate_next (const PwDiagram *diagram, PwId from, gboolean backward)
{
  const PwEdge *edge = pw_diagram_get_edge (diagram, from);
  gint64 n_states = pw_diagram_n_states (diagram), n = n_states + pw_diagram_n_notes (diagram);
  gint64 place = backward ? n : -1;

  if (edge != NULL)
    place = (gint64) pw_diagram_index_of (diagram, edge->from) + (backward != FALSE);
  else if (pw_diagram_contains (diagram, from))
    place = pw_diagram_index_of (diagram, from) +
            (pw_diagram_get_note (diagram, from) != NULL ? n_states : 0);

  place += backward ? -1 : 1;
  if (place < 0 || place >= n)
    return PW_NO_ID;
  return place < n_states ? pw_diagram_state_at (diagram, place)->id
                          : pw_diagram_note_at (diagram, place - n_states)->id;
}

/* Without a direction, the cost is the distance. */
static PwId
find_cheapest (const PwDiagram *diagram, PwPoint from, const PwPoint *direction)
{
  double least = INFINITY;
  PwId best = PW_NO_ID;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);
    PwPoint offset = pw_point_sub (state->position, from);
    double cost = pw_point_distance (state->position, from);

    if (direction != NULL) {
      double ahead = offset.x * direction->x + offset.y * direction->y;
      double aside = fabs (offset.x * direction->y - offset.y * direction->x);

      cost = ahead >= 1 ? ahead + SIDEWAYS_COST * aside : INFINITY;
    }
    if (cost < least) {
      least = cost;
      best = state->id;
    }
  }
  return best;
}

PwId
pw_navigate_toward (const PwDiagram *diagram, PwPoint from, PwPoint direction)
{
  return find_cheapest (diagram, from, &direction);
}

PwId
pw_navigate_nearest (const PwDiagram *diagram, PwPoint point)
{
  return find_cheapest (diagram, point, NULL);
}

PwId
pw_navigate_edges (const PwDiagram *diagram, PwId state, PwId edge, gboolean backward)
{
  g_autoptr (GPtrArray) ring = g_ptr_array_new ();
  guint place;

  for (int entering = 0; entering < 2; entering++)
    for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
      const PwEdge *other = pw_diagram_edge_at (diagram, i);

      if (entering ? other->to == state && other->from != state : other->from == state)
        g_ptr_array_add (ring, GUINT_TO_POINTER (other->id));
    }
  if (ring->len == 0)
    return PW_NO_ID;
  if (!g_ptr_array_find (ring, GUINT_TO_POINTER (edge), &place))
    place = backward ? 0 : ring->len - 1;
  return GPOINTER_TO_UINT (ring->pdata[(place + (backward ? ring->len - 1 : 1)) % ring->len]);
}
