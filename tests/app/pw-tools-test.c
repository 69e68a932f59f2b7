#include "pw-tools-test.h"

#include "pw-compile.h"
#include "pw-stage-view-private.h"

static char *folder;

int
pw_tools_run_tests (void)
{
  folder = g_dir_make_tmp ("powerset-tools-XXXXXX", NULL);

  int status = g_test_run ();

  g_rmdir (folder);
  g_free (folder);
  return status;
}

const char *
pw_tools_get_folder (void)
{
  return folder;
}

void
pw_tools_activate (PwWorkspace *window, const char *action, const char *target)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), action,
                                  target != NULL ? g_variant_new_string (target) : NULL);
}

static gboolean
step_says (const char *text)
{
  PwStageView *view = (PwStageView *) pw_app_test_find (PW_TYPE_STAGE_VIEW, NULL);
  g_autofree char *said = view != NULL && view->step != NULL ? pw_step_to_text (view->step) : NULL;

  return said != NULL && strstr (said, text) != NULL;
}

void
pw_tools_expect_step (const char *text)
{
  for (gint64 began = g_get_monotonic_time (); !step_says (text);)
    pw_app_test_wait (began, text);
}

void
pw_tools_expect_label (const char *text)
{
  pw_app_test_expect (GTK_TYPE_LABEL, text);
}

void
pw_tools_press (const char *text)
{
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, text));
}

void
pw_tools_wait_for_dialog (const char *text)
{
  GtkWidget *label = pw_app_test_expect (GTK_TYPE_LABEL, text);

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (gtk_widget_get_root (label))));
  pw_app_test_settle ();
}

gboolean
pw_tools_front_is (PwWorkspace *window, const char *title)
{
  return g_pattern_match_simple (title, pw_document_get_title (pw_workspace_get_document (window)));
}

gboolean
pw_tools_front_accepts (PwWorkspace *window, const char *word)
{
  g_autoptr (PwAutomaton) automaton =
      pw_diagram_compile (pw_document_get_diagram (pw_workspace_get_document (window)), NULL);

  return pw_test_accepts (automaton, word);
}

char *
pw_tools_write_file (const char *name, const char *contents, gssize length)
{
  char *path = g_build_filename (folder, name, NULL);

  g_assert_true (g_file_set_contents (path, contents, length, NULL));
  return path;
}

char *
pw_tools_wait_for_file (const char *path)
{
  char *contents;

  PW_WAIT_FOR (g_file_get_contents (path, &contents, NULL, NULL));
  g_remove (path);
  return contents;
}
