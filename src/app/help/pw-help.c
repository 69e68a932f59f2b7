#include "pw-help.h"

#include <glib/gi18n.h>

#include "pw-examples.h"
#include "pw-manual.h"
#include "pw-resources.h"

static void
help_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_window_present (pw_manual_new (window));
}

static void
shortcuts_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GtkBuilder) ui =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-shortcuts.ui");
  GtkWindow *shortcuts = GTK_WINDOW (gtk_builder_get_object (ui, "shortcuts"));

  gtk_window_set_transient_for (shortcuts, window);
  gtk_window_present (shortcuts);
}

static void
examples_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_window_present (pw_examples_new (window));
}

static void
about_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  adw_show_about_window (window, "application-name", "Powerset", "application-icon", PW_APP_ID,
                         "version", PW_VERSION, "comments",
                         _ ("Draw finite automata and watch them convert"),
                         /* Translators: who made this translation. */
                         "translator-credits", _ ("translator-credits"), NULL);
}

void
pw_help_install (PwWorkspace *window)
{
  static const GActionEntry actions[] = {
    { "help", help_cb },
    { "shortcuts", shortcuts_cb },
    { "examples", examples_cb },
    { "about", about_cb },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  pw_workspace_set_shortcut (window, "win.help", "F1");
  pw_workspace_set_shortcut (window, "win.shortcuts", "<Control>question");
}
