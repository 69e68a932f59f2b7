#include "pw-subset-search.h"

#include <glib/gi18n-lib.h>

#define FEWEST_SLOTS 64
#define EFFORT_PER_REPORT 200000

/* Slots are in the order of their hashes, or nearly, so both tables are walked front to back. */
static gboolean
grow_table (PwSubsetSearch *self, gsize n_states)
{
  PwSlot *old = self->slots;
  gsize n_old = self->n_slots;

  self->n_slots = MAX (n_old, FEWEST_SLOTS);
  while (self->n_slots < 2 * n_states)
    self->n_slots *= 2;
  self->slots = pw_memory_new (self->memory, PwSlot, self->n_slots);
  if (self->slots == NULL)
    return FALSE;
  memset (self->slots, 0xFF, self->n_slots * sizeof (PwSlot));

  /* A branch on whether a slot is empty would often be mispredicted, so first pack the full ones
   * without branching. */
  gsize n_full = 0;

  for (gsize i = 0; i < n_old; i++) {
    old[n_full] = old[i];
    n_full += old[i].state != PW_NO_STATE;
  }
  for (gsize i = 0; i < n_full; i++) {
    PwSlot *slot = pw_subset_search_first_slot (self, old[i].hash);

    while (slot->state != PW_NO_STATE)
      slot = pw_subset_search_next_slot (self, slot);
    *slot = old[i];
  }
  pw_memory_free (self->memory, old);
  return TRUE;
}

static gboolean
grow_states (PwSubsetSearch *self, gsize n_states)
{
  PwAutomaton *dfa = &self->dfa;

  dfa->first_move = pw_memory_grow (self->memory, dfa->first_move, &self->state_capacity,
                                    n_states + 1, sizeof (guint32));
  dfa->accepting = pw_memory_resize (self->memory, dfa->accepting, self->state_capacity);
  if (self->memory->failed)
    return FALSE;
  dfa->first_move[0] = 0;
  return TRUE;
}

gboolean
pw_subset_search_prepare (PwSubsetSearch *self, gsize n_more, gsize effort)
{
  gsize n_states = self->dfa.n_states + n_more;

  self->effort += effort;
  if (self->effort >= EFFORT_PER_REPORT || self->dfa.n_states == 0) {
    self->effort = 0;
    if (!pw_memory_report (self->memory, _ ("Finding subsets"), self->dfa.n_states, 0))
      return FALSE;
  }
  if (!pw_memory_check_states (self->memory, self->dfa.n_states) ||
      (n_states >= self->state_capacity && !grow_states (self, n_states)))
    return FALSE;

  /* Most of the reserved states are never added, so with them the table may be up to three quarters
   * full. */
  if ((2UL * self->dfa.n_states > self->n_slots || 4 * n_states > 3 * self->n_slots) &&
      !grow_table (self, n_states))
    return FALSE;
  self->dfa.moves = pw_memory_grow (self->memory, self->dfa.moves, &self->move_capacity,
                                    self->n_moves + n_more, sizeof (PwMove));
  return self->dfa.moves != NULL;
}
