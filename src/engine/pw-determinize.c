/* Subset construction (Rabin and Scott): a DFA state is the ε-closed set of the NFA states that
 * some word reaches. A breadth-first search meets only the subsets that can be reached, and a hash
 * table tells it which it has met. The cost follows the size of the result.
 *
 * Symbols with the same moves (pw-symbol-classes.c) and states that are always in the same subsets
 * (pw-state-classes.c) are merged first. If few are left, subsets are bits (pw-subset-bits.c);
 * otherwise they are lists (pw-subset-lists.c). None of this changes the DFA. */
#include "pw-determinize.h"

#include "pw-closure.h"
#include "pw-state-classes.h"
#include "pw-subset-search.h"
#include "pw-symbol-classes.h"

struct PwSubsets {
  PwStateClasses classes;
  PwBitSets bits; /* Only one of these two is filled in. */
  PwListSets lists;
};

static void
append_class (const PwSubsets *self, guint32 merged, GArray *members)
{
  for (guint32 q = self->classes.first[merged]; q != PW_NO_STATE; q = self->classes.next[q])
    g_array_append_val (members, q);
}

void
pw_subsets_get (const PwSubsets *self, guint32 dfa_state, GArray *members)
{
  g_array_set_size (members, 0);
  if (self->bits.words != NULL) {
    const guint64 *set = self->bits.words + (gsize) dfa_state * self->bits.n_words;

    for (guint32 w = 0; w < self->bits.n_words; w++)
      for (guint64 rest = set[w]; rest != 0; rest &= rest - 1)
        append_class (self, w * 64 + (guint32) __builtin_ctzll (rest), members);
  } else {
    for (guint32 i = self->lists.first[dfa_state]; i < self->lists.first[dfa_state + 1]; i++)
      append_class (self, self->lists.members[i], members);
  }
  g_array_sort (members, pw_compare_states);
}

void
pw_subsets_free (PwSubsets *self)
{
  g_free (self->classes.first);
  g_free (self->classes.next);
  g_free (self->bits.words);
  g_free (self->lists.members);
  g_free (self->lists.first);
  g_free (self);
}

static PwSubsets *
keep_subsets (const PwSubsets *found, PwMemory *memory)
{
  pw_memory_keep (memory, found->classes.first);
  pw_memory_keep (memory, found->classes.next);
  pw_memory_keep (memory, found->bits.words);
  pw_memory_keep (memory, found->lists.members);
  pw_memory_keep (memory, found->lists.first);
  return g_memdup2 (found, sizeof *found);
}

PwAutomaton *
pw_determinize (const PwAutomaton *nfa, PwSubsets **subsets, const PwBudget *budget, GError **error)
{
  if (!pw_automaton_check_start (nfa, error))
    return NULL;

  g_auto (PwMemory) memory = PW_MEMORY_INIT (budget, error);
  PwSubsets found = { 0 };
  guint32 *next_in_class = NULL;
  g_autoptr (PwAutomaton) narrow = pw_symbol_classes_merge (nfa, &next_in_class, &memory);
  g_autoptr (PwAutomaton) merged =
      narrow != NULL ? pw_state_classes_merge (narrow, &found.classes, &memory) : NULL;

  if (merged == NULL)
    return NULL;

  PwSubsetSearch search = {
    .memory = &memory,
    .dfa = { .n_symbols = merged->n_symbols, .symbols = merged->symbols },
  };
  gboolean done = pw_subset_search_suits_bits (merged)
                      ? pw_subset_search_bits (&search, merged, &found.bits)
                      : pw_subset_search_lists (&search, merged, &found.lists);

  if (!done || !pw_memory_check_states (&memory, search.dfa.n_states) ||
      !pw_symbol_classes_expand (&search.dfa, nfa, next_in_class, &memory))
    return NULL;
  if (subsets != NULL)
    *subsets = keep_subsets (&found, &memory);
  return pw_memory_keep_automaton (&memory, &search.dfa);
}
