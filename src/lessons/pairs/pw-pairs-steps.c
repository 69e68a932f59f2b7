/* What each step of minimization by a table of pairs shows and says. */
#include "pw-pairs-private.h"

#include <glib/gi18n.h>

#define MOST_SYMBOLS_SAID 3
#define MOST_STATES_PRINTED 16 /* A write-up repeats a larger table only at the end. */
#define MARK_SHOWN 0.75
#define PER_SYMBOL 1.3 /* Seconds. */

static char *
explain_symbol (const PwMinimization *minimization, guint32 p, guint32 q, guint32 a,
                gboolean marked, PwPhrases *phrases)
{
  guint32 to_p = pw_automaton_step (minimization->dfa, p, a);
  guint32 to_q = pw_automaton_step (minimization->dfa, q, a);
  const char *symbol = pw_phrases_symbol (phrases, minimization->dfa, a);

  if (to_p == PW_NO_STATE && to_q == PW_NO_STATE)
    return g_strdup_printf (_ ("On %s, neither has a move."), symbol);
  if (to_p == to_q)
    /* Translators: a symbol, then a state. */
    return g_strdup_printf (_ ("On %s, both go to %s."), symbol,
                            pw_minimization_get_name (minimization, phrases, to_p));
  if (to_p == PW_NO_STATE || to_q == PW_NO_STATE)
    /* Translators: a symbol, a state, the state that it goes to, and another state. */
    return g_strdup_printf (_ ("On %s, %s goes to %s but %s has no move."), symbol,
                            pw_minimization_get_name (minimization, phrases, to_p < to_q ? p : q),
                            pw_minimization_get_name (minimization, phrases, MIN (to_p, to_q)),
                            pw_minimization_get_name (minimization, phrases, to_p < to_q ? q : p));

  const char *name_p = pw_minimization_get_name (minimization, phrases, to_p);
  const char *name_q = pw_minimization_get_name (minimization, phrases, to_q);

  if (!marked)
    /* Translators: a symbol, then two states. */
    return g_strdup_printf (_ ("On %s, they go to %s and %s, which is not a marked pair."), symbol,
                            name_p, name_q);
  /* Translators: a symbol, two states, and the two states that they go to. */
  return g_strdup_printf (
      _ ("Reading “%s” leads the pair (%s, %s) to (%s, %s), which is already marked."), symbol,
      pw_minimization_get_name (minimization, phrases, p),
      pw_minimization_get_name (minimization, phrases, q), name_p, name_q);
}

const char *
pw_pairs_explain (const PwPairsLesson *self, guint32 p, guint32 q, guint32 reason,
                  PwPhrases *phrases)
{
  const PwMinimization *minimization = self->minimization;
  const PwAutomaton *dfa = minimization->dfa;

  if (reason == PW_EPSILON)
    return pw_phrases_keep (
        phrases, g_strdup_printf (
                     _ ("%s accepts and %s does not."),
                     pw_minimization_get_name (minimization, phrases, dfa->accepting[p] ? p : q),
                     pw_minimization_get_name (minimization, phrases, dfa->accepting[p] ? q : p)));
  if (reason != PW_NO_SYMBOL)
    return pw_phrases_keep (phrases, explain_symbol (minimization, p, q, reason, TRUE, phrases));

  GString *text = g_string_new (NULL);

  g_string_printf (
      text, dfa->accepting[p] ? _ ("%s and %s both accept.") : _ ("Neither %s nor %s accepts."),
      pw_minimization_get_name (minimization, phrases, p),
      pw_minimization_get_name (minimization, phrases, q));
  for (guint32 a = 0; a < MIN (dfa->n_symbols, MOST_SYMBOLS_SAID); a++)
    g_string_append_printf (
        text, " %s",
        pw_phrases_keep (phrases, explain_symbol (minimization, p, q, a, FALSE, phrases)));
  if (dfa->n_symbols > MOST_SYMBOLS_SAID)
    g_string_append_printf (text, " %s", _ ("No other symbol leads to a marked pair either."));
  return pw_phrases_keep (phrases, g_string_free (text, FALSE));
}

