/* A plain drag gesture and not drag-and-drop, so that the canvas can draw and snap the state. */

#include "pw-state-drag-source.h"

#include "pw-drag.h"

#define DRAG_THRESHOLD 6.0

static void
update_cb (PwCanvas *canvas, double dx, double dy, GtkGesture *gesture)
{
  GtkEventController *controller = GTK_EVENT_CONTROLLER (gesture);
  GdkEventSequence *sequence =
      gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (gesture));
  PwPoint pixel;

  if (gtk_gesture_get_sequence_state (gesture, sequence) != GTK_EVENT_SEQUENCE_CLAIMED) {
    if (hypot (dx, dy) < DRAG_THRESHOLD)
      return;
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    pw_canvas_end_interaction (canvas);
    gtk_widget_grab_focus (GTK_WIDGET (canvas));
    pw_gesture_begin (pw_canvas_get_gesture (canvas), pw_drag_place_new (canvas));
  }
  gtk_gesture_drag_get_start_point (GTK_GESTURE_DRAG (gesture), &pixel.x, &pixel.y);
  gtk_widget_translate_coordinates (gtk_event_controller_get_widget (controller),
                                    GTK_WIDGET (canvas), pixel.x + dx, pixel.y + dy, &pixel.x,
                                    &pixel.y);
  pw_gesture_follow (pw_canvas_get_gesture (canvas), pixel,
                     gtk_event_controller_get_current_event_state (controller));
}

static void
end_cb (PwCanvas *canvas)
{
  pw_gesture_drop (pw_canvas_get_gesture (canvas));
}

static void
cancel_cb (PwCanvas *canvas)
{
  pw_gesture_cancel (pw_canvas_get_gesture (canvas));
}

void
pw_state_drag_source_attach (GtkWidget *button, PwCanvas *canvas)
{
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());

  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (update_cb), canvas, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (end_cb), canvas, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "cancel", G_CALLBACK (cancel_cb), canvas, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (button, drag);
  gtk_widget_set_cursor_from_name (button, "grab");
}
