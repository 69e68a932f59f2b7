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
write_group (const PwGroupsLesson *self, const PwGrouping *grouping, guint group,
             PwPhrases *phrases)
{
  g_autoptr (GArray) members = pw_grouping_get_members (grouping, self->minimization->dfa, group);

  return pw_phrases_keep (phrases, g_strdup_printf ("%s = %s", name_group (phrases, group),
                                                    pw_phrases_set (phrases, members)));
}

static guint32
get_representative (const PwGrouping *grouping, guint group)
{
  guint32 q = 0;

  while (grouping->group_of[q] != group)
    q++;
  return q;
}

void
pw_groups_set_scene (const PwGroupsLesson *self, const guint16 *shown, const PwGrouping *listed,
                     PwStep *step)
{
  const PwMinimization *minimization = self->minimization;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);

  pw_minimization_set_scene (minimization, NULL, step);
  pw_minimization_show_groups (minimization, shown, 0, 0, step);
  pw_step_set_list (step, _ ("Groups"));
  for (guint group = 1; listed != NULL && group <= listed->n_groups; group++)
    pw_step_add_to_list (step, "%s", write_group (self, listed, group, phrases));
}

const char *
pw_groups_explain (const PwGroupsLesson *self, const PwGrouping *grouping, guint32 p, guint32 q,
                   PwPhrases *phrases)
{
  const PwMinimization *minimization = self->minimization;
  guint32 a = pw_grouping_compare (grouping, minimization->dfa, p, q);
  const char *symbol = pw_phrases_symbol (phrases, minimization->dfa, a);
  guint to_p = pw_grouping_follow (grouping, minimization->dfa, p, a);
  guint to_q = pw_grouping_follow (grouping, minimization->dfa, q, a);
  const char *name_p = pw_minimization_get_name (minimization, phrases, to_p != 0 ? p : q);
  const char *name_q = pw_minimization_get_name (minimization, phrases, to_p != 0 ? q : p);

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
  const PwMinimization *minimization = self->minimization;
  guint accepting = minimization->dfa->accepting[0] ? 1 : 2;

  pw_groups_set_scene (self, NULL, plan->after, step);
  pw_minimization_show_groups (minimization, plan->after->group_of, 0.2, 0.9, step);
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
      pw_notation_empty_word (&minimization->notation),
      write_group (self, plan->after, accepting, phrases),
      write_group (self, plan->after, 3 - accepting, phrases));
  pw_minimization_add_witness (minimization, 0, get_representative (plan->after, 2), FALSE, step);
}

/* The symbol that shows the group to be inconsistent, or PW_NO_SYMBOL. */
static guint32
find_splitting_symbol (const PwGroupsLesson *self, const PwGroupsStep *plan)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  guint32 differing = pw_grouping_find_differing (plan->before, dfa, plan->group);

  if (differing == PW_NO_STATE)
    return PW_NO_SYMBOL;
  return pw_grouping_compare (plan->before, dfa, get_representative (plan->before, plan->group),
                              differing);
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
spotlight (const PwMinimization *minimization, const PwGroupsStep *plan, double end, PwStep *step)
{
  g_assert (plan->before != NULL);

  const PwDiagram *diagram = minimization->diagram;
  const guint16 *group_of = plan->before->group_of;
  g_autofree guint8 *is_target = g_new0 (guint8, minimization->dfa->n_states);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (group_of[pw_diagram_index_of (diagram, edge->from)] == plan->group)
      is_target[pw_diagram_index_of (diagram, edge->to)] = TRUE;
    else
      pw_step_add_cue (step, PW_CUE_DIM, (PwRef){ 0, edge->id }, 0, end);
  }
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    if (group_of[q] != plan->group && !is_target[q])
      pw_step_add_cue (step, PW_CUE_DIM, pw_minimization_get_ref (minimization, q), 0, end);
}

