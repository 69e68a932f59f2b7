#include "pw-export-task.h"

#include <glib/gi18n.h>

#include "pw-copy-paste.h"
#include "pw-dialogs.h"
#include "pw-file.h"
#include "pw-job.h"
#include "pw-settings.h"

#define LARGEST_COPY 8192.0 /* Pixels a side; other programs fail to paste more. */

PwExportTask *
pw_export_task_new (PwExportContent content, PwDocument *document)
{
  GSettings *settings = pw_settings_get ();
  g_autofree char *id = g_settings_get_string (settings, "export-format");
  const PwExportFormat *remembered = pw_export_format_find (content, id);
  PwExportTask *self = g_new0 (PwExportTask, 1);

  self->content = content;
  self->format = remembered != NULL ? remembered : pw_export_format_next (content, NULL);
  self->stem = g_strdelimit (pw_document_dup_stem (document), G_DIR_SEPARATOR_S, '-');
  g_set_object (&self->near, pw_document_get_file (document));
  self->options = (PwExportOptions){
    .scale = g_settings_get_double (settings, "export-scale"),
    .transparent = g_settings_get_boolean (settings, "export-transparent"),
    .monochrome = g_settings_get_boolean (settings, "export-monochrome"),
    .embed = g_settings_get_boolean (settings, "export-embed"),
    .notation = pw_settings_get_notation (),
    .hide_captions = !g_settings_get_boolean (settings, "show-captions"),
  };
  return self;
}

PwExportTask *
pw_export_task_new_diagram (PwDocument *document, gboolean only_selection)
{
  PwExportTask *self = pw_export_task_new (PW_EXPORT_DIAGRAM, document);
  const GArray *selection = pw_document_get_selection (document);

  self->diagram = pw_diagram_copy (pw_document_get_diagram (document));
  if (only_selection && selection->len > 0)
    self->selection = g_array_copy ((GArray *) selection);
  return self;
}

void
pw_export_task_free (gpointer data)
{
  PwExportTask *self = data;

  g_free (self->stem);
  g_clear_object (&self->near);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->selection, g_array_unref);
  g_clear_pointer (&self->lesson, pw_lesson_free);
  g_free (self->path);
  g_free (self);
}

const PwDiagram *
pw_export_task_get_diagram (PwExportTask *self)
{
  if (self->selection != NULL) {
    g_autoptr (PwDiagram) whole = self->diagram;

    self->diagram =
        pw_diagram_extract (whole, (const PwId *) self->selection->data, self->selection->len);
  }
  return self->diagram;
}

static GBytes *
make_bytes (PwExportTask *self, const PwBudget *budget, GError **error)
{
  if (self->content == PW_EXPORT_LESSON || self->content == PW_EXPORT_SLIDES)
    return pw_export_write_lesson (self->format, self->lesson, budget, error);

  /* The remembered scale applies only to bitmaps. */
  if (!(self->format->options & PW_EXPORT_OPTION_PIXEL_SCALE))
    self->options.scale = 1;
  if (self->content == PW_EXPORT_STEP)
    return pw_export_write_step (self->format, self->lesson, self->step, &self->options, budget,
                                 error);
  return pw_export_write_diagram (self->format, pw_export_task_get_diagram (self), &self->options,
                                  budget, error);
}

/* The suffix of the chosen name decides the format. An unknown suffix is refused, so that a picture
 * cannot overwrite a document. */
static gboolean
choose_format (PwExportTask *self, GError **error)
{
  self->format = pw_export_format_from_path (self->content, self->path, self->format);
  if (self->format != NULL)
    return TRUE;

  g_auto (GStrv) suffixes = pw_export_format_list_suffixes (self->content);
  g_autofree char *list = g_strjoinv (", ", suffixes);

  /* Translators: %s is a list of suffixes, such as .png, .svg, .pdf. */
  g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED, _ ("The name must end in one of these: %s."),
               list);
  return FALSE;
}

static gpointer
run_save (gpointer data, const PwBudget *budget, GError **error)
{
  PwExportTask *self = data;
  g_autoptr (GBytes) bytes = choose_format (self, error) ? make_bytes (self, budget, error) : NULL;

  if (bytes == NULL || !pw_budget_report (budget, _ ("Writing the file"), 0, 0, error) ||
      !pw_file_write (self->path, bytes, error))
    return NULL;
  return self;
}

