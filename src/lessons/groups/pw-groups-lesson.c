/* Minimization by groups, after Moore: which groups are checked and split, and in which order.
 *
 * States in different groups are known to differ. A group is consistent when each symbol leads all
 * its states into one group; one that is not splits into its largest consistent parts. When all
 * are consistent, the groups are the classes of equivalent states. The groups are gone through in
 * turn, and one is checked again only after a group that it leads to has split. There are fewer
 * than n splits, each of which costs O(kn²) at the worst. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

#include "pw-lessons.h"

GArray *
pw_partition_get_members (const PwPartition *self, const PwAutomaton *dfa, guint group)
{
  GArray *members = pw_state_set_new ();

  for (guint32 q = 0; q < dfa->n_states; q++)
    if (self->group_of[q] == group)
      g_array_append_val (members, q);
  return members;
}

guint
pw_partition_follow (const PwPartition *self, const PwAutomaton *dfa, guint32 state, guint32 symbol)
{
  guint32 target = pw_automaton_step (dfa, state, symbol);

  return target != PW_NO_STATE ? self->group_of[target] : 0;
}

guint32
pw_partition_compare (const PwPartition *self, const PwAutomaton *dfa, guint32 p, guint32 q)
{
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    if (pw_partition_follow (self, dfa, p, a) != pw_partition_follow (self, dfa, q, a))
      return a;
  return PW_NO_SYMBOL;
}

guint32
pw_partition_find_rebel (const PwPartition *self, const PwAutomaton *dfa, guint group)
{
  g_autoptr (GArray) members = pw_partition_get_members (self, dfa, group);

  for (guint i = 1; i < members->len; i++)
    if (pw_partition_compare (self, dfa, pw_state_set_at (members, 0),
                              pw_state_set_at (members, i)) != PW_NO_SYMBOL)
      return pw_state_set_at (members, i);
  return PW_NO_STATE;
}

/* A copy of `original` to be changed before it is shared; with NULL, one group of all states. */
static PwPartition *
copy_partition (const PwPartition *original, const PwAutomaton *dfa)
{
  PwPartition *self = g_atomic_rc_box_alloc (sizeof *self + dfa->n_states * sizeof (guint16));

  self->n_groups = original != NULL ? original->n_groups : 1;
  for (guint32 q = 0; q < dfa->n_states; q++)
    self->group_of[q] = original != NULL ? original->group_of[q] : 1;
  return self;
}

/* In every split the part with the group's first state keeps the group's number. */
static PwPartition *
split_off (const PwPartition *self, const PwAutomaton *dfa, guint group, const GArray *part)
{
  g_autoptr (GArray) members = pw_partition_get_members (self, dfa, group);
  gboolean keeper = pw_state_set_has (part, pw_state_set_at (members, 0));
  PwPartition *split = copy_partition (self, dfa);

  for (guint i = 1; i < members->len; i++)
    if (pw_state_set_has (part, pw_state_set_at (members, i)) != keeper)
      split->group_of[pw_state_set_at (members, i)] = split->n_groups = self->n_groups + 1;
  return split;
}