/* Plays the moves symbol by symbol, and leaves those of the symbol `splitting` lit. */
static void
show_check (const PwMinimization *minimization, const GArray *members, guint32 splitting,
            PwStep *step)
{
  const PwAutomaton *dfa = minimization->dfa;
  guint n_played = count_played (dfa);

  for (guint i = 0; i < members->len; i++) {
    guint32 q = pw_state_set_at (members, i);

    for (guint turn = 0; turn < n_played; turn++) {
      guint32 a = n_played == dfa->n_symbols || splitting == PW_NO_SYMBOL ? turn : splitting;
      guint32 target = pw_automaton_step (dfa, q, a);
      double start = LEAD_IN + turn * PER_SYMBOL, end = start + PER_SYMBOL;

      pw_minimization_show_move (minimization, q, a, PW_TONE_MOVE, start, end - 0.2, step);
      if (target != PW_NO_STATE)
        pw_step_light (step, pw_ref_edge (0, minimization->diagram, q, target), PW_TONE_NONE,
                       end - 0.2, end);
    }
    if (splitting != PW_NO_SYMBOL && pw_automaton_step (dfa, q, splitting) != PW_NO_STATE)
      pw_step_light (
          step, pw_ref_edge (0, minimization->diagram, q, pw_automaton_step (dfa, q, splitting)),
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
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autoptr (GArray) members = pw_grouping_get_members (plan->before, dfa, plan->group);
  guint32 differing = pw_grouping_find_differing (plan->before, dfa, plan->group);

  pw_groups_set_scene (self, plan->before->group_of, plan->before, step);
  spotlight (self->minimization, plan, 0.3, step);
  show_check (self->minimization, members, find_splitting_symbol (self, plan), step);
  step->milestone = TRUE;
  pw_step_set_heading (step, _ ("Checking %s"), name_group (phrases, plan->group));
  if (is_checked_again (self, plan))
    pw_step_say (step, _ ("Other groups have split since %s was checked, so it is checked again."),
                 name_group (phrases, plan->group));
  pw_step_say (step,
               _ ("For each state of %s, the table shows the group that each symbol leads to."),
               write_group (self, plan->before, plan->group, phrases));
  if (differing == PW_NO_STATE) {
    pw_step_say (
        step, _ ("The rows are all alike, so the group is consistent and stays together for now."));
    return;
  }
  pw_step_say (
      step, "%s",
      pw_groups_explain (self, plan->before, pw_state_set_at (members, 0), differing, phrases));
  pw_step_say (step, _ ("The rows differ, so the group is not consistent."));
}

static void
say_witnesses (const PwMinimization *minimization, const GArray *representatives,
               PwPhrases *phrases, PwStep *step)
{
  gboolean few = representatives->len <= MOST_PARTS_SAID;

  if (representatives->len == 2) {
    pw_minimization_add_witness (minimization, pw_state_set_at (representatives, 0),
                                 pw_state_set_at (representatives, 1), TRUE, step);
    return;
  }
  for (guint i = 1; i < representatives->len; i++)
    for (guint j = few ? 0 : i - 1; j < i; j++) {
      guint32 p = pw_state_set_at (representatives, j), q = pw_state_set_at (representatives, i);

      pw_minimization_add_witness (minimization, p, q, FALSE, step);
      if (step->witnesses->len <= MOST_PARTS_SAID)
        /* Translators: two states, then a word. */
        pw_step_say (
            step, _ ("The shortest word that tells %s from %s is “%s”."),
            pw_minimization_get_name (minimization, phrases, p),
            pw_minimization_get_name (minimization, phrases, q),
            pw_phrases_word (
                phrases,
                g_array_index (step->witnesses, PwWitness, step->witnesses->len - 1).word));
    }
}

static void
build_split (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwMinimization *minimization = self->minimization;
  g_autoptr (GArray) representatives = pw_state_set_new ();
  g_autoptr (GString) parts = g_string_new (write_group (self, plan->after, plan->group, phrases));
  g_autofree guint16 *moved = g_new0 (guint16, minimization->dfa->n_states);

  pw_state_set_add (representatives, get_representative (plan->after, plan->group));
  for (guint group = plan->before->n_groups + 1; group <= plan->after->n_groups; group++) {
    pw_state_set_add (representatives, get_representative (plan->after, group));
    if (representatives->len <= 2 * MOST_PARTS_SAID)
      g_string_append_printf (parts, ", %s", write_group (self, plan->after, group, phrases));
    else if (representatives->len == 2 * MOST_PARTS_SAID + 1)
      g_string_append (parts, ", …");
  }
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    if (plan->before->group_of[q] == plan->group)
      moved[q] = plan->after->group_of[q];

  guint32 p = pw_state_set_at (representatives, 0), q = pw_state_set_at (representatives, 1);
  guint32 symbol = pw_grouping_compare (plan->before, minimization->dfa, p, q);

  pw_groups_set_scene (self, plan->before->group_of, plan->after, step);
  spotlight (minimization, plan, 0, step);

  pw_minimization_show_move (minimization, p, symbol, PW_TONE_FOCUS, 0.3, 1.3, step);
  pw_minimization_show_move (minimization, q, symbol, PW_TONE_OTHER, 0.3, 1.3, step);
  pw_minimization_show_groups (minimization, moved, 1.4, SPLIT_TIME - 0.1, step);
  pw_step_set_seconds (step, SPLIT_TIME);

  pw_step_set_heading (step, _ ("Splitting %s"), name_group (phrases, plan->group));
  pw_step_say (step, "%s", pw_groups_explain (self, plan->before, p, q, phrases));
  if (representatives->len > 2)
    pw_step_say (step, _ ("Only states whose rows are alike can stay together."));
  say_witnesses (minimization, representatives, phrases, step);
  /* Translators: a group such as G1, then a list of groups such as G1 = {A,B}, G3 = {C}. */
  pw_step_say (step, _ ("So %s splits into %s."), name_group (phrases, plan->group), parts->str);
  step->milestone = TRUE;
}

static void
build_stable (const PwGroupsLesson *self, const PwGroupsStep *plan, PwStep *step)
{
  pw_groups_set_scene (self, plan->before->group_of, plan->before, step);
  pw_step_set_heading (step, _ ("Nothing more splits"));
  if (plan->before->n_groups == self->minimization->dfa->n_states)
    pw_step_say (step,
                 _ ("Every state is in a group of its own, so no two states are equivalent."));
  else
    pw_step_say (
        step,
        _ ("Every group is consistent: each symbol leads all its states into one group. So no word, however long, tells two states of a group apart. They are equivalent."));
  step->duration = 0.5;
  step->milestone = TRUE;
}

static const PwGrouping *
get_final (const PwGroupsLesson *self)
{
  guint n = self->steps->len;

  return n > 0 ? g_array_index (self->steps, PwGroupsStep, n - 1).after : NULL;
}

void
pw_groups_build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwMinimization *minimization = self->minimization;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);

  if (index < minimization->n_openings)
    pw_minimization_build_opening (
        minimization, index,
        _ ("To find them, put the states in groups, and split a group whenever its states behave differently."),
        step);
  else if (plan == NULL)
    pw_minimization_build_closing (
        minimization, index - minimization->n_openings - self->steps->len,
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
pw_groups_list_rows (const PwGroupsLesson *self, const PwGrouping *before, const PwGrouping *after,
                     guint group)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint part = 1; part <= after->n_groups; part++)
    for (guint32 q = 0; q < self->minimization->dfa->n_states; q++)
      if (after->group_of[q] == part && (group == 0 || before->group_of[q] == group))
        g_array_append_val (rows, q);
  return rows;
}

