/* Something to export, and the work of sending it to a file or the clipboard. */
#pragma once

#include "pw-export.h"
#include "pw-workspace.h"

/* It owns what it points to and shares nothing with the window, so a thread can work on it. */
typedef struct {
  PwExportContent content; /* A diagram, a step or a lesson. */
  const PwExportFormat *format;
  char *stem;  /* The proposed name of the file, without a suffix. */
  GFile *near; /* The document's file, or NULL. */
  PwExportOptions options;

  PwDiagram *diagram; /* Of PW_EXPORT_DIAGRAM. */
  GArray *selection;  /* The PwIds to keep of it, or NULL for all. */

  PwLesson *lesson; /* Of PW_EXPORT_STEP, PW_EXPORT_LESSON and PW_EXPORT_SLIDES. */
  guint step;

  char *path; /* Once it has been chosen. */
} PwExportTask;

/* A task with the remembered options; the caller fills in what to export. Free it with
 * pw_export_task_free (), or pass it to a function that takes it. */
PwExportTask *pw_export_task_new (PwExportContent content, PwDocument *document);

/* A task for the whole diagram, or for the selection if `only_selection` and there is one. The
 * caller owns it. */
PwExportTask *pw_export_task_new_diagram (PwDocument *document, gboolean only_selection);
void pw_export_task_free (gpointer data);

/* The task's diagram, reduced to the selection; owned by `self`. This can be slow, so do not call
 * it on the main thread. */
const PwDiagram *pw_export_task_get_diagram (PwExportTask *self);

/* Each takes the task, works on a thread and tells the user how it went. Saving first asks for a
 * file, over `dialog` if that is not NULL, and closes the dialog once one is chosen. */
void pw_export_task_save (PwExportTask *self, PwWorkspace *window, GtkWindow *dialog);
void pw_export_task_copy (PwExportTask *self, PwWorkspace *window);
