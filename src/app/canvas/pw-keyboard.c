#include "pw-keyboard.h"

#include "pw-align.h"
#include "pw-bend.h"
#include "pw-canvas-edits.h"
#include "pw-drag.h"
#include "pw-edit.h"
#include "pw-navigate.h"

#define NUDGE 10.0
#define FINE_NUDGE 1.0
#define PAN_PIXELS 60.0

struct PwKeyboard {
  PwCanvas *canvas;
  gboolean in_use, nudging;
  PwId walk_origin; /* The state whose edges Page Up and Page Down go through. */
};

gboolean
pw_keyboard_is_in_use (const PwKeyboard *self)
{
  return self->in_use;
}

void
pw_keyboard_set_in_use (PwKeyboard *self, gboolean in_use)
{
  self->in_use = in_use;
}

static PwSelection *
get_selection (PwKeyboard *self)
{
  return pw_canvas_get_selection (self->canvas);
}

static PwGesture *
get_gesture (PwKeyboard *self)
{
  return pw_canvas_get_gesture (self->canvas);
}

static gboolean
get_direction (guint key, PwPoint *direction)
{
  *direction = (PwPoint){ (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                          (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  return direction->x != 0 || direction->y != 0;
}

/* Maps keypad keys and capital letters to the ordinary keys. */
static guint
simplify_key (guint key)
{
  if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
    return key - GDK_KEY_KP_Home + GDK_KEY_Home;
  if (key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter)
    return GDK_KEY_Return;
  return key == GDK_KEY_ISO_Left_Tab ? GDK_KEY_Tab : gdk_keyval_to_lower (key);
}

static PwPoint
centre_of (PwKeyboard *self, PwId id)
{
  return pw_rect_centre (id != PW_NO_ID
                             ? pw_item_get_bounds (pw_canvas_get_diagram (self->canvas), id)
                             : pw_view_transform_get_area (pw_canvas_get_transform (self->canvas)));
}

static gboolean
go_to (PwKeyboard *self, PwId id, gboolean extend)
{
  if (id == PW_NO_ID)
    gtk_widget_error_bell (GTK_WIDGET (self->canvas));
  else if (extend)
    pw_selection_extend (get_selection (self), id, FALSE);
  else
    pw_selection_set (get_selection (self), id);
  pw_canvas_reveal (self->canvas, &id, 1);
  return GDK_EVENT_STOP;
}

void
pw_keyboard_commit_nudge (PwKeyboard *self)
{
  if (!self->nudging)
    return;
  self->nudging = FALSE;
  pw_canvas_commit_preview (self->canvas);
}

void
pw_keyboard_cancel_nudge (PwKeyboard *self)
{
  if (!self->nudging)
    return;
  self->nudging = FALSE;
  pw_canvas_set_preview (self->canvas, NULL);
}

/* The preview is committed when the key comes up, so holding it down is one undo step. */
static void
nudge (PwKeyboard *self, PwPoint offset)
{
  const GArray *selection = pw_selection_get_ids (get_selection (self));
  const PwId *ids = (const PwId *) selection->data;
  PwId current = pw_selection_get_current (get_selection (self));

  if (!self->nudging)
    pw_canvas_end_interaction (self->canvas);

  PwDiagram *preview = pw_canvas_edit_preview (self->canvas);
  if (pw_items_measure (preview, ids, selection->len, NULL) > 0) {
    pw_items_translate (preview, ids, selection->len, offset);
    pw_edit_reroute (preview, ids, selection->len);
  } else {
    PwRoute route = pw_bend_nudge (preview, pw_diagram_get_edge (preview, current), offset);

    pw_diagram_set_route (preview, current, &route);
  }
  self->nudging = TRUE;
  pw_canvas_show_preview (self->canvas);
  pw_canvas_reveal (self->canvas, &current, 1);
}

static gboolean
arrow_key (PwKeyboard *self, PwPoint direction, gboolean control, gboolean shift)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  PwId current = pw_selection_get_current (get_selection (self));
  PwPoint here = centre_of (self, current);

  if (control)
    return go_to (self,
                  current != PW_NO_ID ? pw_navigate_toward (diagram, here, direction)
                                      : pw_navigate_nearest (diagram, here),
                  shift);
  if (current == PW_NO_ID)
    pw_viewport_pan (pw_canvas_get_viewport (self->canvas),
                     pw_point_scale (direction, -PAN_PIXELS));
  else
    nudge (self, pw_point_scale (direction, shift ? FINE_NUDGE : NUDGE));
  return GDK_EVENT_STOP;
}

static void
choose_target (PwKeyboard *self, PwId state)
{
  if (pw_diagram_get_state (pw_canvas_get_diagram (self->canvas), state) == NULL)
    return;
  pw_gesture_set_keyboard_target (get_gesture (self), state, centre_of (self, state));
  pw_canvas_reveal (self->canvas, &state, 1);
  pw_canvas_update_status (self->canvas);
}

static gboolean
begin_connecting (PwKeyboard *self, PwDrag *drag, PwId state)
{
  pw_gesture_begin (get_gesture (self), drag);
  choose_target (self, state);
  return GDK_EVENT_STOP;
}

/* Chooses the state at the free end of an edge that is being connected. */
static gboolean
connecting_key (PwKeyboard *self, guint key, gboolean shift)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  PwGesture *gesture = get_gesture (self);
  PwId target = pw_gesture_get_keyboard_target (gesture);
  guint n = pw_diagram_n_states (diagram), place = pw_diagram_index_of (diagram, target);
  PwPoint direction;

  if (get_direction (key, &direction)) {
    choose_target (self, pw_navigate_toward (diagram, centre_of (self, target), direction));
  } else if (key == GDK_KEY_Tab) {
    choose_target (self, pw_diagram_state_at (diagram, (place + (shift ? n - 1 : 1)) % n)->id);
  } else if (key == GDK_KEY_n) {
    PwPoint free_place = pw_canvas_find_place_after (self->canvas, target);

    pw_gesture_set_keyboard_target (gesture, PW_NO_ID, free_place);
    pw_gesture_drop (gesture);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_space) {
    pw_gesture_drop (gesture);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static gboolean
walk_edges (PwKeyboard *self, PwId current, gboolean backward)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  const PwEdge *edge = pw_diagram_get_edge (diagram, current);

  if (edge == NULL)
    self->walk_origin = current;
  else if (edge->from != self->walk_origin && edge->to != self->walk_origin)
    self->walk_origin = edge->from;
  return go_to (self, pw_navigate_edges (diagram, self->walk_origin, current, backward), FALSE);
}

static gboolean
edge_key (PwKeyboard *self, const PwEdge *edge, guint key, gunichar typed, gboolean control)
{
  PwId end = key == GDK_KEY_Home ? edge->from : edge->to;
  char text[8] = { 0 };

  if ((key == GDK_KEY_Home || key == GDK_KEY_End) && control)
    return begin_connecting (
        self,
        pw_drag_reattach_new (self->canvas, edge->id,
                              key == GDK_KEY_Home ? PW_HANDLE_TAIL : PW_HANDLE_HEAD),
        end);
  if (key == GDK_KEY_Home || key == GDK_KEY_End)
    return go_to (self, end, FALSE);
  if (control || !g_unichar_isgraph (typed))
    return GDK_EVENT_PROPAGATE;

  g_unichar_to_utf8 (typed, text);
  pw_typing_begin (pw_canvas_get_typing (self->canvas), edge->id, text);
  return GDK_EVENT_STOP;
}

/* The start state after `current` if that is one, and otherwise the first. */
static PwId
find_next_start (const PwDiagram *diagram, PwId current)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 1; i < n_starts; i++)
    if (starts[i - 1] == current)
      return starts[i];
  return pw_diagram_get_start (diagram);
}

