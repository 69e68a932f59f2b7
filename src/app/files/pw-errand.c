#include "pw-errand.h"

#include <gio/gio.h>

typedef struct {
  PwErrandFunc run, done;
  gpointer data;
  GThread *thread;
} Errand;

static gboolean
finish_cb (gpointer data)
{
  g_autofree Errand *self = data;

  g_thread_join (self->thread);
  self->done (self->data);
  g_application_release (g_application_get_default ());
  return G_SOURCE_REMOVE;
}

static gpointer
run_in_thread (gpointer data)
{
  Errand *self = data;

  self->run (self->data);
  g_idle_add_full (G_PRIORITY_DEFAULT, finish_cb, self, NULL);
  return NULL;
}

/* A thread of its own, since long jobs may have taken all of GTask's pool. */
void
pw_errand_start (PwErrandFunc run, PwErrandFunc done, gpointer data)
{
  Errand *self = g_new (Errand, 1);

  *self = (Errand){ run, done, data };
  g_application_hold (g_application_get_default ());
  self->thread = g_thread_new ("errand", run_in_thread, self);
}
