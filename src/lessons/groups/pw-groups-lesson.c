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
    if (self->of[q].number == group)
      g_array_append_val (members, q);
  return members;
}

guint
pw_grouping_follow (const PwGrouping *self, const PwAutomaton *dfa, guint32 state, guint32 symbol)
{
  guint32 target = pw_automaton_step (dfa, state, symbol);

  return target != PW_NO_STATE ? self->of[target].number : 0;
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

GArray *
pw_grouping_list (const PwGrouping *self, const PwAutomaton *dfa)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint8 *is_listed = g_new0 (guint8, self->last_number + 1);

  for (guint32 q = 0; q < dfa->n_states; q++) {
    guint32 number = self->of[q].number;

    if (!is_listed[number])
      g_array_append_val (numbers, number);
    is_listed[number] = TRUE;
  }
  return numbers;
}

/* The next colour in turn that no group has, nor the group that is split; if all are taken, the
 * next in turn. */
static guint
choose_color (PwGrouping *self, const PwAutomaton *dfa, guint parent_color)
{
  guint taken = 1U << parent_color, color = self->last_color;

  for (guint32 q = 0; q < dfa->n_states; q++)
    taken |= 1U << self->of[q].color;
  for (guint i = 0; i <= PW_N_GROUP_COLORS && (i == 0 || (taken >> color & 1) != 0); i++)
    color = color % PW_N_GROUP_COLORS + 1;
  return self->last_color = color;
}

/* Gives each part of `members` a new number and colour. `parts` has a key for each member, equal
 * within a part. */
static PwGrouping *
split (const PwGrouping *self, const PwAutomaton *dfa, const GArray *members, const guint32 *parts)
{
  PwGrouping *after =
      (g_atomic_rc_box_dup) (sizeof *self + dfa->n_states * sizeof (PwGroupTag), self);
  PwGroupTag parent = self->of[pw_state_set_at (members, 0)];

  after->n_groups -= parent.number != 0;
  for (guint i = 0; i < members->len; i++) {
    guint size = 0;

    if (after->of[pw_state_set_at (members, i)].number != parent.number)
      continue;
    for (guint k = i; k < members->len; k++)
      size += parts[k] == parts[i];

    PwGroupTag tag = { ++after->last_number,
                       size > 1 ? choose_color (after, dfa, parent.color) : PW_GROUP_GREY };

    after->n_groups++;
    for (guint k = i; k < members->len; k++)
      if (parts[k] == parts[i])
        after->of[pw_state_set_at (members, k)] = tag;
  }
  return after;
}

/* `given` has a key for each state of the DFA. */
static PwGrouping *
split_as_given (const PwGrouping *self, const PwAutomaton *dfa, guint group, const guint32 *given)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self, dfa, group);
  g_autofree guint32 *parts = g_new0 (guint32, members->len);

  for (guint i = 0; i < members->len; i++)
    parts[i] = given[pw_state_set_at (members, i)];
  return split (self, dfa, members, parts);
}

