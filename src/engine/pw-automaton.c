#include "pw-automaton.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

#include "pw-closure.h"
#include "pw-symbol.h"

void
pw_automaton_free (PwAutomaton *self)
{
  if (self == NULL)
    return;
  g_free (self->several_starts);
  g_free (self->symbols);
  g_free (self->accepting);
  g_free (self->first_move);
  g_free (self->moves);
  g_free (self);
}

PwAutomaton *
pw_automaton_copy (const PwAutomaton *self)
{
  PwAutomaton *copy = g_memdup2 (self, sizeof *self);

  copy->several_starts =
      g_memdup2 (self->several_starts, self->n_several_starts * sizeof (guint32));
  copy->symbols = g_memdup2 (self->symbols, self->n_symbols * sizeof (gunichar));
  copy->accepting = g_memdup2 (self->accepting, self->n_states);
  copy->first_move = g_memdup2 (self->first_move, (self->n_states + 1UL) * sizeof (guint32));
  copy->moves = g_memdup2 (self->moves, self->first_move[self->n_states] * sizeof (PwMove));
  return copy;
}

PwKind
pw_automaton_get_kind (const PwAutomaton *self)
{
  gboolean branches = self->n_several_starts > 0;

  for (guint32 q = 0; q < self->n_states; q++) {
    guint32 previous = PW_NO_SYMBOL;

    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++) {
      branches |= self->moves[m].symbol == previous;
      previous = self->moves[m].symbol;
    }
    if (previous == PW_EPSILON)
      return PW_KIND_EPSILON_NFA;
  }
  if (branches)
    return PW_KIND_NFA;
  return self->first_move[self->n_states] == (guint64) self->n_states * self->n_symbols
             ? PW_KIND_DFA
             : PW_KIND_PARTIAL_DFA;
}

gboolean
pw_automaton_is_deterministic (const PwAutomaton *self)
{
  PwKind kind = pw_automaton_get_kind (self);

  return kind == PW_KIND_DFA || kind == PW_KIND_PARTIAL_DFA;
}

const guint32 *
pw_automaton_get_starts (const PwAutomaton *self, guint32 *n_starts)
{
  *n_starts = MAX (self->n_several_starts, self->start != PW_NO_STATE);
  return self->n_several_starts > 0 ? self->several_starts : &self->start;
}

gboolean
pw_automaton_is_start (const PwAutomaton *self, guint32 state)
{
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (self, &n_starts);

  return bsearch (&state, starts, n_starts, sizeof state, pw_compare_states) != NULL;
}

void
pw_automaton_set_starts (PwAutomaton *self, const guint32 *starts, guint32 n_starts)
{
  g_free (self->several_starts);
  self->start = n_starts > 0 ? starts[0] : PW_NO_STATE;
  self->n_several_starts = n_starts > 1 ? n_starts : 0;
  self->several_starts = g_memdup2 (starts, self->n_several_starts * sizeof (guint32));
}

gboolean
pw_automaton_check_start (const PwAutomaton *self, GError **error)
{
  if (self->start != PW_NO_STATE)
    return TRUE;

  g_set_error_literal (error, PW_ERROR, PW_ERROR_NO_START, _ ("The automaton has no start state."));
  return FALSE;
}

guint32
pw_automaton_find_symbol (const PwAutomaton *self, gunichar character)
{
  guint32 low = 0, high = self->n_symbols;

  while (low < high) {
    guint32 middle = low + (high - low) / 2;

    if (self->symbols[middle] == character)
      return middle;
    if (pw_symbol_is_name (character) ? pw_symbol_compare (self->symbols[middle], character) < 0
                                      : self->symbols[middle] < character)
      low = middle + 1;
    else
      high = middle;
  }
  return PW_NO_SYMBOL;
}

const PwMove *
pw_automaton_get_moves (const PwAutomaton *self, guint32 state, guint32 symbol, guint32 *n_moves)
{
  guint32 low = self->first_move[state], end = self->first_move[state + 1], high = end;

  while (low < high) {
    guint32 middle = low + (high - low) / 2;

    if (self->moves[middle].symbol < symbol)
      low = middle + 1;
    else
      high = middle;
  }
  while (high < end && self->moves[high].symbol == symbol)
    high++;
  *n_moves = high - low;
  return *n_moves > 0 ? &self->moves[low] : self->moves;
}

guint32
pw_automaton_step (const PwAutomaton *self, guint32 state, guint32 symbol)
{
  guint32 n_moves;

  if (state == PW_NO_STATE)
    return PW_NO_STATE;

  const PwMove *moves = pw_automaton_get_moves (self, state, symbol, &n_moves);
  return n_moves > 0 ? moves->target : PW_NO_STATE;
}
