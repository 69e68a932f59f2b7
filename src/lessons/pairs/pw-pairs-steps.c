/* What each step of minimization by a table of pairs shows and says. */
#include "pw-pairs-private.h"

#include <glib/gi18n.h>

#define MOST_SYMBOLS_SAID 3
#define MOST_STATES_PRINTED 16 /* A write-up repeats a larger table only at the end. */
#define MARK_SHOWN 0.75
#define PER_SYMBOL 1.3 /* Seconds. */

static char *
explain_symbol (const PwReduction *reduction, guint32 p, guint32 q, guint32 a, gboolean marked,
                PwPhrases *phrases)
{
  guint32 to_p = pw_automaton_step (reduction->dfa, p, a);
  guint32 to_q = pw_automaton_step (reduction->dfa, q, a);
  const char *symbol = pw_phrases_symbol (phrases, reduction->dfa, a);

  if (to_p == PW_NO_STATE && to_q == PW_NO_STATE)
    return g_strdup_printf (_ ("On %s, neither has a move."), symbol);
  if (to_p == to_q)
    /* Translators: a symbol, then a state. */
    return g_strdup_printf (_ ("On %s, both go to %s."), symbol,
                            pw_reduction_get_name (reduction, phrases, to_p));
  if (to_p == PW_NO_STATE || to_q == PW_NO_STATE)
    /* Translators: a symbol, a state, the state that it goes to, and another state. */
    return g_strdup_printf (_ ("On %s, %s goes to %s but %s has no move."), symbol,
                            pw_reduction_get_name (reduction, phrases, to_p < to_q ? p : q),
                            pw_reduction_get_name (reduction, phrases, MIN (to_p, to_q)),
                            pw_reduction_get_name (reduction, phrases, to_p < to_q ? q : p));

  const char *name_p = pw_reduction_get_name (reduction, phrases, to_p);
  const char *name_q = pw_reduction_get_name (reduction, phrases, to_q);

  if (!marked)
    /* Translators: a symbol, then two states. */
    return g_strdup_printf (_ ("On %s, they go to %s and %s, which is not a marked pair."), symbol,
                            name_p, name_q);
  /* Translators: a symbol, two states, and the two states that they go to. */
  return g_strdup_printf (_ ("On %s, %s and %s go to %s and %s, a pair that is already marked."),
                          symbol, pw_reduction_get_name (reduction, phrases, p),
                          pw_reduction_get_name (reduction, phrases, q), name_p, name_q);
}

const char *
pw_pairs_explain (const PwPairsLesson *self, guint32 p, guint32 q, guint32 reason,
                  PwPhrases *phrases)
{
  const PwReduction *reduction = self->reduction;
  const PwAutomaton *dfa = reduction->dfa;

  if (reason == PW_EPSILON)
    return pw_phrases_keep (
        phrases,
        g_strdup_printf (_ ("%s accepts and %s does not."),
                         pw_reduction_get_name (reduction, phrases, dfa->accepting[p] ? p : q),
                         pw_reduction_get_name (reduction, phrases, dfa->accepting[p] ? q : p)));
  if (reason != PW_NO_SYMBOL)
    return pw_phrases_keep (phrases, explain_symbol (reduction, p, q, reason, TRUE, phrases));

  GString *text = g_string_new (NULL);

  g_string_printf (
      text, dfa->accepting[p] ? _ ("%s and %s both accept.") : _ ("Neither %s nor %s accepts."),
      pw_reduction_get_name (reduction, phrases, p), pw_reduction_get_name (reduction, phrases, q));
  for (guint32 a = 0; a < MIN (dfa->n_symbols, MOST_SYMBOLS_SAID); a++)
    g_string_append_printf (
        text, " %s",
        pw_phrases_keep (phrases, explain_symbol (reduction, p, q, a, FALSE, phrases)));
  if (dfa->n_symbols > MOST_SYMBOLS_SAID)
    g_string_append_printf (text, " %s", _ ("No other symbol leads to a marked pair either."));
  return pw_phrases_keep (phrases, g_string_free (text, FALSE));
}

static void
show_moves (const PwReduction *reduction, const PwPairsStep *plan, guint32 symbol, double start,
            PwStep *step)
{
  pw_reduction_show_move (reduction, plan->p, symbol, PW_TONE_FOCUS, start, start + 1.1, step);
  pw_reduction_show_move (reduction, plan->q, symbol, PW_TONE_OTHER, start, start + 1.1, step);
}

