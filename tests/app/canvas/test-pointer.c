/* Every gesture of the pointer, with real events. */

#include "pw-canvas-test.h"
#include "pw-settings.h"

#define TWO "p-a->q"
#define THREE "p-a->q q-b->r"

static void
test_add_states (Editor *e)
{
  pw_app_test_expect (GTK_TYPE_LABEL, "Draw an Automaton");
  g_assert_cmpstr (gtk_actionable_get_action_name (
                       GTK_ACTIONABLE (pw_app_test_expect (GTK_TYPE_BUTTON, "Example"))),
                   ==, "win.examples");
  editor_double_click (e, AT (200, 150));
  editor_double_click (e, AT (400, 154));
  editor_expect (e, "→q0 q1 |");
  editor_expect_position (e, "q1", 400, 150);
  g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "Draw an Automaton"));

  editor_double_click (e, AT (400, 150));
  editor_expect (e, "→q0 q1* |");
  editor_double_click (e, AT (400, 150));
  editor_expect (e, "→q0 q1 |");
  editor_undo_all (e, 4);
}

static void
test_drag_in_state (Editor *e)
{
  editor_drag (e, AT (30, 28), AT (300, 200));
  editor_expect (e, "→q0 |");
  editor_expect_position (e, "q0", 300, 200);

  /* Taking it back gives it up, and a click adds one beside the last. */
  editor_hold (e, AT (30, 28), AT (300, 300));
  editor_point (e, AT (40, 28));
  pw_app_test_xdotool ("mouseup 1");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Drag a state"));
  editor_expect (e, "→q0 q1 |");
  editor_expect_position (e, "q1", 420, 200);
  editor_undo_all (e, 2);
}

static void
test_move (Editor *e)
{
  editor_drag (e, AT (355, 250), AT (425, 380));
  editor_expect_position (e, "q", 420, 380);
  editor_drag (e, AT (420, 380), AT (350, 254));
  editor_expect_position (e, "q", 350, 250);

  editor_hold (e, AT (350, 250), AT (300, 400));
  editor_keys ("Escape");
  pw_app_test_xdotool ("mouseup 1");
  editor_expect_position (e, "q", 350, 250);

  g_settings_set_boolean (pw_settings_get (), "snap", FALSE);
  editor_drag (e, AT (350, 250), AT (400, 253));
  editor_expect_position (e, "q", 400, 253);
  editor_undo_all (e, 3);
}

static void
test_live_routing (Editor *e)
{
  PwId edge = editor_edge (e, "p", "q")->id, state = editor_state (e, "r")->id;

  editor_hold (e, AT (550, 250), AT (250, 250));

  const PwDiagram *shown = pw_canvas_get_diagram (e->canvas);
  PW_WAIT_FOR (pw_diagram_get_state (shown, state)->position.x == 250);

  PwCurve curve = pw_diagram_get_edge_shape (shown, pw_diagram_get_edge (shown, edge)).curve;
  g_assert_cmpfloat (pw_curve_distance (&curve, AT (250, 250)), >, PW_STATE_RADIUS);
  pw_app_test_xdotool ("mouseup 1");
  editor_expect_position (e, "r", 250, 250);
  editor_undo_all (e, 1);
}

static void
test_connect (Editor *e)
{
  editor_drag (e, AT (350, 273), AT (150, 250));
  pw_app_test_type ("a,b\n");
  editor_expect (e, "→p q | p-a->q q-a,b->p");
  g_assert_cmpfloat (pw_diagram_resolve_route (e->diagram, editor_edge (e, "p", "q")).bend.y *
                         pw_diagram_resolve_route (e->diagram, editor_edge (e, "q", "p")).bend.y,
                     >, 0);

  pw_app_test_xdotool ("keydown shift");
  editor_drag (e, AT (350, 250), AT (500, 400));
  pw_app_test_xdotool ("keyup shift key Return");
  editor_expect (e, "→p q q0 | p-a->q q-a,b->p q-ε->q0");
  editor_expect_position (e, "q0", 500, 400);

  editor_drag (e, AT (523, 400), AT (500, 400));
  pw_app_test_type ("0-9\n");
  editor_drag (e, AT (150, 227), AT (350, 250));
  pw_app_test_type ("c");
  editor_click (e, AT (600, 150));
  editor_expect (e, "→p q q0 | p-a,c->q q-a,b->p q-ε->q0 q0-[0-9]->q0");
  editor_undo_all (e, 4);
}

