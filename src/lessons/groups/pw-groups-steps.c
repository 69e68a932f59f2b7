/* What each step of minimization by groups shows and says. Checking a group and splitting it are
 * two steps, so that a sentence, its table and its picture always use the same groups. */

#include "pw-groups-private.h"

#include <glib/gi18n.h>

#define MOST_SYMBOLS_PLAYED 3 /* With more, a check plays only the one that matters. */
#define MOST_SYMBOLS_WRITTEN 4
#define MOST_LINES 4

/* In seconds. */
#define LEAD_IN 0.5
#define PER_SYMBOL 1.3
#define SPLIT_START 0.3
#define SPLIT_END 1.3
#define SPLIT_TIME 1.6

static const char *
name_group (PwPhrases *phrases, guint group)
{
  return pw_phrases_keep (phrases, pw_group_name (group));
}

static guint32
get_first_member (const PwGrouping *grouping, guint group)
{
  guint32 q = 0;

  while (grouping->of[q].number != group)
    q++;
  return q;
}

void
pw_groups_set_scene (const PwGroupsLesson *self, const PwGrouping *shown, PwStep *step)
{
  pw_minimization_set_scene (self->minimization, NULL, step);
  pw_minimization_show_groups (self->minimization, shown != NULL ? shown->of : NULL, 0, 0, step);
}

void
pw_groups_add_key (const PwGroupsLesson *self, const PwGrouping *grouping, PwStep *step)
{
  g_autoptr (GArray) groups = pw_grouping_list (grouping, self->minimization->dfa);
  gboolean has_lone_state = FALSE;

  for (guint i = 0; i < groups->len; i++) {
    PwGroupTag tag = grouping->of[get_first_member (grouping, g_array_index (groups, guint32, i))];
    g_autofree char *name = pw_group_name (tag.number);

    has_lone_state |= tag.color == PW_GROUP_GREY;
    if (tag.color != PW_GROUP_GREY && step->key->len <= PW_N_GROUP_COLORS)
      pw_step_add_key (step, PW_TONE_NONE, tag.color, name);
  }
  if (has_lone_state)
    /* Translators: in the key to a lesson's colours. */
    pw_step_add_key (step, PW_TONE_NONE, PW_GROUP_GREY, _ ("a group of one"));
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

/* The groups of `after` that the step made, in order. */
static GArray *
list_new_groups (const PwGroupsStep *plan)
{
  GArray *groups = pw_state_set_new ();

  for (guint32 group = plan->before->last_number + 1; group <= plan->after->last_number; group++)
    g_array_append_val (groups, group);
  return groups;
}

/* "G3 = {A,B}" for each new group, as many to a line as are needed to keep it short. */
static void
write_new_groups (const PwGroupsLesson *self, const PwGroupsStep *plan, double shown,
                  PwPhrases *phrases, PwStep *step)
{
  g_autoptr (GArray) groups = list_new_groups (plan);

  for (guint i = 0; i < MIN (groups->len, 3 * MOST_LINES); i++) {
    guint group = pw_state_set_at (groups, i);
    g_autoptr (GArray) members =
        pw_grouping_get_members (plan->after, self->minimization->dfa, group);

    if (i == 0 || groups->len == 2)
      pw_step_begin_line (step, shown);
    else
      pw_step_write (step, PW_TONE_NONE, "    ");
    pw_step_write_group (
        step, plan->after->of[pw_state_set_at (members, 0)].color,
        pw_phrases_keep (phrases, g_strdup_printf ("%s = %s", name_group (phrases, group),
                                                   pw_phrases_set (phrases, members))));
  }
  if (groups->len > 3 * MOST_LINES)
    pw_step_write (step, PW_TONE_NONE, "  …");
}

static void
build_start (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwMinimization *minimization = self->minimization;

  pw_groups_set_scene (self, NULL, step);
  pw_minimization_show_groups (minimization, plan->after->of, SPLIT_START, SPLIT_END, step);
  write_new_groups (self, plan, SPLIT_END, phrases, step);
  pw_step_set_seconds (step, SPLIT_TIME);
  pw_step_set_heading (step, _ ("The first groups"));
  step->milestone = TRUE;
  if (plan->after->n_groups == 1) {
    pw_step_say (step, _ ("Every state accepts, so they all start in one group."));
    return;
  }

  /* Translators: %s is ε or λ. */
  pw_step_say (
      step,
      _ ("The empty word %s already tells an accepting state from one that is not. So start with two groups: the accepting states and the others."),
      pw_notation_empty_word (&minimization->notation));
  pw_minimization_add_witness (minimization, 0, get_first_member (plan->after, 2), FALSE, step);
}

/* The symbol that shows the group to be inconsistent, or PW_NO_SYMBOL. */
static guint32
find_splitting_symbol (const PwGroupsLesson *self, const PwGroupsStep *plan)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  guint32 differing = pw_grouping_find_differing (plan->before, dfa, plan->group);

  if (differing == PW_NO_STATE)
    return PW_NO_SYMBOL;
  return pw_grouping_compare (plan->before, dfa, get_first_member (plan->before, plan->group),
                              differing);
}

