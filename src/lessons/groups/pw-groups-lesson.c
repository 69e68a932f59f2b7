/* Minimization by groups, after Moore: which groups are checked and split, and in which order.
 *
 * States in different groups are known to differ. A group is consistent when each symbol leads all
 * its states into one group; one that is not splits into its largest consistent parts. When all
 * are consistent, the groups are the classes of equivalent states. The groups are gone through in
 * turn, and one is checked again only after a group that it leads to has split. There are fewer
 * than n splits, each of which costs O(kn²) at the worst. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

#include "pw-conversion-lessons.h"

GArray *
pw_grouping_get_members (const PwGrouping *self, const PwAutomaton *dfa, guint group)
{
  GArray *members = pw_state_set_new ();

  for (guint32 q = 0; q < dfa->n_states; q++)
    if (self->group_of[q] == group)
      g_array_append_val (members, q);
  return members;
}

guint
pw_grouping_follow (const PwGrouping *self, const PwAutomaton *dfa, guint32 state, guint32 symbol)
{
  guint32 target = pw_automaton_step (dfa, state, symbol);

  return target != PW_NO_STATE ? self->group_of[target] : 0;
}

guint32
pw_grouping_compare (const PwGrouping *self, const PwAutomaton *dfa, guint32 p, guint32 q)
{
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    if (pw_grouping_follow (self, dfa, p, a) != pw_grouping_follow (self, dfa, q, a))
      return a;
  return PW_NO_SYMBOL;
}

guint32
pw_grouping_find_differing (const PwGrouping *self, const PwAutomaton *dfa, guint group)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self, dfa, group);

  for (guint i = 1; i < members->len; i++)
    if (pw_grouping_compare (self, dfa, pw_state_set_at (members, 0),
                             pw_state_set_at (members, i)) != PW_NO_SYMBOL)
      return pw_state_set_at (members, i);
  return PW_NO_STATE;
}

/* A copy of `original` to be changed before it is shared; with NULL, one group of all states. */
static PwGrouping *
copy_grouping (const PwGrouping *original, const PwAutomaton *dfa)
{
  PwGrouping *self = g_atomic_rc_box_alloc (sizeof *self + dfa->n_states * sizeof (guint16));

  self->n_groups = original != NULL ? original->n_groups : 1;
  for (guint32 q = 0; q < dfa->n_states; q++)
    self->group_of[q] = original != NULL ? original->group_of[q] : 1;
  return self;
}

/* In every split the part with the group's first state keeps the group's number. */
static PwGrouping *
split_off (const PwGrouping *self, const PwAutomaton *dfa, guint group, const GArray *part)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self, dfa, group);
  gboolean keeper = pw_state_set_has (part, pw_state_set_at (members, 0));
  PwGrouping *split = copy_grouping (self, dfa);

  for (guint i = 1; i < members->len; i++)
    if (pw_state_set_has (part, pw_state_set_at (members, i)) != keeper)
      split->group_of[pw_state_set_at (members, i)] = split->n_groups = self->n_groups + 1;
  return split;
}

static PwGrouping *
split_fully (const PwGrouping *self, const PwAutomaton *dfa, guint group)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self, dfa, group);
  g_autoptr (GArray) representatives = pw_state_set_new ();
  PwGrouping *split = copy_grouping (self, dfa);

  for (guint i = 0; i < members->len; i++) {
    guint32 q = pw_state_set_at (members, i);
    guint like = 0;

    while (like < representatives->len &&
           pw_grouping_compare (self, dfa, pw_state_set_at (representatives, like), q) !=
               PW_NO_SYMBOL)
      like++;
    if (like == representatives->len)
      g_array_append_val (representatives, q);
    split->group_of[q] = like == 0 ? group : self->n_groups + like;
  }
  split->n_groups += representatives->len - 1;
  return split;
}

static void
clear_step (gpointer data)
{
  PwGroupsStep *step = data;

  g_atomic_rc_box_release (step->before);
  g_atomic_rc_box_release (step->after);
}

static void
add_step (PwGroupsLesson *self, PwGroupsStep step)
{
  step.before = g_atomic_rc_box_acquire (step.before);
  step.after = g_atomic_rc_box_acquire (step.after);
  g_array_append_val (self->steps, step);
}

static PwGrouping *
get_latest (const PwGroupsLesson *self)
{
  return g_array_index (self->steps, PwGroupsStep, self->steps->len - 1).after;
}

/* Takes `after`, which is NULL when nothing changes. */
static void
go_on (PwGroupsLesson *self, PwGroupsAction action, guint group, PwGrouping *after)
{
  PwGrouping *before = get_latest (self);

  add_step (self, (PwGroupsStep){ action, group, before, after != NULL ? after : before });
  g_clear_pointer (&after, g_atomic_rc_box_release);
}

