#include "pw-compare-tool.h"

#include <glib/gi18n.h>

#include "pw-compare.h"
#include "pw-compile.h"
#include "pw-dialogs.h"
#include "pw-equivalence-lesson.h"
#include "pw-job.h"
#include "pw-lesson-start.h"
#include "pw-operand-dialog.h"
#include "pw-word-lesson.h"
#include "pw-word-panel.h"

/* Reference-counted, because both the job and the lesson use it. */
typedef struct {
  PwOperand *sides[2];
  PwDifference difference;
  GError *no_lesson; /* Why the answer is too large to show, or NULL. */
} Comparison;

static void
comparison_clear (gpointer data)
{
  Comparison *self = data;

  pw_operand_free (self->sides[0]);
  pw_operand_free (self->sides[1]);
  g_free (self->difference.word);
  g_clear_error (&self->no_lesson);
}

static void
comparison_unref (gpointer self)
{
  g_atomic_rc_box_release_full (self, comparison_clear);
}

static PwLesson *
make_lesson (gconstpointer data, const PwNotation *notation, const PwBudget *budget, GError **error)
{
  const Comparison *self = data;
  const PwDiagram *diagrams[] = { self->sides[0]->diagram, self->sides[1]->diagram };
  const char *titles[] = { self->sides[0]->title, self->sides[1]->title };

  if (self->difference.word == NULL)
    return pw_equivalence_lesson_new (diagrams, titles, notation, budget, error);
  return pw_word_lesson_new_both (diagrams, titles, self->difference.word, notation, error);
}

static gpointer
comparison_run (gpointer data, const PwBudget *budget, GError **error)
{
  Comparison *self = data;

  if (!pw_operand_load (self->sides[1], budget, error))
    return NULL;
  pw_operands_match_symbols (self->sides[0], self->sides[1]);

  g_autoptr (PwAutomaton) a = pw_diagram_compile (self->sides[0]->diagram, error);
  g_autoptr (PwAutomaton) b =
      a != NULL ? pw_diagram_compile (self->sides[1]->diagram, error) : NULL;

  if (b == NULL || !pw_compare (a, b, &self->difference, budget, error))
    return NULL;

  /* Build the lesson once to learn whether it is too large. The verdict is shown either way. */
  pw_lesson_free (make_lesson (self, NULL, budget, &self->no_lesson));
  return self;
}

static void
tell_verdict (PwWorkspace *window, const Comparison *self)
{
  const char *word = self->difference.word;
  guint side = self->difference.side;
  PwChoice close = { "close", _ ("_Close") };
  g_autoptr (GString) body = g_string_new (NULL);

  if (word == NULL) {
    g_string_printf (body, _ ("“%s” and “%s” accept exactly the same words."),
                     self->sides[0]->title, self->sides[1]->title);
  } else {
    guint length = g_utf8_strlen (word, -1);

    g_string_printf (body,
                     ngettext ("“%s” accepts a word of %u symbol that “%s” rejects.",
                               "“%s” accepts a word of %u symbols that “%s” rejects.", length),
                     self->sides[side]->title, length, self->sides[1 - side]->title);
    g_string_append_printf (body, " %s", _ ("It is now in the Test panel."));
    pw_word_panel_show (window, (const char *[]){ word, NULL });
  }
  g_string_append_printf (body, "\n\n%s", self->no_lesson->message);
  pw_dialog_ask (GTK_WINDOW (window), word == NULL ? _ ("Equivalent") : _ ("Not Equivalent"),
                 body->str, NULL, &close, 1, NULL, NULL);
}

static void
comparison_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Comparison *self = data;

  if (error != NULL)
    pw_workspace_show_error (window, _ ("Could Not Compare"), error);
  else if (self->no_lesson != NULL)
    tell_verdict (window, self);
  else
    pw_lesson_start (window, &(PwLessonRecipe){ make_lesson, g_atomic_rc_box_acquire (self),
                                                comparison_unref, _ ("Could Not Compare"),
                                                _ ("Minimal DFA") });
  if (error == NULL)
    pw_operand_warn (self->sides[1], window);
}

static void
operand_chosen_cb (PwWorkspace *window, PwOperand *second, gconstpointer unused)
{
  static const PwJobClass job_class = { comparison_run, comparison_done, comparison_unref };
  Comparison *self = g_atomic_rc_box_new0 (Comparison);

  self->sides[0] = pw_operand_new_for_document (pw_workspace_get_document (window));
  self->sides[1] = second;
  if (g_str_equal (self->sides[0]->title, second->title)) {
    g_autofree char *title = second->title;

    second->title = g_strconcat (title, " (2)", NULL);
  }
  pw_job_start (window, _ ("Comparing"), &job_class, self, NULL);
}

void
pw_compare_tool_start (PwWorkspace *window)
{
  if (pw_operand_check_front_tab (window, _ ("Could Not Compare")))
    pw_operand_dialog_show (
        window, _ ("Compare"),
        _ ("Choose a second automaton, to see whether it accepts the same words as this tab’s."),
        FALSE, operand_chosen_cb, NULL);
}
