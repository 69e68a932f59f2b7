/* The document takes the new layout at once; the glide is only a series of drafts. So saving, undo
 * or a click in the middle of it need no care. */

#include "pw-arrange.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-edit.h"
#include "pw-interpolate.h"
#include "pw-job.h"

#define GLIDE_MS 550
#define MAX_GLIDING 600 /* States and edges; more would not move smoothly. */

typedef struct {
  PwCanvas *canvas;
  PwDiagram *diagram; /* A copy, which the thread changes. */
  guint64 revision;
  gboolean renumber;
  PwLayoutKind kind;
} Work;

typedef struct {
  PwCanvas *canvas;
  PwDiagram *before;
  PwView from, to;
} Glide;

static void
glide_free (gpointer glide)
{
  pw_diagram_free (((Glide *) glide)->before);
  g_free (glide);
}

static void
glide_cb (double t, gpointer data)
{
  Glide *glide = data;
  PwCanvas *canvas = glide->canvas;

  pw_canvas_set_draft (canvas, pw_diagram_interpolate (
                                   glide->before, pw_document_get_diagram (canvas->document), t));
  pw_canvas_set_view (canvas, glide->from.zoom + t * (glide->to.zoom - glide->from.zoom),
                      pw_point_lerp (glide->from.offset, glide->to.offset, t));
}

void
pw_arrange_stop_gliding (PwCanvas *canvas)
{
  g_autoptr (AdwAnimation) animation = g_steal_pointer (&canvas->glide);

  if (animation == NULL)
    return;
  g_signal_handlers_disconnect_by_data (animation, canvas);
  if (adw_animation_get_state (animation) == ADW_ANIMATION_PLAYING)
    adw_animation_skip (animation);
  pw_canvas_set_draft (canvas, NULL);
  pw_canvas_fit (canvas);
}

/* Takes `before`. */
static void
begin_gliding (PwCanvas *canvas, PwDiagram *before)
{
  Glide *glide = g_new (Glide, 1);

  *glide = (Glide){ canvas, before, canvas->view,
                    pw_canvas_get_fitting_view (canvas, pw_canvas_get_diagram (canvas)) };

  g_autoptr (AdwAnimation) animation =
      adw_timed_animation_new (GTK_WIDGET (canvas), 0, 1, GLIDE_MS,
                               adw_callback_animation_target_new (glide_cb, glide, glide_free));

  canvas->glide = g_object_ref (animation);
  adw_timed_animation_set_easing (ADW_TIMED_ANIMATION (animation), ADW_EASE_IN_OUT_CUBIC);
  g_signal_connect_swapped (animation, "done", G_CALLBACK (pw_arrange_stop_gliding), canvas);
  glide_cb (0, glide);
  adw_animation_play (animation);
}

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
  const PwDiagram *diagram = pw_document_get_diagram (canvas->document);

  if (error != NULL) {
    pw_workspace_show_error (window, _ ("Could Not Arrange"), error);
    return;
  }
  if (gtk_widget_get_root (GTK_WIDGET (canvas)) == NULL)
    return;

  pw_canvas_settle (canvas);
  if (pw_diagram_get_revision (diagram) != work->revision) {
    pw_workspace_toast (window, _ ("The diagram changed meanwhile, so it was left as it is"));
    return;
  }

  gboolean glides = pw_diagram_n_states (diagram) + pw_diagram_n_edges (diagram) <= MAX_GLIDING &&
                    !work->renumber && gtk_widget_get_mapped (GTK_WIDGET (canvas));
  PwDiagram *before = glides ? pw_diagram_copy (diagram) : NULL;

  pw_diagram_assign (pw_canvas_begin_edit (canvas), result);
  pw_document_commit (canvas->document);
  if (glides)
    begin_gliding (canvas, before);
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
  const PwDiagram *diagram = pw_document_get_diagram (canvas->document);
  Work *work = g_new (Work, 1);

  pw_canvas_settle (canvas);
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