const char *
pw_pairs_explain_unmarked (const PwPairsLesson *self, guint32 p, guint32 q, guint32 symbol,
                           PwPhrases *phrases)
{
  return pw_phrases_keep (phrases,
                          explain_symbol (self->minimization, p, q, symbol, FALSE, phrases));
}

/* Also writes "δ(A, b) = C,   δ(B, b) = D". */
static void
show_moves (const PwMinimization *minimization, const PwPairsStep *plan, guint32 symbol,
            double start, PwPhrases *phrases, PwStep *step)
{
  pw_step_begin_line (step, start + 1);
  for (guint i = 0; i < 2; i++) {
    guint32 q = i == 0 ? plan->p : plan->q,
            target = pw_automaton_step (minimization->dfa, q, symbol);

    pw_minimization_show_move (minimization, q, symbol, PW_TONE_MOVE, start, start + 1.1, step);
    if (target != PW_NO_STATE)
      pw_step_light (step, pw_minimization_get_ref (minimization, target), PW_TONE_MOVE, start + 1,
                     start + 1.25);
    pw_step_write (step, PW_TONE_NONE, i == 0 ? "δ(" : ",   δ(");
    pw_step_write (step, PW_TONE_FOCUS, "%s", pw_phrases_state (phrases, q));
    pw_step_write (step, PW_TONE_NONE,
                   ", %s) = ", pw_phrases_symbol (phrases, minimization->dfa, symbol));
    pw_step_write (step, PW_TONE_MOVE, "%s",
                   target != PW_NO_STATE ? pw_phrases_state (phrases, target) : "–");
  }
}

static void
light_pair (const PwMinimization *minimization, const PwPairsStep *plan, PwStep *step)
{
  pw_step_light (step, pw_minimization_get_ref (minimization, plan->p), PW_TONE_FOCUS, 0, 0.3);
  pw_step_light (step, pw_minimization_get_ref (minimization, plan->q), PW_TONE_FOCUS, 0, 0.3);
  /* Translators: in the key to a lesson's colours: two states. */
  pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("the pair"));
  /* Translators: in the key to a lesson's colours. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("where a symbol leads it"));
}

static void
build_mark (const PwPairsLesson *self, guint index, PwPhrases *phrases, PwStep *step)
{
  const PwMinimization *minimization = self->minimization;
  const PwPairsStep *plan = pw_pairs_get_step (self, index),
                    *previous = pw_pairs_get_step (self, index - 1);
  guint32 reason = pw_pairs_find_reason (self, index, plan->p, plan->q);

  light_pair (minimization, plan, step);
  if (reason != PW_EPSILON)
    show_moves (minimization, plan, reason, 0.4, phrases, step);
  pw_step_set_seconds (step, reason != PW_EPSILON ? 2.2 : 1);
  /* The shortest word is written only if it begins with the symbol that is the reason. */
  pw_minimization_add_witness (
      minimization, plan->p, plan->q,
      reason == pw_minimization_find_symbol (minimization, plan->p, plan->q), step);
  g_array_index (step->working, PwWorkingLine, step->working->len - 1).shown = MARK_SHOWN;

  if (reason != PW_EPSILON && (previous == NULL || previous->action == PW_PAIRS_ACCEPTANCE))
    pw_step_say (step, _ ("δ gives where a state goes on a symbol."));
  pw_step_say (step, "%s", pw_pairs_explain (self, plan->p, plan->q, reason, phrases));
  pw_step_say (step, _ ("So mark the pair of %s and %s."), pw_phrases_state (phrases, plan->p),
               pw_phrases_state (phrases, plan->q));
}

