#include "pw-layout.h"

#include "pw-geometry.h"
#include "pw-route.h"

#define MARGIN 100
#define GAP 80

static double
widest_state (const PwDiagram *diagram)
{
  double widest = 0;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    widest = MAX (widest, pw_diagram_state_at (diagram, i)->size.x);
  return widest;
}

gboolean
pw_layout (PwDiagram *diagram, PwLayoutKind kind, const PwBudget *budget, GError **error)
{
  guint n = pw_diagram_n_states (diagram), rows = (guint) ceil (sqrt (n / 2.0));
  double pitch = widest_state (diagram) + GAP, radius = ceil (n * pitch / (2 * G_PI));

  for (guint i = 0; i < n; i++) {
    guint column = i / rows;
    double angle = 2 * G_PI * i / n;
    PwPoint at = { column * pitch, (i % rows) * 120.0 };

    if (kind == PW_LAYOUT_CIRCLE)
      at = (PwPoint){ round (radius * (1 - cos (angle))), round (radius * (1 - sin (angle))) };
    pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, i)->id,
                           pw_point_add (at, (PwPoint){ MARGIN, MARGIN }));
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    pw_diagram_set_route (diagram, pw_diagram_edge_at (diagram, i)->id, &(PwRoute){ 0 });
  pw_route_all (diagram);
  return TRUE;
}

void
pw_layout_place (PwDiagram *diagram, const PwId *states, guint n_states)
{
  PwRect bounds = pw_diagram_get_bounds (diagram);
  double pitch = widest_state (diagram) + GAP;

  for (guint i = 0; i < n_states; i++)
    pw_diagram_move_state (diagram, states[i],
                           (PwPoint){ MARGIN + i * pitch, ceil (bounds.y + bounds.height) + GAP });
}
