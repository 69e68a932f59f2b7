/* How far the DFA and its table have got after some steps. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-geometry.h"

static guint
get_filling_step (const PwSubsetLesson *self, guint32 state, guint32 symbol)
{
  return self->filled[state * self->construction->dfa->n_symbols + symbol];
}

static PwDiagram *
draw_dfa (const PwSubsetLesson *self, guint n_done)
{
  const PwDiagram *whole = self->construction->diagram;
  PwDiagram *part = pw_diagram_copy (whole);
  g_autoptr (GArray) absent = g_array_new (FALSE, FALSE, sizeof (PwId));
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (guint32 q = 0; q < pw_diagram_n_states (whole); q++)
    if (self->made[q] >= n_done)
      g_array_append_val (absent, pw_diagram_state_at (whole, q)->id);

  for (guint i = 0; i < pw_diagram_n_edges (whole); i++) {
    PwEdge edge = *pw_diagram_edge_at (whole, i);
    guint32 from = pw_diagram_index_of (whole, edge.from);

    g_ptr_array_set_size (labels, 0);
    for (const char *const *label = edge.labels; *label != NULL; label++) {
      guint32 symbol = pw_automaton_find_symbol (self->construction->dfa, g_utf8_get_char (*label));

      if (get_filling_step (self, from, symbol) < n_done)
        g_ptr_array_add (labels, (char *) *label);
    }
    if (labels->len == 0) {
      g_array_append_val (absent, edge.id);
    } else if (edge.labels[labels->len] != NULL || edge.route.kind == PW_BEND_DEFAULT) {
      /* The edge has its final shape from the start, though its opposite is not there yet. */
      edge.route = pw_diagram_resolve_route (whole, &edge);
      edge.route.kind = PW_BEND_AUTO;
      edge.labels = (const char *const *) labels->pdata;
      pw_diagram_put_edge (part, &edge);
    }
  }
  pw_diagram_remove (part, (const PwId *) absent->data, absent->len);
  return part;
}

/* The number of states, from the start of `found`, that the first `n_done` steps make. */
static guint
count_found (const PwSubsetLesson *self, guint n_done)
{
  guint n = 0;

  while (n < self->found->len && self->made[g_array_index (self->found, guint32, n)] < n_done)
    n++;
  return n;
}

void
pw_subset_set_scene (const PwSubsetLesson *self, guint n_before, guint n_after, PwStep *step)
{
  const PwConstruction *construction = self->construction;
  g_autoptr (PwDiagram) before = draw_dfa (self, n_before);
  g_autoptr (PwDiagram) after = n_after != n_before ? draw_dfa (self, n_after) : NULL;

  pw_subset_add_nfa_pane (self, step);
  pw_pane_set_layouts (pw_step_add_pane (step, _ ("DFA"), before, after), construction->diagram,
                       construction->wide);
}

static void
link_cell (const PwSubsetLesson *self, PwCell *cell, guint32 state)
{
  if (state != PW_NO_STATE)
    pw_cell_add_ref (cell, pw_ref_state (PW_DFA_PANE, self->construction->diagram, state));
}

static void
fill_headings (const PwSubsetLesson *self, PwTable *table, guint row, guint32 state)
{
  const PwConstruction *construction = self->construction;
  g_autofree char *marked = pw_mark_name (construction->dfa, state,
                                          pw_diagram_state_at (construction->diagram, state)->name);

  for (guint column = 0; column < table->n_heading_columns; column++) {
    PwCell *cell = pw_table_set (table, row, column,
                                 column == 0 ? marked : construction->set_texts->pdata[state]);

    cell->step = self->made[state];
    link_cell (self, cell, state);
    if (construction->is_named && column == 0)
      cell->detail =
          g_strdup_printf ("%s = %s", pw_diagram_state_at (construction->diagram, state)->name,
                           (const char *) construction->set_texts->pdata[state]);
  }
}

static void
fill_cell (const PwSubsetLesson *self, PwCell *cell, guint32 state, guint32 symbol)
{
  const PwConstruction *construction = self->construction;
  guint32 target = pw_automaton_step (construction->dfa, state, symbol);

  cell->text = g_strdup (
      target != PW_NO_STATE ? pw_diagram_state_at (construction->diagram, target)->name : "–");
  cell->detail =
      g_strdup (construction->cell_texts->pdata[state * construction->dfa->n_symbols + symbol]);
  link_cell (self, cell, target);
}

PwTable *
pw_subset_build_table (const PwSubsetLesson *self, guint n_done, guint index)
{
  const PwAutomaton *dfa = self->construction->dfa;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (NULL, &self->lesson.notation);
  guint n_headings = self->construction->is_named ? 2 : 1;
  guint n_states = count_found (self, n_done);
  PwTable *table =
      pw_table_new (_ ("Transition table"), n_states + 1, n_headings + dfa->n_symbols, n_headings);
  double landing = pw_subset_get_landing (self, index);

  pw_table_set (table, 0, 0, _ ("State"));
  if (n_headings > 1)
    pw_table_set (table, 0, 1, _ ("NFA states"));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, n_headings + a, pw_phrases_symbol (phrases, dfa, a));

  for (guint row = 1; row <= n_states; row++) {
    guint32 state = g_array_index (self->found, guint32, row - 1);

    fill_headings (self, table, row, state);
    for (guint column = 0; column < n_headings && self->made[state] == index; column++)
      pw_table_cell (table, row, column)->shown = landing;
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      PwCell *cell = pw_table_cell (table, row, n_headings + a);

      cell->step = get_filling_step (self, state, a);
      if (cell->step < n_done)
        fill_cell (self, cell, state, a);
      if (cell->step == index) {
        cell->tone = PW_TONE_MOVE;
        cell->shown = landing;
        pw_table_cell (table, row, 0)->tone = PW_TONE_FOCUS;
      }
    }
  }
  return table;
}