static void
test_escape_changes_nothing (Editor *e)
{
  guint64 revision = pw_diagram_get_revision (e->diagram);

  editor_double_click (e, pw_rect_centre (editor_shape (e, "p", "q").label));
  pw_app_test_expect (GTK_TYPE_ENTRY, "a");
  editor_keys ("x Escape");
  editor_drag (e, AT (373, 250), AT (500, 400));
  PW_WAIT_FOR (pw_diagram_n_states (pw_canvas_get_diagram (e->canvas)) == 3);
  editor_keys ("x Escape");
  PW_WAIT_FOR (!pw_canvas_is_busy (e->canvas));

  g_assert_true (pw_canvas_get_diagram (e->canvas) == e->diagram);
  g_assert_cmpuint (pw_diagram_get_revision (e->diagram), ==, revision);
  editor_expect (e, "→p q | p-a->q");
  editor_undo_all (e, 0);
}

static void
test_edit_label (Editor *e)
{
  editor_double_click (e, pw_rect_centre (editor_shape (e, "p", "q").label));
  pw_app_test_type ("z-a\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "runs backwards");
  editor_expect (e, "→p q | p-a->q");

  /* These are the entry's keys, although the edge is selected. */
  editor_keys ("ctrl+a Delete");
  pw_app_test_type ("n, s\n");
  editor_expect (e, "→p q | p-n,s->q");
  editor_undo_all (e, 1);
}

static void
test_label_notation (Editor *e)
{
  editor_double_click (e, pw_rect_centre (editor_shape (e, "p", "q").label));
  pw_app_test_type ("other");
  pw_app_test_expect (GTK_TYPE_LABEL, "Read as: a, c");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Add the Empty Word"));
  pw_app_test_expect (GTK_TYPE_LABEL, "Read as: a, c, ε");
  pw_app_test_type ("\n");
  PW_WAIT_FOR (!pw_canvas_is_busy (e->canvas));
  g_assert_cmpstrv (editor_edge (e, "p", "q")->labels, ((const char *[]){ "a", "c", "", NULL }));
  editor_undo_all (e, 1);
}

static void
test_leaving_an_erased_label (Editor *e)
{
  editor_drag (e, AT (350, 273), AT (150, 250));
  pw_app_test_type ("z-a\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "runs backwards");
  editor_keys ("ctrl+a BackSpace");
  editor_click (e, AT (600, 150));
  PW_WAIT_FOR (!pw_canvas_is_busy (e->canvas));
  editor_expect (e, "→p q | p-a->q");
}

static void
test_doubtful_symbols (Editor *e)
{
  editor_drag (e, AT (350, 273), AT (150, 250));
  pw_app_test_type ("e");
  pw_app_test_expect (GTK_TYPE_LABEL, "Read as the letter e");
  gtk_editable_set_text (GTK_EDITABLE (gtk_root_get_focus (GTK_ROOT (e->window))), "∅");
  pw_app_test_expect (GTK_TYPE_LABEL, "Read as the symbol ∅");
  editor_keys ("Escape");
}

static void
test_same_name (Editor *e)
{
  editor_click (e, AT (350, 250));
  editor_keys ("F2");
  pw_app_test_type ("p");
  pw_app_test_expect (GTK_TYPE_LABEL, "Another state is also named “p”");
  pw_app_test_type ("\n");
  editor_expect (e, "→p p | p-a->p");
  pw_app_test_expect (GTK_TYPE_LABEL, "Another state is also named “p”");
}

static void
test_bend (Editor *e)
{
  editor_drag (e, AT (250, 250), AT (250, 320));
  PW_WAIT_FOR (editor_edge (e, "p", "q")->route.kind == PW_BEND_MANUAL);

  PwEdgeShape shape = editor_shape (e, "p", "q");
  g_assert_cmpfloat (pw_curve_distance (&shape.curve, AT (250, 320)), <, 2);

  editor_drag (e, pw_rect_centre (shape.label), AT (210, 330));
  PW_WAIT_FOR (editor_edge (e, "p", "q")->route.label_shift < -0.1);
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Reset Bend"));
  PW_WAIT_FOR (editor_edge (e, "p", "q")->route.kind != PW_BEND_MANUAL);

  shape = editor_shape (e, "q", "q");
  editor_drag (e, pw_curve_point (&shape.curve, 0.5), AT (410, 252));
  PW_WAIT_FOR (editor_edge (e, "q", "q")->route.kind == PW_BEND_MANUAL);
  g_assert_cmpfloat_with_epsilon (editor_edge (e, "q", "q")->route.loop_angle, G_PI_2, 1e-9);
  editor_undo_all (e, 4);
}

static void
test_reattach (Editor *e)
{
  editor_click (e, AT (250, 250));
  editor_expect_selection (e, "p->q");
  editor_drag (e, AT (330, 250), AT (550, 250));
  editor_expect (e, "→p q r | p-a->r q-b->r");
  editor_drag (e, editor_shape (e, "p", "r").curve.p[0], AT (350, 250));
  editor_expect (e, "→p q r | q-b,a->r");
  editor_undo_all (e, 2);
}

static void
test_select (Editor *e)
{
  editor_click (e, AT (150, 250));
  pw_app_test_xdotool ("keydown ctrl");
  editor_click (e, AT (550, 250));
  editor_expect_selection (e, "p r");
  editor_click (e, AT (150, 250));
  pw_app_test_xdotool ("keyup ctrl");
  editor_expect_selection (e, "r");
  editor_click (e, AT (300, 450));
  editor_expect_selection (e, "");

  editor_drag (e, AT (400, 330), AT (80, 170));
  editor_expect_selection (e, "p q p->q");
  editor_drag (e, AT (150, 250), AT (170, 400));
  editor_expect_position (e, "q", 370, 400);
  editor_expect_position (e, "r", 550, 250);
  editor_undo_all (e, 1);
}

static void
test_selection_bar (Editor *e)
{
  g_assert_null (pw_app_test_find (GTK_TYPE_BUTTON, "Rename"));
  editor_click (e, AT (350, 250));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_TOGGLE_BUTTON, "Start"));
  editor_expect (e, "→p →q | p-a->q");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Only Start"));
  editor_expect (e, "p →q | p-a->q");
  /* The bar is narrower without that button, so wait until it has been laid out again. */
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_BUTTON, "Only Start") == NULL);
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_TOGGLE_BUTTON, "Accepting"));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Rename"));
  pw_app_test_type ("<b>&\n");
  editor_expect (e, "p →<b>&* | p-a-><b>&");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Delete"));
  editor_expect (e, "p |");
  pw_app_test_expect (GTK_TYPE_LABEL, "There is no start state");
  editor_undo_all (e, 5);
}

