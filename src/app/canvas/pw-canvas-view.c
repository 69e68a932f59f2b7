/* Panning and zooming. */

#include "pw-canvas-private.h"

#include "pw-typing.h"

#define MIN_ZOOM 0.1 /* Unless the diagram needs less to fit. */
#define MAX_ZOOM 8.0
#define MAX_FITTED_ZOOM 1.5
#define WHEEL_ZOOM 1.15    /* For one notch. */
#define WHEEL_PIXELS 60.0  /* Panned by one notch. */
#define MANY_EDGES 2000    /* Past this, the index's rough bounds do for fitting. */
#define CONTROLS_ROOM 58.0 /* Above and below, for what floats on the canvas. */
#define SIDE_ROOM 28.0

const PwView *
pw_canvas_get_view (PwCanvas *self)
{
  return &self->view;
}

/* The part of the widget that nothing floats over. */
static PwRect
get_clear_box (PwCanvas *self)
{
  return (PwRect){ SIDE_ROOM, CONTROLS_ROOM, MAX (self->view.size.x - 2 * SIDE_ROOM, 1),
                   MAX (self->view.size.y - 2 * CONTROLS_ROOM, 1) };
}

static double
zoom_to_fit (PwCanvas *self, PwRect area)
{
  PwRect box = get_clear_box (self);

  return MIN (box.width / MAX (area.width, 1), box.height / MAX (area.height, 1));
}

static void
place_view (PwCanvas *self, double zoom, PwPoint offset)
{
  self->exact_offset = offset;
  self->view.zoom = zoom;
  self->view.offset = (PwPoint){ round (offset.x), round (offset.y) };
}

void
pw_canvas_set_view (PwCanvas *self, double zoom, PwPoint offset)
{
  place_view (self, zoom, offset);
  self->fitted = FALSE;
  self->hover = (PwHit){ 0 };
  pw_typing_follow_view (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "view-changed");
}

static PwView
view_of (PwCanvas *self, PwRect area, double zoom)
{
  PwPoint middle = pw_point_scale (self->view.size, 0.5);

  return (PwView){ zoom, pw_point_sub (middle, pw_point_scale (pw_rect_centre (area), zoom)),
                   self->view.size };
}

PwView
pw_canvas_get_fitting_view (PwCanvas *self, const PwDiagram *diagram)
{
  gboolean rough = pw_diagram_n_edges (diagram) > MANY_EDGES &&
                   diagram == pw_index_get_diagram (self->painter.index);
  PwRect bounds =
      rough ? pw_index_get_bounds (self->painter.index) : pw_diagram_get_bounds (diagram);

  if (pw_rect_is_empty (bounds))
    return (PwView){ 1, { 0, 0 }, self->view.size };
  return view_of (self, bounds, MIN (zoom_to_fit (self, bounds), MAX_FITTED_ZOOM));
}

void
pw_canvas_fit (PwCanvas *self)
{
  PwView view = pw_canvas_get_fitting_view (self, pw_canvas_get_diagram (self));

  pw_canvas_set_view (self, view.zoom, view.offset);
  self->fitted = TRUE;
}

static gboolean
announce_view_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  g_signal_emit_by_name (widget, "view-changed");
  return G_SOURCE_REMOVE;
}

void
pw_canvas_resize_view (PwCanvas *self, int width, int height)
{
  if (width == self->view.size.x && height == self->view.size.y)
    return;

  gboolean is_first = self->view.size.x == 0;

  self->view.size = (PwPoint){ width, height };
  if (self->fitted || is_first) {
    PwView view = pw_canvas_get_fitting_view (self, pw_canvas_get_diagram (self));

    place_view (self, view.zoom, view.offset);
    self->fitted = TRUE;
  }

  /* Listeners change widgets, which they must not do in the middle of a layout. */
  gtk_widget_add_tick_callback (GTK_WIDGET (self), announce_view_cb, NULL, NULL);
}

void
pw_canvas_pan (PwCanvas *self, PwPoint pixels)
{
  pw_canvas_set_view (self, self->view.zoom, pw_point_add (self->exact_offset, pixels));
}

void
pw_canvas_zoom_at (PwCanvas *self, double zoom, PwPoint pixel)
{
  if (zoom < MIN_ZOOM) {
    double least =
        MIN (MIN_ZOOM, zoom_to_fit (self, pw_index_get_bounds (self->painter.index)) / 2);

    zoom = MAX (zoom, MIN (least, self->view.zoom));
  }
  zoom = MIN (zoom, MAX_ZOOM);

  PwPoint arm = pw_point_scale (pw_point_sub (self->exact_offset, pixel), zoom / self->view.zoom);
  pw_canvas_set_view (self, zoom, pw_point_add (pixel, arm));
}

