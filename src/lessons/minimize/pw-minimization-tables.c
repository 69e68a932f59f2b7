/* The transition tables of the steps before and after either method of minimization. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-label.h"

static PwTable *
begin_table (guint n_states, guint n_symbols, guint n_headings)
{
  if ((gsize) n_states * n_symbols > PW_MAX_TABLE_CELLS)
    return NULL;

  PwTable *table =
      pw_table_new (_ ("Transition table"), n_states + 1, n_headings + n_symbols, n_headings);

  table->stands_alone = TRUE;
  pw_table_set (table, 0, 0, _ ("State"));
  return table;
}

static void
fill_row (PwTable *table, const PwAutomaton *dfa, GStrv names, guint32 state, const PwRef *refs)
{
  g_autofree char *marked = pw_mark_name (dfa, state, names[state]);

  pw_cell_add_ref (pw_table_set (table, state + 1, 0, marked), refs[state]);
  for (guint32 a = 0; a < dfa->n_symbols; a++) {
    guint32 target = pw_automaton_step (dfa, state, a);
    PwCell *cell = pw_table_set (table, state + 1, table->n_heading_columns + a,
                                 target != PW_NO_STATE ? names[target] : "–");

    if (target != PW_NO_STATE)
      pw_cell_add_ref (cell, refs[target]);
  }
}

/* `diagram` is a DFA with no word among its labels. `subsets`, if any, has its states' old names.
 */
static PwTable *
tabulate_dfa (const PwMinimization *self, const PwDiagram *diagram, guint pane,
              const PwDiagram *subsets)
{
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (diagram, NULL);
  PwTable *table = begin_table (dfa->n_states, dfa->n_symbols, subsets != NULL ? 2 : 1);

  if (table == NULL)
    return NULL;

  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (names, &self->notation);
  g_autofree PwRef *refs = g_new0 (PwRef, dfa->n_states);

  for (guint32 q = 0; q < dfa->n_states; q++)
    refs[q] = pw_ref_state (pane, diagram, q);
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, table->n_heading_columns + a, pw_phrases_symbol (phrases, dfa, a));
  for (guint32 q = 0; q < dfa->n_states; q++)
    fill_row (table, dfa, names, q, refs);
  for (guint row = 0; subsets != NULL && row < table->n_rows; row++)
    pw_table_set (table, row, 1,
                  row > 0 ? pw_diagram_state_at (subsets, row - 1)->name : _ ("Subset"));
  return table;
}

/* Numbers the labels from 1, as they first appear. The keys are the diagram's. */
static GHashTable *
number_labels (const PwDiagram *diagram)
{
  GHashTable *numbers = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    for (const char *const *label = pw_diagram_edge_at (diagram, i)->labels; *label != NULL;
         label++)
      if (!g_hash_table_contains (numbers, *label))
        g_hash_table_insert (numbers, (gpointer) *label,
                             GUINT_TO_POINTER (g_hash_table_size (numbers) + 1));
  return numbers;
}

/* A column for each label as it is drawn, which suits words and an NFA. */
static PwTable *
tabulate_labels (const PwMinimization *self, const PwDiagram *diagram)
{
  g_autoptr (GHashTable) columns = number_labels (diagram);
  PwTable *table = begin_table (pw_diagram_n_states (diagram), g_hash_table_size (columns), 1);

  if (table == NULL)
    return NULL;
  for (guint32 q = 0; q < pw_diagram_n_states (diagram); q++) {
    g_autofree char *marked =
        pw_mark_name (self->input.automaton, q, pw_diagram_state_at (diagram, q)->name);

    pw_cell_add_ref (pw_table_set (table, q + 1, 0, marked), pw_ref_state (0, diagram, q));
    for (guint column = 1; column < table->n_columns; column++)
      pw_table_set (table, q + 1, column, "–");
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    const char *target = pw_diagram_get_state (diagram, edge->to)->name;

    for (const char *const *label = edge->labels; *label != NULL; label++) {
      guint column = GPOINTER_TO_UINT (g_hash_table_lookup (columns, *label));
      g_autofree char *heading =
          pw_labels_to_text ((const char *const[]){ *label, NULL }, &self->notation);
      PwCell *cell = pw_table_cell (table, pw_diagram_index_of (diagram, edge->from) + 1, column);
      g_autofree char *old = cell->text;

      pw_table_set (table, 0, column, heading);
      cell->text = cell->refs != NULL ? g_strconcat (old, ", ", target, NULL) : g_strdup (target);
      pw_cell_add_ref (cell, (PwRef){ 0, edge->to });
    }
  }
  return table;
}

PwTable *
pw_minimization_build_opening_table (const PwMinimization *self, guint index)
{
  const PwOpening *opening = &self->openings[index];

  if (index == 0 && opening->kind != PW_OPENING_DETERMINIZE &&
      pw_lesson_input_needs_splitting (&self->input))
    return tabulate_labels (self, opening->after);
  return tabulate_dfa (self, opening->after, opening->kind == PW_OPENING_DETERMINIZE ? 1 : 0,
                       opening->kind == PW_OPENING_ABBREVIATE ? opening->before : NULL);
}

PwTable *
pw_minimization_build_table (const PwMinimization *self)
{
  return tabulate_dfa (self, self->diagram, 0, NULL);
}

PwTable *
pw_minimization_build_result_table (const PwMinimization *self)
{
  return tabulate_dfa (self, self->tidied, 0, NULL);
}
