/* Making groups oneself: the first two, and the parts of a group that is not consistent.
 *
 * The parts of a split are picked one at a time, and `phase` counts them. A part is valid when it
 * keeps states with equal rows together. So a split need not go all the way: some textbooks split
 * by one symbol at a time. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

static const PwGroupsLesson *
get_lesson (const PwAttempt *attempt)
{
  return (const PwGroupsLesson *) attempt->lesson;
}

static const PwGroupsStep *
get_plan (const PwAttempt *attempt)
{
  return pw_groups_get_step (get_lesson (attempt), attempt->index);
}

static PwPhrases *
phrases_new (const PwAttempt *attempt)
{
  return pw_phrases_new (get_lesson (attempt)->minimization->names, &attempt->lesson->notation);
}

static PwCheckResult
ask_for_picks (PwReply *reply)
{
  pw_reply_say (reply, _ ("No state is picked yet."));
  return PW_CHECK_NEUTRAL;
}

static void
pose_first (const PwAttempt *attempt, PwQuestion *question)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;

  question->topic = _ ("The first groups");
  question->submit = _ ("Check");
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    pw_question_add_state (question, minimization->diagram, q);
}

static void
ask_first (const PwAttempt *attempt, PwStep *step)
{
  pw_groups_set_scene (get_lesson (attempt), NULL, step);
  step->table = pw_minimization_build_table (get_lesson (attempt)->minimization);
  for (guint i = 0; step->table != NULL && i < attempt->picked->len; i++)
    pw_table_cell (step->table, pw_state_set_at (attempt->picked, i) + 1, 0)->tone = PW_TONE_MOVE;
  pw_step_set_heading (step, _ ("The first groups"));
  pw_minimization_say_dropped (get_lesson (attempt)->minimization, step);
  pw_step_say (step, _ ("Pick the states of one of the groups to start with."));
}

static PwCheckResult
check_first (PwAttempt *attempt, PwReply *reply)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;
  const guint8 *accepting = minimization->dfa->accepting;
  const GArray *picked = attempt->picked;
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);

  if (picked->len == 0)
    return ask_for_picks (reply);

  guint32 first = pw_state_set_at (picked, 0);

  for (guint i = 1; i < picked->len; i++) {
    guint32 q = pw_state_set_at (picked, i);

    if (accepting[q] == accepting[first])
      continue;
    pw_reply_point (reply, pw_minimization_get_ref (minimization, q),
                    accepting[q] ? _ ("accepts") : _ ("does not accept"));
    return pw_reply_reject (reply, _ ("Mixed accepting and other states"),
                            _ ("%s accepts and %s does not, so they cannot share a group."),
                            pw_phrases_state (phrases, accepting[q] ? q : first),
                            pw_phrases_state (phrases, accepting[q] ? first : q));
  }
  for (guint32 q = 0; q < minimization->dfa->n_states; q++) {
    if (accepting[q] != accepting[first] || pw_state_set_has (picked, q))
      continue;
    pw_reply_point (reply, pw_minimization_get_ref (minimization, q), _ ("missing"));
    return pw_reply_reject (reply, _ ("Left a state out of the first groups"),
                            accepting[q] ? _ ("%s is missing: it accepts, as %s does.")
                                         : _ ("%s is missing: like %s, it does not accept."),
                            pw_phrases_state (phrases, q), pw_phrases_state (phrases, first));
  }
  return PW_CHECK_RIGHT;
}

static void
hint_first (const PwAttempt *attempt, PwReply *reply)
{
  pw_reply_say (reply,
                _ ("Hint: the double circles set some states apart before any symbol is read."));
}

static void
solve_first (PwAttempt *attempt)
{
  const PwAutomaton *dfa = get_lesson (attempt)->minimization->dfa;

  g_array_set_size (attempt->picked, 0);
  for (guint32 q = 0; q < dfa->n_states; q++)
    if (dfa->accepting[q])
      pw_state_set_add (attempt->picked, q);
  attempt->choice = PW_CHOICE_SUBMIT;
}

static guint
pick_first_state (PwAttempt *attempt, guint32 state)
{
  return state;
}

static guint
pick_first_cell (PwAttempt *attempt, guint row, guint column)
{
  return row > 0 ? row - 1 : PW_CHOICE_NONE;
}

const PwExercise pw_first_groups_exercise = {
  pw_minimization_practice_get_diagram,
  pose_first,
  ask_first,
  check_first,
  hint_first,
  solve_first,
  pick_first_state,
  pick_first_cell,
};

/* The members of the group that the learner has put in a part; with 0, those that are left. */
static GArray *
list_part (const PwAttempt *attempt, guint part)
{
  const PwGroupsStep *plan = get_plan (attempt);
  GArray *members = pw_state_set_new ();

  for (guint32 q = 0; q < get_lesson (attempt)->minimization->dfa->n_states; q++)
    if (plan->before->of[q].number == plan->group &&
        (q < attempt->parts->len ? g_array_index (attempt->parts, guint32, q) : 0) == part)
      g_array_append_val (members, q);
  return members;
}

