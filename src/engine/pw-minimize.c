/* Moore's refinement: states stay together while their moves lead to the same classes. */
#include "pw-minimize.h"

#include "pw-builder.h"
#include "pw-determinize.h"
#include "pw-reach.h"

#include <glib/gi18n-lib.h>

static guint32
refine (const PwAutomaton *dfa, guint32 **class_of)
{
  g_autoptr (GHashTable) numbers =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree guint32 *old = *class_of;
  g_autofree guint32 *row = g_new (guint32, dfa->n_symbols + 1);

  *class_of = g_memdup2 (old, dfa->n_states * sizeof (guint32));
  for (guint32 q = 0; q < dfa->n_states; q++) {
    gpointer number = GUINT_TO_POINTER (g_hash_table_size (numbers));

    if (old[q] == PW_NO_STATE)
      continue;
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);
      row[a] = target == PW_NO_STATE ? target : old[target];
    }
    row[dfa->n_symbols] = old[q];

    g_autoptr (GBytes) key = g_bytes_new (row, (dfa->n_symbols + 1) * sizeof (guint32));
    if (!g_hash_table_lookup_extended (numbers, key, NULL, &number))
      g_hash_table_insert (numbers, g_bytes_ref (key), number);
    (*class_of)[q] = GPOINTER_TO_UINT (number);
  }
  return g_hash_table_size (numbers);
}

PwAutomaton *
pw_minimize (const PwAutomaton *automaton, guint32 **classes, const PwBudget *budget,
             GError **error)
{
  g_autoptr (PwAutomaton) determinized = NULL;
  const PwAutomaton *dfa = automaton;

  if (!pw_automaton_check_start (automaton, error))
    return NULL;
  if (!pw_automaton_is_deterministic (automaton) &&
      (dfa = determinized = pw_determinize (automaton, NULL, budget, error)) == NULL)
    return NULL;

  g_autofree guint8 *reachable = pw_automaton_find_reachable (dfa);
  g_autofree guint8 *live = pw_automaton_find_live (dfa);
  g_autofree guint32 *class_of = g_new (guint32, dfa->n_states);
  g_autofree guint32 *number = g_new0 (guint32, dfa->n_states);
  g_autofree guint32 *queue = g_new (guint32, dfa->n_states);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  guint32 n_queued = 0;

  for (guint32 q = 0; q < dfa->n_states; q++)
    class_of[q] = reachable[q] && live[q] ? dfa->accepting[q] : PW_NO_STATE;
  for (guint32 before = 0, after; (after = refine (dfa, &class_of)) != before; before = after)
    if (!pw_budget_report (budget, _("Merging states"), after, 0, error))
      return NULL;

  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_builder_add_symbol (builder, dfa->symbols[a]);
  pw_builder_set_start (builder, pw_builder_add_state (builder, dfa->accepting[dfa->start]));
  if (live[dfa->start]) {
    queue[n_queued++] = dfa->start;
    number[class_of[dfa->start]] = n_queued;
  }
  for (guint32 i = 0; i < n_queued; i++)
    for (guint32 m = dfa->first_move[queue[i]]; m < dfa->first_move[queue[i] + 1]; m++) {
      guint32 target = dfa->moves[m].target;

      if (!live[target])
        continue;
      if (number[class_of[target]] == 0) {
        queue[n_queued++] = target;
        number[class_of[target]] = n_queued;
        pw_builder_add_state (builder, dfa->accepting[target]);
      }
      pw_builder_add_move (builder, i, dfa->symbols[dfa->moves[m].symbol],
                           number[class_of[target]] - 1);
    }
  for (guint32 q = 0; q < dfa->n_states; q++)
    if (class_of[q] != PW_NO_STATE)
      class_of[q] = number[class_of[q]] - 1;
  if (classes != NULL)
    *classes = g_steal_pointer (&class_of);
  return pw_builder_finish (builder, error);
}
