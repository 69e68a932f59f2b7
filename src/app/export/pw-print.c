#include "pw-print.h"

#include <glib/gi18n.h>

#include "pw-export-task.h"
#include "pw-job.h"
#include "pw-paint.h"

#define MARGIN 18.0       /* In points, within what the printer can reach. */
#define LARGEST_SCALE 1.0 /* Points to a pixel. */

/* The printer and its options, from one print to the next. */
static GtkPrintSettings *last_settings;

static void
draw_page_cb (GtkPrintOperation *operation, GtkPrintContext *context, int page, PwScene *scene)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double width = gtk_print_context_get_width (context);
  double height = gtk_print_context_get_height (context);
  PwRect area = pw_export_get_area (scene);
  double scale = fmin (
      fmin (fmax (width - 2 * MARGIN, 1) / area.width, fmax (height - 2 * MARGIN, 1) / area.height),
      LARGEST_SCALE);

  cairo_translate (cr, width / 2, MARGIN);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -pw_rect_centre (area).x, -area.y);
  pw_scene_paint (scene, cr, PW_PAINT_VECTOR);
}

static void
free_scene (gpointer scene, GClosure *closure)
{
  pw_scene_free (scene);
}

GtkPrintOperation *
pw_print_operation_new (PwScene *scene, const char *title)
{
  GtkPrintOperation *operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  PwRect area = pw_export_get_area (scene);

  if (area.width > area.height &&
      area.width * LARGEST_SCALE > 1.3 * gtk_page_setup_get_page_width (setup, GTK_UNIT_POINTS))
    gtk_page_setup_set_orientation (setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  gtk_print_operation_set_default_page_setup (operation, setup);
  gtk_print_operation_set_embed_page_setup (operation, TRUE);
  gtk_print_operation_set_print_settings (operation, last_settings);
  gtk_print_operation_set_job_name (operation, title);
  gtk_print_operation_set_unit (operation, GTK_UNIT_POINTS);
  gtk_print_operation_set_n_pages (operation, 1);
  g_signal_connect_data (operation, "draw-page", G_CALLBACK (draw_page_cb), scene, free_scene, 0);
  return operation;
}

static void
done_cb (GtkPrintOperation *operation, GtkPrintOperationResult result, PwWorkspace *window)
{
  g_autoptr (GError) error = NULL;

  if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    g_set_object (&last_settings, gtk_print_operation_get_print_settings (operation));
  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &error);
  if (error != NULL)
    pw_workspace_show_error (window, _ ("Could Not Print"), error);
}

static gpointer
build_scene (gpointer data, const PwBudget *budget, GError **error)
{
  PwExportTask *task = data;

  task->options.transparent = FALSE;
  return pw_export_build_scene (task->diagram, &task->options);
}

static void
built_cb (PwWorkspace *window, gpointer scene, const GError *error, gpointer task)
{
  if (scene == NULL)
    return;

  g_autoptr (GtkPrintOperation) operation =
      pw_print_operation_new (scene, ((PwExportTask *) task)->stem);

  g_signal_connect_object (operation, "done", G_CALLBACK (done_cb), window, 0);
  gtk_print_operation_set_allow_async (operation, TRUE);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW (window),
                           NULL);
}

void
pw_print (PwWorkspace *window)
{
  static const PwJobClass job = { build_scene, built_cb, pw_export_task_free,
                                  (GDestroyNotify) pw_scene_free };

  pw_job_start (window, _ ("Preparing to Print"), &job,
                pw_export_task_new_diagram (pw_workspace_get_document (window), FALSE), NULL);
}
