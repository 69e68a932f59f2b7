#include "pw-word-jobs.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-job.h"
#include "pw-lesson-start.h"
#include "pw-run.h"
#include "pw-word-lesson.h"
#include "pw-word-list.h"
#include "pw-word-notice.h"
#include "pw-word.h"

typedef struct {
  GtkWidget *owner;
  PwJudgedFunc judged;
  PwDiagram *diagram;
  GPtrArray *words;
} Judging;

static void
judging_free (gpointer data)
{
  Judging *self = data;

  g_object_unref (self->owner);
  pw_diagram_free (self->diagram);
  g_ptr_array_unref (self->words);
  g_free (self);
}

static gpointer
judging_run (gpointer data, const PwBudget *budget, GError **error)
{
  Judging *self = data;
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (self->diagram, error);

  if (automaton == NULL || !pw_automaton_check_start (automaton, error))
    return NULL;

  g_autoptr (PwRunner) runner = pw_runner_new (automaton);
  g_autoptr (GArray) verdicts = g_array_new (FALSE, FALSE, sizeof (PwVerdict));

  g_array_set_size (verdicts, self->words->len);
  for (guint i = 0; i < self->words->len; i++) {
    g_autofree char *word = pw_word_parse (automaton, self->words->pdata[i]);
    PwVerdict *verdict = &g_array_index (verdicts, PwVerdict, i);

    if (!pw_runner_run (runner, word, verdict, budget, error))
      return NULL;
    pw_verdict_check_symbols (verdict, automaton, word);
  }
  return g_steal_pointer (&verdicts);
}

static void
judging_done (PwWorkspace *window, gpointer verdicts, const GError *error, gpointer data)
{
  Judging *self = data;

  if (!g_error_matches (error, PW_ERROR, PW_ERROR_CANCELLED))
    self->judged (self->owner, verdicts, error);
}

void
pw_words_judge (GtkWidget *owner, GPtrArray *words, GCancellable **running, PwJudgedFunc judged)
{
  static const PwJobClass job_class = { judging_run, judging_done, judging_free,
                                        (GDestroyNotify) g_array_unref };
  PwWorkspace *window = pw_workspace_of (owner);
  Judging *self = g_new (Judging, 1);

  *self = (Judging){ g_object_ref (owner), judged, pw_workspace_copy_diagram (window), words };
  pw_job_start (window, NULL, &job_class, self, pw_job_restart_cancellable (running));
}

typedef struct {
  char *path, *text;
  PwWordsFunc read;
} Reading;

static void
reading_free (gpointer data)
{
  Reading *self = data;

  g_free (self->path);
  g_free (self->text);
  g_free (self);
}

static gpointer
reading_run (gpointer data, const PwBudget *budget, GError **error)
{
  Reading *self = data;

  if (self->path != NULL)
    return pw_word_list_load (self->path, error);

  g_autoptr (GBytes) bytes = g_bytes_new_static (self->text, strlen (self->text));

  return pw_word_list_parse (bytes, error);
}

static void
reading_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  g_auto (GStrv) words = result;

  if (words != NULL)
    ((Reading *) data)->read (window, (const char *const *) words);
  else
    pw_workspace_show_error (window, _ ("Could Not Read the Words"), error);
}

void
pw_words_read (PwWorkspace *window, const char *path, const char *text, PwWordsFunc read)
{
  static const PwJobClass job_class = { reading_run, reading_done, reading_free,
                                        (GDestroyNotify) g_strfreev };
  Reading *self = g_new (Reading, 1);

  *self = (Reading){ g_strdup (path), g_strdup (text != NULL ? text : ""), read };
  pw_job_start (window, _ ("Reading Words"), &job_class, self, NULL);
}

typedef struct {
  PwDiagram *diagram;
  char *word;
} Playing;

static void
playing_free (gpointer data)
{
  Playing *self = data;

  pw_diagram_free (self->diagram);
  g_free (self->word);
  g_free (self);
}

static PwLesson *
make_lesson (gconstpointer data, const PwNotation *notation, const PwBudget *budget, GError **error)
{
  const Playing *self = data;
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (self->diagram, error);

  if (automaton == NULL)
    return NULL;

  g_autofree char *word = pw_word_parse (automaton, self->word);

  return pw_word_lesson_new (self->diagram, word, notation, error);
}

void
pw_words_play (PwWorkspace *window, const char *word)
{
  Playing *self = g_new (Playing, 1);

  *self = (Playing){ pw_workspace_copy_diagram (window), g_strdup (word) };
  pw_lesson_start (
      window, &(PwLessonRecipe){ make_lesson, self, playing_free, _ ("Could Not Play the Word") });
}
