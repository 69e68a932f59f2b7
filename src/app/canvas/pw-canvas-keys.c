/* The keys that act only while the canvas has the focus. docs/drawing.md lists them. */

#include "pw-canvas-private.h"

#include "pw-align.h"
#include "pw-bend.h"
#include "pw-commands.h"
#include "pw-drag.h"
#include "pw-edit.h"
#include "pw-navigate.h"
#include "pw-typing.h"

#define NUDGE 10.0
#define FINE_NUDGE 1.0
#define PAN_PIXELS 60.0

static gboolean
get_direction (guint key, PwPoint *direction)
{
  *direction = (PwPoint){ (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                          (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  return direction->x != 0 || direction->y != 0;
}

/* The keypad's keys and capitals stand for the plain ones. */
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
centre_of (PwCanvas *self, PwId id)
{
  return pw_rect_centre (id != PW_NO_ID ? pw_item_get_bounds (pw_canvas_get_diagram (self), id)
                                        : pw_view_get_area (&self->view));
}

static gboolean
go_to (PwCanvas *self, PwId id, gboolean extend)
{
  if (id == PW_NO_ID)
    gtk_widget_error_bell (GTK_WIDGET (self));
  else if (extend)
    pw_canvas_extend_selection (self, id, FALSE);
  else
    pw_canvas_select (self, id);
  pw_canvas_reveal (self, &id, 1);
  return GDK_EVENT_STOP;
}

void
pw_canvas_end_nudge (PwCanvas *self)
{
  if (!self->nudging)
    return;
  self->nudging = FALSE;
  pw_canvas_keep_draft (self);
}

/* The draft is kept when the key comes up, so holding it down is one undo step. */
static void
nudge (PwCanvas *self, PwPoint offset)
{
  const GArray *selection = pw_document_get_selection (self->document);
  const PwId *ids = (const PwId *) selection->data;
  PwId current = pw_canvas_get_current (self);

  if (!self->nudging)
    pw_canvas_settle (self);

  PwDiagram *draft = pw_canvas_get_draft (self);
  if (pw_items_measure (draft, ids, selection->len, NULL) > 0) {
    pw_items_translate (draft, ids, selection->len, offset);
    pw_edit_reroute (draft, ids, selection->len);
  } else {
    PwRoute route = pw_bend_nudge (draft, pw_diagram_get_edge (draft, current), offset);

    pw_diagram_set_route (draft, current, &route);
  }
  self->nudging = TRUE;
  pw_canvas_show_draft (self);
  pw_canvas_reveal (self, &current, 1);
}

static gboolean
arrow_key (PwCanvas *self, PwPoint direction, gboolean control, gboolean shift)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  PwId current = pw_canvas_get_current (self);
  PwPoint here = centre_of (self, current);

  if (control)
    return go_to (self,
                  current != PW_NO_ID ? pw_navigate_toward (diagram, here, direction)
                                      : pw_navigate_nearest (diagram, here),
                  shift);
  if (current == PW_NO_ID)
    pw_canvas_pan (self, pw_point_scale (direction, -PAN_PIXELS));
  else
    nudge (self, pw_point_scale (direction, shift ? FINE_NUDGE : NUDGE));
  return GDK_EVENT_STOP;
}

static void
aim (PwCanvas *self, PwId state)
{
  if (pw_diagram_get_state (pw_canvas_get_diagram (self), state) == NULL)
    return;
  self->target = state;
  self->drag->drag_class->move (self->drag, centre_of (self, state));
  pw_canvas_reveal (self, &state, 1);
  pw_canvas_update_status (self);
}

static gboolean
begin_aiming (PwCanvas *self, PwDrag *drag, PwId state)
{
  pw_drag_begin (drag);
  aim (self, state);
  return GDK_EVENT_STOP;
}

/* The keys stand in for the pointer of the drag that connects states. */
static gboolean
aiming_key (PwCanvas *self, guint key, gboolean shift)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  guint n = pw_diagram_n_states (diagram), place = pw_diagram_index_of (diagram, self->target);
  PwPoint direction;

  if (get_direction (key, &direction)) {
    aim (self, pw_navigate_toward (diagram, centre_of (self, self->target), direction));
  } else if (key == GDK_KEY_Tab) {
    aim (self, pw_diagram_state_at (diagram, (place + (shift ? n - 1 : 1)) % n)->id);
  } else if (key == GDK_KEY_n) {
    PwPoint free_place = pw_command_find_place_after (self, self->target);

    self->target = PW_NO_ID;
    self->drag->drag_class->move (self->drag, free_place);
    pw_drag_drop (self);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_space) {
    pw_drag_drop (self);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static gboolean
walk_edges (PwCanvas *self, PwId current, gboolean backward)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  const PwEdge *edge = pw_diagram_get_edge (diagram, current);

  if (edge == NULL)
    self->hub = current;
  else if (edge->from != self->hub && edge->to != self->hub)
    self->hub = edge->from;
  return go_to (self, pw_navigate_edges (diagram, self->hub, current, backward), FALSE);
}

static gboolean
edge_key (PwCanvas *self, const PwEdge *edge, guint key, gunichar typed, gboolean control)
{
  PwId end = key == GDK_KEY_Home ? edge->from : edge->to;
  char text[8] = { 0 };

  if ((key == GDK_KEY_Home || key == GDK_KEY_End) && control)
    return begin_aiming (self,
                         pw_drag_reattach_new (
                             self, edge->id, key == GDK_KEY_Home ? PW_HANDLE_TAIL : PW_HANDLE_HEAD),
                         end);
  if (key == GDK_KEY_Home || key == GDK_KEY_End)
    return go_to (self, end, FALSE);
  if (control || !g_unichar_isgraph (typed))
    return GDK_EVENT_PROPAGATE;

  g_unichar_to_utf8 (typed, text);
  pw_typing_begin (self, edge->id, text);
  return GDK_EVENT_STOP;
}

static gboolean
plain_key (PwCanvas *self, guint key, gboolean shift)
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
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  PwId current = pw_canvas_get_current (self), next = pw_navigate_next (diagram, current, shift);

  /* Past the last item, Tab leaves the canvas. */
  if (key == GDK_KEY_Tab && next == PW_NO_ID)
    pw_canvas_select (self, PW_NO_ID);
  if (key == GDK_KEY_Tab)
    return next != PW_NO_ID && go_to (self, next, FALSE);
  if (key == GDK_KEY_Home)
    return go_to (self, pw_diagram_get_start (diagram), FALSE);
  if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    return walk_edges (self, current, key == GDK_KEY_Page_Up);
  if (key == GDK_KEY_c && pw_diagram_get_state (diagram, current) != NULL)
    return begin_aiming (self, pw_drag_connect_new (self, current), current);
  if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
    pw_canvas_open_menu (self, pw_view_to_screen (&self->view, centre_of (self, current)), FALSE);
    return GDK_EVENT_STOP;
  }
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].key == key)
      return gtk_widget_activate_action (GTK_WIDGET (self), commands[i].action, NULL);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