/* Returns whether the group split. `settled` holds the groups that are known to be consistent. */
static gboolean
check_group (PwGroupsLesson *self, guint group, guint8 *settled)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  const PwGrouping *before = get_latest (self);
  g_autoptr (GArray) members = pw_grouping_get_members (before, dfa, group);

  settled[group] = TRUE;
  if (members->len > 1)
    go_on (self, PW_GROUPS_CHECK, group, NULL);
  if (pw_grouping_find_differing (before, dfa, group) == PW_NO_STATE)
    return FALSE;
  go_on (self, PW_GROUPS_SPLIT, group, split_fully (before, dfa, group));

  const PwGrouping *after = get_latest (self);

  memset (settled + before->n_groups + 1, TRUE, after->n_groups - before->n_groups);
  for (guint32 q = 0; q < dfa->n_states; q++)
    for (guint32 m = dfa->first_move[q]; m < dfa->first_move[q + 1]; m++)
      if (before->group_of[dfa->moves[m].target] == group)
        settled[after->group_of[q]] = FALSE;
  return TRUE;
}

static void
refine (PwGroupsLesson *self)
{
  g_autofree guint8 *settled = g_new0 (guint8, self->minimization->dfa->n_states + 2);

  for (gboolean changed = TRUE; changed;) {
    changed = FALSE;
    for (guint group = 1, n = get_latest (self)->n_groups; group <= n; group++)
      if (!settled[group])
        changed |= check_group (self, group, settled);
  }
}

static void
start (PwGroupsLesson *self)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autoptr (GArray) accepting = pw_state_set_new ();

  for (guint32 q = 0; q < dfa->n_states; q++)
    if (dfa->accepting[q])
      g_array_append_val (accepting, q);

  PwGroupsStep step = { PW_GROUPS_START, 1, copy_grouping (NULL, dfa) };

  step.after = split_off (step.before, dfa, 1, accepting);
  g_array_append_val (self->steps, step);
}

const PwGroupsStep *
pw_groups_get_step (const PwGroupsLesson *self, guint index)
{
  guint first = self->minimization->n_openings;

  if (index < first || index - first >= self->steps->len)
    return NULL;
  return &g_array_index (self->steps, PwGroupsStep, index - first);
}

/* A state stands for its group, which the last split that changed it made. */
static guint
trace (const PwLesson *lesson, guint index, PwRef state, GArray *related)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwMinimization *minimization = self->minimization;
  const PwGroupsStep *step = pw_groups_get_step (self, index);

  if (step == NULL || pw_diagram_get_state (minimization->diagram, state.id) == NULL)
    return G_MAXUINT;

  guint32 q = pw_diagram_index_of (minimization->diagram, state.id);

  for (guint32 p = 0; p < minimization->dfa->n_states; p++)
    if (step->after->group_of[p] == step->after->group_of[q]) {
      PwRef member = pw_minimization_get_ref (minimization, p);

      g_array_append_val (related, member);
    }
  while (step->action != PW_GROUPS_START &&
         (step->action != PW_GROUPS_SPLIT || step->group != step->before->group_of[q]))
    step = pw_groups_get_step (self, --index);
  return index;
}

static void
finalize (PwLesson *lesson)
{
  PwGroupsLesson *self = (PwGroupsLesson *) lesson;

  pw_minimization_unref (self->minimization);
  g_array_unref (self->steps);
}

static PwGroupsLesson *
begin_plan (PwMinimization *minimization)
{
  static const PwLessonClass lesson_class = { pw_groups_build_step, pw_groups_build_table, trace,
                                              finalize, &pw_groups_practice };
  PwGroupsLesson *self = pw_lesson_alloc (sizeof *self, &lesson_class, _ ("Minimization by Groups"),
                                          &minimization->notation);

  self->lesson.result = pw_diagram_copy (minimization->result);
  self->minimization = pw_minimization_ref (minimization);
  self->steps = g_array_new (FALSE, FALSE, sizeof (PwGroupsStep));
  g_array_set_clear_func (self->steps, clear_step);
  return self;
}

static PwLesson *
finish_plan (PwGroupsLesson *self)
{
  if (self->steps->len > 0)
    go_on (self, PW_GROUPS_STABLE, 0, NULL);
  self->lesson.n_steps = self->minimization->n_openings + self->steps->len +
                         pw_minimization_n_closings (self->minimization);
  return &self->lesson;
}

PwLesson *
pw_groups_lesson_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                      GError **error)
{
  g_autoptr (PwMinimization) minimization = pw_minimization_new (diagram, notation, budget, error);

  if (minimization == NULL)
    return NULL;

  PwGroupsLesson *self = begin_plan (minimization);

  if (!minimization->is_empty) {
    start (self);
    refine (self);
  }
  return finish_plan (self);
}

PwLesson *
pw_groups_branch (const PwGroupsLesson *self, guint index, const GArray *part)
{
  PwGroupsLesson *branch = begin_plan (self->minimization);

  for (guint i = self->minimization->n_openings; i < index; i++)
    add_step (branch, *pw_groups_get_step (self, i));
  if (part->len > 0) {
    const PwGrouping *before = get_latest (branch);
    guint group = before->group_of[pw_state_set_at (part, 0)];

    go_on (branch, PW_GROUPS_SPLIT, group,
           split_off (before, self->minimization->dfa, group, part));
    refine (branch);
  }
  return finish_plan (branch);
}
