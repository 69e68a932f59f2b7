#include "pw-determinize.h"

#include "pw-builder.h"
#include "pw-closure.h"

#include <glib/gi18n-lib.h>

struct PwSubsets {
  GPtrArray *sets;
};

void
pw_subsets_get (const PwSubsets *self, guint32 dfa_state, GArray *members)
{
  gsize size;
  gconstpointer data = g_bytes_get_data (self->sets->pdata[dfa_state], &size);

  g_array_set_size (members, 0);
  g_array_append_vals (members, data, (guint) (size / sizeof (guint32)));
}

void
pw_subsets_free (PwSubsets *self)
{
  g_ptr_array_unref (self->sets);
  g_free (self);
}

static guint32
intern (PwSubsets *self, GHashTable *numbers, const GArray *set, guint64 *n_bytes)
{
  g_autoptr (GBytes) key = g_bytes_new (set->data, set->len * sizeof (guint32));
  gpointer number;

  if (g_hash_table_lookup_extended (numbers, key, NULL, &number))
    return GPOINTER_TO_UINT (number);
  *n_bytes += 100 + g_bytes_get_size (key);
  g_hash_table_insert (numbers, key, GUINT_TO_POINTER (self->sets->len));
  g_ptr_array_add (self->sets, g_steal_pointer (&key));
  return self->sets->len - 1;
}

PwAutomaton *
pw_determinize (const PwAutomaton *nfa, PwSubsets **subsets, const PwBudget *budget, GError **error)
{
  if (!pw_automaton_check_start (nfa, error))
    return NULL;

  g_autoptr (PwSubsets) self = g_new0 (PwSubsets, 1);
  g_autoptr (GHashTable) numbers = g_hash_table_new (g_bytes_hash, g_bytes_equal);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  g_autoptr (PwStepper) stepper = pw_stepper_new (nfa);
  g_autoptr (GArray) from = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) to = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint64 n_bytes = 0;

  self->sets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_array_append_vals (to, &nfa->start, 1);
  pw_stepper_close (stepper, to);
  pw_builder_set_start (builder, intern (self, numbers, to, &n_bytes));
  for (guint32 q = 0; q < self->sets->len; q++) {
    gboolean accepting = FALSE;

    if (!pw_budget_check (budget, self->sets->len, n_bytes, error) ||
        (q % 256 == 0 && !pw_budget_report (budget, _("Finding subsets"), q, 0, error)))
      return NULL;
    pw_subsets_get (self, q, from);
    for (guint i = 0; i < from->len; i++)
      accepting |= nfa->accepting[g_array_index (from, guint32, i)];
    pw_builder_add_state (builder, accepting);
    for (guint32 a = 0; a < nfa->n_symbols; a++) {
      pw_builder_add_symbol (builder, nfa->symbols[a]);
      pw_stepper_move (stepper, from, a, to);
      pw_stepper_close (stepper, to);
      if (to->len > 0)
        pw_builder_add_move (builder, q, nfa->symbols[a], intern (self, numbers, to, &n_bytes));
    }
  }
  if (subsets != NULL)
    *subsets = g_steal_pointer (&self);
  return pw_builder_finish (builder, error);
}
