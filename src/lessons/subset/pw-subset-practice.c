/* Doing a step of subset construction oneself: the set, whether it is new, whether it accepts. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

enum {
  PHASE_SET,
  PHASE_NEW,
  PHASE_ACCEPTS
};
enum {
  CHOICE_YES,
  CHOICE_NO
};

/* All that a question is about. */
typedef struct {
  const PwSubsetLesson *lesson;
  const PwLessonInput *nfa;
  PwTaskResult result;
  PwPhrases *phrases;
  const char *symbol, *empty_word;
  guint phase;
} Case;

static gboolean
is_start (const PwAttempt *attempt)
{
  return attempt->index == ((const PwSubsetLesson *) attempt->lesson)->first_task;
}

/* Nobody is asked whether the first state is new. */
static guint
get_phase (const PwAttempt *attempt)
{
  return is_start (attempt) && attempt->phase > PHASE_SET ? PHASE_ACCEPTS : attempt->phase;
}

static Case
open_case (const PwAttempt *attempt)
{
  const PwSubsetLesson *lesson = (const PwSubsetLesson *) attempt->lesson;
  const PwLessonInput *nfa = &lesson->construction->nfa;
  Case self = { lesson, nfa, pw_subset_work_out (lesson, attempt->index),
                pw_phrases_new (nfa->names, &attempt->lesson->notation) };

  self.empty_word = pw_notation_empty_word (&attempt->lesson->notation);
  if (!is_start (attempt))
    self.symbol = pw_phrases_symbol (self.phrases, nfa->automaton, self.result.task.symbol);
  self.phase = get_phase (attempt);
  return self;
}

static void
close_case (Case *self)
{
  pw_task_result_clear (&self->result);
  pw_phrases_free (self->phrases);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Case, close_case)

static PwRef
get_state (const Case *self, guint32 state)
{
  return pw_ref_state (PW_NFA_PANE, self->nfa->diagram, state);
}

static const char *
get_name (const Case *self, guint32 state)
{
  return pw_phrases_name (self->phrases, self->nfa->names[state]);
}

static gboolean
is_question (const PwLesson *lesson, guint index)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  if (index <= self->first_task || index >= self->summary)
    return index == self->first_task;
  return g_array_index (self->tasks, PwTask, index - self->first_task).symbol != PW_NO_SYMBOL;
}

static PwQuestion
get_question (const PwAttempt *attempt)
{
  switch (get_phase (attempt)) {
  case PHASE_SET:
    return (PwQuestion){ PW_NFA_PANE, { _ ("Check") } };
  case PHASE_NEW:
    return (PwQuestion){ G_MAXUINT, { _ ("It Is New"), _ ("It Is Already There") } };
  default:
    return (PwQuestion){ G_MAXUINT, { _ ("It Accepts"), _ ("It Does Not Accept") } };
  }
}

static const PwDiagram *
get_diagram (const PwLesson *lesson)
{
  return ((const PwSubsetLesson *) lesson)->construction->nfa.diagram;
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Case) self = open_case (attempt);
  const char *set = pw_phrases_set (self.phrases, self.result.set);
  guint32 source = self.result.task.state;

  pw_subset_set_scene (self.lesson, attempt->index, attempt->index, step);
  step->table = pw_subset_build_table (self.lesson, attempt->index, attempt->index);
  if (source == PW_NO_STATE) {
    pw_step_set_heading (step, _ ("The start state"));
  } else {
    pw_step_set_heading (step, _ ("From %s on %s"),
                         pw_subset_get_name (self.lesson, self.phrases, source), self.symbol);
    pw_step_light (step, pw_ref_state (PW_DFA_PANE, self.lesson->construction->diagram, source),
                   PW_TONE_FOCUS, 0, 0);
  }

  if (self.phase == PHASE_SET)
    pw_subset_light (self.lesson, self.result.source, PW_TONE_FOCUS, 0, 0, step);
  else
    pw_subset_light (self.lesson, self.result.set, PW_TONE_GOOD, 0, 0, step);
  if (self.phase == PHASE_ACCEPTS)
    pw_step_say (step, _ ("Right. Does %s accept?"), set);
  else if (self.phase == PHASE_NEW)
    pw_step_say (step, _ ("Right, the set is %s. Is it a new state of the DFA?"), set);
  else if (source == PW_NO_STATE)
    pw_step_say (step, _ ("Pick every state that the NFA can be in before it reads anything."));
  else
    /* Translators: a set of states, then a symbol. */
    pw_step_say (
        step,
        _ ("Pick every state that the NFA can be in after it reads %2$s from %1$s, or none for ∅. To do another move first, choose its cell in the table."),
        pw_phrases_set (self.phrases, self.result.source), self.symbol);
}

