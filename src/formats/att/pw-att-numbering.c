/* A file may use any state numbers: a file of two lines can mention state 4,000,000,000. Dense
 * numbers are renumbered through a table and sparse ones by sorting, so memory is proportional to
 * the size of the file either way. */
#include "pw-att-private.h"

#include "pw-closure.h"

/* A table is used while the highest number is at most this many times the count of numbers in the
 * file. */
#define MOST_SPREAD 4

typedef void (*Visit) (guint32 *state, gpointer data);

typedef struct {
  guint32 *numbers;
  gsize n;
} List;

static inline void
visit_mentions (PwAttLines *self, Visit visit, gpointer data)
{
  for (gsize i = 0; i < self->arcs.n; i++) {
    visit (&self->arcs.sources[i], data);
    visit (&self->arcs.moves[i].target, data);
  }
  for (gsize i = 0; i < self->n_finals; i++)
    visit (&self->finals[i].state, data);
  visit (&self->start, data);
}

static void
mark_seen (guint32 *state, gpointer seen) /* NOLINT(readability-non-const-parameter) */
{
  ((guint8 *) seen)[*state] = TRUE;
}

static void
look_up_rank (guint32 *state, gpointer ranks)
{
  *state = ((const guint32 *) ranks)[*state];
}

static guint32
rank_by_table (PwAttLines *self, PwMemory *memory)
{
  gsize range = self->highest + 1UL;
  guint8 *seen = pw_memory_new0 (memory, guint8, range);
  guint32 n_states = 0;

  if (seen == NULL)
    return 0;
  visit_mentions (self, mark_seen, seen);
  if (memchr (seen, FALSE, range) == NULL)
    return (guint32) range;

  guint32 *ranks = pw_memory_new (memory, guint32, range);

  if (ranks == NULL)
    return 0;
  for (gsize number = 0; number < range; number++) {
    ranks[number] = n_states;
    n_states += seen[number];
  }
  visit_mentions (self, look_up_rank, ranks);
  return n_states;
}

static void
append_to_list (guint32 *state, gpointer data) /* NOLINT(readability-non-const-parameter) */
{
  List *list = data;

  list->numbers[list->n++] = *state;
}

static void
search_rank (guint32 *state, gpointer data)
{
  const List *list = data;
  const guint32 *found = bsearch (state, list->numbers, list->n, sizeof *state, pw_compare_states);

  *state = (guint32) (found - list->numbers);
}

static guint32
rank_by_sorting (PwAttLines *self, gsize n_mentions, PwMemory *memory)
{
  List list = { pw_memory_new (memory, guint32, n_mentions), 0 };

  if (list.numbers == NULL)
    return 0;
  visit_mentions (self, append_to_list, &list);
  qsort (list.numbers, n_mentions, sizeof (guint32), pw_compare_states);
  list.n = 1;
  for (gsize i = 1; i < n_mentions; i++)
    if (list.numbers[i] != list.numbers[list.n - 1])
      list.numbers[list.n++] = list.numbers[i];
  visit_mentions (self, search_rank, &list);
  return (guint32) list.n;
}

guint32
pw_att_close_gaps (PwAttLines *self, PwMemory *memory)
{
  g_auto (PwMemory) scratch = pw_memory_nest (memory);
  gsize n_mentions = 2 * self->arcs.n + self->n_finals + 1;

  if (self->highest / MOST_SPREAD < n_mentions)
    return rank_by_table (self, &scratch);
  return rank_by_sorting (self, n_mentions, &scratch);
}
