/* Subset construction for small NFAs, whose subsets fit in a few machine words.
 *
 * Moving and closing both distribute over union, so the successors of a subset are the union of the
 * successors of its bytes. A table holds those for every value of every byte, closed already, with
 * all symbols side by side in one row. A DFA state then costs one row for each byte, however many
 * members and ε moves it has.
 *
 * The remaining cost is the hash table, which soon outgrows the caches. So states are expanded in
 * batches: the slots of a whole batch, and then the subsets that they point to, are prefetched
 * before the first is needed. */
#include "pw-subset-search.h"

#include "pw-closure.h"

#define MOST_WORDS 8
#define LARGEST_TABLE ((gsize) 8 << 20) /* In bytes; a larger one would miss the cache itself. */
#define BATCH 128                       /* Successors that are prefetched together. */
#define BYTE_VALUES 256

/* For functions that take `n_words`, so that their loops unroll where it is a constant. */
#define SPECIALIZED static inline __attribute__ ((always_inline))

typedef struct {
  PwSubsetSearch *search;
  PwBitSets *sets;
  gsize capacity; /* Of `sets`, in subsets. */
  guint32 n_symbols, n_bytes;
  guint64 *table; /* By byte, then its value, then symbol, then word. */
  guint64 accepting[MOST_WORDS];
  guint64 *successors; /* Of the batch: by state, then symbol, then word. */
  guint32 *hashes;     /* One for each successor. */
} Bits;

static guint32
count_units (guint32 n_bits, guint32 unit)
{
  return (n_bits + unit - 1) / unit;
}

static guint64
count_table_words (const PwAutomaton *nfa)
{
  return (guint64) count_units (nfa->n_states, 8) * BYTE_VALUES * nfa->n_symbols *
         count_units (nfa->n_states, 64);
}

gboolean
pw_subset_search_suits_bits (const PwAutomaton *nfa)
{
  return nfa->n_states <= MOST_WORDS * 64 &&
         count_table_words (nfa) * sizeof (guint64) <= LARGEST_TABLE;
}

static inline void
add_member (guint64 *set, guint32 state)
{
  set[state / 64] |= (guint64) 1 << state % 64;
}

SPECIALIZED void
unite (guint64 *restrict set, const guint64 *restrict other, gsize n_words)
{
  for (gsize w = 0; w < n_words; w++)
    set[w] |= other[w];
}

/* The ε-closure of each state. Free them with g_free (). */
static guint64 *
find_closures (const PwAutomaton *nfa, gsize n_words)
{
  g_autoptr (PwStepper) stepper = pw_stepper_new (nfa);
  g_autoptr (GArray) set = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint64 *closures = g_new0 (guint64, nfa->n_states * n_words);

  for (guint32 q = 0; q < nfa->n_states; q++) {
    g_array_set_size (set, 0);
    g_array_append_val (set, q);
    pw_stepper_close (stepper, set);
    for (guint i = 0; i < set->len; i++)
      add_member (closures + q * n_words, g_array_index (set, guint32, i));
  }
  return closures;
}

static void
fill_table (Bits *self, const PwAutomaton *nfa, const guint64 *closures, gsize n_words)
{
  gsize row_size = self->n_symbols * n_words;

  for (guint32 q = 0; q < nfa->n_states; q++) {
    guint64 *rows = self->table + q / 8 * (BYTE_VALUES * row_size);
    gsize bit = 1U << q % 8;
    guint64 *own = rows + bit * row_size;

    for (guint32 m = nfa->first_move[q]; m < nfa->first_move[q + 1]; m++)
      if (nfa->moves[m].symbol != PW_EPSILON)
        unite (own + nfa->moves[m].symbol * n_words, closures + nfa->moves[m].target * n_words,
               n_words);

    /* The row of each value whose highest bit is this one is the union of this bit's row and the
     * row of the lower bits, which is already filled. */
    for (gsize lower = 1; lower < bit; lower++)
      for (gsize w = 0; w < row_size; w++)
        own[lower * row_size + w] = own[w] | rows[lower * row_size + w];
    if (nfa->accepting[q])
      add_member (self->accepting, q);
  }
}

SPECIALIZED guint32
hash_set (const guint64 *set, gsize n_words)
{
  guint64 hash = set[0];

  for (gsize w = 1; w < n_words; w++)
    hash = pw_hash_combine (hash, set[w]);
  return pw_hash_mix (hash);
}

SPECIALIZED gboolean
is_empty (const guint64 *set, gsize n_words)
{
  guint64 any = 0;

  for (gsize w = 0; w < n_words; w++)
    any |= set[w];
  return any == 0;
}

/* The state of the subset, which is added if it is new. */
SPECIALIZED guint32
intern (Bits *self, const guint64 *set, guint32 hash, gsize n_words)
{
  PwSubsetSearch *search = self->search;
  PwSlot *slot = pw_subset_search_first_slot (search, hash);
  gsize size = n_words * sizeof (guint64);
  guint64 accepting = 0;

  for (; slot->state != PW_NO_STATE; slot = pw_subset_search_next_slot (search, slot))
    if (slot->hash == hash && memcmp (self->sets->words + slot->state * n_words, set, size) == 0)
      return slot->state;

  for (gsize w = 0; w < n_words; w++)
    accepting |= set[w] & self->accepting[w];
  memcpy (self->sets->words + search->dfa.n_states * n_words, set, size);
  return pw_subset_search_add_state (search, slot, hash, accepting != 0);
}

