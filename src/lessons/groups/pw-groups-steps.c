/* What each step of minimization by groups shows and says. */
#include "pw-groups-private.h"

#include <glib/gi18n.h>

#define MOST_SYMBOLS_PLAYED 3 /* With more, a check plays only the one that matters. */
#define MOST_PARTS_SAID 3
#define LEAD_IN 0.5 /* Seconds, as are the next two. */
#define PER_SYMBOL 1.3
#define SPLIT_TIME 2.4

static const char *
name_group (PwPhrases *phrases, guint group)
{
  return pw_phrases_keep (phrases, pw_group_name (group));
}

/* "G2 = {1,5}" */
static const char *
write_group (const PwGroupsLesson *self, const PwPartition *partition, guint group,
             PwPhrases *phrases)
{
  g_autoptr (GArray) members = pw_partition_get_members (partition, self->reduction->dfa, group);

  return pw_phrases_keep (phrases, g_strdup_printf ("%s = %s", name_group (phrases, group),
                                                    pw_phrases_set (phrases, members)));
}

static guint32
get_leader (const PwPartition *partition, guint group)
{
  guint32 q = 0;

  while (partition->group_of[q] != group)
    q++;
  return q;
}

void
pw_groups_set_scene (const PwGroupsLesson *self, const guint16 *shown, const PwPartition *listed,
                     PwStep *step)
{
  const PwReduction *reduction = self->reduction;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (reduction->names, &reduction->notation);

  pw_reduction_set_scene (reduction, NULL, step);
  pw_reduction_show_groups (reduction, shown, 0, 0, step);
  pw_step_set_list (step, _ ("Groups"));
  for (guint group = 1; listed != NULL && group <= listed->n_groups; group++)
    pw_step_add_to_list (step, "%s", write_group (self, listed, group, phrases));
}

const char *
pw_groups_explain (const PwGroupsLesson *self, const PwPartition *partition, guint32 p, guint32 q,
                   PwPhrases *phrases)
{
  const PwReduction *reduction = self->reduction;
  guint32 a = pw_partition_compare (partition, reduction->dfa, p, q);
  const char *symbol = pw_phrases_symbol (phrases, reduction->dfa, a);
  guint to_p = pw_partition_follow (partition, reduction->dfa, p, a);
  guint to_q = pw_partition_follow (partition, reduction->dfa, q, a);
  const char *name_p = pw_reduction_get_name (reduction, phrases, to_p != 0 ? p : q);
  const char *name_q = pw_reduction_get_name (reduction, phrases, to_p != 0 ? q : p);

  if (to_p == 0 || to_q == 0)
    /* Translators: a symbol, a state, a group such as G1, and another state. */
    return pw_phrases_keep (
        phrases, g_strdup_printf (_ ("On %s, %s goes to %s but %s has no move."), symbol, name_p,
                                  name_group (phrases, MAX (to_p, to_q)), name_q));
  /* Translators: a symbol, a state, a group such as G1, another state, and another group. */
  return pw_phrases_keep (phrases, g_strdup_printf (_ ("On %s, %s goes to %s but %s goes to %s."),
                                                    symbol, name_p, name_group (phrases, to_p),
                                                    name_q, name_group (phrases, to_q)));
}

static void
build_start (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwReduction *reduction = self->reduction;
  guint accepting = reduction->dfa->accepting[0] ? 1 : 2;

  pw_groups_set_scene (self, NULL, plan->after, step);
  pw_reduction_show_groups (reduction, plan->after->group_of, 0.2, 0.9, step);
  pw_step_set_heading (step, _ ("The first groups"));
  step->milestone = TRUE;
  if (plan->after->n_groups == 1) {
    pw_step_say (step, _ ("Every state accepts, so they all start in one group, %s."),
                 write_group (self, plan->after, 1, phrases));
    return;
  }
  /* Translators: ε or λ, then two groups such as G1 = {A,B}. */
  pw_step_say (
      step,
      _ ("The empty word %s already tells an accepting state from one that is not. So start with two groups: the accepting states, %s, and the others, %s."),
      pw_notation_empty_word (&reduction->notation),
      write_group (self, plan->after, accepting, phrases),
      write_group (self, plan->after, 3 - accepting, phrases));
  pw_reduction_add_witness (reduction, 0, get_leader (plan->after, 2), FALSE, step);
}

