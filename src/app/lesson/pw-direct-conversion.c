#include "pw-direct-conversion.h"

#include <glib/gi18n.h>

#include "pw-att.h"
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-dialogs.h"
#include "pw-file.h"
#include "pw-job.h"
#include "pw-settings.h"

/* Reference-counted, because several dialogs and jobs use it in turn. */
typedef struct {
  GWeakRef window;
  PwDiagram *input;
  gboolean minimal;
  PwNotation notation;
  char *title;

  PwAutomaton *automaton;
  PwDiagram *diagram; /* NULL when the automaton is too large for a diagram. */
  char *path;
  const PwBudget *budget; /* While the file is being written. */
} Request;

static void
clear_request (gpointer data)
{
  Request *self = data;

  g_weak_ref_clear (&self->window);
  pw_diagram_free (self->input);
  g_free (self->title);
  g_clear_pointer (&self->automaton, pw_automaton_free);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_free (self->path);
}

static void
release_request (gpointer self)
{
  g_rc_box_release_full (self, clear_request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Request, release_request)

/* NULL once the window has closed. */
static PwWorkspace *
get_window (Request *self)
{
  g_autoptr (PwWorkspace) window = g_weak_ref_get (&self->window);

  return window != NULL && pw_workspace_get_page (window) != NULL ? window : NULL;
}

static gboolean
write_stream (FILE *stream, gpointer data, GError **error)
{
  const Request *self = data;

  return pw_att_write (self->automaton, stream, self->budget, error);
}

static gpointer
save (gpointer data, const PwBudget *budget, GError **error)
{
  Request *self = data;

  self->budget = budget;
  return pw_file_write_stream (self->path, write_stream, self, error) ? self : NULL;
}

static void
saved_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  if (error != NULL)
    pw_workspace_show_error (window, _ ("The DFA Could Not Be Saved"), error);
  else
    pw_workspace_toast (window, _ ("The DFA is saved"));
}

static void
file_chosen_cb (GListModel *files, gpointer data)
{
  static const PwJobClass job = { save, saved_cb, release_request };
  g_autoptr (Request) self = data;
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;
  PwWorkspace *window = get_window (self);

  if (file == NULL || window == NULL)
    return;
  self->path = g_file_get_path (file);
  if (self->path != NULL)
    pw_job_start (window, _ ("Saving the DFA"), &job, g_steal_pointer (&self), NULL);
  else
    pw_workspace_toast (window, _ ("Only a local file can be written"));
}

static void
save_answered_cb (const char *id, gpointer data)
{
  static const char *const suffixes[] = { "att", NULL };
  g_autoptr (Request) self = data;
  g_autofree char *name = g_strconcat (self->title, ".att", NULL);
  PwChooser chooser = { PW_CHOOSE_SAVE, _ ("Save the DFA"), _ ("OpenFst Text Files"), suffixes,
                        name };
  PwWorkspace *window = get_window (self);

  if (window != NULL && g_str_equal (id, "save"))
    pw_dialog_choose (GTK_WINDOW (window), &chooser, file_chosen_cb, g_steal_pointer (&self));
}

static void
offer_file (PwWorkspace *window, Request *self)
{
  const PwChoice choices[] = { { "close", _ ("_Close") },
                               { "save", _ ("_Save As…"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *body = g_strdup_printf (
      _ ("The DFA has %u states, and a diagram holds at most %u. It can be saved without a drawing, in OpenFst’s text format, which powerset-cli reads."),
      self->automaton->n_states, PW_MAX_DIAGRAM_STATES);

  pw_dialog_ask (GTK_WINDOW (window), _ ("Too Large to Draw"), body, NULL, choices,
                 G_N_ELEMENTS (choices), save_answered_cb, g_rc_box_acquire (self));
}

/* Naming states takes far more memory than finding them, so count the states without names first.
 */
static gpointer
compute (gpointer data, const PwBudget *budget, GError **error)
{
  Request *self = data;
  g_autoptr (PwAutomaton) input = pw_diagram_compile (self->input, error);

  if (input != NULL)
    self->automaton = (self->minimal ? pw_convert_to_minimal : pw_convert_to_dfa) (
        input, NULL, &self->notation, NULL, budget, error);
  if (self->automaton == NULL)
    return NULL;
  if (self->automaton->n_states > PW_MAX_DIAGRAM_STATES)
    return self;
  self->diagram = (self->minimal ? pw_diagram_minimize : pw_diagram_determinize) (
      self->input, &self->notation, budget, error);
  return self->diagram != NULL ? self : NULL;
}

static void
computed_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Request *self = data;

  if (error != NULL)
    pw_workspace_show_error (window, _ ("The DFA Could Not Be Computed"), error);
  else if (self->diagram != NULL)
    pw_workspace_add_result (window, g_steal_pointer (&self->diagram), self->title);
  else
    offer_file (window, self);
}

static void
offer_answered_cb (const char *id, gpointer data)
{
  static const PwJobClass job = { compute, computed_cb, release_request };
  g_autoptr (Request) self = data;
  PwWorkspace *window = get_window (self);
  const char *title = self->minimal ? _ ("Computing the Minimal DFA") : _ ("Computing the DFA");

  if (window != NULL && g_str_equal (id, "compute"))
    pw_job_start (window, title, &job, g_steal_pointer (&self), NULL);
}

void
pw_direct_conversion_offer (PwWorkspace *window, const PwDiagram *diagram, gboolean minimal,
                            const char *title, const char *why)
{
  const PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                               { "compute", _ ("_Show the Result"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *body = g_strjoin (
      " ", why,
      _ ("Powerset can try to compute the result without the steps, but that may be too large as well."),
      NULL);
  Request *self = g_rc_box_new0 (Request);

  g_weak_ref_init (&self->window, window);
  self->input = pw_diagram_copy (diagram);
  self->minimal = minimal;
  self->notation = pw_settings_get_notation ();
  self->title = g_strdup (title);
  pw_dialog_ask (GTK_WINDOW (window), _ ("Too Large for a Lesson"), body, NULL, choices,
                 G_N_ELEMENTS (choices), offer_answered_cb, self);
}
