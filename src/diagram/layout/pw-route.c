#include "pw-route.h"

#include "pw-geometry.h"

#define MOST_STATES 60

static gboolean
is_clear (const PwDiagram *diagram, const PwEdge *edge, const PwRoute *route)
{
  PwCurve curve = pw_route_get_shape (route, pw_diagram_get_state (diagram, edge->from),
                                      pw_diagram_get_state (diagram, edge->to), edge->label_size)
                      .curve;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    if (state->id != edge->from && state->id != edge->to &&
        pw_curve_distance (&curve, state->position) < state->size.x / 2 + 6)
      return FALSE;
  }
  return TRUE;
}

void
pw_route_all (PwDiagram *diagram)
{
  if (pw_diagram_n_states (diagram) > MOST_STATES)
    return;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwRoute route = pw_diagram_resolve_route (diagram, edge);

    if (route.kind == PW_BEND_MANUAL || edge->from == edge->to || is_clear (diagram, edge, &route))
      continue;

    route.kind = PW_BEND_AUTO;
    for (guint step = 2; step < 10 && !is_clear (diagram, edge, &route); step++)
      route.bend.y = 0.1 * step;
    pw_diagram_set_route (diagram, edge->id, &route);
  }
}

void
pw_route_near (PwDiagram *diagram, const PwId *changed, guint n_changed)
{
  pw_route_all (diagram);
}
