/* Transform and Combine, in the real window. */
#include "pw-tools-test.h"

static void
test_operations (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);

  pw_tools_activate (window, "operate", "complement");
  PW_WAIT_FOR (pw_tools_front_is (window, "Complement of *"));
  g_assert_true (pw_tools_front_accepts (window, "ba") && !pw_tools_front_accepts (window, "ab"));

  pw_tools_activate (window, "operate", "difference");
  pw_tools_wait_for_dialog ("Or a regular expression");
  pw_app_test_type ("b*\n");
  PW_WAIT_FOR (pw_tools_front_is (window, "* − b*"));
  g_assert_true (pw_tools_front_accepts (window, "ba") && !pw_tools_front_accepts (window, "bb"));

  pw_diagram_set_start (pw_document_begin (pw_workspace_get_document (window)), PW_NO_ID);
  pw_document_commit (pw_workspace_get_document (window));
  pw_tools_activate (window, "operate", "reverse");
  pw_tools_expect_label ("no start state");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/operations", test_operations);
  return pw_tools_run_tests ();
}
