/* The breadth-first search through subsets, in two representations, and what they share: the DFA
 * so far, and a hash table from each subset to its state. */
#pragma once

#include "pw-hash.h"
#include "pw-memory.h"

/* Storing the hash lets a probe skip most other subsets without comparing them, and lets the table
 * grow without rehashing. */
typedef struct {
  guint32 hash;
  guint32 state; /* PW_NO_STATE in an empty slot. */
} PwSlot;

typedef struct {
  PwMemory *memory;
  PwAutomaton dfa; /* `n_states` counts the subsets that have been met. */
  guint32 n_moves;
  gsize state_capacity, move_capacity;
  PwSlot *slots; /* Open addressing, at most half full. */
  gsize n_slots; /* A power of two. */
  gsize effort;  /* Since progress was last reported. */
} PwSubsetSearch;

/* Subsets as `n_words` words of bits each. */
typedef struct {
  guint64 *words;
  guint32 n_words;
} PwBitSets;

/* Subset q is members[first[q]] up to members[first[q + 1]], in no order. */
typedef struct {
  guint32 *members;
  guint32 *first;
} PwListSets;

/* Each runs the whole search. `self` must be zeroed except for `memory` and the DFA's alphabet. The
 * arrays of `sets` belong to that memory. */
gboolean pw_subset_search_bits (PwSubsetSearch *self, const PwAutomaton *nfa, PwBitSets *sets);
gboolean pw_subset_search_lists (PwSubsetSearch *self, const PwAutomaton *nfa, PwListSets *sets);

/* Whether the NFA is small enough for pw_subset_search_bits (). */
gboolean pw_subset_search_suits_bits (const PwAutomaton *nfa);

/* Makes room for `n_more` states and as many moves, so that adding them needs no checks. Fails
 * when the states so far are past the limit, or the work is cancelled. `effort` is roughly how many
 * steps were taken since the last call. */
gboolean pw_subset_search_prepare (PwSubsetSearch *self, gsize n_more, gsize effort);

static inline PwSlot *
pw_subset_search_first_slot (const PwSubsetSearch *self, guint32 hash)
{
  return &self->slots[pw_hash_to_slot (hash, self->n_slots)];
}

static inline PwSlot *
pw_subset_search_next_slot (const PwSubsetSearch *self, PwSlot *slot)
{
  return slot + 1 < self->slots + self->n_slots ? slot + 1 : self->slots;
}

/* Adds a DFA state for a new subset, stores it in this empty slot, and returns its number. */
static inline guint32
pw_subset_search_add_state (PwSubsetSearch *self, PwSlot *slot, guint32 hash, gboolean accepting)
{
  guint32 state = self->dfa.n_states++;

  *slot = (PwSlot){ hash, state };
  self->dfa.accepting[state] = accepting;
  return state;
}