static PwPartition *
split_fully (const PwPartition *self, const PwAutomaton *dfa, guint group)
{
  g_autoptr (GArray) members = pw_partition_get_members (self, dfa, group);
  g_autoptr (GArray) leaders = pw_state_set_new ();
  PwPartition *split = copy_partition (self, dfa);

  for (guint i = 0; i < members->len; i++) {
    guint32 q = pw_state_set_at (members, i);
    guint like = 0;

    while (like < leaders->len &&
           pw_partition_compare (self, dfa, pw_state_set_at (leaders, like), q) != PW_NO_SYMBOL)
      like++;
    if (like == leaders->len)
      g_array_append_val (leaders, q);
    split->group_of[q] = like == 0 ? group : self->n_groups + like;
  }
  split->n_groups += leaders->len - 1;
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

static PwPartition *
get_latest (const PwGroupsLesson *self)
{
  return g_array_index (self->steps, PwGroupsStep, self->steps->len - 1).after;
}

/* Takes `after`, which is NULL when nothing changes. */
static void
go_on (PwGroupsLesson *self, PwGroupsAction action, guint group, PwPartition *after)
{
  PwPartition *before = get_latest (self);

  add_step (self, (PwGroupsStep){ action, group, before, after != NULL ? after : before });
  g_clear_pointer (&after, g_atomic_rc_box_release);
}

/* Returns whether the group split. `settled` holds the groups that are known to be consistent. */
static gboolean
check_group (PwGroupsLesson *self, guint group, guint8 *settled)
{
  const PwAutomaton *dfa = self->reduction->dfa;
  const PwPartition *before = get_latest (self);
  g_autoptr (GArray) members = pw_partition_get_members (before, dfa, group);

  settled[group] = TRUE;
  if (members->len > 1)
    go_on (self, PW_GROUPS_CHECK, group, NULL);
  if (pw_partition_find_rebel (before, dfa, group) == PW_NO_STATE)
    return FALSE;
  go_on (self, PW_GROUPS_SPLIT, group, split_fully (before, dfa, group));

  const PwPartition *after = get_latest (self);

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
  g_autofree guint8 *settled = g_new0 (guint8, self->reduction->dfa->n_states + 2);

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
  const PwAutomaton *dfa = self->reduction->dfa;
  g_autoptr (GArray) accepting = pw_state_set_new ();

  for (guint32 q = 0; q < dfa->n_states; q++)
    if (dfa->accepting[q])
      g_array_append_val (accepting, q);

  PwGroupsStep step = { PW_GROUPS_START, 1, copy_partition (NULL, dfa) };

  step.after = split_off (step.before, dfa, 1, accepting);
  g_array_append_val (self->steps, step);
}

const PwGroupsStep *
pw_groups_get_step (const PwGroupsLesson *self, guint index)
{
  guint first = self->reduction->n_openings;

  if (index < first || index - first >= self->steps->len)
    return NULL;
  return &g_array_index (self->steps, PwGroupsStep, index - first);
}

/* A state stands for its group, which the last split that changed it made. */
static guint
trace (const PwLesson *lesson, guint index, PwRef state, GArray *related)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwReduction *reduction = self->reduction;
  const PwGroupsStep *step = pw_groups_get_step (self, index);

  if (step == NULL || pw_diagram_get_state (reduction->diagram, state.id) == NULL)
    return G_MAXUINT;

  guint32 q = pw_diagram_index_of (reduction->diagram, state.id);

  for (guint32 p = 0; p < reduction->dfa->n_states; p++)
    if (step->after->group_of[p] == step->after->group_of[q]) {
      PwRef member = pw_reduction_get_ref (reduction, p);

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

  pw_reduction_unref (self->reduction);
  g_array_unref (self->steps);
}

static PwGroupsLesson *
begin_plan (PwReduction *reduction)
{
  static const PwLessonClass lesson_class = { pw_groups_build_step, pw_groups_build_table, trace,
                                              finalize, &pw_groups_exercise };
  PwGroupsLesson *self = pw_lesson_alloc (sizeof *self, &lesson_class, _ ("Minimization by Groups"),
                                          &reduction->notation);

  self->lesson.result = pw_diagram_copy (reduction->result);
  self->reduction = pw_reduction_ref (reduction);
  self->steps = g_array_new (FALSE, FALSE, sizeof (PwGroupsStep));
  g_array_set_clear_func (self->steps, clear_step);
  return self;
}

static PwLesson *
finish_plan (PwGroupsLesson *self)
{
  if (self->steps->len > 0)
    go_on (self, PW_GROUPS_STABLE, 0, NULL);
  self->lesson.n_steps =
      self->reduction->n_openings + self->steps->len + pw_reduction_n_closings (self->reduction);
  return &self->lesson;
}

PwLesson *
pw_groups_lesson_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                      GError **error)
{
  g_autoptr (PwReduction) reduction = pw_reduction_new (diagram, notation, budget, error);

  if (reduction == NULL)
    return NULL;

  PwGroupsLesson *self = begin_plan (reduction);

  if (!reduction->is_empty) {
    start (self);
    refine (self);
  }
  return finish_plan (self);
}

PwLesson *
pw_groups_branch (const PwGroupsLesson *self, guint index, const GArray *part)
{
  PwGroupsLesson *branch = begin_plan (self->reduction);

  for (guint i = self->reduction->n_openings; i < index; i++)
    add_step (branch, *pw_groups_get_step (self, i));
  if (part->len > 0) {
    const PwPartition *before = get_latest (branch);
    guint group = before->group_of[pw_state_set_at (part, 0)];

    go_on (branch, PW_GROUPS_SPLIT, group, split_off (before, self->reduction->dfa, group, part));
    refine (branch);
  }
  return finish_plan (branch);
}
