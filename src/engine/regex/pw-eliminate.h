/* A regular expression for an automaton, by state elimination. Free each result with
 * pw_regex_free (). */
#pragma once

#include "pw-automaton.h"
#include "pw-regex.h"

/* Eliminates this automaton's own states. `order`, which may be NULL, receives them (guint32) in
 * the order that gave the expression. */
PwRegex *pw_eliminate_states (const PwAutomaton *automaton, GArray *order, const PwBudget *budget,
                              GError **error);

/* The shortest of the expressions that the automaton and some equivalent ones give. */
PwRegex *pw_automaton_to_regex (const PwAutomaton *automaton, const PwBudget *budget,
                                GError **error);
