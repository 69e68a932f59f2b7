/* Runs a write on a thread. Unlike a job, it belongs to no window and cannot be cancelled, so its
 * outcome is always known. The application waits for it before it exits. */
#pragma once

#include <glib.h>

typedef void (*PwWriteTaskFunc) (gpointer data);

/* Calls `run` on a thread, and then `done` on the main thread. */
void pw_write_task_start (PwWriteTaskFunc run, PwWriteTaskFunc done, gpointer data);
