/* The pointer on the stage: pointing, clicking, zooming, panning and dragging dividers. */

#include "pw-stage-view-private.h"

#define ZOOM_STEP 0.33 /* As a power of two. */
#define SCROLL_STEP 40.0

enum {
  SIGNAL_POINTED,
  SIGNAL_CLICKED,
  SIGNAL_CELL_POINTED,
  SIGNAL_CELL_ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* What is under a pixel. */
typedef struct {
  PwRef state;
  const PwCell *cell;
  PwCellPlace place;
  guint divider;
  gboolean divider_is_level;
} Hit;

static PwPoint
to_stage (PwStageView *self, double x, double y)
{
  return pw_point_scale ((PwPoint){ x, y }, 1 / self->frame.magnification);
}

static Hit
pick (PwStageView *self, double x, double y)
{
  const PwStage *stage = pw_stage_view_get_stage (self);
  Hit hit = { .divider = G_MAXUINT };

  if (stage == NULL)
    return hit;
  hit.divider = pw_stage_pick_divider (stage, to_stage (self, x, y), &hit.divider_is_level);
  if (hit.divider != G_MAXUINT)
    return hit;
  hit.state = pw_stage_pick (stage, &self->frame, to_stage (self, x, y));
  if (pw_stage_pick_cell (stage, &self->frame, to_stage (self, x, y), &hit.place))
    hit.cell = pw_table_cell (self->step->table, hit.place.row, hit.place.column);
  return hit;
}

static void
point_at (PwStageView *self, PwRef state, const PwCell *cell)
{
  if (cell != self->cell_under_pointer && cell == NULL)
    g_signal_emit (self, signals[SIGNAL_CELL_POINTED], 0, NULL);
  if (state.id != self->state_under_pointer.id || state.pane != self->state_under_pointer.pane)
    g_signal_emit (self, signals[SIGNAL_POINTED], 0, &state);
  if (cell != self->cell_under_pointer && cell != NULL)
    g_signal_emit (self, signals[SIGNAL_CELL_POINTED], 0, cell);
  self->state_under_pointer = state;
  self->cell_under_pointer = cell;
}

static void
motion_cb (PwStageView *self, double x, double y)
{
  /* GTK reports motion when the picture under a resting pointer changes, too. */
  if (self->divider != G_MAXUINT || (x == self->pointer.x && y == self->pointer.y))
    return;

  Hit hit = pick (self, x, y);

  self->pointer = (PwPoint){ x, y };
  point_at (self, hit.state, hit.cell);
  if (hit.divider != G_MAXUINT)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                     hit.divider_is_level ? "row-resize" : "col-resize");
  else if (hit.state.id == PW_NO_ID)
    gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

static void
leave_cb (PwStageView *self)
{
  point_at (self, (PwRef){ 0, PW_NO_ID }, NULL);
}

static void
released_cb (PwStageView *self, int n_presses, double x, double y)
{
  Hit hit = pick (self, x, y);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (hit.divider != G_MAXUINT && n_presses == 2) {
    pw_composer_reset_dividers (self->composer, self->index);
    pw_stage_view_forget_stage (self);
  } else if (hit.cell != NULL) {
    g_signal_emit (self, signals[SIGNAL_CELL_ACTIVATED], 0, hit.place.row, hit.place.column, TRUE);
  } else {
    g_signal_emit (self, signals[SIGNAL_CLICKED], 0, &hit.state);
  }
}

/* A cell's detail, or its text if that may have been cut short. */
static gboolean
query_tooltip_cb (PwStageView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  Hit hit = by_keyboard ? (Hit){ 0 } : pick (self, x, y);

  if (hit.cell == NULL || hit.cell->text == NULL || hit.cell->shown > self->frame.t)
    return FALSE;

  PwRect area = pw_stage_view_locate_cell (self, hit.place);

  gtk_tooltip_set_text (tooltip, hit.cell->detail != NULL ? hit.cell->detail : hit.cell->text);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ area.x, area.y, area.width, area.height });
  return hit.cell->detail != NULL ||
         pw_font_measure (hit.cell->text, &(PwTextStyle){ area.height / 1.4 }) > area.width;
}

static void
zoom_pane (PwStageView *self, PwPoint at, double doublings, PwPoint pan)
{
  const PwStage *stage = pw_stage_view_get_stage (self);

  if (stage != NULL)
    pw_stage_zoom_pane (stage, &self->frame, to_stage (self, at.x, at.y), doublings,
                        to_stage (self, pan.x, pan.y));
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
drag_begun_cb (PwStageView *self, double x, double y)
{
  self->dragged = (PwPoint){ 0 };
  self->divider = pick (self, x, y).divider;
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
  if (self->divider != G_MAXUINT) {
    pw_composer_drag_divider (self->composer, self->index, self->divider,
                              to_stage (self, start.x + x, start.y + y));
    pw_stage_view_forget_stage (self);
  } else {
    zoom_pane (self, start, 0, pw_point_sub ((PwPoint){ x, y }, self->dragged));
  }
  self->dragged = (PwPoint){ x, y };
}

static void
drag_ended_cb (PwStageView *self)
{
  self->divider = G_MAXUINT;
}

static void
pinch_begun_cb (PwStageView *self)
{
  self->pinched = 1;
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
cursor_moved_cb (PwStageView *self)
{
  PwCellPlace *place = &self->frame.cell_cursor;

  self->frame.has_cell_cursor = pw_table_cursor_get_place (self->cursor, place);
  g_signal_emit (self, signals[SIGNAL_CELL_POINTED], 0,
                 self->frame.has_cell_cursor
                     ? pw_table_cell (self->step->table, place->row, place->column)
                     : NULL);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
cursor_activated_cb (PwStageView *self)
{
  g_signal_emit (self, signals[SIGNAL_CELL_ACTIVATED], 0, self->frame.cell_cursor.row,
                 self->frame.cell_cursor.column, FALSE);
}

static guint
add_pointer_signal (const char *name)
{
  return g_signal_new (name, PW_TYPE_STAGE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, 1, G_TYPE_POINTER);
}

void
pw_stage_view_class_init_input (GtkWidgetClass *widget_class)
{
  signals[SIGNAL_POINTED] = add_pointer_signal ("pointed");
  signals[SIGNAL_CLICKED] = add_pointer_signal ("clicked");
  signals[SIGNAL_CELL_POINTED] = add_pointer_signal ("cell-pointed");
  signals[SIGNAL_CELL_ACTIVATED] =
      g_signal_new ("cell-activated", PW_TYPE_STAGE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_BOOLEAN);
}

void
pw_stage_view_init_input (PwStageView *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *click = gtk_gesture_click_new (), *drag = gtk_gesture_drag_new (),
             *pinch = gtk_gesture_zoom_new ();
  gpointer controllers[] = { motion, click, scroll, drag, pinch };

  self->divider = G_MAXUINT;
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (released_cb), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (drag_begun_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (dragged_cb), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_ended_cb), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (pinch_begun_cb), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (pinched_cb), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);

  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (query_tooltip_cb), NULL);
  g_signal_connect_swapped (self->cursor, "moved", G_CALLBACK (cursor_moved_cb), self);
  g_signal_connect_swapped (self->cursor, "activated", G_CALLBACK (cursor_activated_cb), self);
}
