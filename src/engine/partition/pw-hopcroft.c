/* Hopcroft's algorithm, for partial DFAs and from any initial partition.
 *
 * The partition is stable with respect to a block B when, on each symbol, either all the states of
 * a block move into B or none do. Blocks for which that may not hold are splitters, and are kept in
 * a worklist. Each in turn splits every block of which only some states move into it. When a block
 * that is not in the worklist is split, only the smaller part needs to be added. So a state is in a
 * splitter O(log n) times, and the total cost is O(m log n).
 *
 * The dead block is never a splitter, because the missing moves into it cannot be listed. Stability
 * with respect to all the other blocks implies it for this one. A part that splits off from it is
 * added whatever its size, which happens at most once to each state.
 *
 * One pass finds the initial splitters. Usually there are none, and then the reversed moves are
 * never built. */
#include "pw-partition.h"

#include <glib/gi18n-lib.h>

#include "pw-counting-sort.h"

#define EFFORT_PER_REPORT 200000

/* A block's states are states[first] up to states[end]. The marked ones come first. */
typedef struct {
  guint32 first, marked_end, end;
} Block;

typedef struct {
  const PwAutomaton *dfa;
  PwPartition *partition;
  guint32 *worklist, n_waiting;
  guint8 *is_waiting;

  Block *blocks;
  guint32 *states, *place;     /* The states by block, and each state's index in that array. */
  guint32 *touched, n_touched; /* The blocks with a marked state. */
  guint32 *first_entry;        /* State q has entries[first_entry[q]] up to the next state's. */
  PwMove *entries;             /* The moves reversed: `target` is where they come from. */
  guint32 *sources;            /* Buckets, each with room for all the moves on its symbol. */
  guint32 *bucket_first, *bucket_end;
  guint32 *filled, n_filled; /* The symbols whose buckets are not empty. */
} Refiner;

static inline void
add_to_worklist (Refiner *self, guint32 block)
{
  if (block != PW_DEAD_BLOCK && !self->is_waiting[block]) {
    self->is_waiting[block] = TRUE;
    self->worklist[self->n_waiting++] = block;
  }
}

/* Where the two states move to different blocks, both of those blocks are splitters. */
static inline void
compare_with_representative (Refiner *self, guint32 state, guint32 representative)
{
  const PwAutomaton *dfa = self->dfa;
  const guint32 *block = self->partition->block;
  guint32 m = dfa->first_move[state], m_end = dfa->first_move[state + 1];
  guint32 l = dfa->first_move[representative];
  guint32 l_end = representative < dfa->n_states ? dfa->first_move[representative + 1] : l;

  while (m < m_end || l < l_end) {
    guint32 own = m < m_end ? dfa->moves[m].symbol : PW_NO_SYMBOL;
    guint32 other = l < l_end ? dfa->moves[l].symbol : PW_NO_SYMBOL;
    guint32 own_block = own <= other ? block[dfa->moves[m++].target] : PW_DEAD_BLOCK;
    guint32 other_block = other <= own ? block[dfa->moves[l++].target] : PW_DEAD_BLOCK;

    if (G_UNLIKELY (own_block != other_block)) {
      add_to_worklist (self, own_block);
      add_to_worklist (self, other_block);
    }
  }
}

static inline void
prefetch_target_blocks (const Refiner *self, guint32 state)
{
  const PwAutomaton *dfa = self->dfa;

  if (state < dfa->n_states)
    for (guint32 m = dfa->first_move[state]; m < dfa->first_move[state + 1]; m++)
      __builtin_prefetch (&self->partition->block[dfa->moves[m].target]);
}

/* Finding the blocks that a state's representative moves to takes four dependent loads, each a
 * likely cache miss. States are handled in batches, one load at a time, so that the misses
 * overlap. */
