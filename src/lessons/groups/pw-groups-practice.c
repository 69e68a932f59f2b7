/* Checking groups oneself: choosing a group, filling in the group that each of its moves leads to,
 * and saying whether it is consistent. pw-groups-split-practice.c has the splits. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

enum {
  PHASE_GROUP,
  PHASE_CELLS,
  PHASE_CONSISTENT
};

/* All that a question is about. */
typedef struct {
  const PwGroupsLesson *lesson;
  const PwMinimization *minimization;
  const PwAutomaton *dfa;
  const PwGroupsStep *plan;
  const PwGrouping *grouping;
  PwPhrases *phrases;
  guint32 state, symbol; /* Of the cell that is asked for. */
} Check;

static Check
open_check (const PwAttempt *attempt)
{
  const PwGroupsLesson *lesson = (const PwGroupsLesson *) attempt->lesson;
  const PwMinimization *minimization = lesson->minimization;
  const PwGroupsStep *plan = pw_groups_get_step (lesson, attempt->index);
  guint n_symbols = MAX (minimization->dfa->n_symbols, 1);

  return (Check){ lesson,
                  minimization,
                  minimization->dfa,
                  plan,
                  plan->before,
                  pw_phrases_new (minimization->names, &minimization->notation),
                  attempt->cell / n_symbols,
                  attempt->cell % n_symbols };
}

static void
close_check (Check *self)
{
  pw_phrases_free (self->phrases);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Check, close_check)

static const char *
name_group (const Check *self, guint group)
{
  return pw_phrases_keep (self->phrases, pw_group_name (group));
}

static guint
count_members (const Check *self, guint group)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self->grouping, self->dfa, group);

  return members->len;
}

/* The first group that is not consistent, or 0. */
static guint
find_inconsistent (const Check *self)
{
  for (guint group = 1; group <= self->grouping->last_number; group++)
    if (pw_grouping_find_differing (self->grouping, self->dfa, group) != PW_NO_STATE)
      return group;
  return 0;
}

static void
pose (const PwAttempt *attempt, PwQuestion *question)
{
  g_auto (Check) self = open_check (attempt);

  if (attempt->phase == PHASE_CONSISTENT) {
    question->topic = _ ("Whether a group is consistent");
    question->number = attempt->group;
    pw_question_add_yes_or_no (question);
    return;
  }

  for (guint group = 1; group <= self.grouping->last_number; group++)
    if (count_members (&self, group) >= (attempt->phase == PHASE_GROUP ? 2 : 1))
      pw_question_add_option (question, name_group (&self, group), group);
  if (attempt->phase == PHASE_GROUP) {
    question->topic = _ ("Whether any group is left to split");
    question->number = attempt->index;
    question->alternative = _ ("No Group Splits");
  } else {
    question->topic = _ ("Cells of the group table");
    question->number = attempt->cell;
    question->alternative = _ ("Another Group");
  }
}

/* A cell gives its group once the learner has, and "B ∈ ?" while it is open in the group that is
 * being checked. */
static PwTable *
build_table (const Check *self, const PwAttempt *attempt)
{
  PwTable *table = pw_groups_build_moves (self->lesson, self->grouping, 0);
  PwTable *answers = pw_groups_build_moves (self->lesson, self->grouping, PW_ALL_GROUPS);
  g_autoptr (GArray) rows = pw_groups_list_rows (self->grouping, self->dfa);

  for (guint i = 0; i < rows->len; i++)
    for (guint32 a = 0; a < self->dfa->n_symbols; a++) {
      guint32 q = pw_state_set_at (rows, i), number = q * self->dfa->n_symbols + a;
      guint column = PW_GROUPS_HEADING_COLUMNS + a;
      const PwCell *answer = pw_table_cell (answers, i + 1, column);

      if (!pw_attempt_is_open (attempt, self->dfa, number)) {
        pw_table_set (table, i + 1, column, answer->text)->color = answer->color;
      } else if (self->grouping->of[q].number == attempt->group) {
        g_autofree char *open =
            g_strconcat (pw_table_cell (table, i + 1, column)->text, " ∈ ?", NULL);

        pw_table_set (table, i + 1, column, open)->tone =
            number == attempt->cell ? PW_TONE_FOCUS : PW_TONE_NONE;
      }
    }
  pw_table_free (answers);
  return table;
}

