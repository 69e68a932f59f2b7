/* DFA minimization. */
#pragma once

#include "pw-automaton.h"

/* Returns the minimal DFA of the same language and alphabet, without a trap; the empty language is
 * one state with no moves. An NFA is determinized first. States are numbered breadth-first, so
 * equal languages over one alphabet give equal arrays. Free the result with pw_automaton_free ().
 *
 * `classes` may be NULL, and must be for an NFA. It receives, to be freed with g_free (), the state
 * that each input state became: PW_NO_STATE for one that is unreachable or dead. */
PwAutomaton *pw_minimize (const PwAutomaton *automaton, guint32 **classes, const PwBudget *budget,
                          GError **error);
