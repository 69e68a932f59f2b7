/* Something to export, and the work of sending it to a file or the clipboard. */
#pragma once

#include "pw-export.h"
#include "pw-solution.h"
#include "pw-workspace.h"

typedef enum {
  PW_TASK_DIAGRAM,
  PW_TASK_STEP,
  PW_TASK_SOLUTION,
} PwTaskKind;

/* It owns what it points to and shares nothing with the window, so a thread can work on it. */
typedef struct {
  PwTaskKind kind;
  char *stem;  /* The proposed name of the file, without a suffix. */
  GFile *near; /* The document's file, or NULL. */
  PwExportOptions options;

  PwDiagram *diagram; /* Of PW_TASK_DIAGRAM. */
  GArray *selection;  /* The PwIds to keep of it, or NULL for all. */

  PwLesson *lesson; /* Of the other two. */
  guint step;
  PwSolutionFormat solution_format;

  char *path; /* Once it has been chosen. */
} PwExportTask;

/* With the remembered options, and nothing yet to export. */
PwExportTask *pw_export_task_new (PwTaskKind kind, PwDocument *document);

/* For the whole diagram, or for the selection if `only_selection` and there is one. */
PwExportTask *pw_export_task_new_diagram (PwDocument *document, gboolean only_selection);
void pw_export_task_free (gpointer data);

/* The task's diagram, cut down to the selection. It can be slow, so call it on the thread. */
const PwDiagram *pw_export_task_get_diagram (PwExportTask *self);

/* Each takes the task, works on a thread and tells the user how it went. Saving first asks for a
 * file, over `dialog` if that is not NULL, and closes the dialog once one is chosen. */
void pw_export_task_save (PwExportTask *self, PwWorkspace *window, GtkWindow *dialog);
void pw_export_task_copy (PwExportTask *self, PwWorkspace *window);
