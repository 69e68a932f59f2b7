/* Which states can be reached, and from which an accepting state can. */
#pragma once

#include "pw-automaton.h"

/* Each returns 0 or 1 for every state, to be freed with g_free (). */
guint8 *pw_automaton_find_reachable (const PwAutomaton *self);
guint8 *pw_automaton_find_live (const PwAutomaton *self);
