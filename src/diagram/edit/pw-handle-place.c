#include "pw-handle-place.h"

#define N_TRIES 25           /* The usual place, and 12 on each side of it. */
#define CURVE_STEP 0.025     /* Of the curve's parameter. */
#define RIM_STEP (G_PI / 24) /* Radians. */

/* 0, 1, -1, 2, -2 and so on. */
static int
get_offset (int attempt)
{
  return attempt % 2 == 1 ? (attempt + 1) / 2 : -attempt / 2;
}

static gboolean
covers_label (const PwIndex *index, PwPoint centre, double radius)
{
  const PwDiagram *diagram = pw_index_get_diagram (index);
  g_autoptr (GArray) near =
      pw_index_query (index, pw_rect_around (centre, (PwPoint){ 2 * radius, 2 * radius }));

  for (guint i = 0; i < near->len; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, g_array_index (near, PwId, i));

    if (edge == NULL)
      continue;

    PwRect label = pw_diagram_get_edge_shape (diagram, edge).label;
    PwPoint nearest = { CLAMP (centre.x, label.x, label.x + label.width),
                        CLAMP (centre.y, label.y, label.y + label.height) };

    if (pw_point_distance (nearest, centre) < radius)
      return TRUE;
  }
  return FALSE;
}

gboolean
pw_handle_place_on_curve (const PwIndex *index, const PwCurve *curve, double t, double radius,
                          PwPoint *centre)
{
  for (int attempt = 0; attempt < N_TRIES; attempt++) {
    double moved = t + get_offset (attempt) * CURVE_STEP;

    if (moved < 0 || moved > 1)
      continue;
    *centre = pw_curve_point (curve, moved);
    if (!covers_label (index, *centre, radius))
      return TRUE;
  }
  *centre = pw_curve_point (curve, t);
  return FALSE;
}

static PwPoint
get_lifted_rim (const PwState *state, double angle, double lift)
{
  PwPoint out = { cos (angle), sin (angle) };

  return pw_point_add (pw_state_get_rim (state, pw_point_add (state->position, out)),
                       pw_point_scale (out, lift));
}

gboolean
pw_handle_place_on_rim (const PwIndex *index, const PwState *state, PwPoint toward, double lift,
                        double radius, PwPoint *centre)
{
  double angle = atan2 (toward.y - state->position.y, toward.x - state->position.x);

  for (int attempt = 0; attempt < N_TRIES; attempt++) {
    *centre = get_lifted_rim (state, angle + get_offset (attempt) * RIM_STEP, lift);
    if (!covers_label (index, *centre, radius))
      return TRUE;
  }
  *centre = get_lifted_rim (state, angle, lift);
  return FALSE;
}