static void
build_acceptance (const PwMinimization *minimization, const PwPairsStep *plan, PwStep *step)
{
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    pw_step_light (step, pw_minimization_get_ref (minimization, q),
                   minimization->dfa->accepting[q] ? PW_TONE_GOOD : PW_TONE_BAD, 0, 0.4);
  pw_minimization_add_verdict_key (step);
  /* Translators: %s is ε or λ. */
  pw_step_say (
      step,
      _ ("The empty word %s tells an accepting state from one that is not. So mark every pair in which just one state accepts."),
      pw_notation_empty_word (&minimization->notation));
  pw_minimization_add_witness (minimization, plan->p, plan->q, FALSE, step);
}

static void
build_unmarked (const PwPairsLesson *self, const PwPairsStep *plan, PwPhrases *phrases,
                PwStep *step)
{
  guint n_played = MIN (self->minimization->dfa->n_symbols, MOST_SYMBOLS_SAID);

  light_pair (self->minimization, plan, step);
  for (guint32 a = 0; a < n_played; a++)
    show_moves (self->minimization, plan, a, 0.4 + a * PER_SYMBOL, phrases, step);
  pw_step_set_seconds (step, 0.6 + n_played * PER_SYMBOL);
  pw_step_say (step,
               _ ("No symbol leads %s and %s to a marked pair, so their pair stays unmarked."),
               pw_phrases_state (phrases, plan->p), pw_phrases_state (phrases, plan->q));
}

PwGroupTag *
pw_pairs_number_classes (const PwMinimization *minimization)
{
  PwGroupTag *groups = g_new0 (PwGroupTag, minimization->dfa->n_states);
  guint16 n_groups = 0;

  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    for (guint32 p = 0; p < q && groups[q].number == 0; p++) {
      if (minimization->class_of[p] != minimization->class_of[q])
        continue;
      if (groups[p].number == 0) {
        groups[p] = (PwGroupTag){ n_groups + 1, n_groups % PW_N_GROUP_COLORS + 1 };
        n_groups++;
      }
      groups[q] = groups[p];
    }
  return groups;
}

static void
build_stable (const PwMinimization *minimization, PwStep *step)
{
  g_autofree PwGroupTag *groups = pw_pairs_number_classes (minimization);

  pw_minimization_show_groups (minimization, groups, 0.2, 0.9, step);
  pw_step_set_heading (step, _ ("Nothing more is marked"));
  if (pw_diagram_n_states (minimization->result) == minimization->dfa->n_states)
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
  const PwMinimization *minimization = self->minimization;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);

  if (index < minimization->n_openings) {
    pw_minimization_build_opening (
        minimization, index,
        _ ("To find them, take a table of all pairs of states, and mark each pair that some word tells apart."),
        step);
    return;
  }
  if (plan == NULL) {
    g_autofree PwGroupTag *groups =
        minimization->is_empty ? NULL : pw_pairs_number_classes (minimization);

    pw_minimization_build_closing (minimization,
                                   index - minimization->n_openings - self->steps->len, groups,
                                   self->pair, step);
    return;
  }

  const PwPairsStep *next = pw_pairs_get_step (self, index + 1);

  pw_minimization_set_scene (minimization, NULL, step);
  pw_step_set_heading (step, _ ("Round %u"), plan->round);
  step->milestone = next != NULL && next->action == PW_PAIRS_MARK && next->round != plan->round &&
                    minimization->dfa->n_states <= MOST_STATES_PRINTED;
  if (plan->action == PW_PAIRS_MARK)
    build_mark (self, index, phrases, step);
  else if (plan->action == PW_PAIRS_ACCEPTANCE)
    build_acceptance (minimization, plan, step);
  else if (plan->action == PW_PAIRS_UNMARKED)
    build_unmarked (self, plan, phrases, step);
  else
    build_stable (minimization, step);
}

PwCell *
pw_pairs_get_cell (const PwTable *table, guint32 p, guint32 q)
{
  return pw_table_cell (table, MAX (p, q), MIN (p, q) + 1);
}

