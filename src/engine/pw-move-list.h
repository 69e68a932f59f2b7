/* A list of moves in any order, from which an automaton is built. pw-builder.h is simpler to use.
 * This is for large inputs: adding a move is inline, and the memory counts against the caller's
 * budget. */
#pragma once

#include "pw-memory.h"

/* Starts zeroed. The arrays belong to the PwMemory that is passed with it. */
typedef struct {
  guint32 *sources;
  PwMove *moves; /* Here `symbol` is a code point, or 0 for ε. */
  gsize n, capacity;
} PwMoveList;

gboolean pw_move_list_reserve (PwMoveList *self, PwMemory *memory, gsize n_moves);

static inline gboolean
pw_move_list_add (PwMoveList *self, PwMemory *memory, guint32 from, gunichar character, guint32 to)
{
  if (G_UNLIKELY (self->n == self->capacity) && !pw_move_list_reserve (self, memory, self->n + 1))
    return FALSE;
  self->sources[self->n] = from;
  self->moves[self->n++] = (PwMove){ character, to };
  return TRUE;
}

/* Builds the automaton and empties the list. It has no start state and no accepting state yet. Its
 * alphabet is the symbols of the moves and those in `declared`. Fails with PW_ERROR_LIMIT past
 * PW_MAX_SYMBOLS. Free the result with pw_automaton_free (). */
PwAutomaton *pw_move_list_assemble (PwMoveList *self, PwMemory *memory, guint32 n_states,
                                    const gunichar *declared, gsize n_declared);
