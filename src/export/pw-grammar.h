/* The right-linear grammar of an automaton: a variable for each state, a production for each
 * transition, and an empty production for each accepting state. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-notation.h"

/* Variables are S for the start and then A, B, C…. If there are too few capitals, or some are
 * terminals, the variables are the states' names in angle brackets. `notation` may be NULL. Free
 * the result with g_free (). To write a file, see PW_EXPORT_GRAMMAR. */
char *pw_grammar_to_text (const PwDiagram *diagram, const PwNotation *notation, GError **error);