void
pw_canvas_zoom_step (PwCanvas *self, gboolean in)
{
  static const double stops[] = { 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8 };
  double now = self->view.zoom, zoom = in ? now * 1.6 : now / 1.6;

  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    if (in ? stops[i] > now * 1.02 && stops[i] < zoom : stops[i] < now / 1.02 && stops[i] > zoom)
      zoom = stops[i];
  pw_canvas_zoom_at (self, zoom, pw_point_scale (self->view.size, 0.5));
}

/* How far a stretch must move to lie within another. */
static double
shift_into (double start, double length, double room_start, double room_length)
{
  if (start < room_start)
    return room_start - start;
  return MIN (room_start + room_length - start - length, 0);
}

void
pw_canvas_reveal (PwCanvas *self, const PwId *ids, guint n_ids)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  PwRect area = { 0 }, room = get_clear_box (self);

  if (n_ids > MANY_EDGES)
    for (guint i = 0; i < n_ids; i++)
      area = pw_rect_union (area, pw_index_get_box (self->painter.index, ids[i]));
  else
    for (guint i = 0; i < n_ids; i++)
      area = pw_rect_union (area, pw_item_get_bounds (diagram, ids[i]));
  if (pw_rect_is_empty (area) || self->view.size.x == 0)
    return;

  if (zoom_to_fit (self, area) < self->view.zoom / 1.01) {
    PwView view = view_of (self, area, zoom_to_fit (self, area));

    pw_canvas_set_view (self, view.zoom, view.offset);
    return;
  }

  PwRect box = pw_view_rect_to_screen (&self->view, area);
  PwPoint shift = { shift_into (box.x, box.width, room.x, room.width),
                    shift_into (box.y, box.height, room.y, room.height) };

  if (fabs (shift.x) > 1 || fabs (shift.y) > 1)
    pw_canvas_pan (self, shift);
}

gboolean
pw_canvas_is_lost (PwCanvas *self)
{
  if (self->draft != NULL || self->view.size.x == 0)
    return FALSE;

  PwRect bounds = pw_index_get_bounds (self->painter.index);
  return !pw_rect_is_empty (bounds) &&
         !pw_rect_overlaps (pw_rect_grow (bounds, -10), pw_view_get_area (&self->view));
}

static gboolean
scroll_cb (PwCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType held =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  gboolean in_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;
  PwPoint notches = pw_point_scale ((PwPoint){ dx, dy }, in_pixels ? 2.5 / WHEEL_PIXELS : 1);

  if (held & GDK_CONTROL_MASK)
    pw_canvas_zoom_at (self, self->view.zoom * pow (WHEEL_ZOOM, -notches.y),
                       self->has_pointer ? self->pointer : pw_point_scale (self->view.size, 0.5));
  else if (held & GDK_SHIFT_MASK)
    pw_canvas_pan (self, (PwPoint){ -WHEEL_PIXELS * (notches.x + notches.y), 0 });
  else
    pw_canvas_pan (self, pw_point_scale (notches, -WHEEL_PIXELS));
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
pinch_begin_cb (PwCanvas *self, GdkEventSequence *sequence, GtkGesture *pinch)
{
  pw_canvas_settle (self);
  self->pressed = FALSE;
  self->pinch_zoom = self->view.zoom;
  self->pinch_point = get_pinch_point (pinch);
  gtk_gesture_set_state (pinch, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
pinch_cb (PwCanvas *self, double scale, GtkGesture *pinch)
{
  PwPoint point = get_pinch_point (pinch);

  pw_canvas_pan (self, pw_point_sub (point, self->pinch_point));
  pw_canvas_zoom_at (self, self->pinch_zoom * scale, point);
  self->pinch_point = point;
}

static void
pan_begin_cb (PwCanvas *self)
{
  self->pan_offset = self->exact_offset;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
}

static void
pan_cb (PwCanvas *self, double dx, double dy)
{
  pw_canvas_set_view (self, self->view.zoom, pw_point_add (self->pan_offset, (PwPoint){ dx, dy }));
}

void
pw_canvas_init_view (PwCanvas *self)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *pinch = gtk_gesture_zoom_new (), *pan = gtk_gesture_drag_new ();

  self->view.zoom = 1;
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (pinch_begin_cb), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (pinch_cb), self);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (pan), GDK_BUTTON_MIDDLE);
  g_signal_connect_swapped (pan, "drag-begin", G_CALLBACK (pan_begin_cb), self);
  g_signal_connect_swapped (pan, "drag-update", G_CALLBACK (pan_cb), self);
  g_signal_connect_swapped (pan, "drag-end", G_CALLBACK (pw_canvas_update_hover), self);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pinch));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pan));
}
