/* Subset construction for NFAs of any size, with each subset a list of its members.
 *
 * The moves of a subset's members are distributed into one bucket for each symbol, so that symbols
 * which none of them reads cost nothing. Marking states then removes a bucket's duplicates and
 * computes its ε-closure. Lists are never sorted: their hash is a sum, which ignores order, and a
 * stored list equals the new one when it is as long and all its members are marked. A DFA state
 * costs the moves of its members and the closures of their targets. */
#include "pw-subset-search.h"

#include "pw-counting-sort.h"

typedef struct {
  PwSubsetSearch *search;
  const PwAutomaton *nfa;
  PwListSets *sets;
  gsize member_capacity, first_capacity;
  gboolean has_epsilon;

  /* The bucket of symbol a is targets[bucket_first[a]] up to targets[bucket_end[a]]. It has room
   * for all the NFA's moves on a, so it is filled without counting first. */
  guint32 *targets, *bucket_first, *bucket_end;
  guint64 filled[PW_MAX_SYMBOLS / 64]; /* A bit for each bucket that is not empty. */

  guint32 *marks; /* A state is in the subset being made when its mark is `stamp`. */
  guint32 stamp;  /* Counts moves of the DFA, so it cannot wrap round. */
  gsize effort;
} Lists;

static void
make_buckets (Lists *self)
{
  const PwAutomaton *nfa = self->nfa;

  for (guint32 m = 0; m < nfa->first_move[nfa->n_states]; m++)
    if (nfa->moves[m].symbol == PW_EPSILON)
      self->has_epsilon = TRUE;
    else
      pw_counting_sort_count (self->bucket_first, nfa->moves[m].symbol);
  pw_counting_sort_sum (self->bucket_first, nfa->n_symbols);
  memcpy (self->bucket_end, self->bucket_first, nfa->n_symbols * sizeof (guint32));
}

static void
fill_buckets (Lists *self, guint32 state)
{
  const PwAutomaton *nfa = self->nfa;

  for (guint32 i = self->sets->first[state]; i < self->sets->first[state + 1]; i++) {
    guint32 q = self->sets->members[i];
    const PwMove *move = nfa->moves + nfa->first_move[q],
                 *end = nfa->moves + nfa->first_move[q + 1];

    self->effort += (gsize) (end - move) + 1;
    for (; move < end && move->symbol != PW_EPSILON; move++) {
      self->targets[self->bucket_end[move->symbol]++] = move->target;
      self->filled[move->symbol / 64] |= (guint64) 1 << move->symbol % 64;
    }
  }
}

/* Appends `state` unless it is present, and returns the new size. A branch would often be
 * mispredicted, so the state is always written and the size grows only if it is new. */
static inline guint32
add_member (guint32 *set, guint32 size, guint32 state, guint32 *marks, guint32 stamp)
{
  set[size] = state;
  size += marks[state] != stamp;
  marks[state] = stamp;
  return size;
}

static guint32
close_set (Lists *self, guint32 *set, guint32 size)
{
  const PwAutomaton *nfa = self->nfa;

  /* A state's ε moves are its last. */
  for (guint32 i = 0; i < size; i++)
    for (guint32 m = nfa->first_move[set[i] + 1];
         m > nfa->first_move[set[i]] && nfa->moves[m - 1].symbol == PW_EPSILON; m--, self->effort++)
      size = add_member (set, size, nfa->moves[m - 1].target, self->marks, self->stamp);
  return size;
}

static gboolean
is_marked_set (const Lists *self, guint32 state, guint32 size)
{
  guint32 first = self->sets->first[state];
  gboolean same = TRUE;

  if (self->sets->first[state + 1] - first != size)
    return FALSE;
  for (guint32 i = 0; i < size; i++)
    same &= self->marks[self->sets->members[first + i]] == self->stamp;
  return same;
}

