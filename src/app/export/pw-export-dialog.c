/* The options are bound to GSettings, so they are remembered. Every change calls refresh (). */

#include "pw-export-dialog.h"

#include <glib/gi18n.h>

#include "pw-export-preview.h"
#include "pw-job.h"
#include "pw-resources.h"
#include "pw-settings.h"

#define PREVIEW_ROOM ((PwPoint){ 520, 450 })

struct _PwExportDialog {
  AdwWindow parent_instance;

  PwWorkspace *window; /* The dialog is destroyed with it. */
  PwDocument *document;
  GCancellable *previewing;

  GtkStack *preview_stack;
  GtkSpinner *spinner;
  GtkBox *format_buttons;
  GtkPicture *picture;
  GtkTextBuffer *code;
  GtkLabel *purpose, *size_label;
  GtkWidget *export_button, *selection_row, *monochrome_row, *transparent_row, *scale_row,
      *embed_row;
  GtkSwitch *selection, *monochrome, *transparent, *embed;
  GtkAdjustment *scale;
};

G_DEFINE_FINAL_TYPE (PwExportDialog, pw_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
  PwExportDialog *dialog;
  PwExportTask *task;
  int density;
} Previewing;

static PwExportTask *
create_task (PwExportDialog *self)
{
  return pw_export_task_new_diagram (self->document, gtk_switch_get_active (self->selection));
}

static void
show_size (PwExportDialog *self, const PwExportTask *task, PwRect area)
{
  gboolean is_bitmap = (task->format->options & PW_EXPORT_OPTION_PIXEL_SCALE) != 0;
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  int width, height;

  if (is_bitmap && pw_export_measure_png (area, task->options.scale, &width, &height, &error))
    text = g_strdup_printf (_ ("%d × %d pixels"), width, height);
  gtk_label_set_text (self->size_label, error != NULL ? error->message : text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->size_label), is_bitmap);
  gtk_widget_set_css_classes (GTK_WIDGET (self->size_label),
                              (const char *[]){ error != NULL ? "error" : "dim-label", NULL });
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.save", error == NULL);
}

static gpointer
run_preview (gpointer data, const PwBudget *budget, GError **error)
{
  Previewing *job = data;

  if (!pw_budget_report (budget, "", 0, 0, error))
    return NULL;
  return pw_export_preview_new (job->task, PREVIEW_ROOM, job->density);
}

static void
previewed_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Previewing *job = data;
  PwExportDialog *self = job->dialog;
  PwExportPreview *preview = result;

  if (preview == NULL)
    return;
  if (preview->picture != NULL) {
    /* A texture by itself would be laid out at one unit to a pixel. */
    g_autoptr (GtkSnapshot) snapshot = gtk_snapshot_new ();
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT (0, 0, (float) gdk_texture_get_width (preview->picture) / job->density,
                            (float) gdk_texture_get_height (preview->picture) / job->density);

    gtk_snapshot_append_texture (snapshot, preview->picture, &bounds);

    g_autoptr (GdkPaintable) paintable = gtk_snapshot_to_paintable (snapshot, &bounds.size);

    gtk_picture_set_paintable (self->picture, paintable);
  } else {
    gtk_text_buffer_set_text (self->code, preview->code, -1);
  }
  /* A spinner asks for frames even on a hidden page of a stack. */
  gtk_spinner_stop (self->spinner);
  gtk_stack_set_visible_child_name (self->preview_stack,
                                    preview->code != NULL ? "code" : "picture");
  show_size (self, job->task, preview->area);
  pw_export_preview_free (preview);
}

static void
previewing_free (gpointer data)
{
  Previewing *job = data;

  pw_export_task_free (job->task);
  g_free (job);
}

/* A cancelled job finishes with no result, so its callback does not use the dialog. */
static void
cancel_preview (PwExportDialog *self)
{
  g_cancellable_cancel (self->previewing);
  g_clear_object (&self->previewing);
}

static void
refresh (PwExportDialog *self)
{
  static const PwJobClass job_class = { run_preview, previewed_cb, previewing_free,
                                        pw_export_preview_free };

  if (self->document == NULL || !gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  Previewing job = { self, create_task (self), gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  const PwExportFormat *format = job.task->format;

  gtk_label_set_text (self->purpose, _ (format->purpose));
  gtk_widget_set_visible (self->monochrome_row, format->options & PW_EXPORT_OPTION_MONOCHROME);
  gtk_widget_set_visible (self->scale_row, format->options & PW_EXPORT_OPTION_PIXEL_SCALE);
  gtk_widget_set_visible (self->transparent_row, format->options & PW_EXPORT_OPTION_TRANSPARENT);
  gtk_widget_set_visible (self->embed_row, format->options & PW_EXPORT_OPTION_EMBED);

  cancel_preview (self);
  self->previewing = g_cancellable_new ();
  pw_job_start (self->window, NULL, &job_class, g_memdup2 (&job, sizeof job), self->previewing);
}

static void
save_activated (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwExportDialog *self = PW_EXPORT_DIALOG (widget);

  pw_export_task_save (create_task (self), self->window, GTK_WINDOW (self));
}

static void
copy_activated (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwExportDialog *self = PW_EXPORT_DIALOG (widget);

  pw_export_task_copy (create_task (self), self->window);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
pw_export_dialog_dispose (GObject *object)
{
  PwExportDialog *self = PW_EXPORT_DIALOG (object);

  cancel_preview (self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (pw_export_dialog_parent_class)->dispose (object);
}

static void
pw_export_dialog_class_init (PwExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = pw_export_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, preview_stack);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, format_buttons);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, monochrome_row);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, code);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, purpose);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, size_label);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, selection_row);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, transparent_row);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, scale_row);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, embed_row);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, selection);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, monochrome);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, transparent);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, embed);
  gtk_widget_class_bind_template_child (widget_class, PwExportDialog, scale);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_install_action (widget_class, "export.save", NULL, save_activated);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, copy_activated);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
add_format_buttons (PwExportDialog *self)
{
  PW_EXPORT_FOREACH_FORMAT (format, PW_EXPORT_DIAGRAM) {
    g_autofree char *name = pw_export_format_dup_name (format);
    GtkWidget *button = gtk_toggle_button_new_with_label (name);

    gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", format->id);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "settings.export-format");
    gtk_box_append (self->format_buttons, button);
  }
}

static void
pw_export_dialog_init (PwExportDialog *self)
{
  GSettings *settings = pw_settings_get ();
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GAction) format = g_settings_create_action (settings, "export-format");

  gtk_widget_init_template (GTK_WIDGET (self));
  add_format_buttons (self);
  g_action_map_add_action (G_ACTION_MAP (actions), format);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "settings", G_ACTION_GROUP (actions));
  g_settings_bind (settings, "export-monochrome", self->monochrome, "active", 0);
  g_settings_bind (settings, "export-transparent", self->transparent, "active", 0);
  g_settings_bind (settings, "export-embed", self->embed, "active", 0);
  g_settings_bind (settings, "export-scale", self->scale, "value", 0);
  g_signal_connect_object (settings, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
}

void
pw_export_dialog_show (PwWorkspace *window)
{
  PwExportDialog *self = g_object_new (PW_TYPE_EXPORT_DIALOG, "transient-for", window, NULL);

  self->window = window;
  self->document = g_object_ref (pw_workspace_get_document (window));
  gtk_widget_set_sensitive (self->selection_row,
                            pw_document_get_selection (self->document)->len > 0);
  gtk_window_set_focus (GTK_WINDOW (self), self->export_button);
  gtk_window_present (GTK_WINDOW (self));
  refresh (self);
}
