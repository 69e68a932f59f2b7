/* Splitting groups oneself. A split is valid when no state that leaves has a row like that of a
 * state that stays; it need not go all the way. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

enum {
  CHOICE_SPLIT,
  CHOICE_DONE
};

static const PwGroupsStep *
get_plan (const PwAttempt *attempt)
{
  return pw_groups_get_step ((const PwGroupsLesson *) attempt->lesson, attempt->index);
}

static gboolean
is_question (const PwLesson *lesson, guint index)
{
  return pw_groups_get_step ((const PwGroupsLesson *) lesson, index) != NULL;
}

static gboolean
is_answer (const PwLesson *lesson, guint index)
{
  return pw_groups_get_step ((const PwGroupsLesson *) lesson, index)->action != PW_GROUPS_CHECK;
}

static PwQuestion
get_question (const PwAttempt *attempt)
{
  if (get_plan (attempt)->action == PW_GROUPS_START)
    return (PwQuestion){ 0, { _ ("Check") } };
  return (PwQuestion){ 0, { _ ("Split Off"), _ ("No Group Splits") } };
}

static const PwDiagram *
get_diagram (const PwLesson *lesson)
{
  return ((const PwGroupsLesson *) lesson)->minimization->diagram;
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) attempt->lesson;
  const PwGroupsStep *plan = get_plan (attempt);

  if (plan->action == PW_GROUPS_START) {
    pw_groups_set_scene (self, NULL, step);
    step->table = pw_minimization_build_table (self->minimization);
    pw_step_set_heading (step, _ ("The first groups"));
    pw_step_say (step, _ ("Pick the states of one of the groups to start with."));
    return;
  }
  pw_groups_set_scene (self, plan->before, step);
  step->table = pw_groups_build_moves (self, plan->before, PW_ALL_GROUPS);

  g_autoptr (GArray) rows = pw_groups_list_rows (plan->before, self->minimization->dfa);

  for (guint i = 0; i < rows->len; i++) {
    guint32 q = g_array_index (rows, guint32, i);
    g_autofree char *dotted = g_strconcat ("● ", self->minimization->names[q], NULL);

    if (pw_state_set_has (attempt->picked, q))
      pw_table_set (step->table, i + 1, 1, dotted);
  }
  pw_step_set_heading (step, _ ("Splitting"));
  pw_step_say (
      step,
      _ ("Find a group that is not consistent, and pick the states that should leave it together."));
}

static PwCheckResult
check_start (const PwMinimization *minimization, const GArray *picked, PwPhrases *phrases,
             PwStep *step)
{
  const PwAutomaton *dfa = minimization->dfa;

  if (picked->len == 0) {
    pw_step_say (step, _ ("No state is picked yet."));
    return PW_CHECK_WRONG;
  }

  guint32 first = pw_state_set_at (picked, 0);
  const char *first_name = pw_minimization_get_name (minimization, phrases, first);

  for (guint i = 1; i < picked->len; i++) {
    guint32 q = pw_state_set_at (picked, i);
    const char *name = pw_minimization_get_name (minimization, phrases, q);

    if (dfa->accepting[q] != dfa->accepting[first])
      return pw_practice_reject (step, pw_minimization_get_ref (minimization, q),
                                 _ ("%s accepts and %s does not, so they cannot share a group."),
                                 dfa->accepting[q] ? name : first_name,
                                 dfa->accepting[q] ? first_name : name);
  }
  for (guint32 q = 0; q < dfa->n_states; q++) {
    const char *name = pw_minimization_get_name (minimization, phrases, q);
    PwRef state = pw_minimization_get_ref (minimization, q);

    if (dfa->accepting[q] != dfa->accepting[first] || pw_state_set_has (picked, q))
      continue;
    if (dfa->accepting[q])
      return pw_practice_reject (step, state, _ ("%s is missing: it accepts, as %s does."), name,
                                 first_name);
    return pw_practice_reject (step, state, _ ("%s is missing: like %s, it does not accept."), name,
                               first_name);
  }
  return PW_CHECK_RIGHT;
}

/* The first group that is not consistent, or 0. */
static guint
find_inconsistent (const PwGrouping *grouping, const PwAutomaton *dfa)
{
  for (guint group = 1; group <= grouping->last_number; group++)
    if (pw_grouping_find_differing (grouping, dfa, group) != PW_NO_STATE)
      return group;
  return 0;
}

static PwCheckResult
check_done (const PwGroupsLesson *self, const PwGrouping *grouping, PwPhrases *phrases,
            PwStep *step)
{
  const PwMinimization *minimization = self->minimization;
  guint group = find_inconsistent (grouping, minimization->dfa);

  if (group == 0)
    return PW_CHECK_RIGHT;

  g_autoptr (GArray) members = pw_grouping_get_members (grouping, minimization->dfa, group);
  g_autofree char *name = pw_group_name (group);
  guint32 differing = pw_grouping_find_differing (grouping, minimization->dfa, group);

  /* Translators: a group such as G1, then a sentence that says why. */
  return pw_practice_reject (
      step, pw_minimization_get_ref (minimization, differing), _ ("%s is not consistent yet. %s"),
      name, pw_groups_explain (self, grouping, pw_state_set_at (members, 0), differing, phrases));
}

