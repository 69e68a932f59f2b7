#include "pw-gesture.h"

#include <glib/gi18n.h>

#include "pw-drag.h"

#define BORDER 16.0      /* Within this many pixels of the border, the view scrolls, */
#define SCROLL_RATE 14.0 /* each second, by this many times the pointer's depth into it. */
#define MAX_DEPTH 80.0

struct PwGesture {
  PwCanvas *canvas;
  PwDrag *drag; /* NULL between drags. */
  PwId keyboard_target;
  guint autoscroll; /* A tick callback, or 0. */
  gint64 autoscroll_time;
};

PwGesture *
pw_gesture_new (PwCanvas *canvas)
{
  PwGesture *self = g_new0 (PwGesture, 1);

  self->canvas = canvas;
  return self;
}

void
pw_gesture_free (PwGesture *self)
{
  g_free (self);
}

gboolean
pw_gesture_is_active (const PwGesture *self)
{
  return self->drag != NULL;
}

static double
depth_in_border (double position, double size)
{
  return CLAMP (BORDER - position, 0, MAX_DEPTH) - CLAMP (position - size + BORDER, 0, MAX_DEPTH);
}

/* In pixels a second. */
static PwPoint
get_scroll_velocity (PwGesture *self)
{
  PwPoint pixel = pw_pointer_get_position (pw_canvas_get_pointer (self->canvas));
  PwPoint size = pw_canvas_get_transform (self->canvas)->size;

  return (PwPoint){ SCROLL_RATE * depth_in_border (pixel.x, size.x),
                    SCROLL_RATE * depth_in_border (pixel.y, size.y) };
}

static void
move_to_pointer (PwGesture *self)
{
  PwPoint pixel = pw_pointer_get_position (pw_canvas_get_pointer (self->canvas));

  self->drag->drag_class->move (
      self->drag, pw_view_transform_to_diagram (pw_canvas_get_transform (self->canvas), pixel));
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static gboolean
autoscroll_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PwGesture *self = data;
  gint64 now = g_get_monotonic_time ();
  double seconds = MIN ((double) (now - self->autoscroll_time) / G_USEC_PER_SEC, 0.05);

  self->autoscroll_time = now;
  pw_viewport_pan (pw_canvas_get_viewport (self->canvas),
                   pw_point_scale (get_scroll_velocity (self), seconds));
  move_to_pointer (self);
  return G_SOURCE_CONTINUE;
}

static void
set_autoscroll (PwGesture *self, gboolean on)
{
  if (on && self->autoscroll == 0) {
    self->autoscroll_time = g_get_monotonic_time ();
    self->autoscroll =
        gtk_widget_add_tick_callback (GTK_WIDGET (self->canvas), autoscroll_cb, self, NULL);
  } else if (!on && self->autoscroll != 0) {
    gtk_widget_remove_tick_callback (GTK_WIDGET (self->canvas), self->autoscroll);
    self->autoscroll = 0;
  }
}

void
pw_gesture_begin (PwGesture *self, PwDrag *drag)
{
  self->drag = drag;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), drag->drag_class->cursor);
  pw_canvas_update_status (self->canvas);
}

void
pw_gesture_follow (PwGesture *self, PwPoint pixel, GdkModifierType modifiers)
{
  PwPointer *pointer = pw_canvas_get_pointer (self->canvas);

  if (self->drag == NULL)
    return;
  pw_pointer_set_position (pointer, pixel);
  pw_pointer_set_modifiers (pointer, modifiers);
  move_to_pointer (self);

  /* A drag that began outside the canvas does not scroll: leaving the canvas abandons it. */
  PwPoint velocity = get_scroll_velocity (self);
  set_autoscroll (self, pw_pointer_is_pressed (pointer) && (velocity.x != 0 || velocity.y != 0));
}

void
pw_gesture_set_keyboard_target (PwGesture *self, PwId state, PwPoint point)
{
  self->keyboard_target = state;
  self->drag->drag_class->move (self->drag, point);
}

PwId
pw_gesture_get_keyboard_target (const PwGesture *self)
{
  return self->keyboard_target;
}

static void
end (PwGesture *self, gboolean drop)
{
  PwPointer *pointer = pw_canvas_get_pointer (self->canvas);
  g_autofree PwDrag *drag = g_steal_pointer (&self->drag);

  if (drag == NULL)
    return;
  pw_pointer_forget_press (pointer);
  set_autoscroll (self, FALSE);
  self->keyboard_target = PW_NO_ID;
  if (drop)
    drag->drag_class->drop (drag);
  if (drag->drag_class->clear != NULL)
    drag->drag_class->clear (drag);
  if (!pw_typing_is_active (pw_canvas_get_typing (self->canvas)))
    pw_canvas_set_preview (self->canvas, NULL);
  pw_pointer_update_hover (pointer);
  pw_canvas_update_status (self->canvas);
}

void
pw_gesture_drop (PwGesture *self)
{
  end (self, TRUE);
}

void
pw_gesture_cancel (PwGesture *self)
{
  end (self, FALSE);
}

void
pw_gesture_add_feedback (const PwGesture *self, const PwPen *pen)
{
  if (self->drag != NULL && self->drag->drag_class->add_feedback != NULL)
    self->drag->drag_class->add_feedback (self->drag, pen);
}

const char *
pw_gesture_get_hint (const PwGesture *self)
{
  const char *hint = self->drag != NULL ? self->drag->drag_class->hint : NULL;

  return hint != NULL ? _ (hint) : NULL;
}
