/* Marking pairs oneself. The pairs that the empty word tells apart are marked all at once. Each
 * further mark takes a pair and a symbol, and is valid when the table so far gives a reason. */
#include "pw-pairs-private.h"

#include <glib/gi18n.h>

#define MOST_SYMBOLS_WRITTEN 6

/* The options of the first question are the number of accepting states in a pair. */
enum {
  NEITHER_ACCEPTS,
  ONE_ACCEPTS,
  BOTH_ACCEPT
};

static const PwPairsLesson *
get_lesson (const PwAttempt *attempt)
{
  return (const PwPairsLesson *) attempt->lesson;
}

static PwPhrases *
phrases_new (const PwAttempt *attempt)
{
  return pw_phrases_new (get_lesson (attempt)->minimization->names, &attempt->lesson->notation);
}

static void
set_scene (const PwAttempt *attempt, PwStep *step)
{
  pw_minimization_set_scene (get_lesson (attempt)->minimization, NULL, step);
  step->table = pw_pairs_build_triangle (get_lesson (attempt), attempt->index);
}

static void
pose_acceptance (const PwAttempt *attempt, PwQuestion *question)
{
  question->topic = _ ("The first round");
  question->has_words = TRUE;
  pw_question_add_option (question, _ ("Both States Accept"), BOTH_ACCEPT);
  pw_question_add_option (question, _ ("Just One Accepts"), ONE_ACCEPTS);
  pw_question_add_option (question, _ ("Neither Accepts"), NEITHER_ACCEPTS);
}

static void
ask_acceptance (const PwAttempt *attempt, PwStep *step)
{
  set_scene (attempt, step);
  pw_step_set_heading (step, _ ("Round %u"), 0U);
  pw_minimization_say_dropped (get_lesson (attempt)->minimization, step);
  /* Translators: %s is ε or λ. */
  pw_step_say (
      step,
      _ ("First mark, all at once, the pairs that the empty word %s tells apart. Which pairs are they?"),
      pw_notation_empty_word (&attempt->lesson->notation));
}

static PwCheckResult
check_acceptance (PwAttempt *attempt, PwReply *reply)
{
  const char *empty_word = pw_notation_empty_word (&attempt->lesson->notation);

  if (attempt->choice != ONE_ACCEPTS)
    /* Translators: %s is ε or λ. */
    return pw_reply_reject (
        reply, _ ("Wrong pairs in the first round"),
        attempt->choice == BOTH_ACCEPT
            ? _ ("%s is accepted from both states of such a pair, so it does not tell them apart.")
            : _ ("%s is rejected from both states of such a pair, so it does not tell them apart."),
        empty_word);
  /* Translators: %s is ε or λ. */
  pw_reply_say (reply, _ ("Every pair in which just one state accepts is now marked %s."),
                empty_word);
  reply->skips_step = TRUE;
  return PW_CHECK_RIGHT;
}

static void
hint_acceptance (const PwAttempt *attempt, PwReply *reply)
{
  pw_reply_say (
      reply,
      _ ("Hint: a word tells two states apart if it is accepted from one and rejected from the other."));
}

static void
solve_acceptance (PwAttempt *attempt)
{
  attempt->choice = ONE_ACCEPTS;
}

static const PwExercise acceptance_exercise = {
  pw_minimization_practice_get_diagram,
  pose_acceptance,
  ask_acceptance,
  check_acceptance,
  hint_acceptance,
  solve_acceptance,
};

/* Once two states are picked, the symbol is asked for. */
static gboolean
has_pair (const PwAttempt *attempt)
{
  return attempt->picked->len == 2;
}

/* The planned step marks a pair for as long as any can be marked. */
static const PwPairsStep *
find_markable (const PwAttempt *attempt)
{
  const PwPairsStep *plan = pw_pairs_get_step (get_lesson (attempt), attempt->index);

  return plan->action == PW_PAIRS_MARK ? plan : NULL;
}

