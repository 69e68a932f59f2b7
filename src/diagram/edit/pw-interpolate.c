#include "pw-interpolate.h"

#include "pw-align.h"
#include "pw-copy-paste.h"
#include "pw-geometry.h"

static PwRoute
interpolate_routes (PwRoute a, PwRoute b, double t)
{
  return (PwRoute){
    .kind = PW_BEND_AUTO,
    .bend = pw_point_lerp (a.bend, b.bend, t),
    .loop_angle = a.loop_angle + t * remainder (b.loop_angle - a.loop_angle, 2 * G_PI),
    .label_shift = a.label_shift + t * (b.label_shift - a.label_shift),
    .label_inner = t < 0.5 ? a.label_inner : b.label_inner,
  };
}

PwDiagram *
pw_diagram_interpolate (const PwDiagram *before, const PwDiagram *after, double t)
{
  PwDiagram *frame = pw_diagram_copy (after);
  g_autoptr (GArray) ids = pw_diagram_list_items (after);

  for (guint i = 0; i < ids->len; i++) {
    PwId id = g_array_index (ids, PwId, i);
    const PwEdge *old = pw_diagram_get_edge (before, id), *now = pw_diagram_get_edge (after, id);
    PwPoint from, to;

    if (pw_item_get_position (before, id, &from) && pw_item_get_position (after, id, &to)) {
      pw_item_set_position (frame, id, pw_point_lerp (from, to, t));
    } else if (old != NULL && now != NULL) {
      PwRoute route = interpolate_routes (pw_diagram_resolve_route (before, old),
                                          pw_diagram_resolve_route (after, now), t);

      pw_diagram_set_route (frame, id, &route);
    }
  }
  return frame;
}