/* The state of the closure of `seeds`, which is added if it is new; PW_NO_STATE on failure. */
static guint32
intern (Lists *self, const guint32 *seeds, guint32 n_seeds)
{
  PwSubsetSearch *search = self->search;
  PwListSets *sets = self->sets;
  guint32 used = sets->first[search->dfa.n_states], size = 0, hash = 0, stamp = ++self->stamp;
  gsize needed = (gsize) used + self->nfa->n_states + 1;

  if (G_UNLIKELY (needed > self->member_capacity)) {
    sets->members = pw_memory_grow (search->memory, sets->members, &self->member_capacity, needed,
                                    sizeof (guint32));
    if (sets->members == NULL)
      return PW_NO_STATE;
  }

  /* Build the list at the end of the store, so that a new subset needs no copy. */
  guint32 *set = sets->members + used;

  for (guint32 i = 0; i < n_seeds; i++)
    size = add_member (set, size, seeds[i], self->marks, stamp);
  if (self->has_epsilon)
    size = close_set (self, set, size);
  for (guint32 i = 0; i < size; i++)
    hash += pw_hash_mix (set[i] + 1);

  PwSlot *slot = pw_subset_search_first_slot (search, hash);
  guint8 accepting = FALSE;

  for (; slot->state != PW_NO_STATE; slot = pw_subset_search_next_slot (search, slot))
    if (slot->hash == hash && is_marked_set (self, slot->state, size))
      return slot->state;

  for (guint32 i = 0; i < size; i++)
    accepting |= self->nfa->accepting[set[i]];
  sets->first[search->dfa.n_states + 1] = used + size;
  return pw_subset_search_add_state (search, slot, hash, accepting);
}

static gboolean
empty_buckets (Lists *self)
{
  PwSubsetSearch *search = self->search;

  for (guint32 w = 0; w * 64 < self->nfa->n_symbols; w++)
    for (; self->filled[w] != 0; self->filled[w] &= self->filled[w] - 1) {
      guint32 a = w * 64 + (guint32) __builtin_ctzll (self->filled[w]);
      guint32 first = self->bucket_first[a];
      guint32 target = intern (self, self->targets + first, self->bucket_end[a] - first);

      if (target == PW_NO_STATE)
        return FALSE;
      self->bucket_end[a] = first;
      search->dfa.moves[search->n_moves++] = (PwMove){ a, target };
    }
  return TRUE;
}

static gboolean
prepare (Lists *self)
{
  PwSubsetSearch *search = self->search;
  gsize n_more = self->nfa->n_symbols + 1;

  if (!pw_subset_search_prepare (search, n_more, self->effort))
    return FALSE;
  self->effort = 0;
  self->sets->first = pw_memory_grow (search->memory, self->sets->first, &self->first_capacity,
                                      search->dfa.n_states + n_more + 1, sizeof (guint32));
  return self->sets->first != NULL;
}

gboolean
pw_subset_search_lists (PwSubsetSearch *self, const PwAutomaton *nfa, PwListSets *sets)
{
  Lists lists = {
    .search = self,
    .nfa = nfa,
    .sets = sets,
    .targets = pw_memory_new (self->memory, guint32, nfa->first_move[nfa->n_states]),
    .bucket_first = pw_memory_new0 (self->memory, guint32, nfa->n_symbols + 1),
    .bucket_end = pw_memory_new (self->memory, guint32, nfa->n_symbols),
    .marks = pw_memory_new0 (self->memory, guint32, nfa->n_states),
  };
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (nfa, &n_starts);

  if (!prepare (&lists))
    return FALSE;
  make_buckets (&lists);
  sets->first[0] = 0;
  if (intern (&lists, starts, n_starts) == PW_NO_STATE)
    return FALSE;

  for (guint32 q = 0; q < self->dfa.n_states; q++) {
    fill_buckets (&lists, q);
    if (!prepare (&lists) || !empty_buckets (&lists))
      return FALSE;
    self->dfa.first_move[q + 1] = self->n_moves;
  }
  return TRUE;
}
