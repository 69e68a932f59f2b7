/* All branches are followed at once, as one set of states, so a symbol costs at most the size of
 * the automaton however many paths there are. An accepting path is found afterwards, by walking
 * back through the recorded sets. */
#include "pw-run.h"

#include <glib/gi18n.h>

#include "pw-closure.h"

#define WORK_BETWEEN_REPORTS 65536

struct PwRunner {
  const PwAutomaton *automaton;
  PwStepper *stepper;
  GArray *current, *next;
  gsize work; /* States visited since the last report. */
};

const char *
pw_word_resolve (const PwAutomaton *automaton, const char *text)
{
  gboolean is_sign = g_str_equal (text, "ε") || g_str_equal (text, "λ");

  return is_sign && pw_automaton_find_symbol (automaton, g_utf8_get_char (text)) == PW_NO_SYMBOL
             ? ""
             : text;
}

PwRunner *
pw_runner_new (const PwAutomaton *automaton)
{
  PwRunner *self = g_new0 (PwRunner, 1);

  self->automaton = automaton;
  self->stepper = pw_stepper_new (automaton);
  self->current = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->next = g_array_new (FALSE, FALSE, sizeof (guint32));
  return self;
}

void
pw_runner_free (PwRunner *self)
{
  if (self == NULL)
    return;
  pw_stepper_free (self->stepper);
  g_array_unref (self->current);
  g_array_unref (self->next);
  g_free (self);
}

static guint32
find_accepting (const PwAutomaton *automaton, const GArray *set)
{
  for (guint i = 0; i < set->len; i++)
    if (automaton->accepting[g_array_index (set, guint32, i)])
      return g_array_index (set, guint32, i);
  return PW_NO_STATE;
}

/* Makes the closure of `next` the current set. */
static void
advance (PwRunner *self, PwTrace *trace)
{
  GArray *arrived = self->next;

  self->next = self->current;
  self->current = arrived;
  if (trace != NULL)
    g_ptr_array_add (trace->moved, g_array_copy (arrived));
  pw_stepper_close (self->stepper, arrived);
  if (trace != NULL)
    g_ptr_array_add (trace->closed, g_array_copy (arrived));
  self->work += arrived->len;
}

/* Reads from `start`, or from the automaton's start states if that is PW_NO_STATE. */
static gboolean
run (PwRunner *self, guint32 start, const char *word, PwVerdict *verdict, PwTrace *trace,
     const PwBudget *budget, GError **error)
{
  guint32 n_starts = 1;
  const guint32 *starts =
      start != PW_NO_STATE ? &start : pw_automaton_get_starts (self->automaton, &n_starts);

  *verdict = (PwVerdict){ 0 };
  g_array_set_size (self->next, 0);
  g_array_append_vals (self->next, starts, n_starts);

  for (const char *p = word;; p = g_utf8_next_char (p), verdict->n_read++) {
    advance (self, trace);
    if (self->work >= WORK_BETWEEN_REPORTS) {
      self->work = 0;
      if (!pw_budget_report (budget, _ ("Reading the word"), verdict->n_read, 0, error))
        return FALSE;
    }

    verdict->next = g_utf8_get_char (p);
    if (verdict->next == 0)
      break;

    guint32 symbol = pw_automaton_find_symbol (self->automaton, verdict->next);

    if (symbol != PW_NO_SYMBOL)
      pw_stepper_move (self->stepper, self->current, symbol, self->next);
    if (symbol == PW_NO_SYMBOL || self->next->len == 0) {
      verdict->outcome = symbol == PW_NO_SYMBOL ? PW_OUTCOME_NOT_A_SYMBOL : PW_OUTCOME_NO_MOVE;
      return TRUE;
    }
  }
  verdict->outcome = find_accepting (self->automaton, self->current) != PW_NO_STATE
                         ? PW_OUTCOME_ACCEPTED
                         : PW_OUTCOME_NOT_ACCEPTING;
  return TRUE;
}

