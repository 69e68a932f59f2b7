/* The textbook closure constructions. Removing ε moves can square the number of moves and a product
 * multiplies the sizes; the others are linear. */
#include "pw-operations.h"

#include <glib/gi18n.h>

#include "pw-builder.h"
#include "pw-closure.h"
#include "pw-complete.h"
#include "pw-product.h"
#include "pw-reach.h"

/* A move is held in the builder's growing list, and then again in the result. */
#define BYTES_A_MOVE (4 * sizeof (PwMove))
#define BYTES_A_PAIR 96 /* In the product, with its hash table. */

typedef enum {
  COPY_ACCEPTING = 1 << 0,
  COPY_FORWARDS = 1 << 1,
  COPY_BACKWARDS = 1 << 2,
} CopyFlags;

static gunichar
character_of (const PwAutomaton *automaton, PwMove move)
{
  return move.symbol == PW_EPSILON ? 0 : automaton->symbols[move.symbol];
}

static void
copy_alphabet (PwBuilder *builder, const PwAutomaton *automaton)
{
  for (guint32 a = 0; a < automaton->n_symbols; a++)
    pw_builder_add_symbol (builder, automaton->symbols[a]);
}

/* Copies the alphabet and the states into a builder that has `offset` states so far. */
static void
copy (PwBuilder *builder, const PwAutomaton *automaton, guint32 offset, CopyFlags flags)
{
  copy_alphabet (builder, automaton);
  for (guint32 q = 0; q < automaton->n_states; q++)
    pw_builder_add_state (builder, (flags & COPY_ACCEPTING) != 0 && automaton->accepting[q]);

  for (guint32 q = 0; q < automaton->n_states; q++)
    for (guint32 m = automaton->first_move[q]; m < automaton->first_move[q + 1]; m++) {
      PwMove move = automaton->moves[m];

      if (flags & COPY_FORWARDS)
        pw_builder_add_move (builder, offset + q, character_of (automaton, move),
                             offset + move.target);
      if (flags & COPY_BACKWARDS)
        pw_builder_add_move (builder, offset + move.target, character_of (automaton, move),
                             offset + q);
    }
}

static guint32
count_starts (const PwAutomaton *automaton)
{
  guint32 n_starts;

  pw_automaton_get_starts (automaton, &n_starts);
  return n_starts;
}

static void
copy_starts (PwBuilder *builder, const PwAutomaton *automaton)
{
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (automaton, &n_starts);

  for (guint32 i = 0; i < n_starts; i++)
    pw_builder_add_start (builder, starts[i]);
}

/* Adds an ε move from `source` to each start of an automaton that was copied at `offset`. */
static void
link_to_starts (PwBuilder *builder, guint32 source, const PwAutomaton *automaton, guint32 offset)
{
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (automaton, &n_starts);

  for (guint32 i = 0; i < n_starts; i++)
    pw_builder_add_move (builder, source, 0, offset + starts[i]);
}

PwAutomaton *
pw_automaton_join_starts (const PwAutomaton *self, GError **error)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  copy (builder, self, 0, COPY_ACCEPTING | COPY_FORWARDS);
  pw_builder_add_start (builder, pw_builder_add_state (builder, FALSE));
  link_to_starts (builder, self->n_states, self, 0);
  return pw_builder_finish (builder, error);
}

