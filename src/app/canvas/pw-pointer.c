/* There are no tools: what a press does depends on what is under the pointer. A press becomes a
 * drag when it has moved a little, and is otherwise a click. */

#include "pw-pointer.h"

#include "pw-canvas-edits.h"
#include "pw-drag.h"
#include "pw-edit.h"

#define DRAG_THRESHOLD 4.0

struct PwPointer {
  PwCanvas *canvas;
  PwPoint position;
  gboolean inside;
  GdkModifierType modifiers;
  PwHit hover;
  PwEndHandle hover_end;

  /* The last press. */
  PwPoint press;
  guint32 press_time;
  PwHit press_hit;
  PwEndHandle press_end;
  gboolean pressed;      /* It is still held. */
  gboolean double_press; /* It is the second of a double click. */
  gboolean clicked;      /* It ended as a single click. */
};

PwPoint
pw_pointer_get_position (const PwPointer *self)
{
  return self->position;
}

void
pw_pointer_set_position (PwPointer *self, PwPoint pixel)
{
  self->position = pixel;
}

gboolean
pw_pointer_is_inside (const PwPointer *self)
{
  return self->inside;
}

GdkModifierType
pw_pointer_get_modifiers (const PwPointer *self)
{
  return self->modifiers;
}

void
pw_pointer_set_modifiers (PwPointer *self, GdkModifierType modifiers)
{
  self->modifiers = modifiers;
}

gboolean
pw_pointer_is_pressed (const PwPointer *self)
{
  return self->pressed;
}

void
pw_pointer_forget_press (PwPointer *self)
{
  self->pressed = FALSE;
}

PwHit
pw_pointer_get_hover (const PwPointer *self)
{
  return self->hover;
}

PwEndHandle
pw_pointer_get_hovered_handle (const PwPointer *self)
{
  return self->hover_end;
}

void
pw_pointer_clear_hover (PwPointer *self)
{
  self->hover = (PwHit){ 0 };
}

static PwSelection *
get_selection (PwPointer *self)
{
  return pw_canvas_get_selection (self->canvas);
}

static PwGesture *
get_gesture (PwPointer *self)
{
  return pw_canvas_get_gesture (self->canvas);
}

static PwHit
hit_at (PwPointer *self, PwPoint pixel, PwEndHandle *end)
{
  PwPoint point = pw_view_transform_to_diagram (pw_canvas_get_transform (self->canvas), pixel);

  *end = pw_canvas_find_end_handle (self->canvas, point);
  if (*end != PW_HANDLE_NONE)
    return (PwHit){ PW_HIT_EDGE, pw_selection_get_current (get_selection (self)) };

  const PwItemPainter *painter =
      pw_diagram_renderer_get_painter (pw_canvas_get_renderer (self->canvas));
  double size = 1 / pw_canvas_get_transform (self->canvas)->zoom;

  return painter->shows_captions ? pw_hit_test (painter->index, point, size)
                                 : pw_hit_test_without_captions (painter->index, point, size);
}

void
pw_pointer_update_hover (PwPointer *self)
{
  static const char *const cursors[PW_HIT_NOTE + 1] = {
    [PW_HIT_STATE] = "grab", [PW_HIT_RIM] = "crosshair", [PW_HIT_CAPTION] = "grab",
    [PW_HIT_EDGE] = "grab",  [PW_HIT_LABEL] = "grab",    [PW_HIT_NOTE] = "grab",
  };
  PwHit before = self->hover;

  if (pw_gesture_is_active (get_gesture (self)))
    return;
  self->hover = (PwHit){ 0 };
  self->hover_end = PW_HANDLE_NONE;
  if (self->inside && !pw_typing_is_active (pw_canvas_get_typing (self->canvas)))
    self->hover = hit_at (self, self->position, &self->hover_end);

  const char *name = cursors[self->hover_end != PW_HANDLE_NONE ? PW_HIT_RIM : self->hover.part];
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self->canvas));

  if (g_strcmp0 (cursor != NULL ? gdk_cursor_get_name (cursor) : NULL, name) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), name);
  if (before.id != PW_NO_ID || self->hover.id != PW_NO_ID)
    gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
