/* Merging the symbols that an NFA cannot tell apart, such as those of a range. */
#pragma once

#include "pw-memory.h"

/* Returns an NFA over the first symbol of each class. Free it with pw_automaton_free (). `next`
 * receives, for each symbol of `nfa`, the next of its class or PW_NO_SYMBOL; that array belongs to
 * `memory`. */
PwAutomaton *pw_symbol_classes_merge (const PwAutomaton *nfa, guint32 **next, PwMemory *memory);

/* Expands `dfa`, a DFA over the merged alphabet, in place: it gets a move on every symbol of each
 * class, and borrows the alphabet of `nfa`. Its arrays belong to `memory`. */
gboolean pw_symbol_classes_expand (PwAutomaton *dfa, const PwAutomaton *nfa, const guint32 *next,
                                   PwMemory *memory);