/* The groups that have been found consistent since the last split. */
static void
write_checked (const Check *self, guint index, PwStep *step)
{
  g_autoptr (GArray) groups = pw_state_set_new ();
  g_autoptr (GString) list = g_string_new (NULL);

  while (pw_groups_get_step (self->lesson, --index)->action == PW_GROUPS_CHECK)
    pw_state_set_add (groups, pw_groups_get_step (self->lesson, index)->group);
  for (guint i = 0; i < groups->len; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? ", " : "",
                            name_group (self, pw_state_set_at (groups, i)));
  if (groups->len == 0)
    return;
  pw_step_begin_line (step, 0);
  /* Translators: %s is a list of groups, such as G1, G4. */
  pw_step_write (step, PW_TONE_NONE, _ ("Checked since the last split: %s"), list->str);
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Check) self = open_check (attempt);

  pw_groups_set_scene (self.lesson, self.grouping, step);
  pw_groups_add_key (self.lesson, self.grouping, step);
  step->table = build_table (&self, attempt);
  if (attempt->phase == PHASE_GROUP) {
    pw_step_set_heading (step, _ ("The next group"));
    pw_step_say (step, _ ("Pick a group to check, or say that no group splits any more."));
    write_checked (&self, attempt->index, step);
    return;
  }

  pw_step_set_heading (step, _ ("Checking %s"), name_group (&self, attempt->group));
  if (attempt->phase == PHASE_CONSISTENT) {
    /* Translators: a group such as G1. */
    pw_step_say (step, _ ("Is %s consistent: does each symbol lead all its states into one group?"),
                 name_group (&self, attempt->group));
    return;
  }
  pw_step_light (step, pw_minimization_get_ref (self.minimization, self.state), PW_TONE_FOCUS, 0,
                 0);
  /* Translators: a symbol, a state, and the state that it goes to. */
  pw_step_say (
      step, _ ("On %s, %s goes to %s. Which group is that in?"),
      pw_phrases_symbol (self.phrases, self.dfa, self.symbol),
      pw_phrases_state (self.phrases, self.state),
      pw_phrases_state (self.phrases, pw_automaton_step (self.dfa, self.state, self.symbol)));
}

/* Asks for the group's next open cell, or if there is none whether it is consistent. */
static void
go_on_with (const Check *self, PwAttempt *attempt, guint group)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self->grouping, self->dfa, group);

  attempt->group = group;
  pw_attempt_set_phase (attempt, pw_attempt_find_open_cell (attempt, self->dfa, members)
                                     ? PHASE_CELLS
                                     : PHASE_CONSISTENT);
}

static PwCheckResult
choose_group (const Check *self, PwAttempt *attempt, PwReply *reply)
{
  if (count_members (self, attempt->choice) < 2) {
    pw_reply_say (reply, _ ("%s has only one state, so it cannot split."),
                  name_group (self, attempt->choice));
    return PW_CHECK_NEUTRAL;
  }
  attempt->cell = 0;
  go_on_with (self, attempt, attempt->choice);
  return PW_CHECK_NEUTRAL;
}

/* Says why a group is not consistent, and points at a state that differs from its first. */
static const char *
show_difference (const Check *self, guint group, PwReply *reply)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self->grouping, self->dfa, group);
  guint32 differing = pw_grouping_find_differing (self->grouping, self->dfa, group);

  pw_reply_point (reply, pw_minimization_get_ref (self->minimization, differing), _ ("differs"));
  return pw_groups_explain (self->lesson, self->grouping, pw_state_set_at (members, 0), differing,
                            self->phrases);
}

