/* Doing a step of subset construction oneself: the set, whether it is new, whether it accepts. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-auto-names.h"

enum {
  PHASE_SET,
  PHASE_NEW,
  PHASE_ACCEPTS
};

/* All that a question is about. */
typedef struct {
  const PwSubsetLesson *lesson;
  const PwLessonInput *nfa;
  PwTaskResult result;
  PwPhrases *phrases;
  const char *symbol, *empty_word;
} Case;

static gboolean
is_start (const PwAttempt *attempt)
{
  return attempt->index == ((const PwSubsetLesson *) attempt->lesson)->first_task;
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

static const PwDiagram *
get_diagram (const PwLesson *lesson)
{
  return ((const PwSubsetLesson *) lesson)->construction->nfa.diagram;
}

static void
pose (const PwAttempt *attempt, PwQuestion *question)
{
  g_auto (Case) self = open_case (attempt);
  PwTask task = self.result.task;

  question->number =
      is_start (attempt) ? G_MAXUINT : task.state * self.nfa->automaton->n_symbols + task.symbol;
  if (attempt->phase != PHASE_SET) {
    question->topic =
        attempt->phase == PHASE_NEW ? _ ("Whether a set is new") : _ ("Whether a set accepts");
    pw_question_add_yes_or_no (question);
    return;
  }

  g_autoptr (GArray) states = pw_state_set_new ();

  for (guint32 q = 0; q < self.nfa->automaton->n_states; q++)
    g_array_append_val (states, q);
  pw_sort_naturally ((const char *const *) self.nfa->names, (guint32 *) states->data, states->len);
  for (guint i = 0; i < states->len; i++)
    pw_question_add_state (question, self.nfa->diagram, pw_state_set_at (states, i));
  question->topic = _ ("Finding the next set");
  question->submit = _ ("Check");
}

static void
ask_set (const Case *self, PwStep *step)
{
  guint32 source = self->result.task.state;

  if (source == PW_NO_STATE) {
    pw_step_say (step, _ ("Pick every state that the NFA can be in before it reads anything."));
    return;
  }

  const char *name = pw_subset_get_name (self->lesson, self->phrases, source);

  pw_subset_light (self->lesson, self->result.source, PW_TONE_FOCUS, 0, 0, step);
  /* Translators: a symbol, then a set of states or its name. */
  pw_step_say (
      step, _ ("Pick every state that the NFA can be in after it reads %s from %s, or none for ∅."),
      self->symbol, name);
  if (self->lesson->construction->is_named) {
    pw_step_begin_line (step, 0);
    pw_step_write (step, PW_TONE_FOCUS, "%s = %s", name,
                   pw_phrases_set (self->phrases, self->result.source));
  }
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Case) self = open_case (attempt);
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

  if (attempt->phase == PHASE_SET) {
    ask_set (&self, step);
    return;
  }
  pw_subset_light (self.lesson, self.result.moved, PW_TONE_MOVE, 0, 0, step);
  pw_subset_light (self.lesson, self.result.added, PW_TONE_CLOSURE, 0, 0, step);
  /* Translators: %s is a set of states. */
  pw_step_say (step,
               attempt->phase == PHASE_NEW ? _ ("Is %s a new state of the DFA?")
                                           : _ ("Does %s accept?"),
               pw_phrases_set (self.phrases, self.result.set));
}

static PwCheckResult
reject_missing (const Case *self, const PwArrival *arrival, PwReply *reply)
{
  const char *label = arrival->wave == 0 ? self->symbol : self->empty_word;

  pw_step_travel (reply->step,
                  pw_ref_edge (PW_NFA_PANE, self->nfa->diagram, arrival->from, arrival->to),
                  PW_TONE_BAD, label, 0.2, 1);
  pw_reply_point (reply, get_state (self, arrival->to), _ ("missing"));
  return pw_reply_reject (
      reply, arrival->wave == 0 ? _ ("Missed a move") : _ ("Missed a state of the closure"),
      /* Translators: a state, another state, and a symbol or ε. */
      _ ("%s is missing: %s reaches it by %s."), get_name (self, arrival->to),
      get_name (self, arrival->from), label);
}

