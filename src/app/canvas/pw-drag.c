/* What the kinds of drag share: snapping, its guides, and the placeholder for a new state. */

#include "pw-drag.h"

#include "pw-settings.h"

#define SNAP_PIXELS 6.0
#define SNAP_ZOOM 0.2 /* Below this zoom, nearly every position would snap. */
#define GAP_OFFSET (PW_STATE_RADIUS + 12)

double
pw_drag_get_snap_distance (PwCanvas *canvas)
{
  gboolean wanted =
      g_settings_get_boolean (pw_settings_get (), "snap") &&
      !(pw_pointer_get_modifiers (pw_canvas_get_pointer (canvas)) & GDK_CONTROL_MASK) &&
      pw_canvas_get_transform (canvas)->zoom >= SNAP_ZOOM;

  return wanted ? SNAP_PIXELS / pw_canvas_get_transform (canvas)->zoom : 0;
}

PwSnap
pw_drag_snap (PwCanvas *canvas, PwPoint position, const GArray *moving)
{
  double distance = pw_drag_get_snap_distance (canvas);

  if (distance == 0)
    return (PwSnap){ .position = { round (position.x), round (position.y) } };

  g_autoptr (PwSnapper) snapper = pw_snapper_new (
      pw_canvas_get_diagram (canvas), pw_view_transform_get_area (pw_canvas_get_transform (canvas)),
      moving != NULL ? (const PwId *) moving->data : NULL, moving != NULL ? moving->len : 0);
  return pw_snapper_snap (snapper, position, distance);
}

void
pw_drag_add_guides (const PwPen *pen, const PwSnap *snap)
{
  double pixel = 1 / pen->zoom;
  PwPaint solid = { .stroke = pen->theme->tones[PW_TONE_OTHER], .width = pixel }, dashed = solid;

  dashed.stroke = pw_color_fade (solid.stroke, 0.7);
  dashed.dash = dashed.gap = 4 * pixel;
  for (guint i = 0; i < snap->n_guides; i++) {
    PwPoint from = snap->guides[i].from, to = snap->guides[i].to;
    PwPoint along = { from.x < to.x, from.y < to.y }, across = { along.y, along.x };
    PwPoint beyond = pw_point_scale (along, GAP_OFFSET), tick = pw_point_scale (across, 4 * pixel);

    if (!snap->guides[i].is_gap) {
      pw_scene_add_line (pen->scene, pw_point_sub (from, beyond), pw_point_add (to, beyond),
                         &dashed);
      continue;
    }
    from = pw_point_add (from, pw_point_scale (across, GAP_OFFSET));
    to = pw_point_add (to, pw_point_scale (across, GAP_OFFSET));
    pw_scene_add_line (pen->scene, from, to, &solid);
    pw_scene_add_line (pen->scene, pw_point_sub (from, tick), pw_point_add (from, tick), &solid);
    pw_scene_add_line (pen->scene, pw_point_sub (to, tick), pw_point_add (to, tick), &solid);
  }
}

PwState
pw_drag_make_placeholder (PwPoint position)
{
  return (PwState){ .name = "", .position = position, .size = pw_measure_state ("") };
}

void
pw_drag_add_placeholder (const PwPen *pen, const PwSnap *snap)
{
  PwState placeholder = pw_drag_make_placeholder (snap->position);
  PwLook look = PW_LOOK_PLAIN;

  look.accent = pen->theme->selection;
  look.lit = 0.6;
  look.dashed = TRUE;
  pw_drag_add_guides (pen, snap);
  pw_figure_add_state (pen, &placeholder, &look);
}
