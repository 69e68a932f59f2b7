/* Two symbols are in one class when they label the same pairs of states. They then take every
 * subset to the same successor, so the subset construction needs only one of them, and [a-z] costs
 * no more than a. The first symbol of each class is used, which preserves the order in which
 * subsets are found.
 *
 * Merging takes O(m) with a hash table keyed by each symbol's pairs. Expanding is linear in its
 * output. */
#include "pw-symbol-classes.h"

#include "pw-counting-sort.h"
#include "pw-move-list.h"

typedef struct {
  guint32 from, to;
} Pair;

/* Symbol a labels pairs[first[a]] up to pairs[first[a + 1]]. */
static void
list_pairs (const PwAutomaton *nfa, guint32 *first, Pair *pairs)
{
  for (guint32 m = 0; m < nfa->first_move[nfa->n_states]; m++)
    if (nfa->moves[m].symbol != PW_EPSILON)
      pw_counting_sort_count (first, nfa->moves[m].symbol);
  pw_counting_sort_sum (first, nfa->n_symbols);
  for (guint32 q = 0; q < nfa->n_states; q++)
    for (guint32 m = nfa->first_move[q]; m < nfa->first_move[q + 1]; m++)
      if (nfa->moves[m].symbol != PW_EPSILON)
        pairs[pw_counting_sort_place (first, nfa->moves[m].symbol)] =
            (Pair){ q, nfa->moves[m].target };
  pw_counting_sort_finish (first, nfa->n_symbols);
}

/* Links the symbols of each class through `next`, and sets `repeats` for all but the first. */
static gboolean
find_classes (const PwAutomaton *nfa, guint32 *next, guint8 *repeats, PwMemory *memory)
{
  g_autoptr (GHashTable) latest =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree guint32 *first = g_new0 (guint32, nfa->n_symbols + 1);
  Pair *pairs = pw_memory_new (memory, Pair, nfa->first_move[nfa->n_states]);

  if (pairs == NULL)
    return FALSE;
  list_pairs (nfa, first, pairs);
  for (guint32 a = 0; a < nfa->n_symbols; a++) {
    GBytes *key = g_bytes_new_static (pairs + first[a], (first[a + 1] - first[a]) * sizeof (Pair));
    guint32 *link = g_hash_table_lookup (latest, key);

    repeats[a] = link != NULL;
    if (link != NULL)
      *link = a;
    next[a] = PW_NO_SYMBOL;
    g_hash_table_insert (latest, key, &next[a]);
  }
  pw_memory_free (memory, pairs);
  return TRUE;
}

PwAutomaton *
pw_symbol_classes_merge (const PwAutomaton *nfa, guint32 **next, PwMemory *memory)
{
  g_autofree guint8 *repeats = g_new0 (guint8, nfa->n_symbols + 1);
  PwMoveList move_list = { 0 };

  *next = pw_memory_new (memory, guint32, nfa->n_symbols);
  if (*next == NULL || !find_classes (nfa, *next, repeats, memory))
    return NULL;
  for (guint32 q = 0; q < nfa->n_states; q++)
    for (guint32 m = nfa->first_move[q]; m < nfa->first_move[q + 1]; m++) {
      PwMove move = nfa->moves[m];

      if (move.symbol == PW_EPSILON)
        pw_move_list_add (&move_list, memory, q, 0, move.target);
      else if (!repeats[move.symbol])
        pw_move_list_add (&move_list, memory, q, nfa->symbols[move.symbol], move.target);
    }

  PwAutomaton *merged = pw_move_list_assemble (&move_list, memory, nfa->n_states, NULL, 0);

  if (merged == NULL)
    return NULL;

  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (nfa, &n_starts);

  pw_automaton_set_starts (merged, starts, n_starts);
  memcpy (merged->accepting, nfa->accepting, nfa->n_states);
  return merged;
}

/* Classes may interleave, so the symbols are put back in order through a set of bits. */
static PwMove *
expand_moves (const PwMove *moves, guint32 n_moves, const guint32 *heads, const guint32 *next,
              guint32 n_symbols, PwMove *out)
{
  guint64 read[PW_MAX_SYMBOLS / 64];
  guint32 targets[PW_MAX_SYMBOLS], n_words = (n_symbols + 63) / 64;

  memset (read, 0, n_words * sizeof (guint64));
  for (guint32 m = 0; m < n_moves; m++)
    for (guint32 a = heads[moves[m].symbol]; a != PW_NO_SYMBOL; a = next[a]) {
      read[a / 64] |= (guint64) 1 << a % 64;
      targets[a] = moves[m].target;
    }
  for (guint32 w = 0; w < n_words; w++)
    for (guint64 rest = read[w]; rest != 0; rest &= rest - 1) {
      guint32 a = w * 64 + (guint32) __builtin_ctzll (rest);

      *out++ = (PwMove){ a, targets[a] };
    }
  return out;
}

gboolean
pw_symbol_classes_expand (PwAutomaton *dfa, const PwAutomaton *nfa, const guint32 *next,
                          PwMemory *memory)
{
  if (dfa->n_symbols == nfa->n_symbols)
    return TRUE;

  g_autofree guint32 *heads = g_new0 (guint32, dfa->n_symbols + 1);
  g_autofree guint32 *sizes = g_new0 (guint32, dfa->n_symbols + 1);
  guint64 n_moves = 0;

  for (guint32 c = 0; c < dfa->n_symbols; c++) {
    heads[c] = pw_automaton_find_symbol (nfa, dfa->symbols[c]);
    for (guint32 a = heads[c]; a != PW_NO_SYMBOL; a = next[a])
      sizes[c]++;
  }
  for (guint32 m = 0; m < dfa->first_move[dfa->n_states]; m++)
    n_moves += sizes[dfa->moves[m].symbol];

  PwMove *moves = pw_memory_new (memory, PwMove, n_moves), *out = moves;

  if (moves == NULL)
    return FALSE;
  for (guint32 q = 0, first = 0; q < dfa->n_states; q++) {
    guint32 end = dfa->first_move[q + 1];

    out = expand_moves (dfa->moves + first, end - first, heads, next, nfa->n_symbols, out);
    dfa->first_move[q + 1] = (guint32) (out - moves);
    first = end;
  }
  pw_memory_free (memory, dfa->moves);
  dfa->moves = moves;
  dfa->symbols = nfa->symbols;
  dfa->n_symbols = nfa->n_symbols;
  return TRUE;
}
