/* What the tests of every layer share. */
#pragma once

#include "pw-automaton.h"
#include "pw-diagram.h"

/* A path under the source tree. Free it with g_free (). */
char *pw_test_source_path (const char *relative);

/* A path under the folder `shared` beside the source tree, or NULL when it is not there. */
char *pw_test_shared_path (const char *relative);

/* From text such as "0-a->1 1-ε->2 2-[a-c]->2; 1 2": transitions or lone states, then the accepting
 * states. The first state named is a start, and more starts may follow a second semicolon. States
 * stand in a row. */
PwDiagram *pw_test_diagram (const char *text);
PwAutomaton *pw_test_automaton (const char *text);

/* Random automata of 1 to `max_states` states over the first `n_symbols` of a, b, c… The DFAs are
 * often partial and often have dead and unreachable states. */
PwAutomaton *pw_test_random_nfa (GRand *rand, guint max_states, guint n_symbols, gboolean epsilon);
PwAutomaton *pw_test_random_dfa (GRand *rand, guint max_states, guint n_symbols);

/* As pw_test_random_nfa (), with two or more start states, which need not include state 0. */
PwAutomaton *pw_test_random_starts (GRand *rand, guint max_states, guint n_symbols,
                                    gboolean epsilon);

/* The naive reference for membership; it shares no code with the engine. */
gboolean pw_test_accepts (const PwAutomaton *automaton, const char *word);

/* Every word over `alphabet` of up to `max_length` symbols, shortest first, then in order. */
GStrv pw_test_all_words (const char *alphabet, guint max_length);

/* Asserts that the two agree on every one of pw_test_all_words (). */
void pw_test_assert_same_words (const PwAutomaton *a, const PwAutomaton *b, const char *alphabet,
                                guint max_length);
