/* The table of minimization by groups. */

#include "pw-groups-private.h"

#include <glib/gi18n.h>

GArray *
pw_groups_list_rows (const PwGrouping *grouping, const PwAutomaton *dfa)
{
  g_autoptr (GArray) groups = pw_grouping_list (grouping, dfa);
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint i = 0; i < groups->len; i++)
    for (guint32 q = 0; q < dfa->n_states; q++)
      if (grouping->of[q].number == g_array_index (groups, guint32, i))
        g_array_append_val (rows, q);
  return rows;
}

/* "B ∈ G2" */
static char *
write_target (const char *name, guint group)
{
  g_autofree char *group_name = pw_group_name (group);

  return g_strdup_printf ("%s ∈ %s", name, group_name);
}

static void
fill_row (const PwMinimization *minimization, const PwGrouping *grouping, guint32 q,
          gboolean with_groups, PwCell *cells)
{
  const PwAutomaton *dfa = minimization->dfa;

  cells[0].text = pw_group_name (grouping->of[q].number);
  cells[0].color = grouping->of[q].color;
  cells[1].text = pw_mark_name (dfa, q, minimization->names[q]);
  pw_cell_add_ref (&cells[0], pw_minimization_get_ref (minimization, q));
  pw_minimization_link_heading (minimization, &cells[1], 0,
                                pw_diagram_state_at (minimization->diagram, q));
  for (guint32 a = 0; a < dfa->n_symbols; a++) {
    guint32 target = pw_automaton_step (dfa, q, a);
    PwCell *cell = &cells[PW_GROUPS_HEADING_COLUMNS + a];

    if (target == PW_NO_STATE) {
      cell->text = g_strdup ("–");
      continue;
    }
    cell->text = with_groups
                     ? write_target (minimization->names[target], grouping->of[target].number)
                     : g_strdup (minimization->names[target]);
    cell->color = with_groups ? grouping->of[target].color : 0;
    pw_cell_add_ref (cell, pw_ref_edge (0, minimization->diagram, q, target));
  }
}

PwTable *
pw_groups_build_moves (const PwGroupsLesson *self, const PwGrouping *grouping, guint group)
{
  const PwMinimization *minimization = self->minimization;
  const PwAutomaton *dfa = minimization->dfa;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (minimization->names, &minimization->notation);
  g_autoptr (GArray) rows = pw_groups_list_rows (grouping, dfa);
  PwTable *table =
      pw_table_new (_ ("Where the moves lead"), rows->len + 1,
                    PW_GROUPS_HEADING_COLUMNS + dfa->n_symbols, PW_GROUPS_HEADING_COLUMNS);

  pw_table_set (table, 0, 0, _ ("Group"));
  pw_table_set (table, 0, 1, _ ("State"));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, PW_GROUPS_HEADING_COLUMNS + a, pw_phrases_symbol (phrases, dfa, a));
  for (guint i = 0; i < rows->len; i++) {
    guint32 q = g_array_index (rows, guint32, i);

    fill_row (minimization, grouping, q, group == PW_ALL_GROUPS || grouping->of[q].number == group,
              pw_table_cell (table, i + 1, 0));
  }
  return table;
}