static void
find_splitters (Refiner *self)
{
  const PwAutomaton *dfa = self->dfa;
  const guint32 *block = self->partition->block, *representative = self->partition->representative;

  for (guint32 q = 0; q < dfa->n_states;) {
    guint32 states[PW_LOOK_AHEAD], representatives[PW_LOOK_AHEAD], n = 0;

    for (; q < dfa->n_states && n < PW_LOOK_AHEAD; q++) {
      __builtin_prefetch (&representative[block[MIN (q + PW_LOOK_AHEAD, dfa->n_states)]]);
      states[n] = q;
      representatives[n] = representative[block[q]];
      __builtin_prefetch (&dfa->first_move[representatives[n]]);
      n += representatives[n] != q;
    }
    for (guint32 i = 0; i < n; i++) {
      prefetch_target_blocks (self, states[i]);
      __builtin_prefetch (&dfa->moves[dfa->first_move[representatives[i]]]);
    }
    for (guint32 i = 0; i < n; i++)
      prefetch_target_blocks (self, representatives[i]);
    for (guint32 i = 0; i < n; i++)
      compare_with_representative (self, states[i], representatives[i]);
  }
}

static gboolean
allocate (Refiner *self, PwMemory *memory)
{
  const PwAutomaton *dfa = self->dfa;
  gsize n = dfa->n_states + 1UL, n_moves = dfa->first_move[dfa->n_states];

  self->blocks = pw_memory_new0 (memory, Block, n);
  self->states = pw_memory_new (memory, guint32, n);
  self->place = pw_memory_new (memory, guint32, n);
  self->touched = pw_memory_new (memory, guint32, n + 1);
  self->first_entry = pw_memory_new0 (memory, guint32, n + 1);
  self->entries = pw_memory_new (memory, PwMove, n_moves);
  self->sources = pw_memory_new (memory, guint32, n_moves);
  self->bucket_first = pw_memory_new0 (memory, guint32, dfa->n_symbols + 1);
  self->bucket_end = pw_memory_new (memory, guint32, dfa->n_symbols);
  self->filled = pw_memory_new (memory, guint32, dfa->n_symbols);
  return !memory->failed;
}

static void
reverse_moves (Refiner *self)
{
  const PwAutomaton *dfa = self->dfa;

  for (guint32 m = 0; m < dfa->first_move[dfa->n_states]; m++) {
    pw_counting_sort_count (self->first_entry, dfa->moves[m].target);
    pw_counting_sort_count (self->bucket_first, dfa->moves[m].symbol);
  }
  pw_counting_sort_sum (self->first_entry, dfa->n_states + 1UL);
  for (guint32 q = 0; q < dfa->n_states; q++)
    for (guint32 m = dfa->first_move[q]; m < dfa->first_move[q + 1]; m++)
      self->entries[pw_counting_sort_place (self->first_entry, dfa->moves[m].target)] =
          (PwMove){ dfa->moves[m].symbol, q };
  pw_counting_sort_finish (self->first_entry, dfa->n_states + 1UL);
  pw_counting_sort_sum (self->bucket_first, dfa->n_symbols);
  memcpy (self->bucket_end, self->bucket_first, dfa->n_symbols * sizeof (guint32));
}

static void
arrange_blocks (Refiner *self)
{
  const PwPartition *partition = self->partition;
  guint32 *first = self->touched; /* Not in use yet, so it serves as scratch space. */

  memset (first, 0, (partition->n_blocks + 1UL) * sizeof (guint32));
  for (guint32 q = 0; q <= self->dfa->n_states; q++)
    pw_counting_sort_count (first, partition->block[q]);
  pw_counting_sort_sum (first, partition->n_blocks);
  for (guint32 b = 0; b < partition->n_blocks; b++)
    self->blocks[b] = (Block){ first[b], first[b], first[b + 1] };
  for (guint32 q = 0; q <= self->dfa->n_states; q++) {
    self->place[q] = pw_counting_sort_place (first, partition->block[q]);
    self->states[self->place[q]] = q;
  }
}