gboolean
pw_runner_run (PwRunner *self, const char *word, PwVerdict *verdict, const PwBudget *budget,
               GError **error)
{
  return run (self, PW_NO_STATE, word, verdict, NULL, budget, error);
}

GArray *
pw_trace_get_epsilon_moves (const PwTrace *self, const PwAutomaton *automaton, guint n_read)
{
  GArray *hops = g_array_new (FALSE, FALSE, sizeof (PwHop));
  g_autoptr (GArray) queue = g_array_copy (self->moved->pdata[n_read]);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < queue->len; i++)
    g_hash_table_add (seen, GUINT_TO_POINTER (g_array_index (queue, guint32, i)));

  for (guint i = 0; i < queue->len; i++) {
    guint32 from = g_array_index (queue, guint32, i), n_moves;
    const PwMove *moves = pw_automaton_get_moves (automaton, from, PW_EPSILON, &n_moves);

    for (guint32 m = 0; m < n_moves; m++)
      if (g_hash_table_add (seen, GUINT_TO_POINTER (moves[m].target))) {
        g_array_append_val (queue, moves[m].target);
        g_array_append_vals (hops, &(PwHop){ from, moves[m].target, PW_EPSILON }, 1);
      }
  }
  return hops;
}

static guint32
find_source (const PwAutomaton *automaton, const GArray *set, guint32 symbol, guint32 target)
{
  for (guint i = 0; i < set->len; i++) {
    guint32 from = g_array_index (set, guint32, i), n_moves;
    const PwMove *moves = pw_automaton_get_moves (automaton, from, symbol, &n_moves);

    for (guint32 m = 0; m < n_moves; m++)
      if (moves[m].target == target)
        return from;
  }
  g_assert_not_reached ();
}

static void
find_path (PwTrace *self, const PwAutomaton *automaton, const char *word)
{
  g_autoptr (GArray) backwards = g_array_new (FALSE, FALSE, sizeof (PwHop));
  const char *p = word + strlen (word);
  guint32 state = find_accepting (automaton, self->closed->pdata[self->verdict.n_read]);

  for (guint n_read = self->verdict.n_read;; n_read--) {
    g_autoptr (GArray) epsilon_moves = pw_trace_get_epsilon_moves (self, automaton, n_read);

    for (guint i = epsilon_moves->len; i > 0; i--)
      if (g_array_index (epsilon_moves, PwHop, i - 1).to == state) {
        g_array_append_val (backwards, g_array_index (epsilon_moves, PwHop, i - 1));
        state = g_array_index (epsilon_moves, PwHop, i - 1).from;
      }
    if (n_read == 0)
      break;

    p = g_utf8_prev_char (p);

    guint32 symbol = pw_automaton_find_symbol (automaton, g_utf8_get_char (p));
    PwHop hop = { find_source (automaton, self->closed->pdata[n_read - 1], symbol, state), state,
                  symbol };

    g_array_append_val (backwards, hop);
    state = hop.from;
  }
  for (guint i = backwards->len; i > 0; i--)
    g_array_append_val (self->path, g_array_index (backwards, PwHop, i - 1));
}

PwTrace *
pw_trace_new (const PwAutomaton *automaton, guint32 start, const char *word)
{
  PwTrace *self = g_new0 (PwTrace, 1);
  g_autoptr (PwRunner) runner = pw_runner_new (automaton);

  self->moved = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->closed = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->path = g_array_new (FALSE, FALSE, sizeof (PwHop));
  run (runner, start, word, &self->verdict, self, NULL, NULL);
  if (self->verdict.outcome == PW_OUTCOME_ACCEPTED)
    find_path (self, automaton, word);
  return self;
}

void
pw_trace_free (PwTrace *self)
{
  if (self == NULL)
    return;
  g_ptr_array_unref (self->moved);
  g_ptr_array_unref (self->closed);
  g_array_unref (self->path);
  g_free (self);
}