use_pointer (PwPointer *self)
{
  if (!pw_keyboard_is_in_use (pw_canvas_get_keyboard (self->canvas)))
    return;
  pw_keyboard_set_in_use (pw_canvas_get_keyboard (self->canvas), FALSE);
  pw_canvas_update_status (self->canvas);
}

static void
motion_cb (PwPointer *self, double x, double y)
{
  PwPoint pixel = { x, y };

  /* GTK repeats the last motion whenever the layout changes. */
  if (self->inside && pw_point_distance (pixel, self->position) < 1)
    return;
  if (self->inside && !pw_canvas_is_busy (self->canvas))
    use_pointer (self);
  self->position = pixel;
  self->inside = TRUE;
  if (!self->pressed && !pw_canvas_has_preview (self->canvas))
    pw_pointer_update_hover (self);
}

static void
leave_cb (PwPointer *self)
{
  self->inside = FALSE;
  pw_pointer_update_hover (self);
}

static gboolean
is_on_entry (PwPointer *self, double x, double y)
{
  return gtk_widget_pick (GTK_WIDGET (self->canvas), x, y, GTK_PICK_DEFAULT) !=
         GTK_WIDGET (self->canvas);
}

static void
record_press (PwPointer *self, GtkGesture *gesture, double x, double y)
{
  pw_canvas_end_interaction (self->canvas);
  use_pointer (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  self->press = self->position = (PwPoint){ x, y };
  self->press_hit = hit_at (self, self->press, &self->press_end);
  self->modifiers = gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
}

static void
double_click (PwPointer *self)
{
  PwId id = self->press_hit.id;

  switch (self->press_hit.part) {
  case PW_HIT_NOTHING:
    pw_canvas_add_state_at (self->canvas,
                            pw_drag_snap (self->canvas,
                                          pw_view_transform_to_diagram (
                                              pw_canvas_get_transform (self->canvas), self->press),
                                          NULL)
                                .position);
    break;
  case PW_HIT_STATE:
  case PW_HIT_RIM:
    pw_edit_toggle_accepting (pw_canvas_begin_edit (self->canvas), &id, 1);
    pw_document_commit (pw_canvas_get_document (self->canvas));
    break;
  case PW_HIT_CAPTION:
    pw_typing_begin_caption (pw_canvas_get_typing (self->canvas), id);
    break;
  default:
    pw_typing_begin (pw_canvas_get_typing (self->canvas), id, NULL);
  }
}

/* Compares the events' timestamps. GtkGestureClick uses the time when they are handled, and so
 * misses a double click if handling the first click takes long. */
static gboolean
is_second_press (PwPointer *self, PwPoint pixel, guint32 time)
{
  int longest, furthest;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self->canvas)), "gtk-double-click-time",
                &longest, "gtk-double-click-distance", &furthest, NULL);
  return self->clicked && time - self->press_time <= (guint32) longest &&
         pw_point_distance (pixel, self->press) <= furthest;
}

static void
press_cb (PwPointer *self, double x, double y, GtkGesture *gesture)
{
  guint32 time = gtk_event_controller_get_current_event_time (GTK_EVENT_CONTROLLER (gesture));

  if (is_on_entry (self, x, y))
    return;
  self->double_press = is_second_press (self, (PwPoint){ x, y }, time);
  record_press (self, gesture, x, y);
  self->press_time = time;
  self->pressed = TRUE;
  self->clicked = FALSE;
}

static void
click (PwPointer *self)
{
  if (self->modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) {
    if (self->press_hit.id != PW_NO_ID)
      pw_selection_extend (get_selection (self), self->press_hit.id, TRUE);
  } else if (self->double_press) {
    double_click (self);
  } else {
    self->clicked = TRUE;
    pw_selection_set (get_selection (self), self->press_hit.id);
  }
}