static PwCheckResult
reject_missing (const Case *self, const PwArrival *arrival, PwStep *step)
{
  const char *label = arrival->wave == 0 ? self->symbol : self->empty_word;

  pw_step_travel (step, pw_ref_edge (PW_NFA_PANE, self->nfa->diagram, arrival->from, arrival->to),
                  PW_TONE_BAD, label, 0.2, 1);
  /* Translators: a state, another state, and a symbol or ε. */
  return pw_practice_reject (step, get_state (self, arrival->to),
                             _ ("%s is missing: %s reaches it by %s."),
                             get_name (self, arrival->to), get_name (self, arrival->from), label);
}

static PwCheckResult
reject_extra (const Case *self, guint32 state, PwStep *step)
{
  const PwAutomaton *nfa = self->nfa->automaton;
  const GArray *source = self->result.source;
  const char *name = get_name (self, state);
  PwRef item = get_state (self, state);

  if (self->symbol == NULL)
    /* Translators: a state, then ε or λ. */
    return pw_practice_reject (
        step, item, _ ("%s does not belong: no path of %s moves leads to it from the start."), name,
        self->empty_word);
  if (pw_state_set_has (source, state))
    /* Translators: a state, then a symbol. */
    return pw_practice_reject (
        step, item,
        _ ("%s does not belong: the NFA was there before, but reading %s does not lead back to it."),
        name, self->symbol);

  for (guint i = 0; i < source->len; i++) {
    guint32 from = pw_state_set_at (source, i);

    for (guint32 m = nfa->first_move[from]; m < nfa->first_move[from + 1]; m++)
      if (nfa->moves[m].target == state) {
        pw_step_light (step, pw_ref_edge (PW_NFA_PANE, self->nfa->diagram, from, state),
                       PW_TONE_BAD, 0, 0.25);
        /* Translators: a state, another state, a symbol, and another symbol. */
        return pw_practice_reject (
            step, item, _ ("%s does not belong: %s reaches it by %s, not by %s."), name,
            get_name (self, from), pw_phrases_symbol (self->phrases, nfa, nfa->moves[m].symbol),
            self->symbol);
      }
  }
  /* Translators: a state, a set of states, and a symbol. */
  return pw_practice_reject (step, item,
                             _ ("%s does not belong: no state in %s gets there by reading %s."),
                             name, pw_phrases_set (self->phrases, source), self->symbol);
}

static PwCheckResult
check_set (const Case *self, const GArray *picked, PwStep *step)
{
  const PwTaskResult *result = &self->result;
  guint32 start = self->nfa->automaton->start;

  if (self->symbol == NULL && !pw_state_set_has (picked, start))
    return pw_practice_reject (step, get_state (self, start),
                               _ ("%s is missing: it is the start state."), get_name (self, start));

  /* In this order the reason for a missing state names one that the learner does have. */
  for (guint i = 0; i < result->arrivals->len; i++)
    if (!pw_state_set_has (picked, g_array_index (result->arrivals, PwArrival, i).to))
      return reject_missing (self, &g_array_index (result->arrivals, PwArrival, i), step);
  for (guint i = 0; i < picked->len; i++)
    if (!pw_state_set_has (result->set, pw_state_set_at (picked, i)))
      return reject_extra (self, pw_state_set_at (picked, i), step);
  return result->target != PW_NO_STATE ? PW_CHECK_PARTLY : PW_CHECK_RIGHT;
}