static PwCheckResult
check_split (const PwMinimization *minimization, const PwGrouping *grouping, const GArray *picked,
             PwPhrases *phrases, PwStep *step)
{
  guint32 first = pw_state_set_at (picked, 0);
  guint group = grouping->of[first].number;
  g_autoptr (GArray) members = pw_grouping_get_members (grouping, minimization->dfa, group);

  for (guint i = 1; i < picked->len; i++)
    if (grouping->of[pw_state_set_at (picked, i)].number != group)
      return pw_practice_reject (
          step, pw_minimization_get_ref (minimization, pw_state_set_at (picked, i)),
          _ ("%s and %s are in different groups already. Split one group at a time."),
          pw_minimization_get_name (minimization, phrases, first),
          pw_minimization_get_name (minimization, phrases, pw_state_set_at (picked, i)));
  if (picked->len == members->len)
    return pw_practice_reject (step, pw_minimization_get_ref (minimization, first),
                               _ ("That is all of %s. Some of its states have to stay behind."),
                               pw_phrases_keep (phrases, pw_group_name (group)));

  for (guint i = 0; i < picked->len; i++)
    for (guint j = 0; j < members->len; j++) {
      guint32 leaving = pw_state_set_at (picked, i), staying = pw_state_set_at (members, j);

      if (!pw_state_set_has (picked, staying) &&
          pw_grouping_compare (grouping, minimization->dfa, leaving, staying) == PW_NO_SYMBOL)
        return pw_practice_reject (
            step, pw_minimization_get_ref (minimization, staying),
            _ ("%s has to stay with %s for now: each symbol leads both to the same group."),
            pw_minimization_get_name (minimization, phrases, staying),
            pw_minimization_get_name (minimization, phrases, leaving));
    }
  return PW_CHECK_RIGHT;
}

static PwCheckResult
check (const PwAttempt *attempt, PwStep *step)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) attempt->lesson;
  const PwMinimization *minimization = self->minimization;
  const PwGroupsStep *plan = get_plan (attempt);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);

  if (plan->action == PW_GROUPS_START ||
      (attempt->choice == CHOICE_SPLIT && attempt->picked->len == 0))
    return check_start (minimization, attempt->picked, phrases, step);
  if (attempt->choice == CHOICE_DONE)
    return check_done (self, plan->before, phrases, step);
  return check_split (minimization, plan->before, attempt->picked, phrases, step);
}

static void
hint (const PwAttempt *attempt, PwStep *step)
{
  const PwMinimization *minimization = ((const PwGroupsLesson *) attempt->lesson)->minimization;
  const PwGroupsStep *plan = get_plan (attempt);
  guint group = find_inconsistent (plan->before, minimization->dfa);

  if (plan->action == PW_GROUPS_START) {
    pw_step_say (step,
                 _ ("Hint: the double circles set some states apart before any symbol is read."));
  } else if (group == 0) {
    pw_step_say (step, _ ("Hint: compare the rows within each group. Do any differ?"));
  } else {
    g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);
    g_autoptr (GArray) members = pw_grouping_get_members (plan->before, minimization->dfa, group);
    guint32 differing = pw_grouping_find_differing (plan->before, minimization->dfa, group);
    guint32 symbol = pw_grouping_compare (plan->before, minimization->dfa,
                                          pw_state_set_at (members, 0), differing);

    /* Translators: a symbol, then a group such as G1. */
    pw_step_say (
        step,
        _ ("Hint: look where %s leads from the states of %s. States with equal rows go together."),
        pw_phrases_symbol (phrases, minimization->dfa, symbol),
        pw_phrases_keep (phrases, pw_group_name (group)));
    pw_table_cell (step->table, 0, PW_GROUPS_HEADING_COLUMNS + symbol)->tone = PW_TONE_MOVE;
    for (guint i = 0; i < members->len; i++)
      pw_minimization_show_move (minimization, pw_state_set_at (members, i), symbol, PW_TONE_FOCUS,
                                 0, 1, step);
  }
}

static PwLesson *
follow (const PwAttempt *attempt)
{
  g_autoptr (GArray) nothing = pw_state_set_new ();

  if (get_plan (attempt)->action == PW_GROUPS_START)
    return NULL;
  return pw_groups_branch ((const PwGroupsLesson *) attempt->lesson, attempt->index,
                           attempt->choice == CHOICE_SPLIT ? attempt->picked : nothing);
}

static PwLesson *
choose_cell (PwAttempt *attempt, guint row, guint column)
{
  const PwGrouping *grouping = get_plan (attempt)->before;
  g_autoptr (GArray) rows =
      pw_groups_list_rows (grouping, ((const PwGroupsLesson *) attempt->lesson)->minimization->dfa);

  if (row > 0)
    pw_state_set_toggle (attempt->picked, g_array_index (rows, guint32, row - 1));
  return NULL;
}

const PwPracticeClass pw_groups_practice = {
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
