/* The Test panel and the Tools menu, in the real window. */
#include <glib/gstdio.h>

#include "pw-app-test.h"
#include "pw-compile.h"

#define ENDS_IN_AB "p-a->p p-b->p p-a->q q-b->r; r"

static char *folder;

static void
activate (PwWindow *window, const char *action, const char *target)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), action,
                                  target != NULL ? g_variant_new_string (target) : NULL);
}

static void
expect_label (const char *text)
{
  pw_app_test_expect (GTK_TYPE_LABEL, text);
}

static void
press (const char *text)
{
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, text));
}

static void
wait_for_dialog (const char *text)
{
  GtkWidget *label = pw_app_test_expect (GTK_TYPE_LABEL, text);

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (gtk_widget_get_root (label))));
  pw_app_test_settle ();
}

static gboolean
shows_text (const char *expected)
{
  GtkWidget *view = pw_app_test_find (GTK_TYPE_TEXT_VIEW, NULL);
  g_autofree char *text = NULL;

  if (view != NULL)
    g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (view)), "text", &text, NULL);
  return text != NULL && g_str_has_prefix (text, expected);
}

static gboolean
front_is (PwWindow *window, const char *title)
{
  return g_pattern_match_simple (title, pw_document_get_title (pw_window_get_document (window)));
}

static gboolean
front_accepts (PwWindow *window, const char *word)
{
  g_autoptr (PwAutomaton) automaton =
      pw_diagram_compile (pw_document_get_diagram (pw_window_get_document (window)), NULL);

  return pw_test_accepts (automaton, word);
}

static char *
write_file (const char *name, const char *contents, gssize length)
{
  char *path = g_build_filename (folder, name, NULL);

  g_assert_true (g_file_set_contents (path, contents, length, NULL));
  return path;
}

static char *
wait_for_file (const char *path)
{
  char *contents;

  PW_WAIT_FOR (g_file_get_contents (path, &contents, NULL, NULL));
  g_remove (path);
  return contents;
}

static void
test_verdicts_follow_edits (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);
  PwDocument *document = pw_window_get_document (window);

  pw_app_test_xdotool ("key ctrl+t");
  pw_app_test_type ("ab\nba\nac");
  expect_label ("c is not in the alphabet");
  pw_app_test_type ("\n");
  expect_label ("1 of 3 words accepted");

  PwDiagram *diagram = pw_document_begin (document);

  pw_diagram_set_accepting (diagram, pw_diagram_state_at (diagram, 1)->id, TRUE);
  pw_document_commit (document);
  expect_label ("2 of 3 words accepted");

  /* Each tab has its own list. */
  PwPage *other = pw_window_add_diagram (window, pw_test_diagram ("0; 0"), "other");

  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_LABEL, "words accepted") == NULL);
  adw_tab_view_select_previous_page (pw_window_get_tabs (window));
  g_assert_true (pw_window_get_page (window) != other);
  expect_label ("2 of 3 words accepted");

  press ("Remove This Word");
  expect_label ("1 of 2 words accepted");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Play"));
  expect_label ("A token begins in the start state, p.");
  pw_app_test_close (window);
}

static void
test_pasted_and_loaded_words (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);
  g_autofree char *path = write_file ("words.txt",
                                      "\xff\xfe"
                                      "a\0b\0\r\0\n\0b\0",
                                      12);

  activate (window, "test-words", NULL);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), "ab\r\naab\r\n\r\n");
  pw_app_test_xdotool ("key ctrl+v");
  expect_label ("2 of 3 words accepted");
  press ("Paste");
  expect_label ("4 of 6 words accepted");
  press ("Load…");
  pw_app_test_choose_file (path);
  expect_label ("5 of 8 words accepted");
  g_remove (path);

  press ("Save the Words as a Text File");
  pw_app_test_choose_file (path);

  g_autofree char *saved = wait_for_file (path);

  g_assert_cmpstr (saved, ==, "ab\naab\n\nab\naab\n\nab\nb\n");
  pw_app_test_close (window);
}

