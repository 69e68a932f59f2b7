/* Which states can be reached, and from which an accepting state can. */
#pragma once

#include "pw-automaton.h"

/* Each returns 0 or 1 for every state, to be freed with g_free (). */
guint8 *pw_automaton_find_reachable (const PwAutomaton *self);
guint8 *pw_automaton_find_live (const PwAutomaton *self);

/* The automaton of the states marked in `keep`, in their order, over the same alphabet. */
PwAutomaton *pw_automaton_restrict (const PwAutomaton *self, const guint8 *keep);
PwAutomaton *pw_automaton_remove_unreachable (const PwAutomaton *self);
