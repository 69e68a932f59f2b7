#include "pw-builder.h"

#include <glib/gi18n-lib.h>

typedef struct {
  guint32 from, character, to;
} Arc;

struct PwBuilder {
  GByteArray *accepting;
  GArray *arcs;
  GHashTable *alphabet;
  guint32 start;
};

PwBuilder *
pw_builder_new (void)
{
  PwBuilder *self = g_new0 (PwBuilder, 1);

  self->accepting = g_byte_array_new ();
  self->arcs = g_array_new (FALSE, FALSE, sizeof (Arc));
  self->alphabet = g_hash_table_new (NULL, NULL);
  self->start = PW_NO_STATE;
  return self;
}

void
pw_builder_free (PwBuilder *self)
{
  g_byte_array_unref (self->accepting);
  g_array_unref (self->arcs);
  g_hash_table_unref (self->alphabet);
  g_free (self);
}

guint32
pw_builder_add_state (PwBuilder *self, gboolean accepting)
{
  guint8 flag = accepting != FALSE;

  g_byte_array_append (self->accepting, &flag, 1);
  return self->accepting->len - 1;
}

void
pw_builder_set_accepting (PwBuilder *self, guint32 state, gboolean accepting)
{
  self->accepting->data[state] = accepting != FALSE;
}

void
pw_builder_set_start (PwBuilder *self, guint32 state)
{
  self->start = state;
}

void
pw_builder_add_symbol (PwBuilder *self, gunichar character)
{
  if (character != 0)
    g_hash_table_add (self->alphabet, GUINT_TO_POINTER (character));
}

void
pw_builder_add_move (PwBuilder *self, guint32 from, gunichar character, guint32 to)
{
  Arc arc = { from, character != 0 ? character : PW_EPSILON, to };

  pw_builder_add_symbol (self, character);
  g_array_append_val (self->arcs, arc);
}

static int
compare_numbers (const void *a, const void *b)
{
  guint32 x = *(const guint32 *) a, y = *(const guint32 *) b;
  return (x > y) - (x < y);
}

static int
compare_arcs (const void *a, const void *b)
{
  const Arc *x = a, *y = b;
  return compare_numbers (&x->from, &y->from) ?: compare_numbers (&x->character, &y->character) ?: compare_numbers (&x->to, &y->to);
}

PwAutomaton *
pw_builder_finish (PwBuilder *self, GError **error)
{
  guint32 n_moves = 0;
  GHashTableIter iter;
  gpointer key;

  if (g_hash_table_size (self->alphabet) > PW_MAX_SYMBOLS) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _("The alphabet passes the limit of %u symbols."), PW_MAX_SYMBOLS);
    return NULL;
  }

  PwAutomaton *result = g_new0 (PwAutomaton, 1);
  result->n_states = self->accepting->len;
  result->start = self->start;
  result->accepting = g_memdup2 (self->accepting->data, result->n_states);
  result->symbols = g_new (gunichar, g_hash_table_size (self->alphabet) + 1);
  g_hash_table_iter_init (&iter, self->alphabet);
  while (g_hash_table_iter_next (&iter, &key, NULL))
    result->symbols[result->n_symbols++] = GPOINTER_TO_UINT (key);
  qsort (result->symbols, result->n_symbols, sizeof (gunichar), compare_numbers);
  result->first_move = g_new0 (guint32, result->n_states + 1);
  result->moves = g_new (PwMove, self->arcs->len + 1);
  g_array_sort (self->arcs, compare_arcs);
  for (guint i = 0; i < self->arcs->len; i++) {
    const Arc *arc = &g_array_index (self->arcs, Arc, i);

    if (i > 0 && compare_arcs (arc - 1, arc) == 0)
      continue;
    result->first_move[arc->from + 1]++;
    result->moves[n_moves++] =
        (PwMove){ arc->character == PW_EPSILON ? PW_EPSILON
                                               : pw_automaton_find_symbol (result, arc->character),
                  arc->to };
  }
  for (guint32 q = 0; q < result->n_states; q++)
    result->first_move[q + 1] += result->first_move[q];
  return result;
}
