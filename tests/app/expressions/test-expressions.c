/* From Expression, in the real window. */
#include "pw-tools-test.h"

static void
test_from_expression (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key ctrl+r");
  pw_tools_wait_for_dialog ("From Expression");
  pw_app_test_type ("ba+");
  pw_tools_expect_label ("Column 3: In textbook syntax");
  g_assert_false (gtk_widget_is_sensitive (pw_app_test_expect (GTK_TYPE_BUTTON, "Open the NFA")));
  pw_tools_press ("POSIX");
  pw_tools_expect_label ("Read as: b · a⁺");
  pw_tools_expect_label ("Matches: ba, baa, baaa");
  pw_tools_press ("Open the NFA");
  PW_WAIT_FOR (pw_tools_front_is (window, "ba+"));
  g_assert_true (pw_tools_front_accepts (window, "baa") && !pw_tools_front_accepts (window, "b"));
  pw_app_test_close (window);
}

static void
test_notice_and_alphabet (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_app_test_xdotool ("key ctrl+r");
  pw_tools_wait_for_dialog ("From Expression");
  pw_app_test_type ("0?");
  pw_tools_expect_label ("Column 2: “?” is read as a symbol");
  pw_app_test_xdotool ("key ctrl+a");
  pw_app_test_type ("\\Sigma^*1");
  pw_tools_expect_label ("no alphabet is given");
  g_assert_null (pw_app_test_find (GTK_TYPE_LABEL, "is read as a symbol"));

  /* Past the two buttons for the syntax, to the field that has appeared. */
  pw_app_test_xdotool ("key Tab Tab Tab");
  pw_app_test_type ("0,1");
  pw_tools_expect_label ("Matches: 1, 01, 11");
  pw_tools_press ("Open the NFA");
  PW_WAIT_FOR (pw_tools_front_is (window, "(0+1)*1"));
  pw_app_test_close (window);
}

static void
test_thompson_to_minimal (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);

  pw_tools_activate (window, "from-expression", NULL);
  pw_tools_wait_for_dialog ("From Expression");
  pw_app_test_type ("(a/b)*abb\n");
  pw_tools_expect_step ("Each part of (a+b)*abb");
  g_assert_cmpint (adw_tab_view_get_n_pages (pw_workspace_get_tabs (window)), ==, 1);
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  pw_app_test_xdotool ("key End");
  pw_tools_expect_step ("This NFA of 11 states");
  pw_app_test_xdotool ("key ctrl+m");
  pw_tools_expect_step ("Only a DFA can be minimized");
  pw_app_test_xdotool ("key End Return");
  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_workspace_get_document (window))) ==
               4);
  pw_app_test_close (window);
}

static void
test_thompson_in_own_tab (void)
{
  PwWorkspace *window = pw_app_test_open (ENDS_IN_AB);
  PwPage *unrelated = pw_workspace_get_page (window);

  pw_tools_activate (window, "from-expression", NULL);
  pw_tools_wait_for_dialog ("From Expression");
  pw_app_test_type ("ab\n");
  pw_tools_expect_step ("Each part of ab");
  g_assert_true (pw_tools_front_is (window, "ab"));
  g_assert_null (pw_page_get_cover (unrelated));

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  pw_app_test_xdotool ("key End");
  pw_tools_press ("Keep Result");
  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_workspace_get_document (window))) ==
               3);
  g_assert_cmpint (adw_tab_view_get_n_pages (pw_workspace_get_tabs (window)), ==, 2);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/expression/open", test_from_expression);
  g_test_add_func ("/expression/notice-and-alphabet", test_notice_and_alphabet);
  g_test_add_func ("/expression/lesson", test_thompson_to_minimal);
  g_test_add_func ("/expression/own-tab", test_thompson_in_own_tab);
  return pw_tools_run_tests ();
}
