#include "pw-builder.h"

#include "pw-closure.h"
#include "pw-move-list.h"

struct PwBuilder {
  PwMemory memory;
  GError *error; /* A failure to add a move, kept until the end. */
  PwMoveList move_list;
  GByteArray *accepting;
  GArray *declared;
  GArray *starts;
};

PwBuilder *
pw_builder_new (void)
{
  PwBuilder *self = g_new0 (PwBuilder, 1);

  self->memory.error = &self->error;
  self->accepting = g_byte_array_new ();
  self->declared = g_array_new (FALSE, FALSE, sizeof (gunichar));
  self->starts = g_array_new (FALSE, FALSE, sizeof (guint32));
  return self;
}

void
pw_builder_free (PwBuilder *self)
{
  pw_memory_clear (&self->memory);
  g_clear_error (&self->error);
  g_byte_array_unref (self->accepting);
  g_array_unref (self->declared);
  g_array_unref (self->starts);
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
pw_builder_add_start (PwBuilder *self, guint32 state)
{
  g_array_append_val (self->starts, state);
}

void
pw_builder_add_symbol (PwBuilder *self, gunichar character)
{
  g_array_append_val (self->declared, character);
}

void
pw_builder_add_move (PwBuilder *self, guint32 from, gunichar character, guint32 to)
{
  pw_move_list_add (&self->move_list, &self->memory, from, character, to);
}

PwAutomaton *
pw_builder_finish (PwBuilder *self, GError **error)
{
  PwAutomaton *result =
      pw_move_list_assemble (&self->move_list, &self->memory, self->accepting->len,
                             (const gunichar *) self->declared->data, self->declared->len);

  if (result == NULL) {
    g_propagate_error (error, g_steal_pointer (&self->error));
    return NULL;
  }
  for (guint32 q = 0; q < result->n_states; q++)
    result->accepting[q] = self->accepting->data[q];
  pw_sort_distinct (self->starts);
  pw_automaton_set_starts (result, (const guint32 *) self->starts->data, self->starts->len);
  return result;
}