/* The sentence names the symbol that splits the group, so only that is played. If there is none,
 * the symbols are played in turn. */
static guint
count_played (const PwAutomaton *dfa, guint32 splitting)
{
  return dfa->n_symbols > MOST_SYMBOLS_PLAYED || splitting != PW_NO_SYMBOL ? 1 : dfa->n_symbols;
}

static double
get_check_time (const PwAutomaton *dfa, guint32 splitting)
{
  return LEAD_IN + PER_SYMBOL * count_played (dfa, splitting) + 0.2;
}

/* Leaves only the group, its edges and the states that they lead to in the foreground. */
static void
dim_the_rest (const PwMinimization *minimization, const PwGroupsStep *plan, PwStep *step)
{
  g_assert (plan->before != NULL);

  const PwDiagram *diagram = minimization->diagram;
  const PwGroupTag *of = plan->before->of;
  g_autofree guint8 *is_target = g_new0 (guint8, minimization->dfa->n_states);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (of[pw_diagram_index_of (diagram, edge->from)].number == plan->group)
      is_target[pw_diagram_index_of (diagram, edge->to)] = TRUE;
    else
      pw_step_add_cue (step, PW_CUE_DIM, (PwRef){ 0, edge->id }, 0, 0.3);
  }
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    if (of[q].number != plan->group && !is_target[q])
      pw_step_add_cue (step, PW_CUE_DIM, pw_minimization_get_ref (minimization, q), 0, 0.3);
}

static void
show_check (const PwMinimization *minimization, const GArray *members, guint32 splitting,
            PwStep *step)
{
  guint n_played = count_played (minimization->dfa, splitting);

  for (guint i = 0; i < members->len; i++)
    for (guint turn = 0; turn < n_played; turn++) {
      double start = LEAD_IN + turn * PER_SYMBOL;

      pw_minimization_show_move (minimization, pw_state_set_at (members, i),
                                 splitting != PW_NO_SYMBOL ? splitting : turn, PW_TONE_MOVE, start,
                                 start + PER_SYMBOL - 0.2, step);
    }
}

/* "A, C:   a → G1   b → G2". In a large alphabet, only the symbol that matters is written. */
static void
write_row (const PwGroupsLesson *self, const PwGrouping *grouping, const GArray *states,
           guint32 splitting, PwPhrases *phrases, PwStep *step)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  gboolean writes_all = dfa->n_symbols <= MOST_SYMBOLS_WRITTEN;

  pw_step_write (step, PW_TONE_NONE, "%s:", pw_phrases_list (phrases, states));
  for (guint32 a = 0; a < dfa->n_symbols; a++) {
    guint32 target = pw_automaton_step (dfa, pw_state_set_at (states, 0), a);

    if (!writes_all && a != splitting && (splitting != PW_NO_SYMBOL || a >= MOST_SYMBOLS_WRITTEN))
      continue;
    pw_step_write (step, a == splitting ? PW_TONE_MOVE : PW_TONE_NONE, "   %s",
                   pw_phrases_symbol (phrases, dfa, a));
    pw_step_write (step, PW_TONE_NONE, " → ");
    pw_step_write_group (step, target != PW_NO_STATE ? grouping->of[target].color : 0,
                         target != PW_NO_STATE ? name_group (phrases, grouping->of[target].number)
                                               : "–");
  }
  if (!writes_all)
    pw_step_write (step, PW_TONE_NONE, "   …");
}

