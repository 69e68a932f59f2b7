#include "pw-window-actions.h"

#include "pw-editor.h"
#include "pw-export-actions.h"
#include "pw-files.h"
#include "pw-help.h"
#include "pw-lesson-actions.h"
#include "pw-preferences.h"
#include "pw-table-panel.h"
#include "pw-tools-menu.h"

static void
new_tab_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  pw_workspace_add_diagram (self, NULL, NULL);
}

static void
close_tab_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  AdwTabView *tabs = pw_workspace_get_tabs (self);

  adw_tab_view_close_page (tabs, adw_tab_view_get_selected_page (tabs));
}

static void
undo_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  pw_workspace_dismiss_toast (self);
  pw_document_undo (pw_workspace_get_document (self));
}

static void
redo_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  pw_workspace_dismiss_toast (self);
  pw_document_redo (pw_workspace_get_document (self));
}

static void
preferences_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (pw_preferences_new (self));
}

static void
update_actions (PwWorkspace *self)
{
  const PwDiagram *diagram = pw_document_get_diagram (pw_workspace_get_document (self));
  gboolean editing = pw_page_get_cover (pw_workspace_get_page (self)) == NULL;

  pw_workspace_enable_action (self, "undo", editing && pw_diagram_can_undo (diagram));
  pw_workspace_enable_action (self, "redo", editing && pw_diagram_can_redo (diagram));
}

void
pw_window_install_actions (PwWorkspace *self)
{
  static const GActionEntry actions[] = {
    { "new-tab", new_tab_cb }, { "close-tab", close_tab_cb },     { "undo", undo_cb },
    { "redo", redo_cb },       { "preferences", preferences_cb },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect (self, "context-changed", G_CALLBACK (update_actions), NULL);

  pw_workspace_set_shortcut (self, "win.new-tab", "<Control>n");
  pw_workspace_set_shortcut (self, "win.close-tab", "<Control>w");
  pw_workspace_set_shortcut (self, "win.undo", "<Control>z");
  pw_workspace_set_shortcut (self, "win.redo", "<Control><Shift>z|<Control>y");
  pw_workspace_set_shortcut (self, "win.preferences", "<Control>comma");
  pw_workspace_set_shortcut (self, "app.new-window", "<Control><Shift>n");
  pw_workspace_set_shortcut (self, "app.show-panel", "F9");
  pw_workspace_set_shortcut (self, "app.quit", "<Control>q");

  pw_files_install (self);
  pw_editor_install (self);
  pw_table_panel_install (self);
  pw_lesson_install (self);
  pw_tools_menu_install (self);
  pw_export_install (self);
  pw_help_install (self);
}