PwTable *
pw_pairs_build_triangle (const PwPairsLesson *self, guint n_done)
{
  const PwMinimization *minimization = self->minimization;
  guint n = minimization->dfa->n_states, stable = minimization->n_openings + self->steps->len - 1;
  PwTable *table = pw_table_new (_ ("Pairs, marked with a word that tells them apart"), n, n, 1);

  g_autofree PwGroupTag *groups = pw_pairs_number_classes (minimization);

  table->is_main = TRUE;
  pw_table_set (table, 0, 0, "");
  for (guint32 q = 1; q < n; q++) {
    pw_minimization_link_heading (minimization,
                                  pw_table_set (table, 0, q, minimization->names[q - 1]), 0,
                                  pw_diagram_state_at (minimization->diagram, q - 1));
    pw_minimization_link_heading (minimization, pw_table_set (table, q, 0, minimization->names[q]),
                                  0, pw_diagram_state_at (minimization->diagram, q));
    for (guint column = q + 1; column < n; column++)
      pw_table_cell (table, q, column)->hole = TRUE;
    for (guint32 p = 0; p < q; p++) {
      PwCell *cell = pw_pairs_get_cell (table, p, q);
      gsize pair = pw_minimization_pair (minimization, p, q);
      gboolean equivalent = self->marked[pair] == G_MAXUINT;

      cell->step = equivalent ? stable : self->marked[pair];
      if (cell->step < n_done)
        cell->text = g_strdup (equivalent ? "≡" : self->marks->pdata[pair]);
      if (cell->step < n_done && equivalent)
        cell->color = groups[q].color;
      pw_cell_add_ref (cell, pw_minimization_get_ref (minimization, p));
      pw_cell_add_ref (cell, pw_minimization_get_ref (minimization, q));
    }
  }
  return table;
}

PwTable *
pw_pairs_build_table (const PwLesson *lesson, guint index)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;
  const PwAutomaton *dfa = self->minimization->dfa;
  const PwPairsStep *plan = pw_pairs_get_step (self, index);

  guint closing = index - self->minimization->n_openings - self->steps->len;

  if (index < self->minimization->n_openings &&
      (self->minimization->openings[index].kind != PW_OPENING_PLAN || self->steps->len == 0))
    return pw_minimization_build_opening_table (self->minimization, index);
  if (plan == NULL && index >= self->minimization->n_openings &&
      !pw_minimization_is_merge (self->minimization, closing))
    return pw_minimization_build_closing_table (self->minimization, closing, self->pair);
  if (self->steps->len == 0)
    return pw_minimization_build_table (self->minimization);

  PwTable *table = pw_pairs_build_triangle (self, index + 1);

  for (gsize i = 0; i < (gsize) table->n_rows * table->n_columns; i++)
    if (plan != NULL && table->cells[i].step == index) {
      table->cells[i].shown = plan->action == PW_PAIRS_MARK ? MARK_SHOWN : 0.4;
      table->cells[i].tone = plan->action == PW_PAIRS_MARK ? PW_TONE_FOCUS : PW_TONE_NONE;
    }
  if (plan != NULL && (plan->action == PW_PAIRS_UNMARKED || plan->action == PW_PAIRS_MARK))
    pw_pairs_get_cell (table, plan->p, plan->q)->tone = pw_table_cell (table, plan->q, 0)->tone =
        pw_table_cell (table, 0, plan->p + 1)->tone = PW_TONE_FOCUS;
  if (plan == NULL || plan->action != PW_PAIRS_MARK)
    return table;

  guint32 reason = pw_pairs_find_reason (self, index, plan->p, plan->q);
  guint32 to_p = reason != PW_EPSILON ? pw_automaton_step (dfa, plan->p, reason) : PW_NO_STATE;
  guint32 to_q = reason != PW_EPSILON ? pw_automaton_step (dfa, plan->q, reason) : PW_NO_STATE;

  if (to_p != PW_NO_STATE && to_q != PW_NO_STATE)
    pw_pairs_get_cell (table, to_p, to_q)->tone = PW_TONE_MOVE;
  return table;
}