/* A line for each kind of row that the group has. */
static void
write_rows (const PwGroupsLesson *self, const PwGrouping *grouping, const GArray *members,
            guint32 splitting, PwPhrases *phrases, PwStep *step)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autoptr (GArray) rest = g_array_copy ((GArray *) members);

  for (guint line = 0; rest->len > 0; line++) {
    g_autoptr (GArray) alike = pw_state_set_new ();
    guint32 first = pw_state_set_at (rest, 0);

    if (line == MOST_LINES) {
      pw_step_write (step, PW_TONE_NONE, "    …");
      return;
    }
    for (guint i = rest->len; i-- > 0;)
      if (pw_grouping_compare (grouping, dfa, first, pw_state_set_at (rest, i)) == PW_NO_SYMBOL) {
        pw_state_set_add (alike, pw_state_set_at (rest, i));
        g_array_remove_index (rest, i);
      }
    pw_step_begin_line (step, get_check_time (dfa, splitting) - 0.3);
    write_row (self, grouping, alike, splitting, phrases, step);
  }
}

/* The earlier check of the same group, or with 0 of any group; NULL if there is none. */
static const PwGroupsStep *
find_earlier_check (const PwGroupsLesson *self, const PwGroupsStep *plan, guint group)
{
  for (const PwGroupsStep *earlier = (const PwGroupsStep *) self->steps->data; earlier < plan;
       earlier++)
    if (earlier->action == PW_GROUPS_CHECK && (group == 0 || earlier->group == group))
      return earlier;
  return NULL;
}