static void
choose_from_menu (Editor *e, PwPoint point, const char *label)
{
  editor_point (e, point);
  pw_app_test_xdotool ("click --delay 0 3");
  pw_app_test_expect (GTK_TYPE_POPOVER_MENU, label);
  pw_app_test_click (pw_app_test_expect (g_type_from_name ("GtkModelButton"), label));
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_POPOVER_MENU, NULL) == NULL);
}

static void
test_context_menu (Editor *e)
{
  choose_from_menu (e, AT (350, 250), "Accepting");
  choose_from_menu (e, AT (350, 250), "Edit Caption");
  pw_app_test_type ("odd\n");
  choose_from_menu (e, AT (200, 120), "Add State");
  editor_expect_position (e, "q0", 200, 120);
  choose_from_menu (e, AT (450, 120), "Add Note");
  pw_app_test_type ("mind\n");
  editor_expect (e, "→p q* (odd) q0 | p-a->q “mind”");

  editor_drag (e, AT (465, 132), AT (515, 182));
  PW_WAIT_FOR (pw_diagram_note_at (e->diagram, 0)->position.x == 500);
  editor_double_click (e, AT (515, 182));
  editor_keys ("BackSpace Return");
  editor_double_click (e, AT (350, 286));
  pw_app_test_type ("even\n");
  editor_expect (e, "→p q* (even) q0 | p-a->q");
  editor_undo_all (e, 7);
}

