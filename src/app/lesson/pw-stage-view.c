#include "pw-stage-view.h"

#include <adwaita.h>

#include "pw-scene-renderer.h"
#include "pw-settings.h"

#define ZOOM_STEP 0.33 /* As a power of two. */
#define SCROLL_STEP 40.0

struct _PwStageView {
  GtkWidget parent_instance;

  PwStage *stage;
  PwSceneRenderer *renderer; /* Made when first needed, for one size and theme. */
  PwFrame frame;
  GArray *pointed;
  PwRef under_pointer;
  PwPoint pointer; /* Its last position. */
  PwPoint dragged; /* The offset of the current drag. */
  double pinched;
};

G_DEFINE_FINAL_TYPE (PwStageView, pw_stage_view, GTK_TYPE_WIDGET)

enum {
  SIGNAL_POINTED,
  SIGNAL_CLICKED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
forget_picture (PwStageView *self)
{
  g_clear_pointer (&self->renderer, pw_scene_renderer_free);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static PwRef
pick (PwStageView *self, double x, double y)
{
  if (self->stage == NULL)
    return (PwRef){ 0, PW_NO_ID };
  return pw_stage_pick (self->stage, &self->frame, (PwPoint){ x, y });
}

static void
point_at (PwStageView *self, PwRef state)
{
  if (state.id == self->under_pointer.id && state.pane == self->under_pointer.pane)
    return;
  self->under_pointer = state;
  g_signal_emit (self, signals[SIGNAL_POINTED], 0, &state);
}

static void
motion_cb (PwStageView *self, double x, double y)
{
  self->pointer = (PwPoint){ x, y };
  point_at (self, pick (self, x, y));
}

static void
leave_cb (PwStageView *self)
{
  point_at (self, (PwRef){ 0, PW_NO_ID });
}

static void
released_cb (PwStageView *self, int n_presses, double x, double y)
{
  PwRef state = pick (self, x, y);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  g_signal_emit (self, signals[SIGNAL_CLICKED], 0, &state);
}

static void
zoom_pane (PwStageView *self, PwPoint at, double doublings, PwPoint pan)
{
  if (self->stage != NULL)
    pw_stage_zoom_pane (self->stage, &self->frame, at, doublings, pan);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
scroll_cb (PwStageView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  gboolean by_notches = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  PwPoint pan = pw_point_scale ((PwPoint){ dx, dy }, by_notches ? -SCROLL_STEP : -1);

  if ((modifiers & GDK_CONTROL_MASK) != 0)
    zoom_pane (self, self->pointer, ZOOM_STEP * pan.y / SCROLL_STEP, (PwPoint){ 0 });
  else
    zoom_pane (self, self->pointer, 0,
               (modifiers & GDK_SHIFT_MASK) != 0 ? (PwPoint){ pan.y, pan.x } : pan);
  return GDK_EVENT_STOP;
}

static void
gesture_begun_cb (PwStageView *self)
{
  self->dragged = (PwPoint){ 0 };
  self->pinched = 1;
}

static void
dragged_cb (PwStageView *self, double x, double y, GtkGestureDrag *gesture)
{
  PwPoint start;

  if (self->dragged.x == 0 && self->dragged.y == 0 &&
      !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, x, y))
    return;
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  zoom_pane (self, start, 0, pw_point_sub ((PwPoint){ x, y }, self->dragged));
  self->dragged = (PwPoint){ x, y };
}

static void
pinched_cb (PwStageView *self, double scale, GtkGesture *gesture)
{
  PwPoint centre;

  if (scale > 0 && gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y)) {
    zoom_pane (self, centre, log2 (scale / self->pinched), (PwPoint){ 0 });
    self->pinched = scale;
  }
}

static void
add_zoom_controllers (PwStageView *self)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new (), *pinch = gtk_gesture_zoom_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (drag, "begin", G_CALLBACK (gesture_begun_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (dragged_cb), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (gesture_begun_cb), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (pinched_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pinch));
}

static void
pw_stage_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwStageView *self = PW_STAGE_VIEW (widget);

  if (self->frame.size.x != width || self->frame.size.y != height)
    g_clear_pointer (&self->renderer, pw_scene_renderer_free);
  self->frame.size = (PwPoint){ width, height };
}

static void
pw_stage_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PwStageView *self = PW_STAGE_VIEW (widget);

  if (self->stage == NULL || self->frame.size.x < 1 || self->frame.size.y < 1)
    return;

  self->frame.theme = pw_settings_get_theme ();
  if (self->renderer == NULL)
    self->renderer =
        pw_scene_renderer_new (self->frame.size.x, self->frame.size.y,
                               gtk_widget_get_scale_factor (widget), self->frame.theme->background);

  g_autoptr (PwScene) scene = pw_stage_build_scene (self->stage, &self->frame);

  pw_scene_renderer_snapshot (self->renderer, scene, snapshot);
}

static void
pw_stage_view_finalize (GObject *object)
{
  PwStageView *self = PW_STAGE_VIEW (object);

  g_clear_pointer (&self->stage, pw_stage_free);
  g_clear_pointer (&self->renderer, pw_scene_renderer_free);
  g_clear_pointer (&self->pointed, g_array_unref);
  G_OBJECT_CLASS (pw_stage_view_parent_class)->finalize (object);
}

static void
pw_stage_view_class_init (PwStageViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_stage_view_finalize;
  widget_class->size_allocate = pw_stage_view_size_allocate;
  widget_class->snapshot = pw_stage_view_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  signals[SIGNAL_POINTED] = g_signal_new ("pointed", PW_TYPE_STAGE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                          NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[SIGNAL_CLICKED] = g_signal_new ("clicked", PW_TYPE_STAGE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                          NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
pw_stage_view_init (PwStageView *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (released_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), click);
  add_zoom_controllers (self);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);

  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (forget_picture), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (forget_picture),
                           self, G_CONNECT_SWAPPED);
}

void
pw_stage_view_set_step (PwStageView *self, const PwStep *step, const PwNotation *notation)
{
  g_clear_pointer (&self->stage, pw_stage_free);
  self->stage = step != NULL ? pw_stage_new (step, notation) : NULL;
  pw_stage_view_set_pointed (self, NULL);
}

void
pw_stage_view_set_time (PwStageView *self, double t)
{
  self->frame.t = t;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_set_magnification (PwStageView *self, double magnification)
{
  self->frame.magnification = magnification;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_set_pointed (PwStageView *self, GArray *refs)
{
  g_clear_pointer (&self->pointed, g_array_unref);
  self->frame.pointed = self->pointed = refs != NULL ? g_array_ref (refs) : NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_set_cursor (PwStageView *self, PwRef state)
{
  self->frame.cursor = state;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_reset_zoom (PwStageView *self)
{
  memset (self->frame.zooms, 0, sizeof self->frame.zooms);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

PwRect
pw_stage_view_locate (PwStageView *self, PwRef item)
{
  return pw_stage_locate (self->stage, &self->frame, item);
}
