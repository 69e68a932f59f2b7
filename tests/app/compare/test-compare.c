/* Compare With, in the real window. */
#include "pw-tools-test.h"

static void
test_compare (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);

  pw_tools_activate (window, "compare", NULL);
  pw_tools_wait_for_dialog ("Or a regular expression");
  pw_app_test_type ("b*a(a+bb*a)*b\n");
  pw_tools_expect_step ("the same minimal DFA, of 3 states");

  pw_workspace_add_diagram (window, pw_test_diagram ("0-ab->1; 0 1"), "mine");
  pw_tools_activate (window, "compare", NULL);
  pw_tools_wait_for_dialog ("Or a regular expression");
  pw_app_test_click (pw_app_test_expect (ADW_TYPE_ACTION_ROW, "Open tab, 3 states"));
  pw_tools_expect_step ("“mine” accepts ε");
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/compare", test_compare);
  return pw_tools_run_tests ();
}