PwAutomaton *
pw_automaton_remove_epsilon (const PwAutomaton *self, const PwBudget *budget, GError **error)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  g_autoptr (PwStepper) stepper = pw_stepper_new (self);
  g_autoptr (GArray) closure = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint64 n_moves = 0;

  copy (builder, self, 0, COPY_ACCEPTING);
  copy_starts (builder, self);
  for (guint32 q = 0; q < self->n_states; q++) {
    g_array_set_size (closure, 0);
    g_array_append_val (closure, q);
    pw_stepper_close (stepper, closure);

    for (guint i = 0; i < closure->len; i++) {
      guint32 via = g_array_index (closure, guint32, i);

      if (self->accepting[via])
        pw_builder_set_accepting (builder, q, TRUE);
      for (guint32 m = self->first_move[via];
           m < self->first_move[via + 1] && self->moves[m].symbol != PW_EPSILON; m++, n_moves++)
        pw_builder_add_move (builder, q, character_of (self, self->moves[m]),
                             self->moves[m].target);
    }
    if (!pw_budget_check (budget, 0, n_moves * BYTES_A_MOVE, error) ||
        !pw_budget_report (budget, _ ("Removing ε edges"), q, self->n_states, error))
      return NULL;
  }
  return pw_builder_finish (builder, error);
}

PwAutomaton *
pw_automaton_trim (const PwAutomaton *self, gboolean unreachable_too, guint8 **kept)
{
  g_autofree guint8 *live = pw_automaton_find_live (self);
  g_autofree guint8 *keep = pw_automaton_find_reachable (self);
  g_autofree guint32 *numbers = g_new (guint32, self->n_states);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  gboolean is_empty = TRUE;

  for (guint32 q = 0; q < self->n_states; q++)
    is_empty &= !(keep[q] && live[q]);
  copy_alphabet (builder, self);
  for (guint32 q = 0; q < self->n_states; q++) {
    keep[q] = (is_empty && q == self->start) || (live[q] && (keep[q] || !unreachable_too));
    numbers[q] = keep[q] ? pw_builder_add_state (builder, self->accepting[q]) : PW_NO_STATE;
    if (keep[q] && pw_automaton_is_start (self, q))
      pw_builder_add_start (builder, numbers[q]);
  }

  for (guint32 q = 0; q < self->n_states; q++)
    for (guint32 m = self->first_move[q]; keep[q] && m < self->first_move[q + 1]; m++)
      if (live[self->moves[m].target])
        pw_builder_add_move (builder, numbers[q], character_of (self, self->moves[m]),
                             numbers[self->moves[m].target]);
  if (kept != NULL)
    *kept = g_steal_pointer (&keep);
  return pw_builder_finish (builder, NULL);
}

PwAutomaton *
pw_automaton_complement (const PwAutomaton *dfa, const PwBudget *budget, GError **error)
{
  PwAutomaton *complete = pw_automaton_complete (dfa, budget, error);

  for (guint32 q = 0; complete != NULL && q < complete->n_states; q++)
    complete->accepting[q] = !complete->accepting[q];
  return complete;
}

PwAutomaton *
pw_automaton_reverse (const PwAutomaton *self)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  guint32 n_accepting = 0, start = PW_NO_STATE;

  copy (builder, self, 0, COPY_BACKWARDS);
  for (guint32 q = 0; q < self->n_states; q++) {
    pw_builder_set_accepting (builder, q, pw_automaton_is_start (self, q));
    if (self->accepting[q]) {
      n_accepting++;
      start = q;
    }
  }

  if (n_accepting != 1) {
    start = pw_builder_add_state (builder, FALSE);
    for (guint32 q = 0; q < self->n_states; q++)
      if (self->accepting[q])
        pw_builder_add_move (builder, start, 0, q);
  }
  pw_builder_add_start (builder, start);
  return pw_builder_finish (builder, NULL);
}

PwAutomaton *
pw_automaton_star (const PwAutomaton *self)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  copy (builder, self, 0, COPY_ACCEPTING | COPY_FORWARDS);
  pw_builder_add_start (builder, pw_builder_add_state (builder, TRUE));
  link_to_starts (builder, self->n_states, self, 0);

  /* Going back through the new start reaches several starts with one move. */
  guint32 again = count_starts (self) > 1 ? self->n_states : self->start;

  for (guint32 q = 0; q < self->n_states; q++)
    if (self->accepting[q])
      pw_builder_add_move (builder, q, 0, again);
  return pw_builder_finish (builder, NULL);
}

