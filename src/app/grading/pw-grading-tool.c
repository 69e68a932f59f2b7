#include "pw-grading-tool.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-grades-window.h"
#include "pw-operand.h"

static void
files_chosen_cb (GListModel *files, gpointer window)
{
  if (files == NULL)
    return;

  GStrv paths = g_new0 (char *, g_list_model_get_n_items (files) + 1);

  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autoptr (GFile) file = g_list_model_get_item (files, i);

    paths[i] = g_file_is_native (file) ? g_file_get_path (file) : g_file_get_uri (file);
  }
  pw_grades_window_open (window, pw_operand_new_for_document (pw_workspace_get_document (window)),
                         paths);
}

static void
answered_cb (const char *id, gpointer window)
{
  if (g_str_equal (id, "cancel"))
    return;

  PwChooser chooser = {
    .mode = g_str_equal (id, "folder") ? PW_CHOOSE_FOLDER : PW_CHOOSE_FILES,
    .title = _ ("Choose the Submissions"),
    .beside = pw_document_get_file (pw_workspace_get_document (window)),
  };

  pw_dialog_choose (window, &chooser, files_chosen_cb, window);
}

void
pw_grading_tool_start (PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);
  PwChoice close = { "close", _ ("_Close") };
  PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                         { "files", _ ("Choose F_iles…") },
                         { "folder", _ ("Choose a _Folder…"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” is the solution. Each submission will be compared with it, and none is changed."),
      pw_document_get_title (document));

  if (pw_diagram_n_states (pw_document_get_diagram (document)) == 0)
    pw_dialog_ask (
        GTK_WINDOW (window), _ ("Check a Class"),
        _ ("First open or draw the solution, or make it from an expression. Submissions are compared with the tab in front."),
        NULL, &close, 1, NULL, NULL);
  else if (pw_operand_check_front_tab (window, _ ("Could Not Check the Class")))
    pw_dialog_ask (GTK_WINDOW (window), _ ("Check a Class"), body, NULL, choices,
                   G_N_ELEMENTS (choices), answered_cb, window);
}
