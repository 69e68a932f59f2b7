/* The minimal DFA has one state for each class of states that accept the same words (Myhill and
 * Nerode). Fingerprints guess the classes (pw-fingerprint.c), Hopcroft's algorithm checks the guess
 * and splits any block that is still too coarse (pw-hopcroft.c), and a breadth-first search through
 * the classes numbers those that can be reached. The result is exact, and the cost O(m log n). */
#include "pw-minimize.h"

#include "pw-determinize.h"
#include "pw-partition.h"
#include "pw-reach.h"

/* Prefetches in three stages as a state nears the front of the queue: its offset, its moves, then
 * its targets' blocks. */
static inline void
prefetch_queue (const PwAutomaton *dfa, const PwPartition *partition, const guint32 *front,
                guint32 length)
{
  if (length <= PW_LOOK_AHEAD)
    return;

  guint32 near = front[PW_LOOK_AHEAD / 4];

  __builtin_prefetch (&dfa->first_move[front[PW_LOOK_AHEAD]]);
  __builtin_prefetch (&dfa->moves[dfa->first_move[front[PW_LOOK_AHEAD / 2]]]);
  for (guint32 m = dfa->first_move[near]; m < dfa->first_move[near + 1]; m++)
    __builtin_prefetch (&partition->block[dfa->moves[m].target]);
}

/* `number` receives the state that each block became, or PW_NO_STATE. */
static PwAutomaton *
build_quotient (const PwAutomaton *dfa, const PwPartition *partition, guint32 *number,
                PwMemory *memory)
{
  guint32 *queue = pw_memory_new (memory, guint32, partition->n_blocks);
  guint64 most_moves =
      MIN (dfa->first_move[dfa->n_states], (guint64) partition->n_blocks * dfa->n_symbols);
  guint32 n_queued = 1, n_moves = 0;
  PwAutomaton result;

  if (!pw_memory_alloc_automaton (memory, &result, dfa, partition->n_blocks, most_moves))
    return NULL;
  memset (number, 0xFF, partition->n_blocks * sizeof (guint32));
  number[partition->block[dfa->start]] = 0;
  number[PW_DEAD_BLOCK] = PW_NO_STATE;
  queue[0] = dfa->start;

  /* Any state of a block can represent it, so use the one that was reached first. */
  for (guint32 i = 0; i < n_queued; i++) {
    guint32 q = queue[i];

    prefetch_queue (dfa, partition, queue + i, n_queued - i);
    for (guint32 m = dfa->first_move[q], end = dfa->first_move[q + 1]; m < end; m++) {
      PwMove move = dfa->moves[m];
      guint32 block = partition->block[move.target];

      if (block == PW_DEAD_BLOCK)
        continue;
      if (number[block] == PW_NO_STATE) {
        number[block] = n_queued;
        queue[n_queued++] = move.target;
      }
      result.moves[n_moves++] = (PwMove){ move.symbol, number[block] };
    }
    result.accepting[i] = dfa->accepting[q];
    result.first_move[i + 1] = n_moves;
  }
  result.n_states = n_queued;
  result.start = 0;
  return pw_memory_keep_automaton (memory, &result);
}

static PwAutomaton *
minimize_dfa (const PwAutomaton *dfa, guint32 **classes, const PwBudget *budget, GError **error)
{
  g_auto (PwMemory) memory = PW_MEMORY_INIT (budget, error);
  PwPartition partition;

  if (!pw_partition_guess (&partition, dfa, &memory) ||
      !pw_partition_refine (&partition, dfa, &memory))
    return NULL;

  guint32 *number = partition.representative; /* Reuses an array that is no longer needed. */
  PwAutomaton *result = build_quotient (dfa, &partition, number, &memory);

  if (result != NULL && classes != NULL) {
    g_autofree guint8 *reachable = pw_automaton_find_reachable (dfa);

    for (guint32 q = 0; q < dfa->n_states; q++)
      partition.block[q] = reachable[q] ? number[partition.block[q]] : PW_NO_STATE;
    *classes = pw_memory_keep (&memory, partition.block);
  }
  return result;
}

PwAutomaton *
pw_minimize (const PwAutomaton *automaton, guint32 **classes, const PwBudget *budget,
             GError **error)
{
  if (!pw_automaton_check_start (automaton, error))
    return NULL;
  if (pw_automaton_is_deterministic (automaton))
    return minimize_dfa (automaton, classes, budget, error);

  g_return_val_if_fail (classes == NULL, NULL);

  g_autoptr (PwAutomaton) dfa = pw_determinize (automaton, NULL, budget, error);

  return dfa != NULL ? minimize_dfa (dfa, NULL, budget, error) : NULL;
}
