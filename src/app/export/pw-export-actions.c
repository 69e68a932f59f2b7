#include "pw-export-actions.h"

#include "pw-export-dialog.h"
#include "pw-export-task.h"
#include "pw-print.h"

static void
export_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GtkWidget *cover = pw_page_get_cover (pw_workspace_get_page (window));

  /* While a lesson covers the diagram, export the lesson instead. */
  if (cover == NULL || !gtk_widget_activate_action (cover, "lesson.export", NULL))
    pw_export_dialog_show (window);
}

static void
copy_as (PwWorkspace *window, const char *format_id)
{
  PwExportTask *task = pw_export_task_new_diagram (pw_workspace_get_document (window), TRUE);

  task->format = pw_export_format_find (PW_EXPORT_DIAGRAM, format_id);
  pw_export_task_copy (task, window);
}

static void
copy_image_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  copy_as (window, "png");
}

static void
copy_tikz_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  copy_as (window, "tex");
}

static void
print_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_print (window);
}

static const GActionEntry actions[] = {
  { "export", export_activated },
  { "copy-image", copy_image_activated },
  { "copy-tikz", copy_tikz_activated },
  { "print", print_activated },
};

static void
update_actions (PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);
  const PwDiagram *diagram = document != NULL ? pw_document_get_diagram (document) : NULL;
  gboolean has_content =
      diagram != NULL && pw_diagram_n_states (diagram) + pw_diagram_n_notes (diagram) > 0;

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    pw_workspace_enable_action (window, actions[i].name, has_content);
}

void
pw_export_install (PwWorkspace *window)
{
  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  pw_workspace_set_shortcut (window, "win.export", "<Control>e");
  pw_workspace_set_shortcut (window, "win.copy-image", "<Control><Shift>c");
  pw_workspace_set_shortcut (window, "win.print", "<Control>p");
  g_signal_connect (window, "context-changed", G_CALLBACK (update_actions), NULL);
  update_actions (window);
}
