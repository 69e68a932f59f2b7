/* A state is marked when it is added to the set, so that it is added only once. Afterwards only the
 * set's members are unmarked. A call therefore costs the moves that it follows and a sort of its
 * result, however large the automaton is. */
#include "pw-closure.h"

struct PwStepper {
  const PwAutomaton *automaton;
  guint8 *marked;
};

PwStepper *
pw_stepper_new (const PwAutomaton *automaton)
{
  PwStepper *self = g_new (PwStepper, 1);

  self->automaton = automaton;
  self->marked = g_new0 (guint8, automaton->n_states);
  return self;
}

void
pw_stepper_free (PwStepper *self)
{
  g_free (self->marked);
  g_free (self);
}

static void
follow (PwStepper *self, guint32 state, guint32 symbol, GArray *set)
{
  guint32 n_moves;
  const PwMove *moves = pw_automaton_get_moves (self->automaton, state, symbol, &n_moves);

  for (guint32 m = 0; m < n_moves; m++)
    if (!self->marked[moves[m].target]) {
      self->marked[moves[m].target] = TRUE;
      g_array_append_vals (set, &moves[m].target, 1);
    }
}

int
pw_compare_states (const void *a, const void *b)
{
  guint32 x = *(const guint32 *) a, y = *(const guint32 *) b;

  return (x > y) - (x < y);
}

static void
finish (PwStepper *self, GArray *set)
{
  for (guint i = 0; i < set->len; i++)
    self->marked[g_array_index (set, guint32, i)] = FALSE;
  g_array_sort (set, pw_compare_states);
}

void
pw_stepper_move (PwStepper *self, const GArray *from, guint32 symbol, GArray *to)
{
  g_array_set_size (to, 0);
  for (guint i = 0; i < from->len; i++)
    follow (self, g_array_index (from, guint32, i), symbol, to);
  finish (self, to);
}

void
pw_stepper_close (PwStepper *self, GArray *set)
{
  for (guint i = 0; i < set->len; i++)
    self->marked[g_array_index (set, guint32, i)] = TRUE;
  for (guint i = 0; i < set->len; i++)
    follow (self, g_array_index (set, guint32, i), PW_EPSILON, set);
  finish (self, set);
}

void
pw_sort_distinct (GArray *numbers)
{
  guint n_kept = 0;

  g_array_sort (numbers, pw_compare_states);
  for (guint i = 0; i < numbers->len; i++)
    if (i == 0 ||
        g_array_index (numbers, guint32, i) != g_array_index (numbers, guint32, n_kept - 1))
      g_array_index (numbers, guint32, n_kept++) = g_array_index (numbers, guint32, i);
  g_array_set_size (numbers, n_kept);
}
