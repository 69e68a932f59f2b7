#include "pw-memory.h"

#include <glib/gi18n-lib.h>

#include "pw-huge-pages.h"

#define FIRST_CAPACITY 256

typedef struct {
  gpointer array;
  gsize n_bytes;
} Block;

static Block *
find_block (PwMemory *self, gpointer array)
{
  Block *block = &g_array_index (self->blocks, Block, self->blocks->len - 1);

  while (block->array != array)
    block--;
  return block;
}

static gboolean
may_hold (PwMemory *self, gsize n_bytes)
{
  self->failed = self->failed || !pw_budget_check (self->budget, 0, n_bytes, self->error);
  return !self->failed;
}

static gpointer
add_block (PwMemory *self, gpointer array, gsize n_bytes)
{
  Block block = { array, n_bytes };

  if (array == NULL) {
    self->failed = TRUE;
    g_set_error_literal (self->error, PW_ERROR, PW_ERROR_LIMIT,
                         _ ("There is not enough memory for an automaton of this size."));
    return NULL;
  }
  if (self->blocks == NULL)
    self->blocks = g_array_new (FALSE, FALSE, sizeof (Block));
  g_array_append_val (self->blocks, block);
  self->n_bytes += n_bytes;
  pw_huge_pages_request (array, n_bytes);
  return array;
}

static void
remove_block (PwMemory *self, Block *block)
{
  self->n_bytes -= block->n_bytes;
  g_array_remove_index_fast (self->blocks, (guint) (block - (Block *) self->blocks->data));
}

gpointer
pw_memory_alloc (PwMemory *self, gsize n_bytes)
{
  if (!may_hold (self, self->n_bytes + n_bytes))
    return NULL;
  return add_block (self, g_try_malloc (MAX (n_bytes, 1)), n_bytes);
}

gpointer
pw_memory_alloc0 (PwMemory *self, gsize n_bytes)
{
  gpointer array = pw_memory_alloc (self, n_bytes);

  return array != NULL ? memset (array, 0, n_bytes) : NULL;
}

gpointer
pw_memory_resize (PwMemory *self, gpointer array, gsize n_bytes)
{
  if (array == NULL)
    return pw_memory_alloc (self, n_bytes);

  Block *block = find_block (self, array);

  if (!may_hold (self, self->n_bytes - block->n_bytes + n_bytes))
    return NULL;

  gpointer resized = g_try_realloc (array, MAX (n_bytes, 1));

  if (resized != NULL)
    remove_block (self, block);
  return add_block (self, resized, n_bytes);
}

gpointer
pw_memory_grow (PwMemory *self, gpointer array, gsize *capacity, gsize n_items, gsize item_size)
{
  if (array != NULL && n_items <= *capacity)
    return array;

  /* Double, but near the limit take only a part of what is left, so that other arrays can grow. */
  gsize spare = (pw_budget_get_max_bytes (self->budget) - self->n_bytes) / 4 / MAX (item_size, 1);
  gsize wanted = MAX (n_items, *capacity + MIN (MAX (*capacity, FIRST_CAPACITY), spare));
  gpointer grown = pw_memory_resize (self, array, wanted * item_size);

  if (grown != NULL)
    *capacity = wanted;
  return grown;
}

gpointer
pw_memory_keep (PwMemory *self, gpointer array)
{
  if (array != NULL)
    remove_block (self, find_block (self, array));
  return array;
}

void
pw_memory_free (PwMemory *self, gpointer array)
{
  g_free (pw_memory_keep (self, array));
}

PwMemory
pw_memory_nest (const PwMemory *self)
{
  PwMemory nested = *self;

  nested.blocks = NULL;
  return nested;
}

void
pw_memory_clear (PwMemory *self)
{
  for (guint i = 0; self->blocks != NULL && i < self->blocks->len; i++)
    g_free (g_array_index (self->blocks, Block, i).array);
  g_clear_pointer (&self->blocks, g_array_unref);
  self->n_bytes = 0;
}

gboolean
pw_memory_check_states (PwMemory *self, guint64 n_states)
{
  self->failed = self->failed || !pw_budget_check (self->budget, n_states, 0, self->error);
  return !self->failed;
}

gboolean
pw_memory_report (PwMemory *self, const char *stage, guint64 done, guint64 total)
{
  self->failed = self->failed || !pw_budget_report (self->budget, stage, done, total, self->error);
  return !self->failed;
}

gboolean
pw_memory_alloc_automaton (PwMemory *self, PwAutomaton *parts, const PwAutomaton *like,
                           guint32 n_states, guint64 n_moves)
{
  *parts = *like;
  parts->n_states = n_states;
  parts->accepting = pw_memory_new (self, guint8, n_states);
  parts->first_move = pw_memory_new (self, guint32, n_states + 1UL);
  parts->moves = pw_memory_new (self, PwMove, n_moves);
  if (self->failed)
    return FALSE;
  parts->first_move[0] = 0;
  return TRUE;
}

static gpointer
keep_part (PwMemory *self, gpointer array, gsize n_bytes)
{
  gpointer cut = g_try_realloc (pw_memory_keep (self, array), MAX (n_bytes, 1));

  return cut != NULL ? cut : array;
}

PwAutomaton *
pw_memory_keep_automaton (PwMemory *self, const PwAutomaton *parts)
{
  PwAutomaton *automaton = g_memdup2 (parts, sizeof *parts);
  gsize n = parts->n_states, n_moves = parts->first_move[n];

  automaton->several_starts =
      g_memdup2 (parts->several_starts, parts->n_several_starts * sizeof (guint32));
  automaton->symbols = g_memdup2 (parts->symbols, parts->n_symbols * sizeof (gunichar));
  automaton->accepting = keep_part (self, parts->accepting, n);
  automaton->first_move = keep_part (self, parts->first_move, (n + 1) * sizeof (guint32));
  automaton->moves = keep_part (self, parts->moves, n_moves * sizeof (PwMove));
  return automaton;
}
