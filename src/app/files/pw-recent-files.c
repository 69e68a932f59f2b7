#include "pw-recent-files.h"

#include <glib/gi18n.h>

#include "pw-document-file.h"
#include "pw-settings.h"

#define KEY "recent-files"
#define MOST_FILES 10

static void
update_list (GFile *file, gboolean keep)
{
  g_autofree char *address = g_file_get_uri (file);
  g_auto (GStrv) old = g_settings_get_strv (pw_settings_get (), KEY);
  const char *addresses[MOST_FILES + 1] = { keep ? address : NULL };
  guint n = keep ? 1 : 0;

  for (char **other = old; *other != NULL && n < MOST_FILES; other++)
    if (!g_str_equal (*other, address))
      addresses[n++] = *other;
  g_settings_set_strv (pw_settings_get (), KEY, addresses);
}

void
pw_recent_files_add (GFile *file)
{
  update_list (file, TRUE);
}

void
pw_recent_files_remove (GFile *file)
{
  update_list (file, FALSE);
}

/* Files with the same name, as in a class's submissions, are told apart by their folders. */
static char *
make_label (const char *address, char **all)
{
  g_autoptr (GFile) file = g_file_new_for_uri (address);
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autofree char *name = pw_document_file_dup_name (file);
  GString *label = g_string_new (name);
  guint n_namesakes = 0;

  for (char **other = all; *other != NULL; other++)
    n_namesakes += g_strcmp0 (strrchr (*other, '/'), strrchr (address, '/')) == 0;
  if (n_namesakes > 1 && folder != NULL) {
    g_autofree char *folder_name = pw_document_file_dup_name (folder);

    g_string_append_printf (label, " — %s", folder_name);
  }
  g_string_replace (label, "_", "__", 0); /* One underscore would mark a mnemonic. */
  return g_string_free (label, FALSE);
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) addresses = g_settings_get_strv (pw_settings_get (), KEY);
  g_autoptr (GMenu) files = g_menu_new ();
  g_autoptr (GMenu) commands = g_menu_new ();

  g_menu_remove_all (menu);
  if (addresses[0] == NULL)
    return;

  for (char **address = addresses; *address != NULL; address++) {
    g_autofree char *label = make_label (*address, addresses);
    g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

    g_menu_item_set_action_and_target (item, "win.open-recent", "s", *address);
    g_menu_append_item (files, item);
  }
  g_menu_append (commands, _ ("_Clear Recent Files"), "win.clear-recent");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (files));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (commands));
}

static void
clear_cb (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_settings_reset (pw_settings_get (), KEY);
}

void
pw_recent_files_install (PwWorkspace *window)
{
  static const GActionEntry actions[] = { { "clear-recent", clear_cb } };
  g_autoptr (GMenu) menu = g_menu_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), NULL);
  g_signal_connect_object (pw_settings_get (), "changed::" KEY, G_CALLBACK (fill_menu), menu,
                           G_CONNECT_SWAPPED);
  fill_menu (menu);
  pw_workspace_fill_menu (window, PW_MENU_RECENT, G_MENU_MODEL (menu));
}