/* Each member goes with the first that has the same row. */
static PwGrouping *
split_fully (const PwGrouping *self, const PwAutomaton *dfa, guint group)
{
  g_autoptr (GArray) members = pw_grouping_get_members (self, dfa, group);
  g_autofree guint32 *parts = g_new0 (guint32, members->len);

  for (guint i = 0; i < members->len; i++)
    while (parts[i] < i && (parts[parts[i]] != parts[i] ||
                            pw_grouping_compare (self, dfa, pw_state_set_at (members, parts[i]),
                                                 pw_state_set_at (members, i)) != PW_NO_SYMBOL))
      parts[i]++;
  return split (self, dfa, members, parts);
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

/* `settled` says of each group whether it is known to be consistent. This brings it up to date
 * with a step. */
static void
settle (const PwGroupsStep *step, const PwAutomaton *dfa, guint8 *settled)
{
  const PwGrouping *before = step->before, *after = step->after;

  settled[step->group] = TRUE;
  if (step->action != PW_GROUPS_SPLIT)
    return;

  for (guint group = before->last_number + 1; group <= after->last_number; group++)
    settled[group] = pw_grouping_find_differing (after, dfa, group) == PW_NO_STATE;
  for (guint32 q = 0; q < dfa->n_states; q++)
    for (guint32 m = dfa->first_move[q]; m < dfa->first_move[q + 1]; m++)
      if (before->of[dfa->moves[m].target].number == step->group)
        settled[after->of[q].number] = FALSE;
}

/* Adds the check of a group, and its split if it has one. For `parts`, see pw_groups_branch (). */
static void
check_group (PwGroupsLesson *self, guint group, const guint32 *parts)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  const PwGrouping *before = get_latest (self);
  g_autoptr (GArray) members = pw_grouping_get_members (before, dfa, group);

  if (members->len > 1)
    go_on (self, PW_GROUPS_CHECK, group, NULL);
  if (pw_grouping_find_differing (before, dfa, group) != PW_NO_STATE)
    go_on (self, PW_GROUPS_SPLIT, group,
           parts != NULL ? split_as_given (before, dfa, group, parts)
                         : split_fully (before, dfa, group));
}

/* Goes on from the steps that there are, until every group is settled. */
static void
refine (PwGroupsLesson *self)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autofree guint8 *settled = g_new0 (guint8, 2 * dfa->n_states + 2);
  guint n_taken = 0;

  for (guint n_before = 0; n_before < self->steps->len;) {
    n_before = self->steps->len;
    for (guint group = 1, n = get_latest (self)->last_number; group <= n; group++) {
      while (n_taken < self->steps->len)
        settle (&g_array_index (self->steps, PwGroupsStep, n_taken++), dfa, settled);
      if (!settled[group])
        check_group (self, group, NULL);
      settled[group] = TRUE;
    }
  }
}

static void
start (PwGroupsLesson *self)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autofree guint32 *accepting = g_new0 (guint32, dfa->n_states);

  for (guint32 q = 0; q < dfa->n_states; q++)
    accepting[q] = dfa->accepting[q] != 0;

  PwGroupsStep step = { PW_GROUPS_START, 0,
                        g_atomic_rc_box_alloc0 (sizeof (PwGrouping) +
                                                dfa->n_states * sizeof (PwGroupTag)) };

  step.after = split_as_given (step.before, dfa, 0, accepting);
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
    if (step->after->of[p].number == step->after->of[q].number) {
      PwRef member = pw_minimization_get_ref (minimization, p);

      g_array_append_val (related, member);
    }
  while (step->action != PW_GROUPS_START &&
         (step->action != PW_GROUPS_SPLIT || step->group != step->before->of[q].number))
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

static guint
get_part (const PwLesson *lesson, guint index)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;

  return pw_minimization_get_part (self->minimization, self->steps->len, index);
}

static PwLesson *with_pair (const PwLesson *lesson, PwId first, PwId second);

static PwGroupsLesson *
begin_plan (PwMinimization *minimization)
{
  static const PwLessonClass lesson_class = { pw_groups_build_step,
                                              pw_groups_build_table,
                                              trace,
                                              finalize,
                                              &pw_groups_practice.parent,
                                              get_part,
                                              .with_pair = with_pair };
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

static PwLesson *
with_pair (const PwLesson *lesson, PwId first, PwId second)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  PwGroupsLesson *variant = begin_plan (self->minimization);

  for (guint i = 0; i < self->steps->len; i++)
    add_step (variant, g_array_index (self->steps, PwGroupsStep, i));
  variant->pair[0] = first;
  variant->pair[1] = second;
  variant->lesson.n_steps = lesson->n_steps;
  return &variant->lesson;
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
pw_groups_branch (const PwGroupsLesson *self, guint index, guint group, const guint32 *parts)
{
  PwGroupsLesson *branch = begin_plan (self->minimization);

  for (guint i = self->minimization->n_openings; i < index; i++)
    add_step (branch, *pw_groups_get_step (self, i));
  check_group (branch, group, parts);
  refine (branch);
  return finish_plan (branch);
}
