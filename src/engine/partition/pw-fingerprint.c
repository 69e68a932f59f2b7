/* Moore's algorithm with hashes in place of block numbers.
 *
 * A state's fingerprint starts as whether it accepts, and each round mixes in the fingerprints of
 * its successors. It depends only on the state's language, so equivalent states always agree. A
 * collision only leaves states together that pw_partition_refine () then separates. Unlike a step
 * of Hopcroft's algorithm, a round reads the moves sequentially, needs no reversed moves, and has
 * no dependent memory loads.
 *
 * Each round looks only one symbol further, which is slow on long chains and cycles. So each state
 * also has a jump pointer, to the state that it reaches by repeating the first symbol. The number
 * of repeats doubles in each round, as in Manber and Myers's suffix sorting.
 *
 * Rounds stop when they no longer split many blocks, and after about log n in any case, so the cost
 * is O(m log n). */
#include "pw-partition.h"

#include <glib/gi18n-lib.h>

#include "pw-hash.h"

#define SPARE_ROUNDS 4
#define MOST_SAMPLES 2048
#define SLOTS_PER_SAMPLE 8 /* A sparse table, so that most look-ups hit an empty slot. */
#define FEW_SPLITS 4       /* This many apparent splits may be hash collisions. */

/* Stored together, so that following a jump loads both with one cache miss. */
typedef struct {
  guint32 fingerprint; /* Its lowest bit says whether the state accepts. 0 for a dead state. */
  guint32 jump;
} Signature;

/* A slot of a table of fingerprints. */
typedef struct {
  guint32 fingerprint;
  guint32 value;
} Entry;

static void
init_signatures (const PwAutomaton *dfa, Signature *signatures)
{
  guint32 sink = dfa->n_states;

  for (guint32 q = 0; q < sink; q++) {
    guint32 m = dfa->first_move[q];
    gboolean has_jump = m < dfa->first_move[q + 1] && dfa->moves[m].symbol == 0;

    signatures[q] = (Signature){ dfa->accepting[q], has_jump ? dfa->moves[m].target : sink };
  }
  signatures[sink] = (Signature){ 0, sink };
}

/* Fingerprints are summed with a factor for each symbol, so that a move to a dead state adds 0 just
 * as a missing move does. The two factors after the symbols' are for the state and its jump
 * target. */
static void
run_round (const PwAutomaton *dfa, const guint64 *factors, const Signature *restrict before,
           Signature *restrict after)
{
  const PwMove *moves = dfa->moves;
  guint64 own_factor = factors[dfa->n_symbols], jump_factor = factors[dfa->n_symbols + 1];
  gsize sink = dfa->n_states, last_move = dfa->first_move[sink] - 1, m = 0;

  for (gsize q = 0; q < sink; q++) {
    Signature own = before[q], far = before[own.jump];
    guint64 sum = own.fingerprint * own_factor + far.fingerprint * jump_factor;

    __builtin_prefetch (&before[before[MIN (q + PW_LOOK_AHEAD, sink)].jump]);
    for (gsize end = dfa->first_move[q + 1]; m < end; m++) {
      __builtin_prefetch (&before[moves[MIN (m + PW_LOOK_AHEAD, last_move)].target]);
      sum += before[moves[m].target].fingerprint * factors[moves[m].symbol];
    }
    after[q] = (Signature){ (pw_hash_mix (sum) & ~1U) | (own.fingerprint & 1), far.jump };
  }
  after[sink] = before[sink];
}

/* Estimates from a sample of states whether the round separated more than a few. */
static gboolean
round_split_much (const Signature *before, const Signature *after, guint32 n_states)
{
  guint32 n_samples = MIN (n_states, MOST_SAMPLES), n_splits = 0;
  gsize n_slots = (gsize) n_samples * SLOTS_PER_SAMPLE;
  g_autofree Entry *samples = g_new0 (Entry, n_slots);

  for (guint32 i = 0; i < n_samples; i++) {
    gsize q = pw_hash_to_slot (pw_hash_mix (i), n_states);

    samples[pw_hash_to_slot (before[q].fingerprint, n_slots)] =
        (Entry){ before[q].fingerprint, after[q].fingerprint };
  }
  for (guint32 q = 0; q < n_states && n_splits <= FEW_SPLITS; q++) {
    Entry sample = samples[pw_hash_to_slot (before[q].fingerprint, n_slots)];

    n_splits +=
        (sample.fingerprint == before[q].fingerprint) & (sample.value != after[q].fingerprint);
  }
  return n_splits > FEW_SPLITS;
}

/* Groups the states by their last two fingerprints: one chooses the slot and the other is stored in
 * it. With only one, a million states would have hundreds of collisions. */
static gboolean
group_states (PwPartition *self, const Signature *before, const Signature *after, guint32 n_states,
              PwMemory *memory)
{
  gsize n_slots = n_states + n_states / 2 + 2UL;
  Entry *table = pw_memory_new (memory, Entry, n_slots);

  self->block = pw_memory_new (memory, guint32, n_states + 1UL);
  self->representative = pw_memory_new (memory, guint32, n_states + 1UL);
  if (memory->failed)
    return FALSE;
  memset (table, 0xFF, n_slots * sizeof (Entry));

  table[0] = (Entry){ 0, PW_DEAD_BLOCK };
  self->block[n_states] = PW_DEAD_BLOCK;
  self->representative[PW_DEAD_BLOCK] = n_states;
  self->n_blocks = 1;
  for (guint32 q = 0; q < n_states; q++) {
    gsize slot = pw_hash_to_slot (after[q].fingerprint, n_slots);

    __builtin_prefetch (
        &table[pw_hash_to_slot (after[MIN (q + PW_LOOK_AHEAD, n_states)].fingerprint, n_slots)]);
    while (table[slot].value != PW_NO_STATE && table[slot].fingerprint != before[q].fingerprint)
      slot = slot + 1 < n_slots ? slot + 1 : 0;
    if (table[slot].value == PW_NO_STATE) {
      table[slot] = (Entry){ before[q].fingerprint, self->n_blocks };
      self->representative[self->n_blocks++] = q;
    }
    self->block[q] = table[slot].value;
  }
  pw_memory_free (memory, table);
  return TRUE;
}

gboolean
pw_partition_guess (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory)
{
  guint32 n = dfa->n_states, most_rounds = g_bit_storage (n) + SPARE_ROUNDS;
  g_autofree guint64 *factors = g_new0 (guint64, dfa->n_symbols + 2UL);
  Signature *before = pw_memory_new (memory, Signature, n + 1UL);
  Signature *after = pw_memory_new (memory, Signature, n + 1UL);

  if (memory->failed)
    return FALSE;
  for (guint64 a = 0; a < dfa->n_symbols + 2UL; a++)
    factors[a] = (guint64) pw_hash_mix (2 * a + 1) << 32 | pw_hash_mix (2 * a + 2) | 1;
  init_signatures (dfa, after);

  for (guint32 round = 0; round < most_rounds; round++) {
    Signature *latest = after;

    after = before;
    before = latest;
    if (!pw_memory_report (memory, _ ("Comparing states"), round, 0))
      return FALSE;
    run_round (dfa, factors, before, after);
    if (round > 0 && !round_split_much (before, after, n))
      break;
  }
  if (!group_states (self, before, after, n, memory))
    return FALSE;
  pw_memory_free (memory, before);
  pw_memory_free (memory, after);
  return TRUE;
}