static gboolean
plain_key (PwKeyboard *self, guint key, gboolean shift)
{
  static const struct {
    guint key;
    const char *action;
  } commands[] = {
    { GDK_KEY_n, "win.add-state" },        { GDK_KEY_Insert, "win.add-state" },
    { GDK_KEY_t, "win.add-note" },         { GDK_KEY_s, "win.toggle-start" },
    { GDK_KEY_a, "win.toggle-accepting" }, { GDK_KEY_space, "win.toggle-accepting" },
    { GDK_KEY_l, "win.add-loop" },         { GDK_KEY_Return, "win.rename" },
    { GDK_KEY_BackSpace, "win.delete" },
  };
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  PwId current = pw_selection_get_current (get_selection (self)),
       next = pw_navigate_next (diagram, current, shift);

  /* Past the last item, Tab leaves the canvas. */
  if (key == GDK_KEY_Tab && next == PW_NO_ID)
    pw_selection_set (get_selection (self), PW_NO_ID);
  if (key == GDK_KEY_Tab)
    return next != PW_NO_ID && go_to (self, next, FALSE);
  if (key == GDK_KEY_Home)
    return go_to (self, find_next_start (diagram, current), FALSE);
  if (key == GDK_KEY_s && shift && pw_diagram_n_starts (diagram) > 0)
    return gtk_widget_activate_action (GTK_WIDGET (self->canvas), "win.only-start", NULL);
  if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    return walk_edges (self, current, key == GDK_KEY_Page_Up);
  if (key == GDK_KEY_c && pw_diagram_get_state (diagram, current) != NULL)
    return begin_connecting (self, pw_drag_connect_new (self->canvas, current), current);
  if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
    pw_context_menu_open (pw_canvas_get_context_menu (self->canvas),
                          pw_view_transform_to_screen (pw_canvas_get_transform (self->canvas),
                                                       centre_of (self, current)),
                          FALSE);
    return GDK_EVENT_STOP;
  }
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].key == key)
      return gtk_widget_activate_action (GTK_WIDGET (self->canvas), commands[i].action, NULL);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
