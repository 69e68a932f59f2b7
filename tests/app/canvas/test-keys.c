/* Everything without a mouse. */

#include "pw-canvas-test.h"

#define THREE "p-a->q q-b->r q-c->q"

static void
assert_description (Editor *e, const char *description)
{
  gtk_test_accessible_assert_property (e->canvas, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description);
  pw_app_test_expect (GTK_TYPE_LABEL, description);
}

static void
test_draw (Editor *e)
{
  editor_keys ("n l a comma b Return c n a Return c n Return a c Left Left Return b Return");
  editor_expect (e, "→q0 q1 q2* | q0-a,b->q0 q0-a->q1 q1-ε->q2 q2-b->q0");
  editor_keys ("Tab shift+s space F2 x Return shift+F2 y shift+Return z Return t h i Return");
  editor_expect (e, "q0 →x* (y\nz) q2* | q0-a,b->q0 q0-a->x x-ε->q2 q2-b->q0 “hi”");
  editor_keys ("Delete Tab c Right Escape");
  editor_expect (e, "q0 →x* (y\nz) q2* | q0-a,b->q0 q0-a->x x-ε->q2 q2-b->q0");
  editor_undo_all (e, 12);
}

static void
test_walk (Editor *e)
{
  editor_keys ("Tab");
  editor_expect_selection (e, "p");
  assert_description (e, "State p, the start state. 1 edge leaves it.");
  editor_keys ("Next");
  editor_expect_selection (e, "p->q");
  assert_description (e, "Edge from p to q, reading a.");
  editor_keys ("End Next Next");
  editor_expect_selection (e, "q->q");
  assert_description (e, "Loop on q, reading c.");
  editor_keys ("Next Home");
  editor_expect_selection (e, "p");
  editor_keys ("ctrl+Right ctrl+shift+Right");
  editor_expect_selection (e, "q r");
  editor_keys ("Home shift+Tab");
  editor_expect_selection (e, "");
  g_assert_false (gtk_widget_has_focus (GTK_WIDGET (e->canvas)));
  editor_undo_all (e, 0);
}

static void
test_starts (Editor *e)
{
  editor_keys ("Tab Tab Tab s");
  editor_expect (e, "→p q →r | p-a->q q-b->r q-c->q");
  assert_description (e, "State r, one of several start states. 0 edges leave it.");
  editor_keys ("Home");
  editor_expect_selection (e, "p");
  editor_keys ("Home");
  editor_expect_selection (e, "r");
  editor_keys ("Home s");
  editor_expect (e, "p q →r | p-a->q q-b->r q-c->q");
  editor_keys ("shift+s");
  editor_expect (e, "→p q r | p-a->q q-b->r q-c->q");
  editor_undo_all (e, 3);
}

static void
test_edges (Editor *e)
{
  editor_keys ("Tab Next n comma s Return Up Up");
  editor_expect (e, "→p q r | p-n,s->q q-b->r q-c->q");
  PW_WAIT_FOR (fabs (editor_edge (e, "p", "q")->route.bend.y - 0.2) < 1e-9);
  editor_keys ("ctrl+b ctrl+End Right Return");
  editor_expect (e, "→p q r | p-n,s->r q-b->r q-c->q");
  editor_keys ("Delete");
  editor_expect (e, "→p q r | q-b->r q-c->q");
  editor_undo_all (e, 6);
}

static void
test_nudge (Editor *e)
{
  PwId p = editor_state (e, "p")->id;

  editor_keys ("Tab Down shift+Right");
  editor_expect_position (e, "p", 151, 260);

  /* Holding a key down is one step. */
  pw_app_test_xdotool ("keydown Down");
  PW_WAIT_FOR (pw_diagram_get_state (pw_canvas_get_diagram (e->canvas), p)->position.y >= 290);
  pw_app_test_xdotool ("keyup Down");
  PW_WAIT_FOR (editor_state (e, "p")->position.y >= 290);
  editor_keys ("ctrl+z");
  editor_expect_position (e, "p", 151, 260);
  editor_undo_all (e, 2);
}

static void
test_view (Editor *e)
{
  const PwViewTransform *view = pw_canvas_get_transform (e->canvas);

  editor_keys ("Right ctrl+plus");
  PW_WAIT_FOR (view->zoom == 1.25);
  pw_viewport_pan (pw_canvas_get_viewport (e->canvas), AT (5000, 0));
  pw_app_test_expect (GTK_TYPE_BUTTON, "Show the Diagram");
  editor_keys ("ctrl+0");
  PW_WAIT_FOR (pw_rect_contains (pw_view_transform_get_area (view), AT (100, 250)));
  g_assert_true (pw_rect_contains (pw_view_transform_get_area (view), AT (570, 250)));
  g_assert_null (pw_app_test_find (GTK_TYPE_BUTTON, "Show the Diagram"));

  pw_viewport_pan (pw_canvas_get_viewport (e->canvas), AT (0, 5000));
  editor_keys ("Home");
  PW_WAIT_FOR (pw_rect_contains (pw_view_transform_get_area (view), AT (150, 250)));
}

static void
test_menu (Editor *e)
{
  editor_keys ("Tab shift+F10");
  pw_app_test_expect (GTK_TYPE_POPOVER_MENU, "Rename");
  editor_keys ("Escape");
  PW_WAIT_FOR (gtk_widget_has_focus (GTK_WIDGET (e->canvas)));
  editor_keys ("a");
  editor_expect (e, "→p* q r | p-a->q q-b->r q-c->q");
}

static void
test_shortcut_while_typing (Editor *e)
{
  editor_keys ("Tab c n ctrl+z");
  PW_WAIT_FOR (!pw_canvas_is_busy (e->canvas));
  editor_expect (e, "→p q r | p-a->q q-b->r q-c->q");

  editor_keys ("F2 x ctrl+n");
  editor_expect (e, "→x q r | x-a->q q-b->r q-c->q");
  PW_WAIT_FOR (pw_workspace_get_document (e->window) != e->document);
}

static void
test_word_is_pointed_out (Editor *self)
{
  editor_keys ("n l");
  pw_app_test_type ("ab\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "“ab” is read letter by letter");
  editor_keys ("l");
  pw_app_test_type ("cd\n");
  g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "“cd” is read"));
  editor_keys ("l");
  pw_app_test_type ("go on\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "“go␣on” is read letter by letter. Commas separate symbols.");
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  editor_add_test ("/keys/word", NULL, test_word_is_pointed_out);
  editor_add_test ("/keys/draw", NULL, test_draw);
  editor_add_test ("/keys/walk", THREE, test_walk);
  editor_add_test ("/keys/starts", THREE, test_starts);
  editor_add_test ("/keys/edges", THREE, test_edges);
  editor_add_test ("/keys/nudge", THREE, test_nudge);
  editor_add_test ("/keys/view", THREE, test_view);
  editor_add_test ("/keys/menu", THREE, test_menu);
  editor_add_test ("/keys/shortcut-while-typing", THREE, test_shortcut_while_typing);
  return g_test_run ();
}
