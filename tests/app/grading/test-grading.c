/* Check a Class, in the real window. */
#include "pw-grade-row.h"
#include "pw-tools-test.h"

static void
test_check_class (void)
{
  PwWorkspace *window = pw_app_test_open ("0-007->1; 1");
  g_autofree char *right = pw_tools_write_file ("zoe.att", "0 1 48\n1 2 48\n2 3 55\n3\n", -1);
  g_autofree char *wrong = pw_tools_write_file ("<b>ben.att", "0 1 48\n1\n", -1);
  g_autofree char *broken = pw_tools_write_file ("ana.jff", "<structure>", -1);
  g_autofree char *path = g_build_filename (pw_tools_get_folder (), "grades.csv", NULL);

  pw_tools_activate (window, "check-class", NULL);
  pw_tools_wait_for_dialog ("is the solution");
  pw_tools_press ("Choose a Folder");
  pw_app_test_choose_file (pw_tools_get_folder ());
  pw_tools_wait_for_dialog ("1 of 3 Files Correct");
  pw_tools_expect_label ("<b>ben.att");

  GtkColumnView *table = GTK_COLUMN_VIEW (pw_app_test_expect (GTK_TYPE_COLUMN_VIEW, NULL));

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_LABEL, "Verdict"));

  g_autoptr (PwGradeRow) first =
      g_list_model_get_item (G_LIST_MODEL (gtk_column_view_get_model (table)), 0);

  g_assert_cmpstr (first->name, ==, "zoe.att");

  pw_tools_press ("Export CSV");
  pw_app_test_choose_file (path);

  g_autofree char *csv = pw_tools_wait_for_file (path);

  g_assert_nonnull (strstr (csv, "ben.att,wrong,yes,2,2,'0,'007,\n"));
  g_remove (right);
  g_remove (wrong);
  g_remove (broken);
  pw_app_test_close (window);
}

static void
test_class_with_fixed_labels (void)
{
  PwWorkspace *window = pw_app_test_open ("0-a->0 0-b->0; 0");
  g_autofree char *path = pw_tools_write_file (
      "list.jff",
      "<structure><type>fa</type><state id='0'><initial/><final/></state><transition>"
      "<from>0</from><to>0</to><read>a,b</read></transition></structure>",
      -1);

  pw_tools_activate (window, "check-class", NULL);
  pw_tools_wait_for_dialog ("is the solution");
  pw_tools_press ("Choose a Folder");
  pw_app_test_choose_file (pw_tools_get_folder ());
  pw_tools_wait_for_dialog ("0 of 1 File Correct");
  pw_tools_press ("Fix Labels");
  pw_tools_expect_label ("1 of 1 File Correct");
  pw_tools_press ("Fix Labels");
  pw_tools_expect_label ("0 of 1 File Correct");

  GtkWidget *name = pw_app_test_expect (GTK_TYPE_LABEL, "list.jff");
  g_autoptr (GtkWindow) grades = g_object_ref (GTK_WINDOW (gtk_widget_get_root (name)));

  pw_app_test_point (name, 5, 5);
  pw_app_test_xdotool ("click --repeat 2 --delay 40 1");
  PW_WAIT_FOR (pw_tools_front_is (window, "list*") && gtk_window_is_active (GTK_WINDOW (window)));
  g_assert_null (gtk_window_get_transient_for (grades));
  g_remove (path);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/class", test_check_class);
  g_test_add_func ("/class-with-fixed-labels", test_class_with_fixed_labels);
  return pw_tools_run_tests ();
}
