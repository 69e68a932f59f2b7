#include "pw-app-test.h"
#include "pw-cell-grid.h"
#include "pw-compile.h"

static gboolean
accepts (PwWorkspace *window, const char *word)
{
  g_autoptr (PwAutomaton) automaton =
      pw_diagram_compile (pw_document_get_diagram (pw_workspace_get_document (window)), NULL);

  return pw_test_accepts (automaton, word);
}

static void
focus_grid (void)
{
  pw_app_test_point (pw_app_test_expect (PW_TYPE_CELL_GRID, NULL), 20, 42);
  pw_app_test_xdotool ("click 1");
}

static const char *
get_cursor_text (PwWorkspace *window)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));

  return GTK_IS_INSCRIPTION (focus) ? gtk_inscription_get_text (GTK_INSCRIPTION (focus)) : "";
}

static void
test_same_name (void)
{
  PwWorkspace *window = pw_app_test_open ("p-a->q; q");

  pw_app_test_expect (GTK_TYPE_LABEL, "Partial DFA");
  focus_grid ();
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "→ p"));
  pw_app_test_type ("q\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "Another state is also named “q”.");
  pw_app_test_close (window);
}

static void
test_editing (void)
{
  PwWorkspace *window = pw_app_test_open ("p-a->q q-b->q; q");

  pw_app_test_expect (GTK_TYPE_LABEL, "Partial DFA");
  focus_grid ();
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "→ p"));
  pw_app_test_xdotool ("key Right Right");
  gtk_test_accessible_assert_property (gtk_window_get_focus (GTK_WINDOW (window)),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL, "p has no move on b");

  pw_app_test_type ("p,*\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "A state needs a name.");
  pw_app_test_xdotool ("key BackSpace q Return");
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "{p, q}"));
  g_assert_true (accepts (window, "bba"));

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_TOGGLE_BUTTON, "2 nondeterministic edges"));
  PW_WAIT_FOR (pw_document_get_highlight (pw_workspace_get_document (window))->len == 2);

  pw_app_test_xdotool ("key ctrl+z");
  pw_app_test_expect (GTK_TYPE_LABEL, "Partial DFA");
  g_assert_false (accepts (window, "bba"));
  g_assert_cmpuint (pw_document_get_highlight (pw_workspace_get_document (window))->len, ==, 0);
  pw_app_test_close (window);
}

static void
test_building_from_nothing (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Add a State"));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_MENU_BUTTON, "Add a Column for a Symbol"));
  pw_app_test_expect (GTK_TYPE_POPOVER, NULL);
  pw_app_test_type ("a\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "1 state lacks a move");
  focus_grid ();
  pw_app_test_type ("only\tonly\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "1 state · 1 transition");
  g_assert_cmpstr (get_cursor_text (window), ==, "only");
  pw_app_test_close (window);
}

static double
get_grid_top (PwWorkspace *window)
{
  graphene_rect_t bounds;

  g_assert_true (gtk_widget_compute_bounds (pw_app_test_find (PW_TYPE_CELL_GRID, NULL),
                                            GTK_WIDGET (window), &bounds));
  return bounds.origin.y;
}

static void
test_typing_a_whole_table (void)
{
  PwWorkspace *window = pw_app_test_open ("p-a->p p-b->p");

  focus_grid ();
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "→ p"));

  double top = get_grid_top (window);
  pw_app_test_type ("\tq\tp\t");
  pw_app_test_expect (GTK_TYPE_LABEL, "Added the state “q”.");
  pw_app_test_expect (GTK_TYPE_LABEL, "1 state lacks a move");
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "q"));
  g_assert_cmpfloat (get_grid_top (window), ==, top);

  pw_app_test_type ("*q\tq\tp\t");
  pw_app_test_expect (GTK_TYPE_LABEL, "2 states · 4 transitions");
  g_assert_true (accepts (window, "ba") && !accepts (window, "ab"));
  g_assert_cmpfloat (get_grid_top (window), ==, top);

  pw_app_test_xdotool ("key shift+Tab shift+Tab shift+Tab");
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "p"));
  pw_app_test_xdotool ("key Tab Tab Tab Tab");
  PW_WAIT_FOR (!GTK_IS_INSCRIPTION (gtk_window_get_focus (GTK_WINDOW (window))));
  pw_app_test_close (window);
}

static void
paste (PwWorkspace *window, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  pw_app_test_xdotool ("key ctrl+v");
}

static void
test_pasting (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  PwDocument *first = pw_workspace_get_document (window);

  paste (window, "Just a sentence.");
  pw_app_test_expect (GTK_TYPE_LABEL, "no transition table");
  paste (window, "\ta\tb\n→p\tq\tp\n*q\tq\tp\n");
  pw_app_test_expect (GTK_TYPE_LABEL, "2 states · 4 transitions");
  g_assert_true (pw_workspace_get_document (window) == first);
  g_assert_true (accepts (window, "ba") && !accepts (window, "ab"));

  paste (window, "| | a | b |\n|-|-|-|\n| →p | r | |\n| →q | | r |\n| *r | | |\n");
  pw_app_test_expect (GTK_TYPE_TOGGLE_BUTTON, "2 start states");
  g_assert_true (accepts (window, "a") && accepts (window, "b"));
  g_assert_cmpuint (pw_diagram_n_states (pw_document_get_diagram (first)), ==, 2);
  pw_app_test_close (window);
}

static void
test_large_table_has_few_widgets (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  PwDiagram *diagram = pw_diagram_new ();

  for (guint i = 0; i < 4096; i++) {
    g_autofree char *name = g_strdup_printf ("s%u", i);
    PwId id = pw_diagram_add_state (diagram, name, (PwPoint){ (i & 63) * 99, (i >> 6) * 99 });

    pw_diagram_add_transition (diagram, id, id, "[a-z]");
  }
  pw_workspace_add_diagram (window, diagram, NULL);
  pw_app_test_expect (GTK_TYPE_LABEL, "4096 states");
  focus_grid ();
  pw_app_test_xdotool ("key End Right");
  PW_WAIT_FOR (g_str_equal (get_cursor_text (window), "s4095"));

  g_autoptr (GListModel) cells =
      gtk_widget_observe_children (pw_app_test_find (PW_TYPE_CELL_GRID, NULL));
  g_assert_cmpuint (g_list_model_get_n_items (cells), <, 200);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/table/same-name", test_same_name);
  g_test_add_func ("/table/editing", test_editing);
  g_test_add_func ("/table/building", test_building_from_nothing);
  g_test_add_func ("/table/typing", test_typing_a_whole_table);
  g_test_add_func ("/table/pasting", test_pasting);
  g_test_add_func ("/table/large", test_large_table_has_few_widgets);
  return g_test_run ();
}