PwTable *
pw_groups_build_moves (const PwGroupsLesson *self, const PwGrouping *before,
                       const PwGrouping *after, guint group)
{
  const PwMinimization *minimization = self->minimization;
  const PwAutomaton *dfa = minimization->dfa;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);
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
    PwCell *cell = pw_table_set (table, i + 1, 0, minimization->names[q]);

    cell->group = after->group_of[q];
    pw_cell_add_ref (cell, pw_minimization_get_ref (minimization, q));
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);

      cell = pw_table_cell (table, i + 1, a + 1);
      cell->group = pw_grouping_follow (before, dfa, q, a);
      cell->text = target != PW_NO_STATE ? pw_group_name (cell->group) : g_strdup ("–");
      if (target != PW_NO_STATE)
        pw_cell_add_ref (cell, pw_ref_edge (0, minimization->diagram, q, target));
    }
  }
  return table;
}

PwTable *
pw_groups_build_table (const PwLesson *lesson, guint index)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwAutomaton *dfa = self->minimization->dfa;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);

  if (index < self->minimization->n_openings)
    return pw_minimization_build_opening_table (self->minimization, index);
  if (index + 1 == lesson->n_steps)
    return pw_minimization_build_result_table (self->minimization);
  if (get_final (self) == NULL)
    return NULL;
  if (plan == NULL)
    return pw_groups_build_moves (self, get_final (self), get_final (self), 0);
  if (plan->action == PW_GROUPS_START || plan->action == PW_GROUPS_STABLE)
    return pw_groups_build_moves (self, plan->after, plan->after, 0);

  PwTable *table = pw_groups_build_moves (self, plan->before, plan->after, plan->group);
  guint32 splitting = find_splitting_symbol (self, plan);

  if (splitting != PW_NO_SYMBOL)
    pw_table_cell (table, 0, splitting + 1)->tone = PW_TONE_MOVE;
  for (guint row = 1; plan->action == PW_GROUPS_CHECK && row < table->n_rows; row++)
    for (guint32 a = 0; a < dfa->n_symbols; a++)
      pw_table_cell (table, row, a + 1)->shown =
          (LEAD_IN + PER_SYMBOL * MIN (a + 1, count_played (dfa)) - 0.3) / get_check_time (dfa);
  return table;
}
