/* Operations on automata that have a start state. Each says which states the result has, so that a
 * caller can name them. A result of two automata is over both their alphabets. The operands are not
 * changed. Free each result with pw_automaton_free (). */
#pragma once

#include "pw-automaton.h"

/* The same states, then a single new start with an ε move to each of the old ones. */
PwAutomaton *pw_automaton_join_starts (const PwAutomaton *self, GError **error);

/* The same states, with the same language from each. */
PwAutomaton *pw_automaton_remove_epsilon (const PwAutomaton *self, const PwBudget *budget,
                                          GError **error);

/* Drops the dead states and, with `unreachable_too`, the unreachable ones. If every start is dead,
 * the first stays, with no moves. `kept` may be NULL; it receives 0 or 1 for each state, to be
 * freed with g_free (). */
PwAutomaton *pw_automaton_trim (const PwAutomaton *self, gboolean unreachable_too, guint8 **kept);

/* Requires a DFA. The states of pw_automaton_complete (), with accepting and rejecting swapped. */
PwAutomaton *pw_automaton_complement (const PwAutomaton *dfa, const PwBudget *budget,
                                      GError **error);

/* The same states, then a new start. If exactly one state accepts, it becomes the start instead. */
PwAutomaton *pw_automaton_reverse (const PwAutomaton *self);

/* The same states, then a new start. */
PwAutomaton *pw_automaton_star (const PwAutomaton *self);

/* The states of the first, then of the second; for the union, then a new start. */
PwAutomaton *pw_automaton_concatenate (const PwAutomaton *first, const PwAutomaton *second,
                                       GError **error);
PwAutomaton *pw_automaton_unite (const PwAutomaton *first, const PwAutomaton *second,
                                 GError **error);

/* The reachable pairs of states, which are appended to `pairs` (PwPair) unless it is NULL. For the
 * difference, `second` must be a DFA. */
PwAutomaton *pw_automaton_intersect (const PwAutomaton *first, const PwAutomaton *second,
                                     GArray *pairs, const PwBudget *budget, GError **error);
PwAutomaton *pw_automaton_subtract (const PwAutomaton *first, const PwAutomaton *second,
                                    GArray *pairs, const PwBudget *budget, GError **error);
