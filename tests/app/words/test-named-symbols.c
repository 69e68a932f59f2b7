/* Named symbols in the real window, from the offer to a result. */
#include "pw-jff.h"
#include "pw-named-symbols.h"
#include "pw-names-test.h"
#include "pw-tools-test.h"

#define OFFER "Make Each Label One Symbol"

static gboolean
is_named (PwWorkspace *window)
{
  return pw_diagram_has_named_symbols (
      pw_document_get_diagram (pw_workspace_get_document (window)));
}

static void
test_offer_on_typing (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key n l");
  pw_app_test_type ("coin\n");
  pw_tools_press (OFFER);
  PW_WAIT_FOR (is_named (window));
  pw_document_undo (pw_workspace_get_document (window));
  g_assert_false (is_named (window));
  g_assert_cmpuint (
      pw_diagram_n_edges (pw_document_get_diagram (pw_workspace_get_document (window))), ==, 1);
  pw_app_test_close (window);
}

static void
test_offer_on_opening (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autoptr (PwDiagram) turnstile = pw_test_diagram (PW_TEST_TURNSTILE);
  g_autoptr (GBytes) bytes = pw_jff_write (turnstile, NULL);
  g_autofree char *path = pw_tools_write_file ("turnstile.jff", g_bytes_get_data (bytes, NULL),
                                               (gssize) g_bytes_get_size (bytes));

  pw_app_test_xdotool ("key ctrl+o");
  pw_app_test_choose_file (path);
  pw_tools_expect_label ("“coin” is read as 4 symbols in a row");
  pw_tools_press (OFFER);
  PW_WAIT_FOR (is_named (window) && pw_app_test_find (GTK_TYPE_BUTTON, OFFER) == NULL);
  pw_document_undo (pw_workspace_get_document (window));
  pw_app_test_expect (GTK_TYPE_BUTTON, OFFER);
  pw_app_test_close (window);
  g_remove (path);
}

static void
test_alphabet_and_words (void)
{
  PwWorkspace *window = pw_app_test_open (PW_TEST_TURNSTILE);

  pw_tools_activate (window, "alphabet", NULL);
  pw_tools_wait_for_dialog ("Each label is one symbol");
  pw_app_test_type ("kick");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_CHECK_BUTTON, "Each label is one symbol"));
  pw_tools_press ("Apply");
  PW_WAIT_FOR (is_named (window) && gtk_window_is_active (GTK_WINDOW (window)));

  pw_tools_activate (window, "test-words", NULL);
  pw_app_test_type ("coin push\ncoin kick\ncoin psuh");
  pw_tools_expect_label ("psuh is not in the alphabet");
  pw_tools_expect_label ("Dies at symbol 2, on kick");
  pw_app_test_type ("\n");
  pw_tools_expect_label ("1 of 3 words accepted");
  pw_tools_expect_label ("coin push");
  pw_app_test_close (window);
}

static void
test_offer_in_panel (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_workspace_show_panel (window, "table");
  pw_app_test_xdotool ("key n l");
  pw_app_test_type ("nickel dime\n");
  pw_tools_expect_label ("“nickel␣dime” is read letter by letter");
  pw_workspace_dismiss_toast (window);
  pw_tools_press ("Labels of several characters are now read letter by letter");
  pw_tools_expect_label ("“nickel dime” is read as one symbol");
  g_assert_true (is_named (window));
  pw_app_test_close (window);
}

static gboolean
shows (const char *text)
{
  pw_app_test_settle ();
  return pw_app_test_find (GTK_TYPE_LABEL, text) != NULL;
}

static void
test_toasts_go (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key n l");
  pw_app_test_type ("coin\n");
  pw_tools_expect_label ("“coin” is read");
  pw_app_test_xdotool ("key ctrl+z");
  g_assert_false (shows ("“coin” is read"));

  pw_workspace_toast (window, "Earlier toast");
  pw_workspace_toast (window, "Later toast");
  pw_tools_expect_label ("Later toast");
  pw_workspace_add_diagram (window, NULL, NULL);
  g_assert_false (shows ("Earlier toast") || shows ("Later toast"));
  pw_app_test_close (window);
}

static void
test_expression_follows_front_tab (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_workspace_add_diagram (window, pw_test_named_diagram (PW_TEST_TURNSTILE), "named");
  pw_app_test_xdotool ("key ctrl+r");
  pw_tools_wait_for_dialog ("From Expression");
  pw_app_test_type ("coin push");
  pw_tools_expect_label ("Read as: coin · push");
  pw_app_test_close (window);
}

static void
test_compare (void)
{
  PwWorkspace *window = pw_app_test_open (PW_TEST_TURNSTILE);

  pw_workspace_add_diagram (window, pw_test_named_diagram (PW_TEST_TURNSTILE), "named");
  pw_tools_activate (window, "compare", NULL);
  pw_tools_wait_for_dialog ("Or a regular expression");
  pw_app_test_type ("(coin* push)*\n");
  pw_tools_expect_step ("the same minimal DFA, of 2 states");

  pw_workspace_add_diagram (window, pw_test_named_diagram ("p-coin->q q-push->p p-push->p; p"),
                            "jam");
  pw_tools_activate (window, "compare", NULL);
  pw_tools_wait_for_dialog ("Or a regular expression");
  pw_app_test_click (pw_app_test_expect (ADW_TYPE_ACTION_ROW, "Open tab, 2 states"));
  pw_tools_expect_label ("is read as one symbol, as in “jam”");
  pw_tools_expect_step ("coin coin push");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/named-symbols/offer-on-typing", test_offer_on_typing);
  g_test_add_func ("/named-symbols/offer-on-opening", test_offer_on_opening);
  g_test_add_func ("/named-symbols/alphabet-and-words", test_alphabet_and_words);
  g_test_add_func ("/named-symbols/offer-in-panel", test_offer_in_panel);
  g_test_add_func ("/named-symbols/toasts-go", test_toasts_go);
  g_test_add_func ("/named-symbols/expression", test_expression_follows_front_tab);
  g_test_add_func ("/named-symbols/compare", test_compare);
  return pw_tools_run_tests ();
}