static PwDrag *
choose_drag (PwPointer *self)
{
  PwPoint origin =
      pw_view_transform_to_diagram (pw_canvas_get_transform (self->canvas), self->press);
  PwHit hit = self->press_hit;
  gboolean shift = self->modifiers & GDK_SHIFT_MASK, control = self->modifiers & GDK_CONTROL_MASK;

  if (hit.part == PW_HIT_NOTHING ||
      !pw_diagram_contains (pw_canvas_get_diagram (self->canvas), hit.id))
    return pw_drag_band_new (self->canvas, origin, shift || control);
  if (self->press_end != PW_HANDLE_NONE)
    return pw_drag_reattach_new (self->canvas, hit.id, self->press_end);
  if (hit.part == PW_HIT_RIM || (hit.part == PW_HIT_STATE && shift)) {
    pw_selection_set (get_selection (self), PW_NO_ID);
    return pw_drag_connect_new (self->canvas, hit.id);
  }
  if (hit.part == PW_HIT_EDGE || hit.part == PW_HIT_LABEL) {
    pw_selection_set (get_selection (self), hit.id);
    return pw_drag_bend_new (self->canvas, origin, hit.id, hit.part == PW_HIT_LABEL);
  }
  if (!pw_document_is_selected (pw_canvas_get_document (self->canvas), hit.id))
    pw_selection_set (get_selection (self), hit.id);
  return pw_drag_move_new (self->canvas, origin, hit.id);
}

static void
drag_cb (PwPointer *self, double dx, double dy, GtkEventController *gesture)
{
  if (!self->pressed ||
      (!pw_gesture_is_active (get_gesture (self)) && hypot (dx, dy) < DRAG_THRESHOLD))
    return;
  if (!pw_gesture_is_active (get_gesture (self)))
    pw_gesture_begin (get_gesture (self), choose_drag (self));
  pw_gesture_follow (get_gesture (self), pw_point_add (self->press, (PwPoint){ dx, dy }),
                     gtk_event_controller_get_current_event_state (gesture));
}

static void
release_cb (PwPointer *self, double dx, double dy, GtkEventController *gesture)
{
  if (!self->pressed)
    return;
  drag_cb (self, dx, dy, gesture);
  self->pressed = FALSE;
  if (pw_gesture_is_active (get_gesture (self)))
    pw_gesture_drop (get_gesture (self));
  else
    click (self);
  pw_pointer_update_hover (self);
}

static void
cancel_cb (PwPointer *self)
{
  if (self->pressed)
    pw_gesture_cancel (get_gesture (self));
  self->pressed = FALSE;
}

static void
open_menu (PwPointer *self, GtkGesture *gesture, double x, double y)
{
  if (is_on_entry (self, x, y))
    return;
  record_press (self, gesture, x, y);
  self->pressed = FALSE;
  if (!pw_document_is_selected (pw_canvas_get_document (self->canvas), self->press_hit.id))
    pw_selection_set (get_selection (self), self->press_hit.id);
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  pw_context_menu_open (pw_canvas_get_context_menu (self->canvas), self->press, TRUE);
}

static void
secondary_press_cb (PwPointer *self, int n_press, double x, double y, GtkGesture *gesture)
{
  open_menu (self, gesture, x, y);
}

static void
long_press_cb (PwPointer *self, double x, double y, GtkGesture *gesture)
{
  if (!pw_gesture_is_active (get_gesture (self)))
    open_menu (self, gesture, x, y);
}

static void
add_controllers (PwPointer *self)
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
    gtk_widget_add_controller (GTK_WIDGET (self->canvas), controllers[i]);
}

PwPointer *
pw_pointer_new (PwCanvas *canvas)
{
  PwPointer *self = g_new0 (PwPointer, 1);

  self->canvas = canvas;
  add_controllers (self);
  return self;
}

void
pw_pointer_free (PwPointer *self)
{
  g_free (self);
}
