#include "pw-app-test.h"
#include "pw-settings.h"

/* Bad markup on any page would be a fatal warning. */
static void
test_manual (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key F1");
  pw_app_test_expect (GTK_TYPE_LABEL, "Every gesture is one undo step");

  GtkListBox *contents = GTK_LIST_BOX (pw_app_test_expect (GTK_TYPE_LIST_BOX, "Architecture"));
  GtkListBoxRow *row;

  for (int i = 0; (row = gtk_list_box_get_row_at_index (contents, i)) != NULL; i++) {
    gtk_list_box_select_row (contents, row);
    pw_app_test_settle ();
    g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "|--"));
    g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "`"));
    g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, ".md)"));
  }
  pw_app_test_expect (GTK_TYPE_LABEL, "Adding a lesson");
  pw_app_test_close (window);
}

static void
test_examples (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Open an Example"));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_FLOW_BOX_CHILD, "A Door"));
  PW_WAIT_FOR (g_str_equal (pw_document_get_title (pw_workspace_get_document (window)), "door"));

  const PwDiagram *door = pw_document_get_diagram (pw_workspace_get_document (window));
  g_assert_cmpstr (pw_diagram_state_at (door, 0)->name, ==, "closed");
  g_assert_cmpstr (pw_diagram_state_at (door, 1)->name, ==, "open");
  pw_app_test_close (window);
}

static void
test_shortcuts_and_preferences (void)
{
  PwWorkspace *window = pw_app_test_open ("0-ε->1");

  pw_app_test_xdotool ("key ctrl+question");
  gtk_window_destroy (GTK_WINDOW (pw_app_test_expect (GTK_TYPE_SHORTCUTS_WINDOW, "Minimize")));

  g_action_group_activate_action (G_ACTION_GROUP (window), "preferences", NULL);
  adw_combo_row_set_selected (ADW_COMBO_ROW (pw_app_test_expect (ADW_TYPE_COMBO_ROW, "Empty Word")),
                              1);
  g_assert_true (pw_settings_get_notation ().lambda);
  pw_app_test_expect (GTK_TYPE_LABEL, "λ-NFA");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/help/manual", test_manual);
  g_test_add_func ("/help/examples", test_examples);
  g_test_add_func ("/help/shortcuts-and-preferences", test_shortcuts_and_preferences);
  return g_test_run ();
}