static PwCheckResult
reject_extra (const Case *self, guint32 state, PwReply *reply)
{
  const PwAutomaton *nfa = self->nfa->automaton;
  const GArray *source = self->result.source;
  const char *name = get_name (self, state), *mistake = _ ("Added a state that is not reached");

  pw_reply_point (reply, get_state (self, state), _ ("not reached"));
  if (self->symbol == NULL)
    /* Translators: a state, then ε or λ. */
    return pw_reply_reject (
        reply, mistake, _ ("%s does not belong: no path of %s moves leads to it from the start."),
        name, self->empty_word);
  if (pw_state_set_has (source, state))
    return pw_reply_reject (
        reply, _ ("Kept a state that the NFA has left"),
        /* Translators: a state, then a symbol. */
        _ ("%s does not belong: the NFA was there before, but reading %s does not lead back to it."),
        name, self->symbol);

  for (guint i = 0; i < source->len; i++) {
    guint32 from = pw_state_set_at (source, i);

    for (guint32 m = nfa->first_move[from]; m < nfa->first_move[from + 1]; m++)
      if (nfa->moves[m].target == state) {
        pw_step_light (reply->step, pw_ref_edge (PW_NFA_PANE, self->nfa->diagram, from, state),
                       PW_TONE_BAD, 0, 0.25);
        return pw_reply_reject (
            reply, _ ("Followed an edge with another symbol"),
            /* Translators: a state, another state, a symbol, and another symbol. */
            _ ("%s does not belong: %s reaches it by %s, not by %s."), name, get_name (self, from),
            pw_phrases_symbol (self->phrases, nfa, nfa->moves[m].symbol), self->symbol);
      }
  }
  /* Translators: a state, a set of states or its name, and a symbol. */
  return pw_reply_reject (
      reply, mistake, _ ("%s does not belong: no state in %s gets there by reading %s."), name,
      pw_subset_get_name (self->lesson, self->phrases, self->result.task.state), self->symbol);
}

static PwCheckResult
check_set (const Case *self, const GArray *picked, PwReply *reply)
{
  const PwTaskResult *result = &self->result;

  for (guint i = 0; self->symbol == NULL && i < result->moved->len; i++) {
    guint32 start = pw_state_set_at (result->moved, i);

    if (pw_state_set_has (picked, start))
      continue;
    pw_reply_point (reply, get_state (self, start), _ ("missing"));
    return pw_reply_reject (reply, _ ("Missed a start state"),
                            _ ("%s is missing: the NFA starts there."), get_name (self, start));
  }

  /* In this order the reason for a missing state names one that the learner does have. */
  for (guint i = 0; i < result->arrivals->len; i++)
    if (!pw_state_set_has (picked, g_array_index (result->arrivals, PwArrival, i).to))
      return reject_missing (self, &g_array_index (result->arrivals, PwArrival, i), reply);
  for (guint i = 0; i < picked->len; i++)
    if (!pw_state_set_has (result->set, pw_state_set_at (picked, i)))
      return reject_extra (self, pw_state_set_at (picked, i), reply);
  pw_reply_say (reply, _ ("The set is %s."), pw_phrases_set (self->phrases, result->set));
  return result->target != PW_NO_STATE ? PW_CHECK_PARTLY : PW_CHECK_RIGHT;
}

static PwCheckResult
check_new (const Case *self, gboolean said_new, PwReply *reply)
{
  const PwTaskResult *result = &self->result;
  const PwDiagram *dfa = self->lesson->construction->diagram;

  if (said_new == result->is_new) {
    pw_reply_say (reply, _ ("The set is new."));
    return said_new ? PW_CHECK_PARTLY : PW_CHECK_RIGHT;
  }
  if (!said_new)
    return pw_reply_reject (reply, _ ("Took a new set for a known one"),
                            _ ("It is new: no state so far stands for exactly %s."),
                            pw_phrases_set (self->phrases, result->set));
  pw_reply_point (reply, pw_ref_state (PW_DFA_PANE, dfa, result->target), _ ("same set"));
  return pw_reply_reject (reply, _ ("Took a known set for a new one"),
                          _ ("It is not new: the state %s stands for this very set."),
                          pw_subset_get_name (self->lesson, self->phrases, result->target));
}

static PwCheckResult
check_accepts (const Case *self, gboolean said_accepts, PwReply *reply)
{
  const GArray *set = self->result.set;
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self->lesson, set);

  if (said_accepts == (accepting->len > 0))
    return PW_CHECK_RIGHT;
  if (said_accepts)
    return pw_reply_reject (reply, _ ("Wrongly called a set accepting"),
                            _ ("There is no accepting state in %s."),
                            pw_phrases_set (self->phrases, set));
  pw_reply_point (reply, get_state (self, pw_state_set_at (accepting, 0)), _ ("accepts"));
  return pw_reply_reject (reply, _ ("Missed an accepting state"),
                          _ ("%s is accepting, and one accepting state is enough."),
                          get_name (self, pw_state_set_at (accepting, 0)));
}