/* The symbol that shows the group to be inconsistent, or PW_NO_SYMBOL. */
static guint32
find_culprit (const PwGroupsLesson *self, const PwGroupsStep *plan)
{
  const PwAutomaton *dfa = self->reduction->dfa;
  guint32 rebel = pw_partition_find_rebel (plan->before, dfa, plan->group);

  if (rebel == PW_NO_STATE)
    return PW_NO_SYMBOL;
  return pw_partition_compare (plan->before, dfa, get_leader (plan->before, plan->group), rebel);
}

static guint
count_played (const PwAutomaton *dfa)
{
  return dfa->n_symbols <= MOST_SYMBOLS_PLAYED ? dfa->n_symbols : 1;
}

static double
get_check_time (const PwAutomaton *dfa)
{
  return LEAD_IN + PER_SYMBOL * count_played (dfa) + 0.4;
}

/* Leaves only the group, its edges and the states that they lead to in the foreground. */
static void
spotlight (const PwReduction *reduction, const PwGroupsStep *plan, double end, PwStep *step)
{
  g_assert (plan->before != NULL);

  const PwDiagram *diagram = reduction->diagram;
  const guint16 *group_of = plan->before->group_of;
  g_autofree guint8 *is_target = g_new0 (guint8, reduction->dfa->n_states);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (group_of[pw_diagram_index_of (diagram, edge->from)] == plan->group)
      is_target[pw_diagram_index_of (diagram, edge->to)] = TRUE;
    else
      pw_step_add_cue (step, PW_CUE_DIM, (PwRef){ 0, edge->id }, 0, end);
  }
  for (guint32 q = 0; q < reduction->dfa->n_states; q++)
    if (group_of[q] != plan->group && !is_target[q])
      pw_step_add_cue (step, PW_CUE_DIM, pw_reduction_get_ref (reduction, q), 0, end);
}

/* Plays the moves symbol by symbol, and leaves those of the culprit lit. */
static void
show_check (const PwReduction *reduction, const GArray *members, guint32 culprit, PwStep *step)
{
  const PwAutomaton *dfa = reduction->dfa;
  guint n_played = count_played (dfa);

  for (guint i = 0; i < members->len; i++) {
    guint32 q = pw_state_set_at (members, i);

    for (guint turn = 0; turn < n_played; turn++) {
      guint32 a = n_played == dfa->n_symbols || culprit == PW_NO_SYMBOL ? turn : culprit;
      guint32 target = pw_automaton_step (dfa, q, a);
      double start = LEAD_IN + turn * PER_SYMBOL, end = start + PER_SYMBOL;

      pw_reduction_show_move (reduction, q, a, PW_TONE_MOVE, start, end - 0.2, step);
      if (target != PW_NO_STATE)
        pw_step_light (step, pw_ref_edge (0, reduction->diagram, q, target), PW_TONE_NONE,
                       end - 0.2, end);
    }
    if (culprit != PW_NO_SYMBOL && pw_automaton_step (dfa, q, culprit) != PW_NO_STATE)
      pw_step_light (step,
                     pw_ref_edge (0, reduction->diagram, q, pw_automaton_step (dfa, q, culprit)),
                     PW_TONE_MOVE, get_check_time (dfa) - 0.4, get_check_time (dfa));
  }
  pw_step_set_seconds (step, get_check_time (dfa));
}

/* Whether the group was found consistent before, and has not been split since. */
static gboolean
is_checked_again (const PwGroupsLesson *self, const PwGroupsStep *plan)
{
  for (const PwGroupsStep *first = (const PwGroupsStep *) self->steps->data, *earlier = plan - 1;
       earlier > first; earlier--)
    if (earlier->group == plan->group)
      return earlier->action == PW_GROUPS_CHECK;
  return FALSE;
}

static void
build_check (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwAutomaton *dfa = self->reduction->dfa;
  g_autoptr (GArray) members = pw_partition_get_members (plan->before, dfa, plan->group);
  guint32 rebel = pw_partition_find_rebel (plan->before, dfa, plan->group);

  pw_groups_set_scene (self, plan->before->group_of, plan->before, step);
  spotlight (self->reduction, plan, 0.3, step);
  show_check (self->reduction, members, find_culprit (self, plan), step);
  step->milestone = TRUE;
  pw_step_set_heading (step, _ ("Checking %s"), name_group (phrases, plan->group));
  if (is_checked_again (self, plan))
    pw_step_say (step, _ ("Other groups have split since %s was checked, so it is checked again."),
                 name_group (phrases, plan->group));
  pw_step_say (step,
               _ ("For each state of %s, the table shows the group that each symbol leads to."),
               write_group (self, plan->before, plan->group, phrases));
  if (rebel == PW_NO_STATE) {
    pw_step_say (
        step, _ ("The rows are all alike, so the group is consistent and stays together for now."));
    return;
  }
  pw_step_say (
      step, "%s",
      pw_groups_explain (self, plan->before, pw_state_set_at (members, 0), rebel, phrases));
  pw_step_say (step, _ ("The rows differ, so the group is not consistent."));
}