static void
saved_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  const PwExportTask *self = data;
  g_autofree char *name = g_filename_display_basename (self->path);
  g_autofree char *text = error != NULL ? g_strdup_printf (_ ("Could Not Export “%s”"), name)
                                        : g_strdup_printf (_ ("Exported “%s”"), name);

  if (error != NULL)
    pw_workspace_show_error (window, text, error);
  else
    pw_workspace_toast (window, text);
}

typedef struct {
  PwExportTask *task;
  PwWorkspace *window;
  GtkWindow *dialog; /* Kept alive by the chooser; or NULL. */
} Choosing;

static void
chosen_cb (GListModel *files, gpointer data)
{
  static const PwJobClass job = { run_save, saved_cb, pw_export_task_free };
  g_autofree Choosing *choosing = data;
  g_autoptr (PwWorkspace) window = choosing->window;
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file == NULL || !gtk_widget_get_realized (GTK_WIDGET (window))) {
    pw_export_task_free (choosing->task);
    return;
  }
  if (choosing->dialog != NULL) {
    /* When two dialogs close at once, some window managers give the keyboard to no window. */
    gtk_window_destroy (choosing->dialog);
    gtk_window_present (GTK_WINDOW (window));
  }
  choosing->task->path = g_file_get_path (file);
  if (choosing->task->path != NULL) {
    pw_job_start (window, _ ("Exporting"), &job, choosing->task, NULL);
    return;
  }

  g_autoptr (GError) error =
      g_error_new_literal (PW_ERROR, PW_ERROR_UNSUPPORTED, _ ("Choose a folder on this computer."));

  pw_workspace_show_error (window, _ ("Could Not Export"), error);
  pw_export_task_free (choosing->task);
}

void
pw_export_task_save (PwExportTask *self, PwWorkspace *window, GtkWindow *dialog)
{
  const char *suffixes[] = { self->format->suffix, NULL };
  g_autofree char *name = g_strconcat (self->stem, ".", suffixes[0], NULL);
  PwChooser chooser = {
    PW_CHOOSE_SAVE,
    _ ("Export"),
    self->format->file_type != NULL ? _ (self->format->file_type) : NULL,
    suffixes,
    name,
    self->near,
  };
  Choosing choosing = { self, g_object_ref (window), dialog };

  pw_dialog_choose (dialog != NULL ? dialog : GTK_WINDOW (window), &chooser, chosen_cb,
                    g_memdup2 (&choosing, sizeof choosing));
}

static gpointer
run_copy (gpointer data, const PwBudget *budget, GError **error)
{
  PwExportTask *self = data;
  PwRect bounds = pw_diagram_get_bounds (pw_export_task_get_diagram (self));

  self->options.fragment = TRUE;
  self->options.embed = FALSE;
  self->options.scale =
      fmin (self->options.scale, LARGEST_COPY / fmax (1, MAX (bounds.width, bounds.height)));
  return make_bytes (self, budget, error);
}

static char *
describe_copy (const PwExportTask *self)
{
  if (self->format->write_picture != NULL)
    return g_strdup (self->selection != NULL ? _ ("Selection copied as an image")
                                             : _ ("Diagram copied as an image"));

  g_autofree char *name = pw_export_format_dup_name (self->format);

  if (self->selection != NULL)
    /* Translators: %s is the name of a format, such as TikZ. */
    return g_strdup_printf (_ ("Selection copied as %s"), name);
  /* Translators: %s is the name of a format, such as TikZ. */
  return g_strdup_printf (_ ("Diagram copied as %s"), name);
}

static void
copied_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  const PwExportTask *self = data;
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  const char *mime_type = self->format->mime_type;
  g_autoptr (GBytes) bytes = result;

  if (error != NULL) {
    pw_workspace_show_error (window, _ ("Could Not Copy"), error);
    return;
  }
  if (mime_type != NULL) {
    g_autoptr (GdkContentProvider) content = gdk_content_provider_new_for_bytes (mime_type, bytes);

    gdk_clipboard_set_content (clipboard, content);
  } else {
    g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

    gdk_clipboard_set_text (clipboard, text);
  }

  g_autofree char *message = describe_copy (self);

  pw_workspace_toast (window, message);
}

void
pw_export_task_copy (PwExportTask *self, PwWorkspace *window)
{
  static const PwJobClass job = { run_copy, copied_cb, pw_export_task_free,
                                  (GDestroyNotify) g_bytes_unref };

  pw_job_start (window, _ ("Copying"), &job, self, NULL);
}
