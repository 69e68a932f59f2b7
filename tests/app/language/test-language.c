/* Describe the Language, in the real window. */
#include "pw-tools-test.h"

static gboolean
shows_text (const char *expected)
{
  GtkWidget *view = pw_app_test_find (GTK_TYPE_TEXT_VIEW, NULL);
  g_autofree char *text = NULL;

  if (view != NULL)
    g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (view)), "text", &text, NULL);
  return text != NULL && g_str_has_prefix (text, expected);
}

static void
test_language (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);
  g_autofree char *path = g_build_filename (pw_tools_get_folder (), "grammar.jff", NULL);

  pw_tools_activate (window, "describe", "words");
  pw_tools_wait_for_dialog ("The Language Is Infinite");
  g_assert_true (shows_text ("ab\naab\nbab\n"));

  pw_tools_press ("Grammar");
  PW_WAIT_FOR (shows_text ("S → aS | bS | aA\nA → bB\nB → ε\n"));
  gtk_widget_activate_action (pw_app_test_find (GTK_TYPE_TEXT_VIEW, NULL), "grammar.export", "s",
                              "jff");
  pw_app_test_choose_file (path);

  g_autofree char *grammar = pw_tools_wait_for_file (path);

  g_assert_nonnull (strstr (grammar, "<right>bB</right>"));

  pw_tools_press ("Expression");
  PW_WAIT_FOR (shows_text ("(a+b)*ab"));
  pw_tools_press ("Watch the Steps");
  pw_tools_expect_step ("A new start s and a single new end f");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/language", test_language);
  return pw_tools_run_tests ();
}
