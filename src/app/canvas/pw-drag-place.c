/* Carrying a new state in from the palette. */

#include "pw-drag.h"

#include "pw-commands.h"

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
  PwPoint pixel = drag->canvas->pointer;

  /* The canvas fills its parent, where the controls that float on it are too. */
  self->over_canvas = gtk_widget_pick (gtk_widget_get_parent (canvas), pixel.x, pixel.y,
                                       GTK_PICK_DEFAULT) == canvas;
  self->snap = pw_drag_snap (drag->canvas, point, NULL);
}

static void
drop (PwDrag *drag)
{
  Place *self = (Place *) drag;

  if (self->over_canvas)
    pw_command_add_state_at (drag->canvas, self->snap.position);
}

static void
add_marks (PwDrag *drag, const PwPen *pen)
{
  Place *self = (Place *) drag;

  if (self->over_canvas)
    pw_drag_add_ghost (pen, &self->snap);
}

PwDrag *
pw_drag_place_new (PwCanvas *canvas)
{
  static const PwDragClass drag_class = { move, drop, add_marks, .cursor = "grabbing" };
  Place *self = g_new0 (Place, 1);

  self->base = (PwDrag){ &drag_class, canvas };
  return &self->base;
}
