/* Merging the symbols that an NFA cannot tell apart, such as those of a range. */
#pragma once

#include "pw-memory.h"

/* Returns an NFA over the first symbol of each class of alike symbols. `next` receives, for each
 * symbol of `nfa`, the next of its class or PW_NO_SYMBOL; the array belongs to `memory`. */
PwAutomaton *pw_symbol_classes_merge (const PwAutomaton *nfa, guint32 **next, PwMemory *memory);

/* Takes `dfa`, the parts of a DFA over the merged alphabet, and gives it the whole alphabet of
 * `nfa` and a move on every symbol of a class. */
gboolean pw_symbol_classes_expand (PwAutomaton *dfa, const PwAutomaton *nfa, const guint32 *next,
                                   PwMemory *memory);
