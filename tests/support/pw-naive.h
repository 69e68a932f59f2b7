/* The textbook algorithms, as slowly and plainly as they can be written, and automata to try. */
#pragma once

#include "pw-automaton.h"

/* As pw_determinize (). `subsets` receives a string for each state, with a 1 or 0 for each state of
 * the NFA. Returns NULL past `max_states`. */
PwAutomaton *pw_naive_determinize (const PwAutomaton *nfa, guint max_states, GPtrArray **subsets);

/* For each state of a DFA, and last for a dead one, a number that only equivalent states share. */
guint32 *pw_naive_find_classes (const PwAutomaton *dfa);

/* The NFA of "the nth symbol from the end is a", whose DFA has 2^n states. */
PwAutomaton *pw_naive_nth_last (guint n);

/* Asserts that the two have the same arrays. */
void pw_naive_assert_identical (const PwAutomaton *a, const PwAutomaton *b);