static PwCheckResult
check_new (const Case *self, gboolean said_new, PwStep *step)
{
  const PwTaskResult *result = &self->result;
  const PwDiagram *dfa = self->lesson->construction->diagram;

  if (said_new == result->is_new)
    return said_new ? PW_CHECK_PARTLY : PW_CHECK_RIGHT;
  if (said_new)
    return pw_practice_reject (step, pw_ref_state (PW_DFA_PANE, dfa, result->target),
                               _ ("It is not new: the state %s stands for this very set."),
                               pw_subset_get_name (self->lesson, self->phrases, result->target));
  return pw_practice_reject (step, pw_ref_state (PW_DFA_PANE, dfa, result->task.state),
                             _ ("It is new: no state so far stands for exactly %s."),
                             pw_phrases_set (self->phrases, result->set));
}

static PwCheckResult
check_accepts (const Case *self, gboolean said_accepts, PwStep *step)
{
  const GArray *set = self->result.set;
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self->lesson, set);

  if (said_accepts == (accepting->len > 0))
    return PW_CHECK_RIGHT;
  if (!said_accepts)
    return pw_practice_reject (step, get_state (self, pw_state_set_at (accepting, 0)),
                               _ ("%s is accepting, and one accepting state is enough."),
                               get_name (self, pw_state_set_at (accepting, 0)));
  return pw_practice_reject (
      step, get_state (self, pw_state_set_at (set->len > 0 ? set : self->result.source, 0)),
      _ ("There is no accepting state in %s."), pw_phrases_set (self->phrases, set));
}

static PwCheckResult
check (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Case) self = open_case (attempt);

  if (self.phase == PHASE_SET)
    return check_set (&self, attempt->picked, step);
  if (self.phase == PHASE_NEW)
    return check_new (&self, attempt->choice == CHOICE_YES, step);
  return check_accepts (&self, attempt->choice == CHOICE_YES, step);
}

static void
hint (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Case) self = open_case (attempt);
  const GArray *arrivals = self.result.arrivals;

  if (self.phase == PHASE_NEW) {
    pw_step_say (
        step,
        _ ("Hint: compare the set with each row of the table. A set is known only if all its members are the same."));
  } else if (self.phase == PHASE_ACCEPTS) {
    pw_step_say (step,
                 _ ("Hint: a set accepts if at least one of its members has a double circle."));
  } else if (arrivals->len == 0 && self.symbol != NULL) {
    pw_step_say (
        step,
        _ ("Hint: look for an edge that reads %s and leaves one of these states. There may be none."),
        self.symbol);
  } else if (arrivals->len == 0) {
    pw_step_say (step, _ ("Hint: the arrow from nowhere points at the start state."));
  } else {
    pw_step_say (step,
                 ngettext ("Hint: follow the lit edges. The set has %u state.",
                           "Hint: follow the lit edges. The set has %u states.",
                           self.result.set->len),
                 self.result.set->len);
    for (guint i = 0; i < arrivals->len; i++) {
      PwArrival arrival = g_array_index (arrivals, PwArrival, i);

      pw_step_light (step, pw_ref_edge (PW_NFA_PANE, self.nfa->diagram, arrival.from, arrival.to),
                     arrival.wave == 0 ? PW_TONE_MOVE : PW_TONE_CLOSURE, 0, 0);
    }
  }
}

static PwLesson *
choose_cell (PwAttempt *attempt, guint row, guint column)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) attempt->lesson;
  const PwConstruction *construction = self->construction;
  guint n_headings = construction->is_named ? 2 : 1;

  if (row == 0 || column < n_headings)
    return NULL;

  PwTask task = { g_array_index (self->found, guint32, row - 1), column - n_headings };

  if (self->filled[task.state * construction->dfa->n_symbols + task.symbol] <= attempt->index ||
      ((const GArray *) construction->subsets->pdata[task.state])->len == 0)
    return NULL;
  return pw_subset_branch (self, attempt->index, task);
}

const PwPracticeClass pw_subset_practice = {
  .is_question = is_question,
  .get_question = get_question,
  .get_diagram = get_diagram,
  .ask = ask,
  .check = check,
  .hint = hint,
  .choose_cell = choose_cell,
};