/* A symbol by which the picked pair can be marked, or PW_NO_SYMBOL. */
static guint32
find_picked_reason (const PwAttempt *attempt)
{
  return has_pair (attempt) ? pw_pairs_find_reason (get_lesson (attempt), attempt->index,
                                                    pw_state_set_at (attempt->picked, 0),
                                                    pw_state_set_at (attempt->picked, 1))
                            : PW_NO_SYMBOL;
}

static void
pose (const PwAttempt *attempt, PwQuestion *question)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);

  question->topic = _ ("Marking pairs");
  question->number = attempt->index;
  question->alternative = has_pair (attempt) ? _ ("Another Pair") : _ ("No Pair Is Left");
  for (guint32 a = 0; has_pair (attempt) && a < minimization->dfa->n_symbols; a++)
    pw_question_add_option (question, pw_phrases_symbol (phrases, minimization->dfa, a), a);
  for (guint32 q = 0; !has_pair (attempt) && q < minimization->dfa->n_states; q++)
    pw_question_add_state (question, minimization->diagram, q);
}

/* "a → B, D     b → C, E", which an exam would give in the transition table. In a large alphabet
 * it leaves out the symbols that lead both states to the same place. */
static void
write_moves (const PwAutomaton *dfa, guint32 p, guint32 q, PwPhrases *phrases, PwStep *step)
{
  guint n_written = 0;

  pw_step_begin_line (step, 0);
  pw_step_write (step, PW_TONE_MOVE, "%s, %s:", pw_phrases_state (phrases, p),
                 pw_phrases_state (phrases, q));
  for (guint32 a = 0; a < dfa->n_symbols && n_written < MOST_SYMBOLS_WRITTEN; a++) {
    guint32 to_p = pw_automaton_step (dfa, p, a), to_q = pw_automaton_step (dfa, q, a);

    if (to_p == to_q && dfa->n_symbols > MOST_SYMBOLS_WRITTEN)
      continue;
    pw_step_write (step, PW_TONE_NONE, "     %s → %s, %s", pw_phrases_symbol (phrases, dfa, a),
                   to_p != PW_NO_STATE ? pw_phrases_state (phrases, to_p) : "–",
                   to_q != PW_NO_STATE ? pw_phrases_state (phrases, to_q) : "–");
    n_written++;
  }
  if (n_written < dfa->n_symbols)
    pw_step_write (step, PW_TONE_NONE, "     …");
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);

  set_scene (attempt, step);
  pw_step_set_heading (step, _ ("Marking"));
  if (!has_pair (attempt)) {
    pw_step_say (step, _ ("Pick a pair that can be marked now: its cell, or its two states."));
    return;
  }

  guint32 p = pw_state_set_at (attempt->picked, 0), q = pw_state_set_at (attempt->picked, 1);

  pw_pairs_get_cell (step->table, p, q)->tone = pw_table_cell (step->table, q, 0)->tone =
      pw_table_cell (step->table, 0, p + 1)->tone = PW_TONE_MOVE;
  pw_step_light (step, pw_minimization_get_ref (minimization, p), PW_TONE_MOVE, 0, 0);
  pw_step_light (step, pw_minimization_get_ref (minimization, q), PW_TONE_MOVE, 0, 0);
  pw_step_say (
      step,
      pw_automaton_get_kind (minimization->dfa) == PW_KIND_PARTIAL_DFA
          ? _ ("Which symbol leads %s and %s to a marked pair, or is read by just one of them? If none, pick another pair.")
          : _ ("Which symbol leads %s and %s to a marked pair? If none, pick another pair."),
      pw_phrases_state (phrases, p), pw_phrases_state (phrases, q));
  write_moves (minimization->dfa, p, q, phrases, step);
}