static void
light_pair (const PwReduction *reduction, const PwPairsStep *plan, PwStep *step)
{
  pw_step_light (step, pw_reduction_get_ref (reduction, plan->p), PW_TONE_FOCUS, 0, 0.3);
  pw_step_light (step, pw_reduction_get_ref (reduction, plan->q), PW_TONE_OTHER, 0, 0.3);
}

static void
build_mark (const PwPairsLesson *self, guint index, PwPhrases *phrases, PwStep *step)
{
  const PwReduction *reduction = self->reduction;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);
  guint32 reason = pw_pairs_find_reason (self, index, plan->p, plan->q);

  light_pair (reduction, plan, step);
  if (reason != PW_EPSILON)
    show_moves (reduction, plan, reason, 0.4, step);
  for (guint i = 0; reason != PW_EPSILON && i < 2; i++) {
    guint32 target = pw_automaton_step (reduction->dfa, i == 0 ? plan->p : plan->q, reason);

    if (target != PW_NO_STATE && target != plan->p && target != plan->q)
      pw_step_light (step, pw_reduction_get_ref (reduction, target), PW_TONE_MOVE, 1.4, 1.7);
  }
  pw_step_set_seconds (step, reason != PW_EPSILON ? 2.2 : 1);

  pw_step_say (step, "%s", pw_pairs_explain (self, plan->p, plan->q, reason, phrases));
  pw_step_say (step, _ ("So mark the pair of %s and %s."),
               pw_reduction_get_name (reduction, phrases, plan->p),
               pw_reduction_get_name (reduction, phrases, plan->q));
  pw_reduction_add_witness (reduction, plan->p, plan->q, TRUE, step);
}

static void
build_acceptance (const PwReduction *reduction, const PwPairsStep *plan, PwStep *step)
{
  for (guint32 q = 0; q < reduction->dfa->n_states; q++)
    pw_step_light (step, pw_reduction_get_ref (reduction, q),
                   reduction->dfa->accepting[q] ? PW_TONE_OTHER : PW_TONE_FOCUS, 0, 0.5);
  /* Translators: %s is ε or λ. */
  pw_step_say (
      step,
      _ ("The empty word %s tells an accepting state from one that is not. So mark every pair in which just one state accepts."),
      pw_notation_empty_word (&reduction->notation));
  pw_reduction_add_witness (reduction, plan->p, plan->q, FALSE, step);
}

static void
build_survivor (const PwPairsLesson *self, const PwPairsStep *plan, PwPhrases *phrases,
                PwStep *step)
{
  guint n_played = MIN (self->reduction->dfa->n_symbols, MOST_SYMBOLS_SAID);

  light_pair (self->reduction, plan, step);
  for (guint32 a = 0; a < n_played; a++)
    show_moves (self->reduction, plan, a, 0.4 + a * PER_SYMBOL, step);
  pw_step_set_seconds (step, 0.6 + n_played * PER_SYMBOL);
  pw_step_say (step, "%s", pw_pairs_explain (self, plan->p, plan->q, PW_NO_SYMBOL, phrases));
  pw_step_say (step, _ ("So this pair stays unmarked."));
}

/* Numbers the classes of more than one state from 1 on, and leaves 0 for the rest. */
static guint16 *
number_classes (const PwReduction *reduction)
{
  guint16 *groups = g_new0 (guint16, reduction->dfa->n_states), n_groups = 0;

  for (guint32 q = 0; q < reduction->dfa->n_states; q++)
    for (guint32 p = 0; p < q && groups[q] == 0; p++)
      if (reduction->class_of[p] == reduction->class_of[q])
        groups[q] = groups[p] = groups[p] != 0 ? groups[p] : ++n_groups;
  return groups;
}

static void
build_stable (const PwReduction *reduction, PwStep *step)
{
  g_autofree guint16 *groups = number_classes (reduction);

  pw_reduction_show_groups (reduction, groups, 0.2, 0.9, step);
  pw_step_set_heading (step, _ ("Nothing more is marked"));
  if (pw_diagram_n_states (reduction->result) == reduction->dfa->n_states)
    pw_step_say (step, _ ("Every pair is marked, so no two states are equivalent."));
  else
    pw_step_say (
        step,
        _ ("No unmarked pair leads to a marked one, so no further round would mark anything. No word tells the states of an unmarked pair apart: they are equivalent."));
  step->milestone = TRUE;
}

