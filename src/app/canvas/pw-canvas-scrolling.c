#include "pw-canvas-scrolling.h"

#include "pw-canvas-private.h"

#define WHEEL_ZOOM 1.15   /* For one notch. */
#define WHEEL_PIXELS 60.0 /* Panned by one notch. */

/* A pinch, or a drag with the middle button. */
typedef struct {
  PwCanvas *canvas;
  double start_zoom;
  PwPoint start_offset;
  PwPoint centre; /* Of the fingers, at the last event. */
} Motion;

static gboolean
scroll_cb (PwCanvas *canvas, double dx, double dy, GtkEventControllerScroll *scroll)
{
  PwViewport *viewport = pw_canvas_get_viewport (canvas);
  const PwViewTransform *view = pw_viewport_get_transform (viewport);
  const PwPointer *pointer = pw_canvas_get_pointer (canvas);
  GdkModifierType held =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  gboolean in_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;
  PwPoint notches = pw_point_scale ((PwPoint){ dx, dy }, in_pixels ? 2.5 / WHEEL_PIXELS : 1);

  if (held & GDK_CONTROL_MASK)
    pw_viewport_zoom_at (viewport, view->zoom * pow (WHEEL_ZOOM, -notches.y),
                         pw_pointer_is_inside (pointer) ? pw_pointer_get_position (pointer)
                                                        : pw_point_scale (view->size, 0.5));
  else if (held & GDK_SHIFT_MASK)
    pw_viewport_pan (viewport, (PwPoint){ -WHEEL_PIXELS * (notches.x + notches.y), 0 });
  else
    pw_viewport_pan (viewport, pw_point_scale (notches, -WHEEL_PIXELS));
  return GDK_EVENT_STOP;
}

static PwPoint
get_pinch_point (GtkGesture *pinch)
{
  PwPoint point = { 0 };

  if (gtk_gesture_is_active (pinch))
    gtk_gesture_get_bounding_box_center (pinch, &point.x, &point.y);
  return point;
}

static void
pinch_begin_cb (GtkGesture *pinch, GdkEventSequence *sequence, Motion *motion)
{
  pw_canvas_end_interaction (motion->canvas);
  pw_pointer_forget_press (pw_canvas_get_pointer (motion->canvas));
  motion->start_zoom = pw_canvas_get_transform (motion->canvas)->zoom;
  motion->centre = get_pinch_point (pinch);
  gtk_gesture_set_state (pinch, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
pinch_cb (GtkGesture *pinch, double scale, Motion *motion)
{
  PwViewport *viewport = pw_canvas_get_viewport (motion->canvas);
  PwPoint point = get_pinch_point (pinch);

  pw_viewport_pan (viewport, pw_point_sub (point, motion->centre));
  pw_viewport_zoom_at (viewport, motion->start_zoom * scale, point);
  motion->centre = point;
}

static void
pan_begin_cb (GtkGesture *pan, double x, double y, Motion *motion)
{
  motion->start_offset = pw_viewport_get_exact_offset (pw_canvas_get_viewport (motion->canvas));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (motion->canvas), "grabbing");
}

static void
pan_cb (GtkGesture *pan, double dx, double dy, Motion *motion)
{
  pw_viewport_set (pw_canvas_get_viewport (motion->canvas),
                   pw_canvas_get_transform (motion->canvas)->zoom,
                   pw_point_add (motion->start_offset, (PwPoint){ dx, dy }));
}

static void
pan_end_cb (PwCanvas *canvas)
{
  pw_pointer_update_hover (pw_canvas_get_pointer (canvas));
}

static void
free_motion (gpointer motion, GObject *gesture)
{
  g_free (motion);
}

/* The result is freed with `gesture`. */
static Motion *
motion_new (PwCanvas *canvas, GtkGesture *gesture)
{
  Motion *motion = g_new0 (Motion, 1);

  motion->canvas = canvas;
  g_object_weak_ref (G_OBJECT (gesture), free_motion, motion);
  return motion;
}

void
pw_canvas_add_scroll_controllers (PwCanvas *canvas)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *pinch = gtk_gesture_zoom_new (), *pan = gtk_gesture_drag_new ();
  Motion *pinching = motion_new (canvas, pinch), *panning = motion_new (canvas, pan);

  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), canvas);
  g_signal_connect (pinch, "begin", G_CALLBACK (pinch_begin_cb), pinching);
  g_signal_connect (pinch, "scale-changed", G_CALLBACK (pinch_cb), pinching);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (pan), GDK_BUTTON_MIDDLE);
  g_signal_connect (pan, "drag-begin", G_CALLBACK (pan_begin_cb), panning);
  g_signal_connect (pan, "drag-update", G_CALLBACK (pan_cb), panning);
  g_signal_connect_swapped (pan, "drag-end", G_CALLBACK (pan_end_cb), canvas);
  gtk_widget_add_controller (GTK_WIDGET (canvas), scroll);
  gtk_widget_add_controller (GTK_WIDGET (canvas), GTK_EVENT_CONTROLLER (pinch));
  gtk_widget_add_controller (GTK_WIDGET (canvas), GTK_EVENT_CONTROLLER (pan));
}