static PwCheckResult
check_done (PwAttempt *attempt, PwPhrases *phrases, PwReply *reply)
{
  const PwPairsLesson *self = get_lesson (attempt);
  const PwPairsStep *plan = find_markable (attempt);

  if (plan == NULL) {
    attempt->index = self->minimization->n_openings + self->steps->len - 1;
    return PW_CHECK_RIGHT;
  }

  guint32 reason = pw_pairs_find_reason (self, attempt->index, plan->p, plan->q);

  pw_pairs_get_cell (reply->step->table, plan->p, plan->q)->tone = PW_TONE_BAD;
  pw_step_light (reply->step, pw_minimization_get_ref (self->minimization, plan->p), PW_TONE_BAD, 0,
                 0.25);
  pw_reply_point (reply, pw_minimization_get_ref (self->minimization, plan->q),
                  _ ("can be marked"));
  reply->place = g_strdup_printf (_ ("Round %u"), plan->round);
  /* Translators: %s is a sentence that says why. */
  return pw_reply_reject (reply, _ ("Stopped too early"),
                          _ ("At least one more pair can be marked. %s"),
                          pw_pairs_explain (self, plan->p, plan->q, reason, phrases));
}

static PwCheckResult
add_to_pair (PwAttempt *attempt, PwPhrases *phrases, PwReply *reply)
{
  const PwPairsLesson *self = get_lesson (attempt);

  pw_state_set_toggle (attempt->picked, attempt->choice);
  if (!has_pair (attempt))
    return PW_CHECK_NEUTRAL;

  guint32 p = pw_state_set_at (attempt->picked, 0), q = pw_state_set_at (attempt->picked, 1);

  if (self->marked[pw_minimization_pair (self->minimization, p, q)] < attempt->index) {
    pw_reply_say (reply, _ ("The pair of %s and %s is marked already."),
                  pw_phrases_state (phrases, p), pw_phrases_state (phrases, q));
    g_array_set_size (attempt->picked, 0);
  }
  return PW_CHECK_NEUTRAL;
}

static PwCheckResult
reject_symbol (const PwAttempt *attempt, PwPhrases *phrases, PwReply *reply)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;
  guint32 p = pw_state_set_at (attempt->picked, 0), q = pw_state_set_at (attempt->picked, 1);
  guint32 to_p = pw_automaton_step (minimization->dfa, p, attempt->choice);
  guint32 to_q = pw_automaton_step (minimization->dfa, q, attempt->choice);
  const char *reason =
      pw_pairs_explain_unmarked (get_lesson (attempt), p, q, attempt->choice, phrases);

  if (to_p != to_q)
    pw_pairs_get_cell (reply->step->table, to_p, to_q)->tone = PW_TONE_BAD;
  if (to_p != PW_NO_STATE) {
    pw_minimization_show_move (minimization, p, attempt->choice, PW_TONE_BAD, 0.2, 1, reply->step);
    pw_minimization_show_move (minimization, q, attempt->choice, PW_TONE_BAD, 0.2, 1, reply->step);
    pw_reply_point (reply, pw_minimization_get_ref (minimization, to_q),
                    to_p == to_q ? _ ("both go here") : _ ("not marked"));
  }
  /* Translators: two states. */
  reply->place = g_strdup_printf (_ ("%s and %s"), pw_phrases_state (phrases, p),
                                  pw_phrases_state (phrases, q));
  if (find_picked_reason (attempt) != PW_NO_SYMBOL)
    /* Translators: %s is a sentence that says where a symbol leads. */
    return pw_reply_reject (reply, _ ("Right pair, wrong symbol"), _ ("%s Try another symbol."),
                            reason);
  /* Translators: %s is a sentence that says where a symbol leads. */
  return pw_reply_reject (reply, _ ("Marked a pair without a reason"),
                          _ ("%s No symbol gives a reason to mark this pair so far."), reason);
}