escape (PwCanvas *self)
{
  if (self->drag != NULL)
    pw_drag_cancel (self);
  else if (pw_canvas_get_current (self) != PW_NO_ID)
    pw_canvas_select (self, PW_NO_ID);
  else if (pw_document_get_highlight (self->document)->len > 0)
    pw_document_highlight (self->document, NULL, 0);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
handle_key (PwCanvas *self, guint raw, gboolean control, gboolean shift)
{
  guint key = simplify_key (raw);
  PwPoint direction;

  if (self->drag != NULL)
    return self->target != PW_NO_ID && !control && aiming_key (self, key, shift);
  if (get_direction (key, &direction))
    return arrow_key (self, direction, control, shift);

  pw_canvas_settle (self);

  const PwEdge *edge =
      pw_diagram_get_edge (pw_canvas_get_diagram (self), pw_canvas_get_current (self));
  if (edge != NULL && pw_document_get_selection (self->document)->len == 1 &&
      edge_key (self, edge, key, gdk_keyval_to_unicode (raw), control))
    return GDK_EVENT_STOP;
  return !control && plain_key (self, key, shift);
}

static gboolean
key_pressed_cb (PwCanvas *self, guint key, guint code, GdkModifierType held,
                GtkEventController *keys)
{
  gboolean was_by_keyboard = self->by_keyboard;

  if (!gtk_widget_is_focus (GTK_WIDGET (self)) || (held & (GDK_ALT_MASK | GDK_SUPER_MASK)) ||
      gdk_key_event_is_modifier (gtk_event_controller_get_current_event (keys)))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    return escape (self);

  self->by_keyboard = TRUE;
  self->modifiers = 0;
  if (!handle_key (self, key, (held & GDK_CONTROL_MASK) != 0, (held & GDK_SHIFT_MASK) != 0)) {
    self->by_keyboard = was_by_keyboard;
    return GDK_EVENT_PROPAGATE;
  }
  if (!was_by_keyboard)
    pw_canvas_update_status (self);
  return GDK_EVENT_STOP;
}

static void
focus_changed_cb (PwCanvas *self)
{
  if (!gtk_widget_has_focus (GTK_WIDGET (self))) {
    pw_canvas_end_nudge (self);
    if (self->target != PW_NO_ID)
      pw_drag_cancel (self);
  }
  pw_canvas_update_status (self);
}

void
pw_canvas_init_keys (PwCanvas *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (pw_canvas_end_nudge), self);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (focus_changed_cb), NULL);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
