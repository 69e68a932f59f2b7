/* Placing a new state that is dragged in from a button. */

#include "pw-drag.h"

#include "pw-canvas-edits.h"

typedef struct {
  PwDrag base;
  gboolean over_canvas;
  PwSnap snap;
} Place;

static void
move (PwDrag *drag, PwPoint point)
{
  Place *self = (Place *) drag;
  GtkWidget *canvas = GTK_WIDGET (drag->canvas);
  PwPoint pixel = pw_pointer_get_position (pw_canvas_get_pointer (drag->canvas));

  /* The controls over the canvas are its siblings, so pick in the parent, which it fills. */
  self->over_canvas = gtk_widget_pick (gtk_widget_get_parent (canvas), pixel.x, pixel.y,
                                       GTK_PICK_DEFAULT) == canvas;
  self->snap = pw_drag_snap (drag->canvas, point, NULL);
}

static void
drop (PwDrag *drag)
{
  Place *self = (Place *) drag;

  if (self->over_canvas)
    pw_canvas_add_state_at (drag->canvas, self->snap.position);
}

static void
add_feedback (PwDrag *drag, const PwPen *pen)
{
  Place *self = (Place *) drag;

  if (self->over_canvas)
    pw_drag_add_placeholder (pen, &self->snap);
}

PwDrag *
pw_drag_place_new (PwCanvas *canvas)
{
  static const PwDragClass drag_class = { move, drop, add_feedback, .cursor = "grabbing" };
  Place *self = g_new0 (Place, 1);

  self->base = (PwDrag){ &drag_class, canvas };
  return &self->base;
}
