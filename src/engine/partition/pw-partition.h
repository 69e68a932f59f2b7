/* A partition of a DFA's states into blocks, which are split until each is a class of equivalent
 * states. Equivalent states are never in different blocks, and no block mixes accepting states with
 * others.
 *
 * Missing moves lead to an extra state, the sink, numbered `n_states`. It stays in PW_DEAD_BLOCK,
 * which ends up holding exactly the dead states, so the DFA need not be trimmed or completed
 * first. */
#pragma once

#include "pw-memory.h"

#define PW_DEAD_BLOCK 0U

/* In a large DFA nearly every access to a move's target misses the cache. Loops prefetch this many
 * iterations ahead, so that the misses overlap. */
#define PW_LOOK_AHEAD 32

/* The arrays have `n_states` + 1 places, and belong to the PwMemory that is passed with them. */
typedef struct {
  guint32 n_blocks;
  guint32 *block;          /* For each state. */
  guint32 *representative; /* For each block, one of its states. */
} PwPartition;

/* Computes an initial partition, which for most DFAs is already the final one. The sink is the
 * representative of its block. */
gboolean pw_partition_guess (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory);

/* Splits blocks until the moves of every state lead to the same blocks as those of its block's
 * representative. */
gboolean pw_partition_refine (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory);
