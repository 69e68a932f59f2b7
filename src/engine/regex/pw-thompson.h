/* Thompson's construction: an ε-NFA for a regular expression. */
#pragma once

#include "pw-automaton.h"
#include "pw-regex.h"

#define PW_NO_FRAGMENT G_MAXUINT

/* The part of the NFA that one subexpression became. No move enters its start from within, and none
 * leaves its end. Union and concatenation take two operands at a time, from the left. */
typedef struct {
  PwTerm term;       /* Its children belong to the expression. */
  guint left, right; /* Its operands, or PW_NO_FRAGMENT. A postfix operator has only a left one. */
  guint first;       /* Its subexpressions are the fragments from this index up to its own. */
  guint32 start, end;
} PwFragment;

/* The fragments, each after its operands. The last is the whole, from state 0 to the last state.
 * Free the array with g_array_unref (). It points into `regex`, which must outlive it. */
GArray *pw_thompson_get_fragments (const PwRegex *regex);

/* `symbol` is 0 for ε. */
typedef void (*PwMoveFunc) (guint32 from, gunichar symbol, guint32 to, gpointer data);

/* Calls `func` for the moves that fragment `index` adds to those of its operands. */
void pw_thompson_foreach_move (const GArray *fragments, guint index, PwMoveFunc func,
                               gpointer data);

/* Fails when there are too many symbols for an alphabet. Free the result with
 * pw_automaton_free (). */
PwAutomaton *pw_regex_to_automaton (const PwRegex *regex, GError **error);