/* A state has one move on a symbol, so it is never marked twice. */
static inline void
mark (Refiner *self, guint32 state)
{
  guint32 b = self->partition->block[state];
  Block *block = &self->blocks[b];
  guint32 from = self->place[state], to = block->marked_end++, displaced = self->states[to];

  if (to == block->first)
    self->touched[self->n_touched++] = b;
  self->states[from] = displaced;
  self->place[displaced] = from;
  self->states[to] = state;
  self->place[state] = to;
}

/* The smaller part becomes the new block and is added to the worklist. If the old block was in the
 * worklist, it stays there. */
static void
split (Refiner *self, guint32 b)
{
  Block *block = &self->blocks[b];
  Block marked = { block->first, block->first, block->marked_end };
  Block rest = { block->marked_end, block->marked_end, block->end };

  if (rest.first == rest.end) {
    *block = marked;
    return;
  }

  gboolean marked_leave = b == PW_DEAD_BLOCK || marked.end - marked.first <= rest.end - rest.first;
  guint32 new = self->partition->n_blocks++;

  *block = marked_leave ? rest : marked;
  self->blocks[new] = marked_leave ? marked : rest;
  for (guint32 i = self->blocks[new].first; i < self->blocks[new].end; i++)
    self->partition->block[self->states[i]] = new;
  add_to_worklist (self, new);
}

/* Returns the number of moves that enter the block. */
static gsize
split_by (Refiner *self, guint32 b)
{
  gsize n_entries = 0;

  for (guint32 i = self->blocks[b].first; i < self->blocks[b].end; i++)
    for (guint32 q = self->states[i], e = self->first_entry[q]; e < self->first_entry[q + 1]; e++) {
      guint32 a = self->entries[e].symbol;

      if (self->bucket_end[a] == self->bucket_first[a])
        self->filled[self->n_filled++] = a;
      self->sources[self->bucket_end[a]++] = self->entries[e].target;
      n_entries++;
    }

  while (self->n_filled > 0) {
    guint32 a = self->filled[--self->n_filled];

    while (self->bucket_end[a] > self->bucket_first[a])
      mark (self, self->sources[--self->bucket_end[a]]);
    while (self->n_touched > 0)
      split (self, self->touched[--self->n_touched]);
  }
  return n_entries;
}

static gboolean
process_worklist (Refiner *self, PwMemory *memory)
{
  PwPartition *partition = self->partition;
  gsize effort = 0;

  while (self->n_waiting > 0) {
    guint32 b = self->worklist[--self->n_waiting];

    self->is_waiting[b] = FALSE;
    effort += split_by (self, b) + 1;
    if (effort >= EFFORT_PER_REPORT) {
      effort = 0;
      if (!pw_memory_report (memory, _ ("Splitting groups"), partition->n_blocks, 0))
        return FALSE;
    }
  }
  for (guint32 b = PW_DEAD_BLOCK + 1; b < partition->n_blocks; b++)
    partition->representative[b] = self->states[self->blocks[b].first];
  return TRUE;
}

gboolean
pw_partition_refine (PwPartition *self, const PwAutomaton *dfa, PwMemory *memory)
{
  g_auto (PwMemory) scratch = pw_memory_nest (memory);
  Refiner refiner = {
    .dfa = dfa,
    .partition = self,
    .worklist = pw_memory_new (&scratch, guint32, dfa->n_states + 1UL),
    .is_waiting = pw_memory_new0 (&scratch, guint8, dfa->n_states + 1UL),
  };

  if (scratch.failed)
    return FALSE;
  find_splitters (&refiner);
  if (refiner.n_waiting == 0)
    return TRUE;
  if (!allocate (&refiner, &scratch))
    return FALSE;
  reverse_moves (&refiner);
  arrange_blocks (&refiner);
  return process_worklist (&refiner, &scratch);
}