static void
test_from_expression (void)
{
  PwWindow *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key ctrl+r");
  wait_for_dialog ("From Expression");
  pw_app_test_type ("ba+");
  expect_label ("Column 3: In textbook syntax");
  g_assert_false (gtk_widget_is_sensitive (pw_app_test_expect (GTK_TYPE_BUTTON, "Open the NFA")));
  press ("POSIX");
  expect_label ("Read as: b · a⁺");
  expect_label ("Matches: ba, baa, baaa");
  press ("Open the NFA");
  PW_WAIT_FOR (front_is (window, "ba+"));
  g_assert_true (front_accepts (window, "baa") && !front_accepts (window, "b"));
  pw_app_test_close (window);
}

static void
test_thompson_to_minimal (void)
{
  PwWindow *window = pw_app_test_open (NULL);

  activate (window, "from-expression", NULL);
  wait_for_dialog ("From Expression");
  pw_app_test_type ("(a/b)*abb\n");
  expect_label ("Each part of (a+b)*abb");
  g_assert_cmpint (adw_tab_view_get_n_pages (pw_window_get_tabs (window)), ==, 1);
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  pw_app_test_xdotool ("key End");
  expect_label ("This NFA of 11 states");
  pw_app_test_xdotool ("key ctrl+m");
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_LABEL, "Thompson") == NULL);
  pw_app_test_xdotool ("key End Return");
  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_window_get_document (window))) ==
               4);
  pw_app_test_close (window);
}

static void
test_thompson_in_own_tab (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);
  PwPage *unrelated = pw_window_get_page (window);

  activate (window, "from-expression", NULL);
  wait_for_dialog ("From Expression");
  pw_app_test_type ("ab\n");
  expect_label ("Each part of ab");
  g_assert_true (front_is (window, "ab"));
  g_assert_null (pw_page_get_cover (unrelated));

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  pw_app_test_xdotool ("key End");
  press ("Keep Result");
  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_window_get_document (window))) ==
               3);
  g_assert_cmpint (adw_tab_view_get_n_pages (pw_window_get_tabs (window)), ==, 2);
  pw_app_test_close (window);
}

static void
test_language (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);
  g_autofree char *path = g_build_filename (folder, "grammar.jff", NULL);

  activate (window, "describe", "words");
  wait_for_dialog ("The Language Is Infinite");
  g_assert_true (shows_text ("ab\naab\nbab\n"));

  press ("Grammar");
  PW_WAIT_FOR (shows_text ("S → aS | bS | aA\nA → bB\nB → ε\n"));
  gtk_widget_activate_action (pw_app_test_find (GTK_TYPE_TEXT_VIEW, NULL), "grammar.export", "s",
                              "jff");
  pw_app_test_choose_file (path);

  g_autofree char *grammar = wait_for_file (path);

  g_assert_nonnull (strstr (grammar, "<right>bB</right>"));

  press ("Expression");
  PW_WAIT_FOR (shows_text ("(a+b)*ab"));
  press ("Watch the Steps");
  expect_label ("A new start s and a single new end f");
  pw_app_test_close (window);
}

static void
test_compare (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);

  activate (window, "compare", NULL);
  wait_for_dialog ("Or a regular expression");
  pw_app_test_type ("b*a(a+bb*a)*b\n");
  expect_label ("the same minimal DFA, of 3 states");

  pw_window_add_diagram (window, pw_test_diagram ("0-ab->1; 0 1"), "mine");
  activate (window, "compare", NULL);
  wait_for_dialog ("Or a regular expression");
  pw_app_test_click (pw_app_test_expect (ADW_TYPE_ACTION_ROW, "Open tab, 3 states"));
  expect_label ("“mine” accepts ε");
  pw_app_test_close (window);
}

static void
test_operations (void)
{
  PwWindow *window = pw_app_test_open (ENDS_IN_AB);

  activate (window, "operate", "complement");
  PW_WAIT_FOR (front_is (window, "Complement of *"));
  g_assert_true (front_accepts (window, "ba") && !front_accepts (window, "ab"));

  activate (window, "operate", "difference");
  wait_for_dialog ("Or a regular expression");
  pw_app_test_type ("b*\n");
  PW_WAIT_FOR (front_is (window, "* − b*"));
  g_assert_true (front_accepts (window, "ba") && !front_accepts (window, "bb"));

  pw_diagram_set_start (pw_document_begin (pw_window_get_document (window)), PW_NO_ID);
  pw_document_commit (pw_window_get_document (window));
  activate (window, "operate", "reverse");
  expect_label ("no start state");
  pw_app_test_close (window);
}