static void
test_zoom_and_pan (Editor *e)
{
  const PwViewTransform *view = pw_canvas_get_transform (e->canvas);

  editor_point (e, AT (350, 250));
  pw_app_test_xdotool ("keydown ctrl click --repeat 3 --delay 5 4 keyup ctrl");
  PW_WAIT_FOR (view->zoom > 1.3);
  g_assert_cmpfloat (
      pw_point_distance (pw_view_transform_to_screen (view, AT (350, 250)), AT (350, 250)), <, 1);

  PwPoint before = view->offset;
  pw_app_test_xdotool ("click --delay 0 5");
  PW_WAIT_FOR (view->offset.y < before.y);
  g_assert_cmpfloat (view->offset.x, ==, before.x);

  before = view->offset;
  pw_app_test_xdotool ("mousedown 2 mousemove_relative 40 30");
  pw_app_test_xdotool ("mouseup 2");
  PW_WAIT_FOR (view->offset.x == before.x + 40 && view->offset.y == before.y + 30);

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Actual Size"));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Zoom Out"));
  pw_app_test_expect (GTK_TYPE_LABEL, "75%");
  editor_undo_all (e, 0);
}

/* X has no way to fake a pinch, so this speaks to the gesture's handlers. */
static void
test_pinch (Editor *e)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (e->canvas));

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++) {
    g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

    if (GTK_IS_GESTURE_ZOOM (controller)) {
      g_signal_emit_by_name (controller, "begin", NULL);
      g_signal_emit_by_name (controller, "scale-changed", 1.5);
      g_signal_emit_by_name (controller, "scale-changed", 2.0);
    }
  }
  g_assert_cmpfloat (pw_canvas_get_transform (e->canvas)->zoom, ==, 2);
}

static void
test_autoscroll (Editor *e)
{
  const PwViewTransform *view = pw_canvas_get_transform (e->canvas);

  editor_hold (e, AT (350, 250), AT (view->size.x - 2, 400));
  PW_WAIT_FOR (view->offset.x < -40);
  pw_app_test_xdotool ("mouseup 1");
  PW_WAIT_FOR (editor_state (e, "q")->position.x > view->size.x + 30);
  editor_undo_all (e, 1);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  editor_add_test ("/pointer/add-states", NULL, test_add_states);
  editor_add_test ("/pointer/drag-in-state", NULL, test_drag_in_state);
  editor_add_test ("/pointer/move", TWO, test_move);
  editor_add_test ("/pointer/live-routing", TWO " r", test_live_routing);
  editor_add_test ("/pointer/connect", TWO, test_connect);
  editor_add_test ("/pointer/escape-changes-nothing", TWO, test_escape_changes_nothing);
  editor_add_test ("/pointer/edit-label", TWO, test_edit_label);
  editor_add_test ("/pointer/label-notation", "p-a->q p-b->p q-c->q", test_label_notation);
  editor_add_test ("/pointer/erased-label", TWO, test_leaving_an_erased_label);
  editor_add_test ("/pointer/doubtful-symbols", TWO, test_doubtful_symbols);
  editor_add_test ("/pointer/same-name", "p-a->q", test_same_name);
  editor_add_test ("/pointer/bend", TWO " q-b->q", test_bend);
  editor_add_test ("/pointer/reattach", THREE, test_reattach);
  editor_add_test ("/pointer/select", THREE, test_select);
  editor_add_test ("/pointer/selection-bar", TWO, test_selection_bar);
  editor_add_test ("/pointer/context-menu", TWO, test_context_menu);
  editor_add_test ("/pointer/zoom-and-pan", TWO, test_zoom_and_pan);
  editor_add_test ("/pointer/pinch", TWO, test_pinch);
  editor_add_test ("/pointer/autoscroll", TWO, test_autoscroll);
  return g_test_run ();
}
