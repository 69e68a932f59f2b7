/* Breadth-first search, along the moves or against them, in O(n + m). */
#include "pw-reach.h"

#include "pw-counting-sort.h"

guint8 *
pw_automaton_find_reachable (const PwAutomaton *self)
{
  guint8 *seen = g_new0 (guint8, self->n_states);
  g_autofree guint32 *queue = g_new (guint32, self->n_states);
  guint32 n_queued;
  const guint32 *starts = pw_automaton_get_starts (self, &n_queued);

  for (guint32 i = 0; i < n_queued; i++)
    seen[queue[i] = starts[i]] = TRUE;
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
  g_autofree guint32 *first = g_new0 (guint32, n + 1);
  g_autofree guint32 *sources = g_new0 (guint32, n_moves + 1);

  for (guint32 m = 0; m < n_moves; m++)
    pw_counting_sort_count (first, self->moves[m].target);
  pw_counting_sort_sum (first, n);
  for (guint32 q = 0; q < n; q++) {
    for (guint32 m = self->first_move[q]; m < self->first_move[q + 1]; m++)
      sources[pw_counting_sort_place (first, self->moves[m].target)] = q;
    if (seen[q])
      queue[n_queued++] = q;
  }
  pw_counting_sort_finish (first, n);
  for (guint32 i = 0; i < n_queued; i++)
    for (guint32 m = first[queue[i]]; m < first[queue[i] + 1]; m++)
      if (!seen[sources[m]])
        seen[queue[n_queued++] = sources[m]] = TRUE;
  return seen;
}
