/* Reads a word that a person wrote, for an automaton whose symbols may be names (pw-symbol.h). */
#pragma once

#include "pw-automaton.h"

/* Whether the symbols are names. An alphabet never mixes names and characters. */
gboolean pw_automaton_has_names (const PwAutomaton *self);

/* Whether any symbol is a name of more than one character. */
gboolean pw_automaton_has_long_names (const PwAutomaton *self);

/* The word that `text`, which is valid UTF-8, stands for. A lone ε or λ is the empty word, unless
 * the alphabet has that symbol.
 *
 * Names are separated by spaces, and also by commas if no name holds one. They need no separator
 * when each is one character. A space inside a name may be written as ␣. Text that is not in the
 * alphabet becomes a symbol that the automaton rejects. Free the result with g_free (). */
char *pw_word_parse (const PwAutomaton *automaton, const char *text);