static PwCheckResult
check (PwAttempt *attempt, PwReply *reply)
{
  g_auto (Case) self = open_case (attempt);
  PwCheckResult result = attempt->phase == PHASE_SET ? check_set (&self, attempt->picked, reply)
                         : attempt->phase == PHASE_NEW
                             ? check_new (&self, attempt->choice, reply)
                             : check_accepts (&self, attempt->choice, reply);

  /* Nobody is asked whether the first state is new. */
  if (result == PW_CHECK_PARTLY)
    pw_attempt_set_phase (attempt, is_start (attempt) ? PHASE_ACCEPTS : attempt->phase + 1);
  return result;
}

static void
light_arrivals (const Case *self, PwStep *step)
{
  for (guint i = 0; i < self->result.arrivals->len; i++) {
    PwArrival arrival = g_array_index (self->result.arrivals, PwArrival, i);

    pw_step_light (step, pw_ref_edge (PW_NFA_PANE, self->nfa->diagram, arrival.from, arrival.to),
                   arrival.wave == 0 ? PW_TONE_MOVE : PW_TONE_CLOSURE, 0, 0)
        ->text = g_strdup (arrival.wave == 0 ? self->symbol : self->empty_word);
  }
}

static void
hint (const PwAttempt *attempt, PwReply *reply)
{
  g_auto (Case) self = open_case (attempt);
  guint size = self.result.set->len;

  if (attempt->phase == PHASE_NEW) {
    pw_reply_say (
        reply,
        _ ("Hint: compare the set with each row of the table. A set is known only if all its members are the same."));
  } else if (attempt->phase == PHASE_ACCEPTS) {
    pw_reply_say (reply,
                  _ ("Hint: a set accepts if at least one of its members has a double circle."));
  } else if (self.result.arrivals->len == 0 && self.symbol != NULL) {
    pw_reply_say (
        reply,
        _ ("Hint: look for an edge that reads %s and leaves one of these states. There may be none."),
        self.symbol);
  } else if (self.result.arrivals->len == 0) {
    pw_reply_say (reply, _ ("Hint: the arrow from nowhere points at the start state."));
  } else {
    pw_reply_say (reply,
                  ngettext ("Hint: follow the lit edges. The set has %u state.",
                            "Hint: follow the lit edges. The set has %u states.", size),
                  size);
    light_arrivals (&self, reply->step);
  }
}

static void
solve (PwAttempt *attempt)
{
  g_auto (Case) self = open_case (attempt);
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self.lesson, self.result.set);

  if (attempt->phase != PHASE_SET) {
    attempt->choice = attempt->phase == PHASE_NEW ? self.result.is_new : accepting->len > 0;
    return;
  }
  g_array_set_size (attempt->picked, 0);
  g_array_append_vals (attempt->picked, self.result.set->data, self.result.set->len);
  attempt->choice = PW_CHOICE_SUBMIT;
}

static guint
pick_state (PwAttempt *attempt, guint32 state)
{
  return attempt->phase == PHASE_SET ? state : PW_CHOICE_NONE;
}

static guint
pick_cell (PwAttempt *attempt, guint row, guint column)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) attempt->lesson;
  const PwConstruction *construction = self->construction;
  guint n_headings = construction->is_named ? 2 : 1;

  if (row == 0 || column < n_headings)
    return PW_CHOICE_NONE;

  PwTask task = { g_array_index (self->found, guint32, row - 1), column - n_headings };

  if (self->filled[task.state * construction->dfa->n_symbols + task.symbol] > attempt->index &&
      ((const GArray *) construction->subsets->pdata[task.state])->len > 0) {
    pw_attempt_set_lesson (attempt, pw_subset_branch (self, attempt->index, task));
    pw_attempt_set_phase (attempt, PHASE_SET);
  }
  return PW_CHOICE_NONE;
}

/* The loops of the trap are not asked for. */
static const PwExercise *
find_exercise (const PwLesson *lesson, guint index)
{
  static const PwExercise exercise = { get_diagram, pose,  ask,        check,
                                       hint,        solve, pick_state, pick_cell };
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  if (index < self->first_task || index >= self->summary)
    return NULL;
  return index == self->first_task ||
                 g_array_index (self->tasks, PwTask, index - self->first_task).symbol !=
                     PW_NO_SYMBOL
             ? &exercise
             : NULL;
}

const PwPracticeClass pw_subset_practice = { find_exercise };
