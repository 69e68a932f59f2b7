#include "pw-generated-file.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-file.h"
#include "pw-job.h"

typedef struct {
  PwWorkspace *window;
  GtkWindow *dialog;
  PwGeneratedFileFunc make;
  gpointer data;
  GDestroyNotify free_data;
  char *suffix, *path;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *self = data;

  g_object_unref (self->dialog);
  g_object_unref (self->window);
  self->free_data (self->data);
  g_free (self->suffix);
  g_free (self->path);
  g_free (self);
}

static gpointer
saving_run (gpointer data, const PwBudget *budget, GError **error)
{
  Saving *self = data;
  g_autoptr (GBytes) contents = self->make (self->data, self->suffix, error);

  return contents != NULL && pw_file_write (self->path, contents, error) ? self : NULL;
}

static void
saving_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Saving *self = data;
  g_autofree char *name = g_filename_display_basename (self->path);
  g_autofree char *message = g_strdup_printf (_ ("Exported “%s”"), name);
  GtkWindow *parent =
      gtk_widget_get_mapped (GTK_WIDGET (self->dialog)) ? self->dialog : GTK_WINDOW (window);
  PwChoice close = { "close", _ ("_Close") };

  if (error != NULL)
    pw_dialog_ask (parent, _ ("Could Not Export"), error->message, NULL, &close, 1, NULL, NULL);
  else
    pw_workspace_toast (window, message);
}

static void
file_chosen_cb (GListModel *files, gpointer data)
{
  static const PwJobClass job_class = { saving_run, saving_done, saving_free };
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;
  Saving *self = data;

  if (file == NULL || !gtk_widget_get_realized (GTK_WIDGET (self->window))) {
    saving_free (self);
    return;
  }
  self->path = g_file_is_native (file) ? g_file_get_path (file) : g_file_get_uri (file);
  pw_job_start (self->window, NULL, &job_class, self, NULL);
}

void
pw_generated_file_save (PwWorkspace *window, GtkWindow *dialog, const PwGeneratedFile *handout)
{
  g_autofree char *name = g_strdup_printf ("%s.%s", handout->stem, handout->suffix);
  const char *suffixes[] = { handout->suffix, NULL };
  PwChooser chooser = { PW_CHOOSE_SAVE, handout->title, NULL, suffixes,
                        g_strdelimit (name, "/", '-') };
  Saving *self = g_new (Saving, 1);

  *self = (Saving){ g_object_ref (window), g_object_ref (dialog), handout->make,
                    handout->data,         handout->free_data,    g_strdup (handout->suffix) };
  pw_dialog_choose (dialog, &chooser, file_chosen_cb, self);
}