/* The first symbol on which the rows of two states differ, or PW_NO_SYMBOL. */
static guint32
compare (const PwAttempt *attempt, guint32 p, guint32 q)
{
  return pw_grouping_compare (get_plan (attempt)->before, get_lesson (attempt)->minimization->dfa,
                              p, q);
}

/* A symbol on which some of the states that are left differ, or PW_NO_SYMBOL. */
static guint32
find_difference (const PwAttempt *attempt)
{
  g_autoptr (GArray) rest = list_part (attempt, 0);
  guint32 symbol = PW_NO_SYMBOL;

  for (guint i = 1; i < rest->len; i++)
    symbol = MIN (symbol, compare (attempt, pw_state_set_at (rest, 0), pw_state_set_at (rest, i)));
  return symbol;
}

static void
pose_split (const PwAttempt *attempt, PwQuestion *question)
{
  g_autoptr (GArray) rest = list_part (attempt, 0);

  question->topic = _ ("Splitting a group");
  question->number = pw_state_set_at (rest, 0);
  question->submit = _ ("Split Off");
  question->alternative = attempt->phase > 0 ? _ ("Keep the Rest Together") : NULL;
  for (guint i = 0; i < rest->len; i++)
    pw_question_add_state (question, get_lesson (attempt)->minimization->diagram,
                           pw_state_set_at (rest, i));
}

static void
write_parts (const PwAttempt *attempt, PwPhrases *phrases, PwStep *step)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint part = 1; part <= attempt->phase; part++) {
    g_autoptr (GArray) members = list_part (attempt, part);

    g_string_append_printf (list, "%s%s", part > 1 ? ", " : "", pw_phrases_set (phrases, members));
  }
  pw_step_begin_line (step, 0);
  /* Translators: %s is a list of sets of states. */
  pw_step_write (step, PW_TONE_NONE, _ ("Split off so far: %s"), list->str);
}

static void
ask_split (const PwAttempt *attempt, PwStep *step)
{
  const PwGroupsLesson *self = get_lesson (attempt);
  const PwGroupsStep *plan = get_plan (attempt);
  g_autoptr (GArray) rows = pw_groups_list_rows (plan->before, self->minimization->dfa);
  g_autoptr (GArray) rest = list_part (attempt, 0);
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);
  g_autofree char *name = pw_group_name (plan->group);

  pw_groups_set_scene (self, plan->before, step);
  pw_groups_add_key (self, plan->before, step);
  step->table = pw_groups_build_moves (self, plan->before, plan->group);
  for (guint i = 0; i < rows->len; i++) {
    guint32 q = pw_state_set_at (rows, i);

    if (pw_state_set_has (rest, q))
      pw_table_cell (step->table, i + 1, 1)->tone =
          pw_state_set_has (attempt->picked, q) ? PW_TONE_MOVE : PW_TONE_FOCUS;
  }

  pw_step_set_heading (step, _ ("Splitting %s"), name);
  if (attempt->phase == 0) {
    /* Translators: a group such as G1. */
    pw_step_say (step, _ ("Pick the states that leave %s together, as one new group."), name);
    return;
  }
  pw_step_say (step,
               _ ("The rows that are left still differ. Pick the states of the next new group."));
  write_parts (attempt, phrases, step);
}