static void
test_check_class (void)
{
  PwWindow *window = pw_app_test_open ("0-007->1; 1");
  g_autofree char *right = write_file ("zoe.att", "0 1 48\n1 2 48\n2 3 55\n3\n", -1);
  g_autofree char *wrong = write_file ("<b>ben.att", "0 1 48\n1\n", -1);
  g_autofree char *broken = write_file ("ana.jff", "<structure>", -1);
  g_autofree char *path = g_build_filename (folder, "grades.csv", NULL);

  activate (window, "check-class", NULL);
  wait_for_dialog ("is the solution");
  press ("Choose a Folder");
  pw_app_test_choose_file (folder);
  wait_for_dialog ("1 of 3 Files Correct");
  expect_label ("<b>ben.att");

  GtkColumnView *table = GTK_COLUMN_VIEW (pw_app_test_expect (GTK_TYPE_COLUMN_VIEW, NULL));

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_LABEL, "Verdict"));

  g_autoptr (GtkStringObject) first =
      g_list_model_get_item (G_LIST_MODEL (gtk_column_view_get_model (table)), 0);

  g_assert_cmpstr (gtk_string_object_get_string (first), ==, "zoe.att");

  press ("Export CSV");
  pw_app_test_choose_file (path);

  g_autofree char *csv = wait_for_file (path);

  g_assert_nonnull (strstr (csv, "ben.att,wrong,yes,2,2,'0,'007,\n"));
  g_remove (right);
  g_remove (wrong);
  g_remove (broken);
  pw_app_test_close (window);
}

static void
test_class_with_fixed_labels (void)
{
  PwWindow *window = pw_app_test_open ("0-a->0 0-b->0; 0");
  g_autofree char *path =
      write_file ("list.jff",
                  "<structure><type>fa</type><state id='0'><initial/><final/></state><transition>"
                  "<from>0</from><to>0</to><read>a,b</read></transition></structure>",
                  -1);

  activate (window, "check-class", NULL);
  wait_for_dialog ("is the solution");
  press ("Choose a Folder");
  pw_app_test_choose_file (folder);
  wait_for_dialog ("0 of 1 File Correct");
  press ("Fix Labels");
  expect_label ("1 of 1 File Correct");
  press ("Fix Labels");
  expect_label ("0 of 1 File Correct");

  GtkWidget *name = pw_app_test_expect (GTK_TYPE_LABEL, "list.jff");
  g_autoptr (GtkWindow) grades = g_object_ref (GTK_WINDOW (gtk_widget_get_root (name)));

  pw_app_test_point (name, 5, 5);
  pw_app_test_xdotool ("click --repeat 2 --delay 40 1");
  PW_WAIT_FOR (front_is (window, "list*") && gtk_window_is_active (GTK_WINDOW (window)));
  g_assert_null (gtk_window_get_transient_for (grades));
  g_remove (path);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  folder = g_dir_make_tmp ("powerset-tools-XXXXXX", NULL);
  g_test_add_func ("/words/follow-edits", test_verdicts_follow_edits);
  g_test_add_func ("/words/pasted-and-loaded", test_pasted_and_loaded_words);
  g_test_add_func ("/expression/open", test_from_expression);
  g_test_add_func ("/expression/lesson", test_thompson_to_minimal);
  g_test_add_func ("/expression/own-tab", test_thompson_in_own_tab);
  g_test_add_func ("/language", test_language);
  g_test_add_func ("/compare", test_compare);
  g_test_add_func ("/operations", test_operations);
  g_test_add_func ("/class", test_check_class);
  g_test_add_func ("/class-with-fixed-labels", test_class_with_fixed_labels);

  int status = g_test_run ();

  g_rmdir (folder);
  g_free (folder);
  return status;
}