static PwCheckResult
check (PwAttempt *attempt, PwReply *reply)
{
  const PwPairsLesson *self = get_lesson (attempt);
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);

  if (!has_pair (attempt))
    return (attempt->choice == PW_CHOICE_ALTERNATIVE ? check_done : add_to_pair) (attempt, phrases,
                                                                                  reply);
  if (attempt->choice == PW_CHOICE_ALTERNATIVE) {
    g_array_set_size (attempt->picked, 0);
    return PW_CHECK_NEUTRAL;
  }

  guint32 p = pw_state_set_at (attempt->picked, 0), q = pw_state_set_at (attempt->picked, 1);

  if (!pw_pairs_leads_to_mark (self, attempt->index, p, q, attempt->choice))
    return reject_symbol (attempt, phrases, reply);
  pw_reply_say (reply, "%s", pw_pairs_explain (self, p, q, attempt->choice, phrases));
  reply->skips_step = TRUE;
  pw_attempt_set_lesson (attempt, pw_pairs_branch (self, attempt->index, p, q, attempt->choice));
  return PW_CHECK_RIGHT;
}

static void
hint (const PwAttempt *attempt, PwReply *reply)
{
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);
  const PwPairsStep *plan = find_markable (attempt);

  if (plan == NULL) {
    pw_reply_say (
        reply,
        _ ("Hint: follow each symbol from each unmarked pair. Does any lead to a marked pair?"));
  } else if (find_picked_reason (attempt) != PW_NO_SYMBOL) {
    pw_reply_say (
        reply,
        _ ("Hint: this pair can be marked. Look up in the table where each symbol leads it."));
  } else {
    pw_reply_say (reply, _ ("Hint: try the pair of %s and %s."),
                  pw_phrases_state (phrases, plan->p), pw_phrases_state (phrases, plan->q));
    pw_pairs_get_cell (reply->step->table, plan->p, plan->q)->tone = PW_TONE_OTHER;
  }
}

static void
solve (PwAttempt *attempt)
{
  const PwPairsStep *plan = find_markable (attempt);

  if (find_picked_reason (attempt) == PW_NO_SYMBOL) {
    g_array_set_size (attempt->picked, 0);
    if (plan != NULL) {
      pw_state_set_add (attempt->picked, plan->p);
      pw_state_set_add (attempt->picked, plan->q);
    }
  }
  attempt->choice = plan != NULL ? find_picked_reason (attempt) : PW_CHOICE_ALTERNATIVE;
}

/* A third state begins another pair. */
static guint
pick_state (PwAttempt *attempt, guint32 state)
{
  if (has_pair (attempt))
    g_array_set_size (attempt->picked, 0);
  return state;
}

static guint
pick_cell (PwAttempt *attempt, guint row, guint column)
{
  if (row == 0 && column == 0)
    return PW_CHOICE_NONE;
  if (row == 0 || column == 0)
    return pick_state (attempt, row == 0 ? column - 1 : row);
  if (column > row)
    return PW_CHOICE_NONE;
  g_array_set_size (attempt->picked, 0);
  pw_state_set_add (attempt->picked, row);
  return column - 1;
}

static const PwExercise marking_exercise = {
  pw_minimization_practice_get_diagram, pose, ask, check, hint, solve, pick_state, pick_cell,
};

static const PwExercise *
find_exercise (const PwLesson *lesson, guint index)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);
  gboolean merges = self->steps->len > 0 && pw_minimization_is_merge (self->minimization, 0);

  if (plan == NULL)
    return merges && index == self->minimization->n_openings + self->steps->len
               ? &pw_merging_exercise
               : NULL;
  if (plan->action == PW_PAIRS_ACCEPTANCE)
    return &acceptance_exercise;
  /* When every pair is marked, there is nothing left to ask. */
  return plan->action == PW_PAIRS_MARK || merges ? &marking_exercise : NULL;
}

static const PwMinimization *
get_minimization (const PwLesson *lesson)
{
  return ((const PwPairsLesson *) lesson)->minimization;
}

static PwGroupTag *
list_groups (const PwLesson *lesson)
{
  return pw_pairs_number_classes (get_minimization (lesson));
}

const PwMinimizationPracticeClass pw_pairs_practice = { { find_exercise },
                                                        get_minimization,
                                                        list_groups };
