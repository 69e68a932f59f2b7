/* Runs long work on a thread, so that the window stays responsive. */
#pragma once

#include "pw-budget.h"
#include "pw-workspace.h"

/* Runs on a thread: touches only `data`, and returns the result or NULL with an error. */
typedef gpointer (*PwJobFunc) (gpointer data, const PwBudget *budget, GError **error);

/* Runs on the main thread, unless the window has closed. It takes `result`, which is NULL when
 * there is an `error`. */
typedef void (*PwJobDoneFunc) (PwWorkspace *window, gpointer result, const GError *error,
                               gpointer data);

typedef struct {
  PwJobFunc run;
  PwJobDoneFunc done;
  GDestroyNotify free_data;   /* Called on the main thread; may be NULL. */
  GDestroyNotify free_result; /* Frees the result of a cancelled job; may be NULL. */
} PwJobClass;

/* Takes `data`. A job that lasts longer than a quarter of a second shows `title` with its progress
 * and a Cancel button; with a NULL title it shows nothing. Cancelling `cancellable`, which may be
 * NULL, cancels the job, and `done` then gets PW_ERROR_CANCELLED. `job_class` must be static. */
void pw_job_start (PwWorkspace *window, const char *title, const PwJobClass *job_class,
                   gpointer data, GCancellable *cancellable);

/* Cancels and releases `*cancellable`, which may be NULL, and stores a new one there. Returns the
 * new one, which `*cancellable` owns. */
GCancellable *pw_job_restart_cancellable (GCancellable **cancellable);