/* Finds the successors of `state`, and puts them in the batch from `index` on. */
SPECIALIZED void
expand (Bits *self, guint32 state, gsize index, gsize n_words)
{
  const guint64 *set = self->sets->words + state * n_words;
  const guint64 *rows[MOST_WORDS * 8];
  gsize n_symbols = self->n_symbols, n_bytes = self->n_bytes, row_size = n_symbols * n_words;

  for (gsize b = 0; b < n_bytes; b++)
    rows[b] = self->table + (b * BYTE_VALUES + (guint8) (set[b / 8] >> b % 8 * 8)) * row_size;
  for (gsize a = 0; a < n_symbols; a++, index++) {
    guint64 successor[MOST_WORDS] = { 0 };

    for (gsize b = 0; b < n_bytes; b++)
      unite (successor, rows[b] + a * n_words, n_words);
    memcpy (self->successors + index * n_words, successor, n_words * sizeof (guint64));
    self->hashes[index] = hash_set (successor, n_words);
    __builtin_prefetch (pw_subset_search_first_slot (self->search, self->hashes[index]));
  }
}

SPECIALIZED void
run_batch (Bits *self, guint32 first, guint32 end, gsize n_words)
{
  PwSubsetSearch *search = self->search;
  gsize index = 0;

  for (guint32 q = first; q < end; q++)
    expand (self, q, (gsize) (q - first) * self->n_symbols, n_words);
  for (gsize i = 0; i < (gsize) (end - first) * self->n_symbols; i++) {
    PwSlot slot = *pw_subset_search_first_slot (search, self->hashes[i]);
    gsize likely = slot.hash == self->hashes[i] && slot.state != PW_NO_STATE ? slot.state : 0;

    __builtin_prefetch (self->sets->words + likely * n_words);
  }
  for (guint32 q = first; q < end; q++) {
    for (guint32 a = 0; a < self->n_symbols; a++, index++) {
      const guint64 *successor = self->successors + index * n_words;

      if (!is_empty (successor, n_words)) {
        PwMove move = { a, intern (self, successor, self->hashes[index], n_words) };

        search->dfa.moves[search->n_moves++] = move;
      }
    }
    search->dfa.first_move[q + 1] = search->n_moves;
  }
}

static gboolean
prepare (Bits *self, gsize n_more)
{
  PwSubsetSearch *search = self->search;

  if (!pw_subset_search_prepare (search, n_more, n_more * self->n_bytes))
    return FALSE;
  self->sets->words =
      pw_memory_grow (search->memory, self->sets->words, &self->capacity,
                      search->dfa.n_states + n_more, self->sets->n_words * sizeof (guint64));
  return self->sets->words != NULL;
}

static guint64 *
close_starts (const PwAutomaton *nfa, const guint64 *closures, gsize n_words)
{
  guint64 *set = g_new0 (guint64, n_words);
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (nfa, &n_starts);

  for (guint32 i = 0; i < n_starts; i++)
    for (gsize w = 0; w < n_words; w++)
      set[w] |= closures[starts[i] * n_words + w];
  return set;
}

gboolean
pw_subset_search_bits (PwSubsetSearch *self, const PwAutomaton *nfa, PwBitSets *sets)
{
  gsize n_words = sets->n_words = count_units (nfa->n_states, 64);
  guint32 batch_states = count_units (BATCH, MAX (nfa->n_symbols, 1));
  gsize batch_size = (gsize) batch_states * nfa->n_symbols;
  g_autofree guint64 *closures = find_closures (nfa, n_words);
  g_autofree guint64 *start = close_starts (nfa, closures, n_words);
  Bits bits = {
    .search = self,
    .sets = sets,
    .n_symbols = nfa->n_symbols,
    .n_bytes = count_units (nfa->n_states, 8),
    .table = pw_memory_new0 (self->memory, guint64, count_table_words (nfa)),
    .successors = pw_memory_new (self->memory, guint64, batch_size * n_words),
    .hashes = pw_memory_new (self->memory, guint32, batch_size),
  };

  if (!prepare (&bits, 1))
    return FALSE;
  fill_table (&bits, nfa, closures, n_words);
  intern (&bits, start, hash_set (start, n_words), n_words);

  for (guint32 first = 0, end; first < self->dfa.n_states; first = end) {
    end = MIN (first + batch_states, self->dfa.n_states);
    if (!prepare (&bits, batch_size))
      return FALSE;
    if (n_words == 1)
      run_batch (&bits, first, end, 1);
    else if (n_words == 2)
      run_batch (&bits, first, end, 2);
    else
      run_batch (&bits, first, end, n_words);
  }
  return TRUE;
}
