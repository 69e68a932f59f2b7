#include "pw-naive.h"

#include "pw-builder.h"

/* Adds to `to` what `from` reaches on `symbol`, and returns whether any of it was new. */
static gboolean
follow (const PwAutomaton *nfa, const char *from, guint32 symbol, char *to)
{
  gboolean grew = FALSE;

  for (guint32 q = 0; q < nfa->n_states; q++)
    for (guint32 m = nfa->first_move[q]; from[q] == '1' && m < nfa->first_move[q + 1]; m++)
      if (nfa->moves[m].symbol == symbol && to[nfa->moves[m].target] == '0') {
        to[nfa->moves[m].target] = '1';
        grew = TRUE;
      }
  return grew;
}

/* Closes the set, takes it, and returns its place in `sets`. */
static guint
find_or_add (const PwAutomaton *nfa, GPtrArray *sets, char *set)
{
  guint index;

  while (follow (nfa, set, PW_EPSILON, set))
    continue;
  if (g_ptr_array_find_with_equal_func (sets, set, g_str_equal, &index)) {
    g_free (set);
    return index;
  }
  g_ptr_array_add (sets, set);
  return sets->len - 1;
}

PwAutomaton *
pw_naive_determinize (const PwAutomaton *nfa, guint max_states, GPtrArray **subsets)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  g_autoptr (GPtrArray) sets = g_ptr_array_new_with_free_func (g_free);
  char *start = g_strnfill (nfa->n_states, '0');

  for (guint32 q = 0; q < nfa->n_states; q++)
    start[q] = pw_automaton_is_start (nfa, q) ? '1' : '0';
  pw_builder_add_start (builder, find_or_add (nfa, sets, start));
  for (guint i = 0; i < sets->len && sets->len <= max_states; i++) {
    const char *set = sets->pdata[i];

    pw_builder_add_state (builder, FALSE);
    for (guint32 q = 0; q < nfa->n_states; q++)
      if (set[q] == '1' && nfa->accepting[q])
        pw_builder_set_accepting (builder, i, TRUE);
    for (guint32 a = 0; a < nfa->n_symbols; a++) {
      g_autofree char *next = g_strnfill (nfa->n_states, '0');

      pw_builder_add_symbol (builder, nfa->symbols[a]);
      if (follow (nfa, set, a, next))
        pw_builder_add_move (builder, i, nfa->symbols[a],
                             find_or_add (nfa, sets, g_steal_pointer (&next)));
    }
  }
  if (sets->len > max_states)
    return NULL;
  *subsets = g_steal_pointer (&sets);
  return pw_builder_finish (builder, NULL);
}

/* Moore's algorithm. */
guint32 *
pw_naive_find_classes (const PwAutomaton *dfa)
{
  guint32 n = dfa->n_states;
  guint32 *classes = g_new0 (guint32, n + 1);

  for (guint32 q = 0; q < n; q++)
    classes[q] = dfa->accepting[q];
  for (guint n_before = 0;;) {
    g_autoptr (GHashTable) rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    g_autofree guint32 *old = g_memdup2 (classes, (n + 1) * sizeof (guint32));

    for (guint32 q = 0; q <= n; q++) {
      g_autoptr (GString) row = g_string_new (NULL);

      g_string_printf (row, "%u", old[q]);
      for (guint32 a = 0; a < dfa->n_symbols; a++)
        g_string_append_printf (row, " %u",
                                old[q < n ? MIN (pw_automaton_step (dfa, q, a), n) : n]);
      if (!g_hash_table_contains (rows, row->str))
        g_hash_table_insert (rows, g_strdup (row->str), GUINT_TO_POINTER (q));
      classes[q] = GPOINTER_TO_UINT (g_hash_table_lookup (rows, row->str));
    }
    if (g_hash_table_size (rows) == n_before)
      return classes;
    n_before = g_hash_table_size (rows);
  }
}

PwAutomaton *
pw_naive_nth_last (guint n)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  for (guint q = 0; q <= n; q++)
    pw_builder_add_state (builder, q == n);
  pw_builder_add_start (builder, 0);
  pw_builder_add_move (builder, 0, 'a', 1);
  for (guint q = 0; q < n; q++) {
    pw_builder_add_move (builder, q, 'a', q > 0 ? q + 1 : 0);
    pw_builder_add_move (builder, q, 'b', q > 0 ? q + 1 : 0);
  }
  return pw_builder_finish (builder, NULL);
}

void
pw_naive_assert_identical (const PwAutomaton *a, const PwAutomaton *b)
{
  g_assert_cmpuint (a->n_states, ==, b->n_states);
  g_assert_cmpuint (a->start, ==, b->start);
  g_assert_cmpmem (a->several_starts, a->n_several_starts * sizeof (guint32), b->several_starts,
                   b->n_several_starts * sizeof (guint32));
  g_assert_cmpmem (a->symbols, a->n_symbols * sizeof (gunichar), b->symbols,
                   b->n_symbols * sizeof (gunichar));
  g_assert_cmpmem (a->accepting, a->n_states, b->accepting, b->n_states);
  g_assert_cmpmem (a->first_move, (a->n_states + 1) * sizeof (guint32), b->first_move,
                   (b->n_states + 1) * sizeof (guint32));
  g_assert_cmpmem (a->moves, a->first_move[a->n_states] * sizeof (PwMove), b->moves,
                   b->first_move[b->n_states] * sizeof (PwMove));
}
