/* The transition tables of the steps before and after either method of minimization. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-auto-names.h"
#include "pw-compile.h"

/* `diagram` is a DFA with no word among its labels. With `n_headings` of 2, the caller fills in the
 * second column. */
static PwTable *
tabulate (const PwMinimization *self, const PwDiagram *diagram, guint pane, guint n_headings)
{
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (diagram, NULL);

  if ((gsize) dfa->n_states * dfa->n_symbols > PW_MAX_TABLE_CELLS)
    return NULL;

  g_autoptr (PwPhrases) phrases = pw_phrases_new (NULL, &self->notation);
  PwTable *table = pw_table_new (_ ("Transition table"), dfa->n_states + 1,
                                 n_headings + dfa->n_symbols, n_headings);

  table->stands_alone = TRUE;
  pw_table_set (table, 0, 0, _ ("State"));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, n_headings + a, pw_phrases_symbol (phrases, dfa, a));
  for (guint32 q = 0; q < dfa->n_states; q++) {
    const PwState *state = pw_diagram_state_at (diagram, q);
    PwCell *heading = pw_table_cell (table, q + 1, 0);

    heading->text = pw_mark_name (dfa, q, state->name);
    pw_minimization_link_heading (self, heading, pane, state);
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);
      PwCell *cell =
          pw_table_set (table, q + 1, n_headings + a,
                        target != PW_NO_STATE ? pw_diagram_state_at (diagram, target)->name : "–");

      if (target != PW_NO_STATE)
        pw_cell_add_ref (cell, pw_ref_state (pane, diagram, target));
    }
  }
  return table;
}

static PwTable *
tabulate_with_meanings (const PwMinimization *self, const PwDiagram *diagram, guint pane)
{
  PwTable *table = tabulate (self, diagram, pane, 2);

  for (guint row = 0; table != NULL && row < table->n_rows; row++) {
    const char *meaning =
        row > 0 ? g_hash_table_lookup (
                      self->meanings, GUINT_TO_POINTER (pw_diagram_state_at (diagram, row - 1)->id))
                : _ ("Stands for");

    pw_table_set (table, row, 1, meaning != NULL ? meaning : "");
  }
  return table;
}

PwTable *
pw_minimization_build_opening_table (const PwMinimization *self, guint index)
{
  const PwOpening *opening = &self->openings[index];

  if (opening->kind == PW_OPENING_SPLIT)
    return NULL;
  if (opening->kind == PW_OPENING_ABBREVIATE)
    return tabulate_with_meanings (self, opening->after, 0);
  if (opening->kind != PW_OPENING_DETERMINIZE)
    return tabulate (self, opening->after, 0, 1);
  if (opening[1].kind != PW_OPENING_ABBREVIATE && g_hash_table_size (self->meanings) > 0)
    return tabulate_with_meanings (self, opening->after, 1);

  PwTable *table = tabulate (self, opening->after, 1, 1);

  /* The states are still called by their sets, so there is nothing to add about them. */
  for (guint row = 1; table != NULL && row < table->n_rows; row++)
    g_clear_pointer (&pw_table_cell (table, row, 0)->detail, g_free);
  return table;
}

PwTable *
pw_minimization_build_table (const PwMinimization *self)
{
  return tabulate (self, self->diagram, 0, 1);
}

PwTable *
pw_minimization_build_result_table (const PwMinimization *self, gboolean with_words)
{
  PwTable *table = tabulate (self, self->tidied, 0, with_words ? 2 : 1);
  g_auto (GStrv) words = with_words ? pw_minimization_find_prefixes (self) : NULL;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (NULL, &self->notation);

  if (table != NULL && with_words)
    pw_table_set (table, 0, 1, _ ("Reached by"));
  for (guint row = 1; table != NULL && row < table->n_rows; row++) {
    PwRef state = pw_ref_state (0, self->tidied, row - 1);
    const PwState *kept = pw_diagram_state_at (
        self->result, self->class_of[pw_diagram_index_of (self->diagram, state.id)]);
    PwCell *heading = pw_table_cell (table, row, 0);
    g_autofree char *caption = kept->caption != NULL ? pw_caption_unfold (kept->caption) : NULL;

    g_free (heading->detail);
    heading->detail =
        caption != NULL ? g_strdup_printf ("%s:  %s", kept->name, g_strdelimit (caption, "\n", ' '))
                        : NULL;
    if (with_words)
      pw_cell_add_ref (pw_table_set (table, row, 1, pw_phrases_word (phrases, words[row - 1])),
                       state);
  }
  return table;
}
