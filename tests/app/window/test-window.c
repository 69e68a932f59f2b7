#include "pw-app-test.h"
#include "pw-dialogs.h"
#include "pw-job.h"
#include "pw-settings.h"

static int
count_tabs (PwWorkspace *window)
{
  return adw_tab_view_get_n_pages (pw_workspace_get_tabs (window));
}

static void
test_tabs (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_workspace_add_diagram (window, pw_test_diagram ("0-a->1; 1"), "<b>&");
  g_assert_cmpint (count_tabs (window), ==, 1);
  pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "<b>&");

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "New Automaton"));
  PW_WAIT_FOR (count_tabs (window) == 2);
  pw_app_test_xdotool ("key ctrl+w");
  PW_WAIT_FOR (count_tabs (window) == 1);
  pw_app_test_xdotool ("key ctrl+w");
  PW_WAIT_FOR (g_str_equal (gtk_window_get_title (GTK_WINDOW (window)), "Untitled"));
  g_assert_cmpint (count_tabs (window), ==, 1);
  pw_app_test_close (window);
}

static void
test_undo (void)
{
  PwWorkspace *window = pw_app_test_open ("0-a->1; 1");
  PwDocument *document = pw_workspace_get_document (window);
  PwId id = pw_diagram_add_state (pw_document_begin (document), "2", (PwPoint){ 9, 200 });

  pw_document_commit (document);
  pw_document_select (document, &id, 1);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• Untitled");

  pw_app_test_xdotool ("key ctrl+z");
  PW_WAIT_FOR (!pw_document_get_modified (document));
  g_assert_cmpuint (pw_document_get_selection (document)->len, ==, 0);
  pw_app_test_xdotool ("key ctrl+shift+z");
  PW_WAIT_FOR (pw_diagram_contains (pw_document_get_diagram (document), id));
  pw_app_test_close (window);
}

static gpointer
run_forever (gpointer data, const PwBudget *budget, GError **error)
{
  while (pw_budget_report (budget, "Counting", 7, 0, error))
    g_usleep (1000); /* Between checks for cancellation. */
  return NULL;
}

static void
note_cancelled (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  g_assert_error (error, PW_ERROR, PW_ERROR_CANCELLED);
  g_string_append (data, "done ");
}

static void
note_freed (gpointer data)
{
  g_string_append (data, "freed");
}

static void
test_jobs (void)
{
  static const PwJobClass endless = { run_forever, note_cancelled, note_freed };
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autoptr (GString) log = g_string_new (NULL);

  pw_job_start (window, "Endless", &endless, log, NULL);
  pw_app_test_expect (GTK_TYPE_LABEL, "Counting · 7");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Cancel"));
  PW_WAIT_FOR (g_str_equal (log->str, "done freed"));
  g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "Endless"));

  g_string_truncate (log, 0);
  pw_job_start (window, "Endless", &endless, log, NULL);
  pw_app_test_close (window);
  PW_WAIT_FOR (g_str_equal (log->str, "freed"));
}

static void
note_name (GListModel *files, gpointer name)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  *(char **) name = file != NULL ? g_file_get_basename (file) : g_strdup ("nothing");
}

static void
test_added_suffix_asks_before_replacing (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  PwChooser chooser = { PW_CHOOSE_SAVE, "Save", "JFLAP", (const char *[]){ "jff", NULL }, "a.jff" };
  g_autofree char *typed = g_build_filename (g_get_home_dir (), "sheet 1.2", NULL);
  g_autofree char *path = g_strconcat (typed, ".jff", NULL);
  g_autofree char *first = NULL, *second = NULL;

  pw_dialog_choose (GTK_WINDOW (window), &chooser, note_name, &first);
  pw_app_test_choose_file (typed);
  PW_WAIT_FOR (first != NULL);
  g_assert_cmpstr (first, ==, "sheet 1.2.jff");

  g_assert_true (g_file_set_contents (path, "", 0, NULL));
  pw_dialog_choose (GTK_WINDOW (window), &chooser, note_name, &second);
  pw_app_test_choose_file (typed);
  pw_app_test_expect (GTK_TYPE_LABEL, "already exists");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Cancel"));
  PW_WAIT_FOR (second != NULL);
  g_assert_cmpstr (second, ==, "nothing");
  pw_app_test_close (window);
}

static void
test_size_is_remembered (void)
{
  g_settings_set (pw_settings_get (), "window-size", "(ii)", 1050, 650);

  PwWorkspace *window = pw_app_test_open (NULL), *next;
  pw_app_test_xdotool ("getactivewindow windowsize 1111 666");
  PW_WAIT_FOR (gtk_widget_get_height (GTK_WIDGET (window)) > 650);

  int width = gtk_widget_get_width (GTK_WIDGET (window));
  gtk_window_close (GTK_WINDOW (window));
  next = pw_app_test_open (NULL);
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (next)), ==, width);
  pw_app_test_close (next);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/window/tabs", test_tabs);
  g_test_add_func ("/window/undo", test_undo);
  g_test_add_func ("/window/jobs", test_jobs);
  g_test_add_func ("/window/added-suffix", test_added_suffix_asks_before_replacing);
  g_test_add_func ("/window/size", test_size_is_remembered);
  return g_test_run ();
}
