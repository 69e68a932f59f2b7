/* Marking pairs oneself. A mark is valid when the table so far gives a reason for it. */
#include "pw-pairs-private.h"

#include <glib/gi18n.h>

enum {
  CHOICE_MARK,
  CHOICE_DONE
};

static gboolean
is_question (const PwLesson *lesson, guint index)
{
  return pw_pairs_get_step ((const PwPairsLesson *) lesson, index) != NULL;
}

static gboolean
is_answer (const PwLesson *lesson, guint index)
{
  return pw_pairs_get_step ((const PwPairsLesson *) lesson, index)->action != PW_PAIRS_UNMARKED;
}

static PwQuestion
get_question (const PwAttempt *attempt)
{
  return (PwQuestion){ 0, { _ ("Mark the Pair"), _ ("No Pair Is Left") } };
}

static const PwDiagram *
get_diagram (const PwLesson *lesson)
{
  return ((const PwPairsLesson *) lesson)->minimization->diagram;
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  const PwPairsLesson *self = (const PwPairsLesson *) attempt->lesson;
  const GArray *picked = attempt->picked;

  pw_minimization_set_scene (self->minimization, NULL, step);
  step->table = pw_pairs_build_triangle (self, attempt->index);
  if (picked->len == 2)
    pw_pairs_get_cell (step->table, pw_state_set_at (picked, 0), pw_state_set_at (picked, 1))
        ->tone = PW_TONE_MOVE;
  pw_step_set_heading (step, _ ("Marking"));
  pw_step_say (
      step,
      _ ("Pick two states that can be marked now, on the diagram or by their cell in the table."));
}

/* The planned step marks a pair for as long as any can be marked. */
static const PwPairsStep *
find_markable (const PwAttempt *attempt)
{
  const PwPairsStep *plan =
      pw_pairs_get_step ((const PwPairsLesson *) attempt->lesson, attempt->index);

  return plan->action == PW_PAIRS_MARK || plan->action == PW_PAIRS_ACCEPTANCE ? plan : NULL;
}

static PwCheckResult
check_done (const PwAttempt *attempt, PwPhrases *phrases, PwStep *step)
{
  const PwPairsLesson *self = (const PwPairsLesson *) attempt->lesson;
  const PwPairsStep *plan = find_markable (attempt);

  if (plan == NULL)
    return PW_CHECK_RIGHT;

  guint32 reason = pw_pairs_find_reason (self, attempt->index, plan->p, plan->q);

  pw_step_light (step, pw_minimization_get_ref (self->minimization, plan->p), PW_TONE_BAD, 0, 0.25);
  /* Translators: %s is a sentence that says why. */
  return pw_practice_reject (step, pw_minimization_get_ref (self->minimization, plan->q),
                             _ ("At least one more pair can be marked. %s"),
                             pw_pairs_explain (self, plan->p, plan->q, reason, phrases));
}

static PwCheckResult
check (const PwAttempt *attempt, PwStep *step)
{
  const PwPairsLesson *self = (const PwPairsLesson *) attempt->lesson;
  const PwMinimization *minimization = self->minimization;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);

  if (attempt->choice == CHOICE_DONE)
    return check_done (attempt, phrases, step);
  if (attempt->picked->len != 2) {
    pw_step_say (step, _ ("A pair takes exactly two states."));
    return PW_CHECK_WRONG;
  }

  guint32 p = pw_state_set_at (attempt->picked, 0), q = pw_state_set_at (attempt->picked, 1);
  PwRef state = pw_minimization_get_ref (minimization, q);

  if (self->marked[pw_minimization_pair (minimization, p, q)] < attempt->index)
    return pw_practice_reject (step, state, _ ("The pair of %s and %s is marked already."),
                               pw_minimization_get_name (minimization, phrases, p),
                               pw_minimization_get_name (minimization, phrases, q));
  if (pw_pairs_find_reason (self, attempt->index, p, q) != PW_NO_SYMBOL)
    return PW_CHECK_RIGHT;
  /* Translators: %s is a few sentences that say why. */
  return pw_practice_reject (step, state, _ ("There is no reason to mark this pair so far. %s"),
                             pw_pairs_explain (self, p, q, PW_NO_SYMBOL, phrases));
}

static void
hint (const PwAttempt *attempt, PwStep *step)
{
  const PwPairsLesson *self = (const PwPairsLesson *) attempt->lesson;
  const PwMinimization *minimization = self->minimization;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);
  const PwPairsStep *plan = find_markable (attempt);

  if (plan == NULL) {
    pw_step_say (
        step,
        _ ("Hint: follow each symbol from each unmarked pair. Does any lead to a marked pair?"));
    return;
  }

  guint32 reason = pw_pairs_find_reason (self, attempt->index, plan->p, plan->q);

  if (reason == PW_EPSILON) {
    pw_step_say (step, _ ("Hint: a pair in which just one state accepts is still unmarked."));
    return;
  }
  /* Translators: a symbol, then a state. */
  pw_step_say (step,
               _ ("Hint: see where %s leads from %s, and compare that with the other states."),
               pw_phrases_symbol (phrases, minimization->dfa, reason),
               pw_minimization_get_name (minimization, phrases, plan->q));
  pw_minimization_show_move (minimization, plan->q, reason, PW_TONE_FOCUS, 0, 1, step);
}

static PwLesson *
follow (const PwAttempt *attempt)
{
  const PwPairsLesson *self = (const PwPairsLesson *) attempt->lesson;

  if (attempt->choice == CHOICE_DONE)
    return pw_pairs_branch (self, attempt->index, PW_NO_STATE, PW_NO_STATE);
  return pw_pairs_branch (self, attempt->index, pw_state_set_at (attempt->picked, 0),
                          pw_state_set_at (attempt->picked, 1));
}

static PwLesson *
choose_cell (PwAttempt *attempt, guint row, guint column)
{
  if (column > 0 && column <= row) {
    g_array_set_size (attempt->picked, 0);
    pw_state_set_add (attempt->picked, row);
    pw_state_set_add (attempt->picked, column - 1);
  }
  return NULL;
}

const PwPracticeClass pw_pairs_practice = {
  .is_question = is_question,
  .get_question = get_question,
  .is_answer = is_answer,
  .get_diagram = get_diagram,
  .ask = ask,
  .check = check,
  .hint = hint,
  .follow = follow,
  .choose_cell = choose_cell,
};
