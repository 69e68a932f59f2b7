/* The right-linear grammar of an automaton: a variable for each state, a production for each
 * transition, and an empty production for each accepting state. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-notation.h"

typedef enum {
  PW_GRAMMAR_TEXT,
  PW_GRAMMAR_JFLAP, /* A .jff of type grammar. */
  PW_GRAMMAR_LATEX, /* To be put in a document; it needs no package. */
} PwGrammarFormat;

/* Variables are S for the start and then A, B, C…, or the states' names in angle brackets when
 * capitals run out or are terminals too. JFLAP has no such variables, so its format then fails with
 * PW_ERROR_UNSUPPORTED. `notation` may be NULL. */
char *pw_grammar_write (const PwDiagram *diagram, PwGrammarFormat format,
                        const PwNotation *notation, GError **error);