static PwCheckResult
check_part (const PwAttempt *attempt, PwReply *reply)
{
  const PwMinimization *minimization = get_lesson (attempt)->minimization;
  const GArray *picked = attempt->picked;
  g_autoptr (GArray) rest = list_part (attempt, 0);
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);

  if (picked->len == 0)
    return ask_for_picks (reply);
  if (picked->len == rest->len)
    return pw_reply_reject (
        reply, _ ("Kept different rows together"),
        _ ("That is all of them, but their rows differ on %s."),
        pw_phrases_symbol (phrases, minimization->dfa, find_difference (attempt)));

  for (guint i = 0; i < picked->len; i++)
    for (guint k = 0; k < rest->len; k++) {
      guint32 leaving = pw_state_set_at (picked, i), staying = pw_state_set_at (rest, k);

      if (pw_state_set_has (picked, staying) || compare (attempt, leaving, staying) != PW_NO_SYMBOL)
        continue;
      pw_reply_point (reply, pw_minimization_get_ref (minimization, staying), _ ("same row"));
      return pw_reply_reject (
          reply, _ ("Separated states with equal rows"),
          _ ("%s has to stay with %s for now: each symbol leads both to the same group."),
          pw_phrases_state (phrases, staying), pw_phrases_state (phrases, leaving));
    }
  /* Translators: a set of states. */
  pw_reply_say (reply, _ ("%s becomes a group."), pw_phrases_set (phrases, picked));
  return PW_CHECK_PARTLY;
}

static PwCheckResult
check_split (PwAttempt *attempt, PwReply *reply)
{
  const PwGroupsLesson *self = get_lesson (attempt);

  if (attempt->choice == PW_CHOICE_SUBMIT) {
    PwCheckResult result = check_part (attempt, reply);

    if (result != PW_CHECK_PARTLY)
      return result;
    g_array_set_size (attempt->parts, self->minimization->dfa->n_states);
    for (guint i = 0; i < attempt->picked->len; i++)
      g_array_index (attempt->parts, guint32, pw_state_set_at (attempt->picked, i)) =
          attempt->phase + 1;
    pw_attempt_set_phase (attempt, attempt->phase + 1);
    if (find_difference (attempt) != PW_NO_SYMBOL)
      return PW_CHECK_PARTLY;
  }
  /* The step before a split is the check that gives its reason. */
  pw_attempt_set_lesson (attempt,
                         pw_groups_branch (self, attempt->index - 1, get_plan (attempt)->group,
                                           (const guint32 *) attempt->parts->data));
  return PW_CHECK_RIGHT;
}

static void
hint_split (const PwAttempt *attempt, PwReply *reply)
{
  g_autoptr (PwPhrases) phrases = phrases_new (attempt);
  guint32 symbol = find_difference (attempt);

  /* Translators: %s is a symbol. */
  pw_reply_say (reply, _ ("Hint: states with equal rows go together. The rows differ on %s."),
                pw_phrases_symbol (phrases, get_lesson (attempt)->minimization->dfa, symbol));
  pw_table_cell (reply->step->table, 0, PW_GROUPS_HEADING_COLUMNS + symbol)->tone = PW_TONE_OTHER;
}

static void
solve_split (PwAttempt *attempt)
{
  g_autoptr (GArray) rest = list_part (attempt, 0);

  g_array_set_size (attempt->picked, 0);
  for (guint i = 0; i < rest->len; i++)
    if (compare (attempt, pw_state_set_at (rest, 0), pw_state_set_at (rest, i)) == PW_NO_SYMBOL)
      pw_state_set_add (attempt->picked, pw_state_set_at (rest, i));
  attempt->choice = PW_CHOICE_SUBMIT;
}

static guint
pick_split_state (PwAttempt *attempt, guint32 state)
{
  g_autoptr (GArray) rest = list_part (attempt, 0);

  return pw_state_set_has (rest, state) ? state : PW_CHOICE_NONE;
}

static guint
pick_split_cell (PwAttempt *attempt, guint row, guint column)
{
  g_autoptr (GArray) rows =
      pw_groups_list_rows (get_plan (attempt)->before, get_lesson (attempt)->minimization->dfa);

  return row > 0 ? pick_split_state (attempt, pw_state_set_at (rows, row - 1)) : PW_CHOICE_NONE;
}

const PwExercise pw_splitting_exercise = {
  pw_minimization_practice_get_diagram,
  pose_split,
  ask_split,
  check_split,
  hint_split,
  solve_split,
  pick_split_state,
  pick_split_cell,
};