escape (PwKeyboard *self)
{
  if (pw_gesture_is_active (get_gesture (self)))
    pw_gesture_cancel (get_gesture (self));
  else if (pw_selection_get_current (get_selection (self)) != PW_NO_ID)
    pw_selection_set (get_selection (self), PW_NO_ID);
  else if (pw_document_get_highlight (pw_canvas_get_document (self->canvas))->len > 0)
    pw_document_highlight (pw_canvas_get_document (self->canvas), NULL, 0);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
handle_key (PwKeyboard *self, guint raw, gboolean control, gboolean shift)
{
  guint key = simplify_key (raw);
  PwPoint direction;

  if (pw_gesture_is_active (get_gesture (self)))
    return pw_gesture_get_keyboard_target (get_gesture (self)) != PW_NO_ID && !control &&
           connecting_key (self, key, shift);
  if (get_direction (key, &direction))
    return arrow_key (self, direction, control, shift);

  pw_canvas_end_interaction (self->canvas);

  const PwEdge *edge = pw_diagram_get_edge (pw_canvas_get_diagram (self->canvas),
                                            pw_selection_get_current (get_selection (self)));
  if (edge != NULL && pw_selection_get_ids (get_selection (self))->len == 1 &&
      edge_key (self, edge, key, gdk_keyval_to_unicode (raw), control))
    return GDK_EVENT_STOP;
  return !control && plain_key (self, key, shift);
}

static gboolean
key_pressed_cb (PwKeyboard *self, guint key, guint code, GdkModifierType held,
                GtkEventController *keys)
{
  gboolean was_in_use = self->in_use;

  if (!gtk_widget_is_focus (GTK_WIDGET (self->canvas)) ||
      (held & (GDK_ALT_MASK | GDK_SUPER_MASK)) ||
      gdk_key_event_is_modifier (gtk_event_controller_get_current_event (keys)))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    return escape (self);

  self->in_use = TRUE;
  pw_pointer_set_modifiers (pw_canvas_get_pointer (self->canvas), 0);
  if (!handle_key (self, key, (held & GDK_CONTROL_MASK) != 0, (held & GDK_SHIFT_MASK) != 0)) {
    self->in_use = was_in_use;
    return GDK_EVENT_PROPAGATE;
  }
  if (!was_in_use)
    pw_canvas_update_status (self->canvas);
  return GDK_EVENT_STOP;
}

static void
focus_changed_cb (PwKeyboard *self)
{
  if (!gtk_widget_has_focus (GTK_WIDGET (self->canvas))) {
    pw_keyboard_commit_nudge (self);
    if (pw_gesture_get_keyboard_target (get_gesture (self)) != PW_NO_ID)
      pw_gesture_cancel (get_gesture (self));
  }
  pw_canvas_update_status (self->canvas);
}

static void
add_controller (PwKeyboard *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (pw_keyboard_commit_nudge), self);
  g_signal_connect_swapped (self->canvas, "notify::has-focus", G_CALLBACK (focus_changed_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), keys);
}

PwKeyboard *
pw_keyboard_new (PwCanvas *canvas)
{
  PwKeyboard *self = g_new0 (PwKeyboard, 1);

  self->canvas = canvas;
  add_controller (self);
  return self;
}

void
pw_keyboard_free (PwKeyboard *self)
{
  g_free (self);
}
