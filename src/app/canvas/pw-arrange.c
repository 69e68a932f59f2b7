#include "pw-arrange.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-edit.h"
#include "pw-job.h"

#define MAX_ANIMATED 600 /* States and edges; more would not move smoothly. */

typedef struct {
  PwCanvas *canvas;
  PwDiagram *diagram; /* A copy, which the thread changes. */
  guint64 revision;
  gboolean renumber;
  PwLayoutKind kind;
} Work;

static gpointer
run (gpointer data, const PwBudget *budget, GError **error)
{
  Work *work = data;

  if (work->renumber)
    pw_edit_renumber (work->diagram);
  else if (!pw_layout (work->diagram, work->kind, budget, error))
    return NULL;
  return work->diagram;
}

static void
done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Work *work = data;
  PwCanvas *canvas = work->canvas;
  const PwDiagram *diagram = pw_document_get_diagram (pw_canvas_get_document (canvas));

  if (error != NULL) {
    pw_workspace_show_error (window, _ ("Could Not Arrange"), error);
    return;
  }
  if (gtk_widget_get_root (GTK_WIDGET (canvas)) == NULL)
    return;

  pw_canvas_end_interaction (canvas);
  if (pw_diagram_get_revision (diagram) != work->revision) {
    pw_workspace_toast (window, _ ("The diagram changed meanwhile, so it was left as it is"));
    return;
  }

  gboolean animate = pw_diagram_n_states (diagram) + pw_diagram_n_edges (diagram) <= MAX_ANIMATED &&
                     !work->renumber && gtk_widget_get_mapped (GTK_WIDGET (canvas));
  PwDiagram *before = animate ? pw_diagram_copy (diagram) : NULL;

  pw_diagram_assign (pw_canvas_begin_edit (canvas), result);
  pw_document_commit (pw_canvas_get_document (canvas));
  if (animate)
    pw_layout_animation_play (pw_canvas_get_layout_animation (canvas), before);
  else if (!work->renumber)
    pw_canvas_fit (canvas);
}

static void
work_free (gpointer data)
{
  Work *work = data;

  g_object_unref (work->canvas);
  pw_diagram_free (work->diagram);
  g_free (work);
}

static void
start (PwCanvas *canvas, const char *title, gboolean renumber, PwLayoutKind kind)
{
  static const PwJobClass job_class = { run, done, work_free };
  const PwDiagram *diagram = pw_document_get_diagram (pw_canvas_get_document (canvas));
  Work *work = g_new (Work, 1);

  pw_canvas_end_interaction (canvas);
  *work = (Work){ g_object_ref (canvas), pw_diagram_copy (diagram),
                  pw_diagram_get_revision (diagram), renumber, kind };
  pw_job_start (pw_workspace_of (GTK_WIDGET (canvas)), title, &job_class, work, NULL);
}

void
pw_arrange (PwCanvas *canvas, PwLayoutKind kind)
{
  start (canvas, _ ("Arranging"), FALSE, kind);
}

void
pw_arrange_renumber (PwCanvas *canvas)
{
  start (canvas, _ ("Renumbering"), TRUE, PW_LAYOUT_LAYERED);
}
