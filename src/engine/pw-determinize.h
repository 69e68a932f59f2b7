/* Subset construction. */
#pragma once

#include "pw-automaton.h"

/* The NFA states that each DFA state stands for. */
typedef struct PwSubsets PwSubsets;

/* Returns the DFA of the reachable, non-empty subsets, over the same alphabet. It has no trap:
 * pw_automaton_complete () adds one. States are numbered in the order that a breadth-first search
 * with symbols in ascending order meets them. `subsets` may be NULL. Free the result with
 * pw_automaton_free () and `*subsets` with pw_subsets_free (). */
PwAutomaton *pw_determinize (const PwAutomaton *nfa, PwSubsets **subsets, const PwBudget *budget,
                             GError **error);

/* Replaces the contents of `members` (guint32) with the subset of `dfa_state`, ascending. */
void pw_subsets_get (const PwSubsets *self, guint32 dfa_state, GArray *members);
void pw_subsets_free (PwSubsets *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwSubsets, pw_subsets_free)