PwAutomaton *
pw_automaton_concatenate (const PwAutomaton *first, const PwAutomaton *second, GError **error)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  guint64 n_links = 0;

  for (guint32 q = 0; q < first->n_states; q++)
    n_links += first->accepting[q] ? count_starts (second) : 0;
  if (!pw_budget_check (NULL, 0, n_links * BYTES_A_MOVE, error))
    return NULL;

  copy (builder, first, 0, COPY_FORWARDS);
  copy (builder, second, first->n_states, COPY_ACCEPTING | COPY_FORWARDS);
  copy_starts (builder, first);
  for (guint32 q = 0; q < first->n_states; q++)
    if (first->accepting[q])
      link_to_starts (builder, q, second, first->n_states);
  return pw_builder_finish (builder, error);
}

PwAutomaton *
pw_automaton_unite (const PwAutomaton *first, const PwAutomaton *second, GError **error)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  copy (builder, first, 0, COPY_ACCEPTING | COPY_FORWARDS);
  copy (builder, second, first->n_states, COPY_ACCEPTING | COPY_FORWARDS);

  guint32 start = pw_builder_add_state (builder, FALSE);

  pw_builder_add_start (builder, start);
  link_to_starts (builder, start, first, 0);
  link_to_starts (builder, start, second, first->n_states);
  return pw_builder_finish (builder, error);
}

/* Accepts where the first does, and the second does or, with `negate`, does not. */
static PwAutomaton *
multiply (const PwAutomaton *first, const PwAutomaton *second, gboolean negate, GArray *pairs,
          const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) a = pw_automaton_remove_epsilon (first, budget, error);
  g_autoptr (PwAutomaton) b =
      a != NULL ? pw_automaton_remove_epsilon (second, budget, error) : NULL;
  guint64 n_starts = (guint64) count_starts (first) * count_starts (second);

  if (b == NULL || !pw_budget_check (budget, n_starts, n_starts * BYTES_A_PAIR, error))
    return NULL;

  g_autoptr (PwProduct) product = pw_product_new (a, b);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  const gboolean allow_missing[] = { FALSE, negate };
  guint32 n_states = 0;
  guint64 n_moves = 0;

  copy_alphabet (builder, a);
  copy_alphabet (builder, b);
  for (guint32 i = 0; i < pw_product_get_n_pairs (product); i++) {
    const GArray *moves = pw_product_expand (product, i, allow_missing, budget, error);

    if (moves == NULL)
      return NULL;
    n_moves += moves->len;
    if (!pw_budget_check (budget, 0, n_moves * BYTES_A_MOVE, error))
      return NULL;

    for (; n_states < pw_product_get_n_pairs (product); n_states++) {
      PwPair pair = pw_product_get_pair (product, n_states);

      pw_builder_add_state (builder, pw_product_accepts (product, n_states, 0) &&
                                         pw_product_accepts (product, n_states, 1) != negate);
      if (pairs != NULL)
        g_array_append_val (pairs, pair);
    }
    for (guint m = 0; m < moves->len; m++)
      pw_builder_add_move (builder, i, g_array_index (moves, PwProductMove, m).symbol,
                           g_array_index (moves, PwProductMove, m).target);
  }
  for (guint32 i = 0; i < n_starts; i++)
    pw_builder_add_start (builder, i);
  return pw_builder_finish (builder, error);
}

PwAutomaton *
pw_automaton_intersect (const PwAutomaton *first, const PwAutomaton *second, GArray *pairs,
                        const PwBudget *budget, GError **error)
{
  return multiply (first, second, FALSE, pairs, budget, error);
}

PwAutomaton *
pw_automaton_subtract (const PwAutomaton *first, const PwAutomaton *second, GArray *pairs,
                       const PwBudget *budget, GError **error)
{
  g_return_val_if_fail (pw_automaton_is_deterministic (second), NULL);

  return multiply (first, second, TRUE, pairs, budget, error);
}
