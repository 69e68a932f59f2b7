/* What a press means. There are no tools: it goes by what is under the pointer. A press becomes a
 * drag when it has moved a little, and is otherwise a click. */

#include "pw-canvas-private.h"

#include "pw-commands.h"
#include "pw-drag.h"
#include "pw-edit.h"
#include "pw-typing.h"

#define DRAG_THRESHOLD 4.0

static PwHit
hit_at (PwCanvas *self, PwPoint pixel, PwEndHandle *end)
{
  PwPoint point = pw_view_to_diagram (&self->view, pixel);

  *end = pw_canvas_find_end_handle (self, point);
  if (*end != PW_HANDLE_NONE)
    return (PwHit){ PW_HIT_EDGE, pw_canvas_get_current (self) };
  return pw_hit_test (self->painter.index, point, 1 / self->view.zoom);
}

void
pw_canvas_update_hover (PwCanvas *self)
{
  static const char *const cursors[PW_HIT_NOTE + 1] = {
    [PW_HIT_STATE] = "grab", [PW_HIT_RIM] = "crosshair", [PW_HIT_CAPTION] = "grab",
    [PW_HIT_EDGE] = "grab",  [PW_HIT_LABEL] = "grab",    [PW_HIT_NOTE] = "grab",
  };
  PwHit before = self->hover;

  if (self->drag != NULL)
    return;
  self->hover = (PwHit){ 0 };
  self->hover_end = PW_HANDLE_NONE;
  if (self->has_pointer && self->field == NULL)
    self->hover = hit_at (self, self->pointer, &self->hover_end);

  const char *name = cursors[self->hover_end != PW_HANDLE_NONE ? PW_HIT_RIM : self->hover.part];
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (g_strcmp0 (cursor != NULL ? gdk_cursor_get_name (cursor) : NULL, name) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
  if (before.id != PW_NO_ID || self->hover.id != PW_NO_ID)
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
pw_canvas_get_spot (PwCanvas *self, PwPoint *point)
{
  *point = pw_view_to_diagram (&self->view, self->has_menu_spot ? self->menu_spot : self->pointer);
  return self->has_menu_spot || (self->has_pointer && !self->by_keyboard);
}

static void
use_pointer (PwCanvas *self)
{
  if (!self->by_keyboard)
    return;
  self->by_keyboard = FALSE;
  pw_canvas_update_status (self);
}

static void
motion_cb (PwCanvas *self, double x, double y)
{
  PwPoint pixel = { x, y };

  /* GTK repeats the last motion whenever the layout changes. */
  if (self->has_pointer && pw_point_distance (pixel, self->pointer) < 1)
    return;
  if (self->has_pointer && !pw_canvas_is_busy (self))
    use_pointer (self);
  self->pointer = pixel;
  self->has_pointer = TRUE;
  if (!self->pressed && self->draft == NULL)
    pw_canvas_update_hover (self);
}

static void
leave_cb (PwCanvas *self)
{
  self->has_pointer = FALSE;
  pw_canvas_update_hover (self);
}

static gboolean
is_on_field (PwCanvas *self, double x, double y)
{
  return gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET (self);
}

static void
take_press (PwCanvas *self, GtkGesture *gesture, double x, double y)
{
  pw_canvas_settle (self);
  use_pointer (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->press = self->pointer = (PwPoint){ x, y };
  self->press_hit = hit_at (self, self->press, &self->press_end);
  self->modifiers = gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
}

static void
double_click (PwCanvas *self)
{
  PwId id = self->press_hit.id;

  switch (self->press_hit.part) {
  case PW_HIT_NOTHING:
    pw_command_add_state_at (
        self, pw_drag_snap (self, pw_view_to_diagram (&self->view, self->press), NULL).position);
    break;
  case PW_HIT_STATE:
  case PW_HIT_RIM:
    pw_edit_toggle_accepting (pw_canvas_begin_edit (self), &id, 1);
    pw_document_commit (self->document);
    break;
  case PW_HIT_CAPTION:
    pw_typing_begin_caption (self, id);
    break;
  default:
    pw_typing_begin (self, id, NULL);
  }
}

/* By the events' own times. GtkGestureClick goes by when they are handled, and so loses a double
 * click whose first half keeps a slow machine busy. */
static gboolean
is_second_press (PwCanvas *self, PwPoint pixel, guint32 time)
{
  int longest, furthest;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &longest,
                "gtk-double-click-distance", &furthest, NULL);
  return self->clicked && time - self->press_time <= (guint32) longest &&
         pw_point_distance (pixel, self->press) <= furthest;
}

static void
press_cb (PwCanvas *self, double x, double y, GtkGesture *gesture)
{
  guint32 time = gtk_event_controller_get_current_event_time (GTK_EVENT_CONTROLLER (gesture));

  if (is_on_field (self, x, y))
    return;
  self->double_press = is_second_press (self, (PwPoint){ x, y }, time);
  take_press (self, gesture, x, y);
  self->press_time = time;
  self->pressed = TRUE;
  self->clicked = FALSE;
}

static void
click (PwCanvas *self)
{
  if (self->modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) {
    if (self->press_hit.id != PW_NO_ID)
      pw_canvas_extend_selection (self, self->press_hit.id, TRUE);
  } else if (self->double_press) {
    double_click (self);
  } else {
    self->clicked = TRUE;
    pw_canvas_select (self, self->press_hit.id);
  }
}

static PwDrag *
choose_drag (PwCanvas *self)
{
  PwPoint origin = pw_view_to_diagram (&self->view, self->press);
  PwHit hit = self->press_hit;
  gboolean shift = self->modifiers & GDK_SHIFT_MASK, control = self->modifiers & GDK_CONTROL_MASK;

  if (hit.part == PW_HIT_NOTHING || !pw_diagram_contains (pw_canvas_get_diagram (self), hit.id))
    return pw_drag_band_new (self, origin, shift || control);
  if (self->press_end != PW_HANDLE_NONE)
    return pw_drag_reattach_new (self, hit.id, self->press_end);
  if (hit.part == PW_HIT_RIM || (hit.part == PW_HIT_STATE && shift)) {
    pw_canvas_select (self, PW_NO_ID);
    return pw_drag_connect_new (self, hit.id);
  }
  if (hit.part == PW_HIT_EDGE || hit.part == PW_HIT_LABEL) {
    pw_canvas_select (self, hit.id);
    return pw_drag_bend_new (self, origin, hit.id, hit.part == PW_HIT_LABEL);
  }
  if (!pw_document_is_selected (self->document, hit.id))
    pw_canvas_select (self, hit.id);
  return pw_drag_move_new (self, origin, hit.id);
}

static void
drag_cb (PwCanvas *self, double dx, double dy, GtkEventController *gesture)
{
  if (!self->pressed || (self->drag == NULL && hypot (dx, dy) < DRAG_THRESHOLD))
    return;
  if (self->drag == NULL)
    pw_drag_begin (choose_drag (self));
  pw_drag_follow (self, pw_point_add (self->press, (PwPoint){ dx, dy }),
                  gtk_event_controller_get_current_event_state (gesture));
}

static void
release_cb (PwCanvas *self, double dx, double dy, GtkEventController *gesture)
{
  if (!self->pressed)
    return;
  drag_cb (self, dx, dy, gesture);
  self->pressed = FALSE;
  if (self->drag != NULL)
    pw_drag_drop (self);
  else
    click (self);
  pw_canvas_update_hover (self);
}

static void
cancel_cb (PwCanvas *self)
{
  if (self->pressed)
    pw_drag_cancel (self);
  self->pressed = FALSE;
}

static void
open_menu (PwCanvas *self, GtkGesture *gesture, double x, double y)
{
  if (is_on_field (self, x, y))
    return;
  take_press (self, gesture, x, y);
  self->pressed = FALSE;
  if (!pw_document_is_selected (self->document, self->press_hit.id))
    pw_canvas_select (self, self->press_hit.id);
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  pw_canvas_open_menu (self, self->press, TRUE);
}

static void
secondary_press_cb (PwCanvas *self, int n_press, double x, double y, GtkGesture *gesture)
{
  open_menu (self, gesture, x, y);
}

static void
long_press_cb (PwCanvas *self, double x, double y, GtkGesture *gesture)
{
  if (self->drag == NULL)
    open_menu (self, gesture, x, y);
}

void
pw_canvas_init_pointer (PwCanvas *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *secondary = gtk_gesture_click_new (), *hold = gtk_gesture_long_press_new ();
  gpointer controllers[] = { motion, drag, secondary, hold };

  g_signal_connect_swapped (motion, "enter", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (press_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_cb), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (release_cb), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (cancel_cb), self);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (secondary), GDK_BUTTON_SECONDARY);
  g_signal_connect_swapped (secondary, "pressed", G_CALLBACK (secondary_press_cb), self);
  gtk_gesture_single_set_touch_only (GTK_GESTURE_SINGLE (hold), TRUE);
  g_signal_connect_swapped (hold, "pressed", G_CALLBACK (long_press_cb), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}