void
pw_pairs_build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;
  const PwReduction *reduction = self->reduction;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (reduction->names, &reduction->notation);

  if (index < reduction->n_openings) {
    pw_reduction_build_opening (
        reduction, index,
        _ ("To find them, take a table of all pairs of states, and mark each pair that some word tells apart."),
        step);
    return;
  }
  if (plan == NULL) {
    g_autofree guint16 *groups = reduction->is_empty ? NULL : number_classes (reduction);

    pw_reduction_build_closing (reduction, index - reduction->n_openings - self->steps->len, groups,
                                step);
    return;
  }

  const PwPairsStep *next = pw_pairs_get_step (self, index + 1);

  pw_reduction_set_scene (reduction, NULL, step);
  pw_step_set_heading (step, _ ("Round %u"), plan->round);
  step->milestone = next != NULL && next->action == PW_PAIRS_MARK && next->round != plan->round &&
                    reduction->dfa->n_states <= MOST_STATES_PRINTED;
  if (plan->action == PW_PAIRS_MARK)
    build_mark (self, index, phrases, step);
  else if (plan->action == PW_PAIRS_ACCEPTANCE)
    build_acceptance (reduction, plan, step);
  else if (plan->action == PW_PAIRS_SURVIVOR)
    build_survivor (self, plan, phrases, step);
  else
    build_stable (reduction, step);
}

PwCell *
pw_pairs_get_cell (const PwTable *table, guint32 p, guint32 q)
{
  return pw_table_cell (table, MAX (p, q), MIN (p, q) + 1);
}

PwTable *
pw_pairs_build_triangle (const PwPairsLesson *self, guint n_done)
{
  const PwReduction *reduction = self->reduction;
  guint n = reduction->dfa->n_states, stable = reduction->n_openings + self->steps->len - 1;
  PwTable *table = pw_table_new (_ ("Pairs, marked with a word that tells them apart"), n, n, 1);

  pw_table_set (table, 0, 0, "");
  for (guint32 q = 1; q < n; q++) {
    pw_cell_add_ref (pw_table_set (table, 0, q, reduction->names[q - 1]),
                     pw_reduction_get_ref (reduction, q - 1));
    pw_cell_add_ref (pw_table_set (table, q, 0, reduction->names[q]),
                     pw_reduction_get_ref (reduction, q));
    for (guint column = q + 1; column < n; column++)
      pw_table_cell (table, q, column)->hole = TRUE;
    for (guint32 p = 0; p < q; p++) {
      PwCell *cell = pw_pairs_get_cell (table, p, q);
      gsize pair = pw_reduction_pair (reduction, p, q);
      gboolean equivalent = self->marked[pair] == G_MAXUINT;

      cell->step = equivalent ? stable : self->marked[pair];
      if (cell->step < n_done)
        cell->text = g_strdup (equivalent ? "≡" : self->marks->pdata[pair]);
      if (cell->step < n_done && equivalent)
        cell->tone = PW_TONE_GOOD;
      pw_cell_add_ref (cell, pw_reduction_get_ref (reduction, p));
      pw_cell_add_ref (cell, pw_reduction_get_ref (reduction, q));
    }
  }
  return table;
}

PwTable *
pw_pairs_build_table (const PwLesson *lesson, guint index)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;
  const PwAutomaton *dfa = self->reduction->dfa;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);

  if (index < self->reduction->n_openings)
    return pw_reduction_build_opening_table (self->reduction, index);
  if (index + 1 == lesson->n_steps)
    return pw_reduction_build_result_table (self->reduction);
  if (self->steps->len == 0)
    return NULL;

  PwTable *table = pw_pairs_build_triangle (self, index + 1);

  for (gsize i = 0; i < (gsize) table->n_rows * table->n_columns; i++)
    if (table->cells[i].step == index) {
      table->cells[i].shown = plan->action == PW_PAIRS_MARK ? MARK_SHOWN : 0.4;
      table->cells[i].tone = plan->action == PW_PAIRS_STABLE ? PW_TONE_GOOD : PW_TONE_FOCUS;
    }
  if (plan != NULL && plan->action == PW_PAIRS_SURVIVOR)
    pw_pairs_get_cell (table, plan->p, plan->q)->tone = PW_TONE_FOCUS;
  if (plan == NULL || plan->action != PW_PAIRS_MARK)
    return table;

  guint32 reason = pw_pairs_find_reason (self, index, plan->p, plan->q);
  guint32 to_p = reason != PW_EPSILON ? pw_automaton_step (dfa, plan->p, reason) : PW_NO_STATE;
  guint32 to_q = reason != PW_EPSILON ? pw_automaton_step (dfa, plan->q, reason) : PW_NO_STATE;

  if (to_p != PW_NO_STATE && to_q != PW_NO_STATE)
    pw_pairs_get_cell (table, to_p, to_q)->tone = PW_TONE_MOVE;
  return table;
}
