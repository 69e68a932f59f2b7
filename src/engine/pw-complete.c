/* Each state's moves are in the order of their symbols, so one pass over them finds the gaps. The
 * cost is that of the result, O(m + nk) for k symbols. */
#include "pw-complete.h"

#include "pw-memory.h"

static guint64
count_missing_moves (const PwAutomaton *self)
{
  guint64 n_missing = (guint64) self->n_states * self->n_symbols;

  for (guint32 q = 0; q < self->n_states; q++)
    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++)
      if (self->moves[m].symbol != PW_EPSILON &&
          (m == self->first_move[q] || self->moves[m].symbol != self->moves[m - 1].symbol))
        n_missing--;
  return n_missing;
}

/* The result has `n_states`, the automaton's own and perhaps one more; the last is the trap. */
static PwAutomaton *
fill_gaps (const PwAutomaton *self, guint32 n_states, const PwBudget *budget, GError **error)
{
  g_auto (PwMemory) memory = PW_MEMORY_INIT (budget, error);
  guint64 n_moves = self->first_move[self->n_states] + count_missing_moves (self) +
                    (guint64) (n_states - self->n_states) * self->n_symbols;
  PwAutomaton result;

  if (!pw_memory_check_states (&memory, n_states) ||
      !pw_memory_alloc_automaton (&memory, &result, self, n_states, n_moves))
    return NULL;

  PwMove *out = result.moves;

  for (guint32 q = 0; q < n_states; q++) {
    guint32 m = self->first_move[q], end = q < self->n_states ? self->first_move[q + 1] : m;

    for (guint32 symbol = 0; symbol < self->n_symbols; symbol++) {
      if (m == end || self->moves[m].symbol != symbol)
        *out++ = (PwMove){ symbol, n_states - 1 };
      while (m < end && self->moves[m].symbol == symbol)
        *out++ = self->moves[m++];
    }
    while (m < end)
      *out++ = self->moves[m++];
    result.accepting[q] = q < self->n_states && self->accepting[q];
    result.first_move[q + 1] = (guint32) (out - result.moves);
  }
  return pw_memory_keep_automaton (&memory, &result);
}

PwAutomaton *
pw_automaton_add_trap (const PwAutomaton *self, const PwBudget *budget, GError **error)
{
  return fill_gaps (self, self->n_states + 1, budget, error);
}

PwAutomaton *
pw_automaton_complete (const PwAutomaton *self, const PwBudget *budget, GError **error)
{
  gboolean is_trap = self->n_states == 1 && !self->accepting[0] && self->first_move[1] == 0;
  gboolean needs_trap = !is_trap && count_missing_moves (self) > 0;

  return fill_gaps (self, self->n_states + needs_trap, budget, error);
}
