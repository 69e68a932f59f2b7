/* Drawing a new edge, and taking an end of an old one elsewhere. One end is anchored; the loose end
 * goes to the state under the pointer, or to a new state where there is none. */

#include "pw-drag.h"

#include <glib/gi18n.h>

#include "pw-edit.h"

#define CATCH_PIXELS 10.0
#define CATCH_UNITS (PW_STATE_RADIUS + 4) /* Any nearer, a new state would overlap. */

typedef struct {
  PwDrag base;
  PwId edge; /* PW_NO_ID for a new one. */
  PwId anchor, target;
  gboolean backward; /* The loose end is the tail. */
  PwSnap snap;       /* The place of a new state, when there is no target. */
} Connect;

static void
move (PwDrag *drag, PwPoint point)
{
  Connect *self = (Connect *) drag;
  PwCanvas *canvas = drag->canvas;
  PwId keyboard_target = pw_gesture_get_keyboard_target (pw_canvas_get_gesture (canvas));

  self->target =
      pw_hit_state (pw_canvas_get_index (canvas), point,
                    MAX (CATCH_PIXELS / pw_canvas_get_transform (canvas)->zoom, CATCH_UNITS));
  if (keyboard_target != PW_NO_ID)
    self->target = keyboard_target;
  if (self->target == PW_NO_ID)
    self->snap = pw_drag_snap (canvas, point, NULL);
}

static void
drop (PwDrag *drag)
{
  Connect *self = (Connect *) drag;
  PwCanvas *canvas = drag->canvas;
  GError *error = NULL;

  pw_canvas_set_preview (canvas, NULL);

  PwDiagram *preview = pw_canvas_edit_preview (canvas);
  PwId loose = self->target != PW_NO_ID ? self->target
                                        : pw_edit_add_state (preview, self->snap.position, &error);

  if (loose == PW_NO_ID) {
    pw_canvas_report_error (canvas, error);
  } else if (self->edge == PW_NO_ID) {
    pw_typing_begin_edge (pw_canvas_get_typing (canvas), self->anchor, loose);
  } else {
    PwId edge = pw_edit_reattach (preview, self->edge, self->backward ? loose : self->anchor,
                                  self->backward ? self->anchor : loose);

    pw_canvas_commit_preview (canvas);
    pw_selection_set (pw_canvas_get_selection (canvas), edge);
  }
}

static void
add_feedback (PwDrag *drag, const PwPen *pen)
{
  Connect *self = (Connect *) drag;
  const PwDiagram *diagram = pw_canvas_get_diagram (drag->canvas);
  const PwState *anchor = pw_diagram_get_state (diagram, self->anchor);
  const PwState *target = pw_diagram_get_state (diagram, self->target);
  PwState loose = target != NULL ? *target : pw_drag_make_placeholder (self->snap.position);
  const PwState *from = self->backward ? &loose : anchor, *to = self->backward ? anchor : &loose;
  const PwEdge *there = pw_diagram_find_edge (diagram, from->id, to->id);
  PwEdge fresh = { .from = from->id, .to = to->id };
  PwRoute route = pw_diagram_resolve_route (diagram, there != NULL ? there : &fresh);
  PwCurve curve = pw_route_get_shape (&route, from, to, (PwPoint){ 0, 0 }).curve;
  PwLook look = PW_LOOK_PLAIN;

  pw_look_light (&look, pen->theme->selection, 1);
  if (target != NULL)
    pw_figure_add_state (pen, target, &look);
  else
    pw_drag_add_placeholder (pen, &self->snap);
  look.glow = 0;
  pw_figure_add_edge (pen, &curve, &look);
}

PwDrag *
pw_drag_connect_new (PwCanvas *canvas, PwId from)
{
  static const PwDragClass drag_class = {
    move,
    drop,
    add_feedback,
    .cursor = "crosshair",
    .hint = N_ ("Let go on a state, on the same state for a loop, or anywhere for a new state."),
  };
  Connect *self = g_new0 (Connect, 1);

  self->base = (PwDrag){ &drag_class, canvas };
  self->anchor = self->target = from;
  return &self->base;
}

PwDrag *
pw_drag_reattach_new (PwCanvas *canvas, PwId edge, PwEndHandle end)
{
  const PwEdge *old = pw_diagram_get_edge (pw_canvas_get_diagram (canvas), edge);
  gboolean backward = end == PW_HANDLE_TAIL;
  Connect *self = (Connect *) pw_drag_connect_new (canvas, backward ? old->to : old->from);

  self->edge = edge;
  self->backward = backward;
  self->target = backward ? old->from : old->to;
  pw_diagram_remove (pw_canvas_edit_preview (canvas), &edge, 1);
  pw_canvas_show_preview (canvas);
  return &self->base;
}
