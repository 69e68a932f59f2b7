#include "pw-complete.h"

#include "pw-builder.h"

PwAutomaton *
pw_automaton_complete (const PwAutomaton *self, const PwBudget *budget, GError **error)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  gboolean lone = self->n_states == 1 && !self->accepting[0] && self->first_move[1] == 0;
  guint32 trap = lone ? 0 : PW_NO_STATE, n_moves;

  if (!pw_budget_check (budget, self->n_states, 20UL * self->n_states * self->n_symbols, error))
    return NULL;
  for (guint32 q = 0; q < self->n_states; q++)
    pw_builder_add_state (builder, self->accepting[q]);
  pw_builder_set_start (builder, self->start);
  for (guint32 a = 0; a < self->n_symbols; a++)
    pw_builder_add_symbol (builder, self->symbols[a]);
  for (guint32 q = 0; q < self->n_states; q++) {
    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++)
      pw_builder_add_move (
          builder, q,
          self->moves[m].symbol == PW_EPSILON ? 0 : self->symbols[self->moves[m].symbol],
          self->moves[m].target);
    for (guint32 a = 0; a < self->n_symbols; a++) {
      pw_automaton_get_moves (self, q, a, &n_moves);
      if (n_moves == 0 && trap == PW_NO_STATE)
        trap = pw_builder_add_state (builder, FALSE);
      if (n_moves == 0)
        pw_builder_add_move (builder, q, self->symbols[a], trap);
    }
  }
  for (guint32 a = 0; a < self->n_symbols && trap != PW_NO_STATE; a++)
    pw_builder_add_move (builder, trap, self->symbols[a], trap);
  return pw_builder_finish (builder, error);
}