static void
build_check (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autoptr (GArray) members = pw_grouping_get_members (plan->before, dfa, plan->group);
  guint32 differing = pw_grouping_find_differing (plan->before, dfa, plan->group),
          splitting = find_splitting_symbol (self, plan);
  const char *name = name_group (phrases, plan->group);

  pw_groups_set_scene (self, plan->before, step);
  /* Translators: in the key to a lesson's colours. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("the moves being checked"));
  dim_the_rest (self->minimization, plan, step);
  show_check (self->minimization, members, splitting, step);
  write_rows (self, plan->before, members, splitting, phrases, step);
  pw_step_set_seconds (step, get_check_time (dfa, splitting));

  pw_step_set_heading (step, _ ("Checking %s"), name);
  if (find_earlier_check (self, plan, 0) == NULL)
    pw_step_say (step,
                 _ ("A group is consistent if each symbol leads all its states into one group."));
  else if (find_earlier_check (self, plan, plan->group) != NULL)
    pw_step_say (step, _ ("Other groups have split since %s was checked, so it is checked again."),
                 name);
  if (differing == PW_NO_STATE) {
    pw_step_say (step,
                 _ ("All the states of %s agree on every symbol, so it stays together for now."),
                 name);
    return;
  }
  pw_step_say (
      step, "%s",
      pw_groups_explain (self, plan->before, pw_state_set_at (members, 0), differing, phrases));
  pw_step_say (step, _ ("So %s is not consistent."), name);
}

static void
build_split (const PwGroupsLesson *self, const PwGroupsStep *plan, PwPhrases *phrases, PwStep *step)
{
  const PwMinimization *minimization = self->minimization;
  g_autoptr (GArray) groups = list_new_groups (plan);
  g_autofree PwGroupTag *moved = g_new0 (PwGroupTag, minimization->dfa->n_states);

  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    if (plan->before->of[q].number == plan->group)
      moved[q] = plan->after->of[q];

  pw_groups_set_scene (self, plan->before, step);
  pw_minimization_show_groups (minimization, moved, SPLIT_START, SPLIT_END, step);
  write_new_groups (self, plan, (SPLIT_START + SPLIT_END) / 2, phrases, step);
  for (guint i = 1; i < groups->len; i++)
    for (guint k = groups->len <= 3 ? 0 : i - 1; k < i; k++)
      pw_minimization_add_witness (
          minimization, get_first_member (plan->after, pw_state_set_at (groups, k)),
          get_first_member (plan->after, pw_state_set_at (groups, i)), i == 1, step);
  pw_step_set_seconds (step, SPLIT_TIME);

  pw_step_set_heading (step, _ ("Splitting %s"), name_group (phrases, plan->group));
  pw_step_say (
      step,
      ngettext (
          "States stay together only if they agreed on every symbol, so %s is replaced by %u new group.",
          "States stay together only if they agreed on every symbol, so %s is replaced by %u new groups.",
          groups->len),
      name_group (phrases, plan->group), groups->len);
}

static void
build_stable (const PwGroupsLesson *self, const PwGroupsStep *plan, PwStep *step)
{
  pw_groups_set_scene (self, plan->before, step);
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
        get_final (self) != NULL ? get_final (self)->of : NULL, self->pair, step);
  else if (plan->action == PW_GROUPS_START)
    build_start (self, plan, phrases, step);
  else if (plan->action == PW_GROUPS_CHECK)
    build_check (self, plan, phrases, step);
  else if (plan->action == PW_GROUPS_SPLIT)
    build_split (self, plan, phrases, step);
  else
    build_stable (self, plan, step);
  if (plan != NULL)
    pw_groups_add_key (self, plan->after, step);
}

/* Marks when the cells that a step is about are filled in. */
static void
time_cells (const PwGroupsLesson *self, const PwGroupsStep *plan, PwTable *table)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  g_autoptr (GArray) rows = pw_groups_list_rows (plan->after, dfa);
  guint32 splitting =
      plan->action == PW_GROUPS_CHECK ? find_splitting_symbol (self, plan) : PW_NO_SYMBOL;

  if (splitting != PW_NO_SYMBOL)
    pw_table_cell (table, 0, PW_GROUPS_HEADING_COLUMNS + splitting)->tone = PW_TONE_MOVE;
  for (guint i = 0; i < rows->len; i++) {
    if (plan->before->of[g_array_index (rows, guint32, i)].number != plan->group)
      continue;
    if (plan->action != PW_GROUPS_CHECK)
      pw_table_cell (table, i + 1, 0)->shown = (SPLIT_START + SPLIT_END) / 2 / SPLIT_TIME;
    for (guint32 a = 0; plan->action == PW_GROUPS_CHECK && a < dfa->n_symbols; a++)
      pw_table_cell (table, i + 1, PW_GROUPS_HEADING_COLUMNS + a)->shown =
          (LEAD_IN + PER_SYMBOL * MIN (a + 1, count_played (dfa, splitting)) - 0.3) /
          get_check_time (dfa, splitting);
  }
}

PwTable *
pw_groups_build_table (const PwLesson *lesson, guint index)
{
  const PwGroupsLesson *self = (const PwGroupsLesson *) lesson;
  const PwMinimization *minimization = self->minimization;
  const PwGroupsStep *plan = pw_groups_get_step (self, index);
  guint closing = index - minimization->n_openings - self->steps->len;

  if (index < minimization->n_openings)
    return pw_minimization_build_opening_table (minimization, index);
  if (plan == NULL && !pw_minimization_is_merge (minimization, closing))
    return pw_minimization_build_closing_table (minimization, closing, self->pair);
  if (get_final (self) == NULL)
    return pw_minimization_build_table (minimization);
  if (plan == NULL || plan->action == PW_GROUPS_STABLE)
    return pw_groups_build_moves (self, get_final (self), PW_ALL_GROUPS);

  PwTable *table =
      pw_groups_build_moves (self, plan->after, plan->action == PW_GROUPS_CHECK ? plan->group : 0);

  time_cells (self, plan, table);
  return table;
}
