/* Breadth-first search, along the moves or against them, in O(n + m). */
#include "pw-reach.h"

guint8 *
pw_automaton_find_reachable (const PwAutomaton *self)
{
  guint8 *seen = g_new0 (guint8, self->n_states);
  g_autofree guint32 *queue = g_new (guint32, self->n_states);
  guint32 n_queued = 0;

  if (self->start != PW_NO_STATE)
    seen[queue[n_queued++] = self->start] = TRUE;
  for (guint32 i = 0; i < n_queued; i++)
    for (guint32 m = self->first_move[queue[i]]; m < self->first_move[queue[i] + 1]; m++)
      if (!seen[self->moves[m].target])
        seen[queue[n_queued++] = self->moves[m].target] = TRUE;
  return seen;
}

guint8 *
pw_automaton_find_live (const PwAutomaton *self)
{
  guint32 n = self->n_states, n_moves = self->first_move[n], n_queued = 0;
  guint8 *seen = g_memdup2 (self->accepting, n);
  g_autofree guint32 *queue = g_new (guint32, n);
  g_autofree guint32 *first = g_new0 (guint32, n + 2);
  g_autofree guint32 *sources = g_new (guint32, n_moves);

  for (guint32 m = 0; m < n_moves; m++)
    first[self->moves[m].target + 2]++;
  for (guint32 q = 0; q < n; q++)
    first[q + 2] += first[q + 1];
  for (guint32 q = 0; q < n; q++) {
    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++)
      sources[first[self->moves[m].target + 1]++] = q;
    if (seen[q])
      queue[n_queued++] = q;
  }
  for (guint32 i = 0; i < n_queued; i++)
    for (guint32 m = first[queue[i]]; m < first[queue[i] + 1]; m++)
      if (!seen[sources[m]])
        seen[queue[n_queued++] = sources[m]] = TRUE;
  return seen;
}

PwAutomaton *
pw_automaton_restrict (const PwAutomaton *self, const guint8 *keep)
{
  PwAutomaton *result = pw_automaton_copy (self);
  g_autofree guint32 *number = g_new (guint32, self->n_states);
  guint32 n = 0, n_moves = 0;

  for (guint32 q = 0; q < self->n_states; q++)
    number[q] = keep[q] ? n++ : PW_NO_STATE;
  for (guint32 q = 0; q < self->n_states; q++) {
    if (!keep[q])
      continue;
    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++)
      if (keep[self->moves[m].target])
        result->moves[n_moves++] = (PwMove){ self->moves[m].symbol, number[self->moves[m].target] };
    result->accepting[number[q]] = self->accepting[q];
    result->first_move[number[q] + 1] = n_moves;
  }
  result->n_states = n;
  result->start = self->start != PW_NO_STATE ? number[self->start] : PW_NO_STATE;
  return result;
}

PwAutomaton *
pw_automaton_remove_unreachable (const PwAutomaton *self)
{
  g_autofree guint8 *reachable = pw_automaton_find_reachable (self);

  return pw_automaton_restrict (self, reachable);
}
