/* Moves gathered in any order, on their way to becoming an automaton. pw-builder.h is the easy way
 * to this; here adding a move is inline, and memory is the caller's. */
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

/* Uses the arcs up. The automaton has no start state and no accepting state yet. Its alphabet is
 * what the arcs read and what is `declared`. Fails with PW_ERROR_LIMIT past PW_MAX_SYMBOLS. */
PwAutomaton *pw_move_list_assemble (PwMoveList *self, PwMemory *memory, guint32 n_states,
                                    const gunichar *declared, gsize n_declared);