static PwCheckResult
check_done (const Check *self, PwAttempt *attempt, PwReply *reply)
{
  guint group = find_inconsistent (self);

  if (group == 0) {
    attempt->index = self->minimization->n_openings + self->lesson->steps->len - 1;
    return PW_CHECK_RIGHT;
  }
  reply->place = pw_group_name (group);
  /* Translators: a group such as G1, then a sentence that says why. */
  return pw_reply_reject (reply, _ ("Stopped too early"), _ ("%s is not consistent yet. %s"),
                          name_group (self, group), show_difference (self, group, reply));
}

static PwCheckResult
check_cell (const Check *self, PwAttempt *attempt, PwReply *reply)
{
  guint32 target = pw_automaton_step (self->dfa, self->state, self->symbol);
  guint group = self->grouping->of[target].number;
  const char *name = pw_phrases_state (self->phrases, self->state);
  const char *symbol = pw_phrases_symbol (self->phrases, self->dfa, self->symbol);

  if (attempt->choice != group) {
    g_autoptr (GArray) members =
        pw_grouping_get_members (self->grouping, self->dfa, attempt->choice);
    /* Translators: %s is a group such as G1. */
    g_autofree char *remark = g_strdup_printf (_ ("not in %s"), name_group (self, attempt->choice));

    pw_reply_point (reply, pw_minimization_get_ref (self->minimization, target), remark);
    reply->place = g_strdup_printf (_ ("From %s on %s"), name, symbol);
    /* Translators: a state, a group such as G1, and the set of that group's states. */
    return pw_reply_reject (reply, _ ("Wrong group in a cell"), _ ("%s is not in %s = %s."),
                            pw_phrases_state (self->phrases, target),
                            name_group (self, attempt->choice),
                            pw_phrases_set (self->phrases, members));
  }
  pw_reply_say (reply, _ ("On %s, %s goes to %s."), symbol, name, name_group (self, group));
  pw_state_set_add (attempt->filled, attempt->cell);
  go_on_with (self, attempt, attempt->group);
  return PW_CHECK_PARTLY;
}

static PwCheckResult
check_consistent (const Check *self, PwAttempt *attempt, PwReply *reply)
{
  guint group = attempt->group;
  const char *name = name_group (self, group);
  gboolean is_consistent =
      pw_grouping_find_differing (self->grouping, self->dfa, group) == PW_NO_STATE;

  if (attempt->choice && !is_consistent)
    return pw_reply_reject (reply, _ ("Missed a difference between rows"), "%s",
                            show_difference (self, group, reply));
  if (!attempt->choice && is_consistent)
    return pw_reply_reject (
        reply, _ ("Saw a difference where there is none"),
        _ ("Each column of %s has one group. The states that the moves lead to may differ."), name);

  pw_reply_say (
      reply, is_consistent ? _ ("%s stays together for now.") : _ ("%s is not consistent."), name);
  reply->skips_step = TRUE;
  if (self->plan->group != group)
    pw_attempt_set_lesson (attempt, pw_groups_branch (self->lesson, attempt->index, group, NULL));
  return PW_CHECK_RIGHT;
}

static PwCheckResult
check (PwAttempt *attempt, PwReply *reply)
{
  g_auto (Check) self = open_check (attempt);
  gboolean is_alternative = attempt->choice == PW_CHOICE_ALTERNATIVE;

  if (attempt->phase == PHASE_GROUP)
    return (is_alternative ? check_done : choose_group) (&self, attempt, reply);
  if (!is_alternative)
    return (attempt->phase == PHASE_CELLS ? check_cell : check_consistent) (&self, attempt, reply);
  attempt->group = 0;
  pw_attempt_set_phase (attempt, PHASE_GROUP);
  return PW_CHECK_NEUTRAL;
}

static void
hint_cell (const Check *self, PwReply *reply)
{
  guint32 target = pw_automaton_step (self->dfa, self->state, self->symbol);
  g_autoptr (GArray) rows = pw_groups_list_rows (self->grouping, self->dfa);

  pw_reply_say (reply, _ ("Hint: the row of %s begins with its group."),
                pw_phrases_state (self->phrases, target));
  pw_minimization_show_move (self->minimization, self->state, self->symbol, PW_TONE_OTHER, 0, 1,
                             reply->step);
  for (guint i = 0; i < rows->len; i++)
    if (pw_state_set_at (rows, i) == target)
      pw_table_cell (reply->step->table, i + 1, 1)->tone = PW_TONE_OTHER;
}

