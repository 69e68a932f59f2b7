#include "pw-files-test.h"

#include "pw-files.h"
#include "pw-load.h"

char *
pw_files_test_make (const char *name, const char *contents)
{
  char *path = g_build_filename (g_get_home_dir (), name, NULL);

  if (contents != NULL)
    g_assert_true (g_file_set_contents (path, contents, -1, NULL));
  return path;
}

PwDocument *
pw_files_test_open (PwWorkspace *window, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *name = g_path_get_basename (path);

  pw_files_open (window, &file, 1);
  PW_WAIT_FOR (g_str_equal (pw_document_get_title (pw_workspace_get_document (window)), name));
  return pw_workspace_get_document (window);
}

void
pw_files_test_edit (PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);
  PwDiagram *diagram = pw_document_begin (document);

  pw_diagram_add_state (diagram, "new", (PwPoint){ 70.0 * pw_diagram_n_states (diagram), 250 });
  pw_document_commit (document);
}

void
pw_files_test_answer (const char *text, const char *button)
{
  g_autoptr (GtkWidget) dialog = g_object_ref (pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, text));

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (dialog)));
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, button));
  PW_WAIT_FOR (!gtk_widget_get_mapped (dialog));
}

int
pw_files_test_count_states (const char *path)
{
  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_AUTOMATON, NULL, NULL);

  return loaded != NULL ? (int) pw_diagram_n_states (loaded->diagram) : -1;
}

int
pw_files_test_count_tabs (PwWorkspace *window)
{
  return adw_tab_view_get_n_pages (pw_workspace_get_tabs (window));
}
