#include "pw-files.h"

#include <glib/gi18n.h>

#include "pw-autosave.h"
#include "pw-close-prompt.h"
#include "pw-dialogs.h"
#include "pw-recent-files.h"
#include "pw-save-document.h"
#include "pw-signals.h"

static void
files_chosen_cb (GListModel *model, gpointer window)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; model != NULL && i < g_list_model_get_n_items (model); i++)
    g_ptr_array_add (files, g_list_model_get_item (model, i));
  if (gtk_widget_get_realized (window))
    pw_files_open (window, (GFile **) files->pdata, files->len);
}

static void
open_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  PwChooser chooser = {
    .mode = PW_CHOOSE_FILES,
    .title = _ ("Open"),
    .filter_name = _ ("Automata, Tables and Exported Pictures"),
    .suffixes = pw_automaton_suffixes,
    .beside = pw_document_get_file (pw_workspace_get_document (window)),
  };

  pw_dialog_choose (window, &chooser, files_chosen_cb, window);
}

static void
open_recent_cb (GSimpleAction *action, GVariant *address, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (address, NULL));

  pw_files_open (window, &file, 1);
}

static void
save_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_save_document_start (pw_workspace_get_page (window), PW_SAVE, NULL, NULL);
}

static void
save_as_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_save_document_start (pw_workspace_get_page (window), PW_SAVE_AS, NULL, NULL);
}

static gboolean
drop_cb (PwWorkspace *window, const GValue *value)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new ();

  for (GSList *l = g_value_get_boxed (value); l != NULL; l = l->next)
    g_ptr_array_add (files, l->data);
  pw_files_open (window, (GFile **) files->pdata, files->len);
  return files->len > 0;
}

static void
page_added_cb (PwWorkspace *window, PwPage *page)
{
  pw_autosave_start (page);
}

static void
page_removed_cb (PwWorkspace *window, PwPage *page)
{
  pw_autosave_stop (page);
}

void
pw_files_install (PwWorkspace *window)
{
  static const GActionEntry actions[] = {
    { "open", open_cb },
    { "open-recent", open_recent_cb, "s" },
    { "save", save_cb },
    { "save-as", save_as_cb },
  };
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  /* A write past the system's limit on file size must fail with an error, and not end the program.
   */
  pw_signals_ignore_file_size_limit ();

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  pw_workspace_set_shortcut (window, "win.open", "<Control>o");
  pw_workspace_set_shortcut (window, "win.save", "<Control>s");
  pw_workspace_set_shortcut (window, "win.save-as", "<Control><Shift>s");

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (drop_cb), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (drop));

  g_signal_connect (window, "page-added", G_CALLBACK (page_added_cb), NULL);
  g_signal_connect (window, "page-removed", G_CALLBACK (page_removed_cb), NULL);
  pw_recent_files_install (window);
  pw_close_prompt_install (window);
}