static void
hint (const PwAttempt *attempt, PwReply *reply)
{
  g_auto (Check) self = open_check (attempt);

  if (attempt->phase == PHASE_CELLS)
    hint_cell (&self, reply);
  else if (attempt->phase == PHASE_CONSISTENT)
    pw_reply_say (reply,
                  _ ("Hint: read down each column, and compare the groups, not the states."));
  else if (self.plan->action == PW_GROUPS_CHECK)
    /* Translators: a group such as G1. */
    pw_reply_say (reply, _ ("Hint: %s has not been checked against the present groups."),
                  name_group (&self, self.plan->group));
  else
    pw_reply_say (
        reply,
        _ ("Hint: a consistent group can split only after a group that it leads to has. Has any?"));
}

static void
solve (PwAttempt *attempt)
{
  g_auto (Check) self = open_check (attempt);

  if (attempt->phase == PHASE_CELLS)
    attempt->choice = pw_grouping_follow (self.grouping, self.dfa, self.state, self.symbol);
  else if (attempt->phase == PHASE_CONSISTENT)
    attempt->choice =
        pw_grouping_find_differing (self.grouping, self.dfa, attempt->group) == PW_NO_STATE;
  else
    attempt->choice =
        self.plan->action == PW_GROUPS_CHECK ? self.plan->group : PW_CHOICE_ALTERNATIVE;
}

/* A state stands for its group. */
static guint
pick_state (PwAttempt *attempt, guint32 state)
{
  g_auto (Check) self = open_check (attempt);

  return attempt->phase != PHASE_CONSISTENT ? self.grouping->of[state].number : PW_CHOICE_NONE;
}

static guint
pick_cell (PwAttempt *attempt, guint row, guint column)
{
  g_auto (Check) self = open_check (attempt);
  g_autoptr (GArray) rows = pw_groups_list_rows (self.grouping, self.dfa);

  if (row == 0)
    return PW_CHOICE_NONE;

  guint32 q = pw_state_set_at (rows, row - 1);
  guint group = self.grouping->of[q].number;

  if (column < PW_GROUPS_HEADING_COLUMNS)
    return pick_state (attempt, q);
  if (count_members (&self, group) < 2)
    return attempt->phase == PHASE_GROUP ? group : PW_CHOICE_NONE;
  attempt->cell = q * self.dfa->n_symbols + column - PW_GROUPS_HEADING_COLUMNS;
  go_on_with (&self, attempt, group);
  return PW_CHOICE_NONE;
}

static const PwExercise checking_exercise = {
  pw_minimization_practice_get_diagram, pose, ask, check, hint, solve, pick_state, pick_cell,
};

static const PwExercise *
find_exercise (const PwLesson *lesson, guint index)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);
  gboolean merges = self->steps->len > 0 && pw_minimization_is_merge (self->minimization, 0);

  if (plan == NULL)
    return merges && index == self->minimization->n_openings + self->steps->len
               ? &pw_merging_exercise
               : NULL;
  if (plan->action == PW_GROUPS_START)
    return &pw_first_groups_exercise;
  if (plan->action == PW_GROUPS_SPLIT)
    return &pw_splitting_exercise;
  /* When every state is alone in its group, there is nothing left to ask. */
  return plan->action == PW_GROUPS_CHECK || merges ? &checking_exercise : NULL;
}

static const PwMinimization *
get_minimization (const PwLesson *lesson)
{
  return ((const PwGroupsLesson *) lesson)->minimization;
}

static PwGroupTag *
list_groups (const PwLesson *lesson)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;

  return g_memdup2 (g_array_index (self->steps, PwGroupsStep, self->steps->len - 1).after->of,
                    self->minimization->dfa->n_states * sizeof (PwGroupTag));
}

const PwMinimizationPracticeClass pw_groups_practice = { { find_exercise },
                                                         get_minimization,
                                                         list_groups };
