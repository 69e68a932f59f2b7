/* Completes an automaton with a trap state. Free each result with pw_automaton_free (). */
#pragma once

#include "pw-automaton.h"

/* Returns a copy in which every missing move leads to one new, last state; a plain copy when no
 * move is missing. A lone rejecting state with no moves becomes the trap itself. */
PwAutomaton *pw_automaton_complete (const PwAutomaton *self, const PwBudget *budget,
                                    GError **error);

/* As pw_automaton_complete (), but the trap is always a new state. */
PwAutomaton *pw_automaton_add_trap (const PwAutomaton *self, const PwBudget *budget,
                                    GError **error);