static void
say_witnesses (const PwReduction *reduction, const GArray *leaders, PwPhrases *phrases,
               PwStep *step)
{
  gboolean few = leaders->len <= MOST_PARTS_SAID;

  if (leaders->len == 2) {
    pw_reduction_add_witness (reduction, pw_state_set_at (leaders, 0), pw_state_set_at (leaders, 1),
                              TRUE, step);
    return;
  }
  for (guint i = 1; i < leaders->len; i++)
    for (guint j = few ? 0 : i - 1; j < i; j++) {
      guint32 p = pw_state_set_at (leaders, j), q = pw_state_set_at (leaders, i);

      pw_reduction_add_witness (reduction, p, q, FALSE, step);
      if (step->witnesses->len <= MOST_PARTS_SAID)
        /* Translators: two states, then a word. */
        pw_step_say (
            step, _ ("The shortest word that tells %s from %s is “%s”."),
            pw_reduction_get_name (reduction, phrases, p),
            pw_reduction_get_name (reduction, phrases, q),
            pw_phrases_word (
                phrases,
                g_array_index (step->witnesses, PwWitness, step->witnesses->len - 1).word));
    }
}

static void
build_split (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwReduction *reduction = self->reduction;
  g_autoptr (GArray) leaders = pw_state_set_new ();
  g_autoptr (GString) parts = g_string_new (write_group (self, plan->after, plan->group, phrases));
  g_autofree guint16 *moved = g_new0 (guint16, reduction->dfa->n_states);

  pw_state_set_add (leaders, get_leader (plan->after, plan->group));
  for (guint group = plan->before->n_groups + 1; group <= plan->after->n_groups; group++) {
    pw_state_set_add (leaders, get_leader (plan->after, group));
    if (leaders->len <= 2 * MOST_PARTS_SAID)
      g_string_append_printf (parts, ", %s", write_group (self, plan->after, group, phrases));
    else if (leaders->len == 2 * MOST_PARTS_SAID + 1)
      g_string_append (parts, ", …");
  }
  for (guint32 q = 0; q < reduction->dfa->n_states; q++)
    if (plan->before->group_of[q] == plan->group)
      moved[q] = plan->after->group_of[q];

  guint32 p = pw_state_set_at (leaders, 0), q = pw_state_set_at (leaders, 1);
  guint32 symbol = pw_partition_compare (plan->before, reduction->dfa, p, q);

  pw_groups_set_scene (self, plan->before->group_of, plan->after, step);
  spotlight (reduction, plan, 0, step);

  pw_reduction_show_move (reduction, p, symbol, PW_TONE_FOCUS, 0.3, 1.3, step);
  pw_reduction_show_move (reduction, q, symbol, PW_TONE_OTHER, 0.3, 1.3, step);
  pw_reduction_show_groups (reduction, moved, 1.4, SPLIT_TIME - 0.1, step);
  pw_step_set_seconds (step, SPLIT_TIME);

  pw_step_set_heading (step, _ ("Splitting %s"), name_group (phrases, plan->group));
  pw_step_say (step, "%s", pw_groups_explain (self, plan->before, p, q, phrases));
  if (leaders->len > 2)
    pw_step_say (step, _ ("Only states whose rows are alike can stay together."));
  say_witnesses (reduction, leaders, phrases, step);
  /* Translators: a group such as G1, then a list of groups such as G1 = {A,B}, G3 = {C}. */
  pw_step_say (step, _ ("So %s splits into %s."), name_group (phrases, plan->group), parts->str);
  step->milestone = TRUE;
}

static void
build_stable (const PwGroupsLesson *self, const PwGroupsStep *plan, PwStep *step)
{
  pw_groups_set_scene (self, plan->before->group_of, plan->before, step);
  pw_step_set_heading (step, _ ("Nothing more splits"));
  if (plan->before->n_groups == self->reduction->dfa->n_states)
    pw_step_say (step,
                 _ ("Every state is in a group of its own, so no two states are equivalent."));
  else
    pw_step_say (
        step,
        _ ("Every group is consistent: each symbol leads all its states into one group. So no word, however long, tells two states of a group apart. They are equivalent."));
  step->duration = 0.5;
  step->milestone = TRUE;
}

