#include "pw-write-task.h"

#include <gio/gio.h>

typedef struct {
  PwWriteTaskFunc run, done;
  gpointer data;
  GThread *thread;
} WriteTask;

static gboolean
finish_cb (gpointer data)
{
  g_autofree WriteTask *self = data;

  g_thread_join (self->thread);
  self->done (self->data);
  g_application_release (g_application_get_default ());
  return G_SOURCE_REMOVE;
}

static gpointer
run_in_thread (gpointer data)
{
  WriteTask *self = data;

  self->run (self->data);
  g_idle_add_full (G_PRIORITY_DEFAULT, finish_cb, self, NULL);
  return NULL;
}

/* A thread of its own, since long jobs may have taken all of GTask's pool. */
void
pw_write_task_start (PwWriteTaskFunc run, PwWriteTaskFunc done, gpointer data)
{
  WriteTask *self = g_new (WriteTask, 1);

  *self = (WriteTask){ run, done, data };
  g_application_hold (g_application_get_default ());
  self->thread = g_thread_new ("errand", run_in_thread, self);
}
