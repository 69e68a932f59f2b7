/* Moving the selection. Edges are routed as it goes. */

#include "pw-drag.h"

#include "pw-align.h"
#include "pw-edit.h"

/* More states and notes than this are dragged as an outline, and follow when it is dropped. */
#define MAX_PREVIEWED 200

typedef struct {
  PwDrag base;
  GArray *ids;
  PwId grabbed;
  PwPoint start;  /* Where the grabbed item was. */
  PwPoint offset; /* How far the preview's items have moved. */
  gboolean as_outline;
  PwRect outline;
  PwSnap snap;
} Move;

static void
move_items (Move *self)
{
  PwDiagram *preview = pw_canvas_edit_preview (self->base.canvas);
  PwPoint offset = pw_point_sub (self->snap.position, self->start);
  const PwId *ids = (const PwId *) self->ids->data;

  if (pw_point_distance (offset, self->offset) == 0)
    return;
  pw_items_translate (preview, ids, self->ids->len, pw_point_sub (offset, self->offset));
  pw_edit_reroute (preview, ids, self->ids->len);
  self->offset = offset;
}

static void
move (PwDrag *drag, PwPoint point)
{
  Move *self = (Move *) drag;
  PwPoint wanted = pw_point_add (self->start, pw_point_sub (point, drag->origin));

  if (pw_diagram_get_state (pw_canvas_get_diagram (drag->canvas), self->grabbed) != NULL)
    self->snap = pw_drag_snap (drag->canvas, wanted, self->ids);
  else
    self->snap.position = (PwPoint){ round (wanted.x), round (wanted.y) };

  if (!self->as_outline) {
    move_items (self);
    pw_canvas_show_preview (drag->canvas);
  }
}

static void
drop (PwDrag *drag)
{
  Move *self = (Move *) drag;

  move_items (self);
  if (self->offset.x != 0 || self->offset.y != 0)
    pw_canvas_commit_preview (drag->canvas);
}

static void
add_feedback (PwDrag *drag, const PwPen *pen)
{
  Move *self = (Move *) drag;
  PwRect outline = self->outline;

  pw_drag_add_guides (pen, &self->snap);
  outline.x += self->snap.position.x - self->start.x;
  outline.y += self->snap.position.y - self->start.y;
  if (self->as_outline)
    pw_scene_add_box (pen->scene, outline, 0,
                      &(PwPaint){ pw_color_fade (pen->theme->selection, 0.1), pen->theme->selection,
                                  2 / pen->zoom });
}

static void
clear (PwDrag *drag)
{
  g_array_unref (((Move *) drag)->ids);
}

PwDrag *
pw_drag_move_new (PwCanvas *canvas, PwPoint origin, PwId grabbed)
{
  static const PwDragClass drag_class = { move, drop, add_feedback, clear, "grabbing" };
  const PwDiagram *diagram = pw_canvas_get_diagram (canvas);
  Move *self = g_new0 (Move, 1);

  self->base = (PwDrag){ &drag_class, canvas, origin };
  self->ids = g_array_copy ((GArray *) pw_selection_get_ids (pw_canvas_get_selection (canvas)));
  self->grabbed = grabbed;
  self->as_outline = pw_items_measure (diagram, (const PwId *) self->ids->data, self->ids->len,
                                       &self->outline) > MAX_PREVIEWED;
  pw_item_get_position (diagram, grabbed, &self->start);
  self->snap.position = self->start;
  return &self->base;
}
