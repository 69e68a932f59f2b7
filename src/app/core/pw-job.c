#include "pw-job.h"

#include "pw-resources.h"
#include "pw-workspace.h"

#define QUIET_MS 250 /* A job that ends sooner is never shown. */
#define REFRESH_MS 100

typedef struct {
  const PwJobClass *job_class;
  gpointer data;
  char *title;
  PwWorkspace *window;
  GCancellable *cancellable;
  gboolean abandoned; /* The window has closed. */

  guint timer;
  GtkWidget *row;
  GtkProgressBar *bar;
  GtkLabel *stage_label;

  GMutex lock; /* Protects the three fields below, which the thread writes. */
  const char *stage;
  guint64 done, total;
} Job;

static gboolean
progress_cb (const char *stage, guint64 done, guint64 total, gpointer data)
{
  Job *job = data;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&job->lock);

  job->stage = stage;
  job->done = done;
  job->total = total;
  return !g_cancellable_is_cancelled (job->cancellable);
}

static void
run_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  PwBudget budget = { .progress = progress_cb, .progress_data = job };
  gpointer result = job->job_class->run (job->data, &budget, &error);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, result, NULL);
}

static gboolean
refresh_cb (gpointer data)
{
  Job *job = data;

  g_mutex_lock (&job->lock);
  const char *stage = job->stage != NULL ? job->stage : "";
  guint64 done = job->done, total = job->total;
  g_mutex_unlock (&job->lock);

  g_autofree char *count =
      total == 0 && done > 0 ? g_strdup_printf ("%s · %'" G_GUINT64_FORMAT, stage, done) : NULL;
  gtk_label_set_text (job->stage_label, count != NULL ? count : stage);
  if (total > 0)
    gtk_progress_bar_set_fraction (job->bar, (double) done / (double) total);
  else
    gtk_progress_bar_pulse (job->bar);
  return G_SOURCE_CONTINUE;
}

static gboolean
show_cb (gpointer data)
{
  Job *job = data;
  g_autoptr (GtkBuilder) ui = gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-job-row.ui");

  job->row = GTK_WIDGET (gtk_builder_get_object (ui, "row"));
  job->bar = GTK_PROGRESS_BAR (gtk_builder_get_object (ui, "bar"));
  job->stage_label = GTK_LABEL (gtk_builder_get_object (ui, "stage"));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (ui, "title")), job->title);
  g_signal_connect_object (gtk_builder_get_object (ui, "cancel"), "clicked",
                           G_CALLBACK (g_cancellable_cancel), job->cancellable, G_CONNECT_SWAPPED);
  gtk_box_append (pw_workspace_get_job_box (job->window), job->row);

  refresh_cb (job);
  job->timer = g_timeout_add (REFRESH_MS, refresh_cb, job);
  return G_SOURCE_REMOVE;
}

static void
release_window (Job *job)
{
  g_clear_handle_id (&job->timer, g_source_remove);
  if (job->row != NULL)
    gtk_box_remove (pw_workspace_get_job_box (job->window), g_steal_pointer (&job->row));
  g_signal_handlers_disconnect_by_data (job->window, job);
}

static void
window_closed_cb (Job *job)
{
  release_window (job);
  job->abandoned = TRUE;
  g_cancellable_cancel (job->cancellable);
}

static void
finished_cb (GObject *source, GAsyncResult *async_result, gpointer data)
{
  Job *job = data;
  g_autoptr (GError) error = NULL;
  gpointer result = g_task_propagate_pointer (G_TASK (async_result), &error);

  if (g_cancellable_is_cancelled (job->cancellable)) {
    if (result != NULL && job->job_class->free_result != NULL)
      job->job_class->free_result (result);
    result = NULL;
    g_clear_error (&error);
    g_set_error_literal (&error, PW_ERROR, PW_ERROR_CANCELLED, "Cancelled");
  }
  if (!job->abandoned) {
    release_window (job);
    job->job_class->done (job->window, result, error, job->data);
  }

  if (job->job_class->free_data != NULL)
    job->job_class->free_data (job->data);
  g_object_unref (job->cancellable);
  g_mutex_clear (&job->lock);
  g_free (job->title);
  g_free (job);
  g_application_release (G_APPLICATION (source));
}

void
pw_job_start (PwWorkspace *window, const char *title, const PwJobClass *job_class, gpointer data,
              GCancellable *cancellable)
{
  GApplication *application = g_application_get_default ();
  Job *job = g_new0 (Job, 1);

  job->job_class = job_class;
  job->data = data;
  job->title = g_strdup (title);
  job->window = window;
  job->cancellable = cancellable != NULL ? g_object_ref (cancellable) : g_cancellable_new ();
  g_mutex_init (&job->lock);

  /* Watch both signals: a window that was never shown emits no "unrealize", and one that is still
   * referenced emits "destroy" late. */
  g_signal_connect_swapped (window, "unrealize", G_CALLBACK (window_closed_cb), job);
  g_signal_connect_swapped (window, "destroy", G_CALLBACK (window_closed_cb), job);
  if (title != NULL)
    job->timer = g_timeout_add (QUIET_MS, show_cb, job);

  /* Keep the application running until the thread ends, since it may be writing a file. */
  g_application_hold (application);

  g_autoptr (GTask) task = g_task_new (application, NULL, finished_cb, job);
  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, run_in_thread);
}

GCancellable *
pw_job_restart_cancellable (GCancellable **cancellable)
{
  g_cancellable_cancel (*cancellable);
  g_clear_object (cancellable);
  return *cancellable = g_cancellable_new ();
}
