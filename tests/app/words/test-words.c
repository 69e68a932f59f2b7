/* The Test panel, in the real window. */
#include "pw-tools-test.h"

static void
test_verdicts_follow_edits (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);
  PwDocument *document = pw_workspace_get_document (window);

  pw_app_test_xdotool ("key ctrl+t");
  pw_app_test_type ("ab ");
  pw_tools_expect_label ("Stray space at position 3");
  pw_app_test_xdotool ("key BackSpace");
  pw_app_test_type ("\nba\nac");
  pw_tools_expect_label ("c is not in the alphabet");
  pw_app_test_type ("\n");
  pw_tools_expect_label ("1 of 3 words accepted");

  PwDiagram *diagram = pw_document_begin (document);

  pw_diagram_set_accepting (diagram, pw_diagram_state_at (diagram, 1)->id, TRUE);
  pw_document_commit (document);
  pw_tools_expect_label ("2 of 3 words accepted");

  /* Each tab has its own list. */
  PwPage *other = pw_workspace_add_diagram (window, pw_test_diagram ("0; 0"), "other");

  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_LABEL, "words accepted") == NULL);
  adw_tab_view_select_previous_page (pw_workspace_get_tabs (window));
  g_assert_true (pw_workspace_get_page (window) != other);
  pw_tools_expect_label ("2 of 3 words accepted");

  pw_tools_press ("Remove This Word");
  pw_tools_expect_label ("1 of 2 words accepted");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Play"));
  pw_tools_expect_step ("A token begins in the start state, p.");
  pw_app_test_close (window);
}

static void
test_pasted_and_loaded_words (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);
  g_autofree char *path = pw_tools_write_file ("words.txt",
                                               "\xff\xfe"
                                               "a\0b\0\r\0\n\0b\0",
                                               12);

  pw_tools_activate (window, "test-words", NULL);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), "ab\r\naab\r\n\r\n");
  pw_app_test_xdotool ("key ctrl+v");
  pw_tools_expect_label ("2 of 3 words accepted");
  pw_tools_press ("Paste");
  pw_tools_expect_label ("4 of 6 words accepted");
  pw_tools_press ("Load…");
  pw_app_test_choose_file (path);
  pw_tools_expect_label ("5 of 8 words accepted");
  g_remove (path);

  pw_tools_press ("Save the Words as a Text File");
  pw_app_test_choose_file (path);

  g_autofree char *saved = pw_tools_wait_for_file (path);

  g_assert_cmpstr (saved, ==, "ab\naab\n\nab\naab\n\nab\nb\n");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/words/follow-edits", test_verdicts_follow_edits);
  g_test_add_func ("/words/pasted-and-loaded", test_pasted_and_loaded_words);
  return pw_tools_run_tests ();
}
