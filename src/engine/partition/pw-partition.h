/* The states of a DFA in blocks, which are split until each is a class of equivalent states.
 * Equivalent states are never in different blocks, and no block mixes accepting states with others.
 *
 * One more state, numbered `n_states`, is the sink, to which the missing moves lead. It stays in
 * block PW_DEAD_BLOCK, which thus ends up as the dead states: nothing is trimmed or completed. */
#pragma once

#include "pw-memory.h"

#define PW_DEAD_BLOCK 0U

/* Moves lead all over a large DFA, so nearly every look at a target misses the cache. Loops ask for
 * what they will need this many turns ahead, and the misses then overlap. */
#define PW_LOOK_AHEAD 32

/* The arrays have `n_states` + 1 places, and belong to the PwMemory that is passed with them. */
typedef struct {
  guint32 n_blocks;
  guint32 *block;          /* For each state. */
  guint32 *representative; /* For each block, one of its states. */
} PwPartition;

/* A first partition, which for most DFAs is the last. The sink leads its block. */
gboolean pw_partition_guess (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory);

/* Splits blocks until the moves of every state lead to the same blocks as those of its leader. */
gboolean pw_partition_refine (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory);