static const PwPartition *
get_final (const PwGroupsLesson *self)
{
  guint n = self->steps->len;

  return n > 0 ? g_array_index (self->steps, PwGroupsStep, n - 1).after : NULL;
}

void
pw_groups_build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwReduction *reduction = self->reduction;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (reduction->names, &reduction->notation);

  if (index < reduction->n_openings)
    pw_reduction_build_opening (
        reduction, index,
        _ ("To find them, put the states in groups, and split a group whenever its states behave differently."),
        step);
  else if (plan == NULL)
    pw_reduction_build_closing (reduction, index - reduction->n_openings - self->steps->len,
                                get_final (self) != NULL ? get_final (self)->group_of : NULL, step);
  else if (plan->action == PW_GROUPS_START)
    build_start (self, plan, phrases, step);
  else if (plan->action == PW_GROUPS_CHECK)
    build_check (self, plan, phrases, step);
  else if (plan->action == PW_GROUPS_SPLIT)
    build_split (self, plan, phrases, step);
  else
    build_stable (self, plan, step);
}

GArray *
pw_groups_list_rows (const PwGroupsLesson *self, const PwPartition *before,
                     const PwPartition *after, guint group)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint part = 1; part <= after->n_groups; part++)
    for (guint32 q = 0; q < self->reduction->dfa->n_states; q++)
      if (after->group_of[q] == part && (group == 0 || before->group_of[q] == group))
        g_array_append_val (rows, q);
  return rows;
}

PwTable *
pw_groups_build_moves (const PwGroupsLesson *self, const PwPartition *before,
                       const PwPartition *after, guint group)
{
  const PwReduction *reduction = self->reduction;
  const PwAutomaton *dfa = reduction->dfa;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (reduction->names, &reduction->notation);
  g_autoptr (GArray) rows = pw_groups_list_rows (self, before, after, group);
  g_autofree char *title =
      group != 0 ? g_strdup_printf (_ ("Where the moves of %s lead"), name_group (phrases, group))
                 : g_strdup (_ ("Where the moves lead"));
  PwTable *table = pw_table_new (title, rows->len + 1, dfa->n_symbols + 1, 1);

  pw_table_set (table, 0, 0, _ ("State"));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, a + 1, pw_phrases_symbol (phrases, dfa, a));
  for (guint i = 0; i < rows->len; i++) {
    guint32 q = g_array_index (rows, guint32, i);
    PwCell *cell = pw_table_set (table, i + 1, 0, reduction->names[q]);

    cell->group = after->group_of[q];
    pw_cell_add_ref (cell, pw_reduction_get_ref (reduction, q));
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);

      cell = pw_table_cell (table, i + 1, a + 1);
      cell->group = pw_partition_follow (before, dfa, q, a);
      cell->text = target != PW_NO_STATE ? pw_group_name (cell->group) : g_strdup ("–");
      if (target != PW_NO_STATE)
        pw_cell_add_ref (cell, pw_ref_edge (0, reduction->diagram, q, target));
    }
  }
  return table;
}

PwTable *
pw_groups_build_table (const PwLesson *lesson, guint index)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwAutomaton *dfa = self->reduction->dfa;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);

  if (index < self->reduction->n_openings)
    return pw_reduction_build_opening_table (self->reduction, index);
  if (index + 1 == lesson->n_steps)
    return pw_reduction_build_result_table (self->reduction);
  if (get_final (self) == NULL)
    return NULL;
  if (plan == NULL)
    return pw_groups_build_moves (self, get_final (self), get_final (self), 0);
  if (plan->action == PW_GROUPS_START || plan->action == PW_GROUPS_STABLE)
    return pw_groups_build_moves (self, plan->after, plan->after, 0);

  PwTable *table = pw_groups_build_moves (self, plan->before, plan->after, plan->group);
  guint32 culprit = find_culprit (self, plan);

  if (culprit != PW_NO_SYMBOL)
    pw_table_cell (table, 0, culprit + 1)->tone = PW_TONE_MOVE;
  for (guint row = 1; plan->action == PW_GROUPS_CHECK && row < table->n_rows; row++)
    for (guint32 a = 0; a < dfa->n_symbols; a++)
      pw_table_cell (table, row, a + 1)->shown =
          (LEAD_IN + PER_SYMBOL * MIN (a + 1, count_played (dfa)) - 0.3) / get_check_time (dfa);
  return table;
}
