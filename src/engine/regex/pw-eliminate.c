/* The length of the expression depends on the order of elimination and on which automaton of the
 * language is used. Finding the shortest is PSPACE-hard, so the search is bounded. It takes the
 * GNFA's greedy order, and for a small automaton improves it by moving one state at a time. It does
 * so for three automata: the given one, its minimal DFA, and the reverse of the minimal DFA of its
 * reverse. */
#include "pw-eliminate.h"

#include <glib/gi18n.h>

#include "pw-gnfa.h"
#include "pw-minimize.h"
#include "pw-operations.h"

#define MOST_STATES_TO_REORDER 8
#define LARGEST_TO_REORDER 2000 /* States and moves, useless ones too. */

/* An equivalent automaton is tried only if finding it takes no more than this. */
#define MOST_STATES_TO_TRY 20000U
#define MOST_BYTES_TO_TRY ((gsize) 128 << 20)

/* Eliminates the states of `order`, then the rest greedily, appending those to it. */
static const PwTerm *
eliminate (const PwAutomaton *automaton, PwRegex *regex, GArray *order, const PwBudget *budget,
           GError **error)
{
  g_autoptr (PwGnfa) gnfa = pw_gnfa_new (automaton, regex, error);
  guint32 state;

  if (gnfa == NULL)
    return NULL;
  for (guint i = 0; (state = pw_gnfa_choose (gnfa)) != PW_NO_STATE; i++) {
    if (i == order->len)
      g_array_append_val (order, state);
    if (!pw_budget_report (budget, _ ("Eliminating states"), i, automaton->n_states, error) ||
        !pw_budget_check (budget, 0, pw_regex_get_n_bytes (regex), error) ||
        !pw_gnfa_eliminate (gnfa, g_array_index (order, guint32, i), NULL, error))
      return NULL;
  }
  return pw_gnfa_get_result (gnfa);
}

static void
move_state (GArray *order, guint from, guint to)
{
  guint32 state = g_array_index (order, guint32, from);

  g_array_remove_index (order, from);
  g_array_insert_val (order, to, state);
}

static const PwTerm *
improve (const PwAutomaton *automaton, PwRegex *regex, GArray *order, const PwTerm *best)
{
  for (guint from = 0; from < order->len; from++)
    for (guint to = 0; to < order->len; to++) {
      move_state (order, from, to);

      const PwTerm *term = from != to ? eliminate (automaton, regex, order, NULL, NULL) : NULL;

      if (term != NULL && term->size < best->size)
        best = term;
      else
        move_state (order, to, from);
    }
  return best;
}

PwRegex *
pw_eliminate_states (const PwAutomaton *automaton, GArray *order, const PwBudget *budget,
                     GError **error)
{
  g_autoptr (PwRegex) regex = pw_regex_new (NULL);
  g_autoptr (GArray) states = g_array_new (FALSE, FALSE, sizeof (guint32));

  if (!pw_automaton_check_start (automaton, error))
    return NULL;

  const PwTerm *term = eliminate (automaton, regex, states, budget, error);

  if (term == NULL)
    return NULL;
  if (states->len <= MOST_STATES_TO_REORDER &&
      automaton->n_states + automaton->first_move[automaton->n_states] <= LARGEST_TO_REORDER)
    term = improve (automaton, regex, states, term);
  if (order != NULL)
    g_array_append_vals (order, states->data, states->len);
  pw_regex_set_root (regex, term);
  return g_steal_pointer (&regex);
}

static PwAutomaton *
minimize_backwards (const PwAutomaton *automaton, const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) reverse = pw_automaton_reverse (automaton);
  g_autoptr (PwAutomaton) minimal = pw_minimize (reverse, NULL, budget, error);

  return minimal != NULL ? pw_automaton_reverse (minimal) : NULL;
}

/* Replaces `*best` if an equivalent automaton gives a shorter one. Fails only when cancelled. */
static gboolean
try_equivalent (const PwAutomaton *automaton, gboolean backwards, PwRegex **best,
                const PwBudget *budget, GError **error)
{
  PwBudget modest = budget != NULL ? *budget : (PwBudget){ 0 };
  g_autoptr (GError) failure = NULL;
  g_autoptr (PwRegex) regex = NULL;

  modest.max_states = MAX (MOST_STATES_TO_TRY, automaton->n_states + 1);
  modest.max_bytes = MOST_BYTES_TO_TRY;

  g_autoptr (PwAutomaton) other = backwards ? minimize_backwards (automaton, &modest, &failure)
                                            : pw_minimize (automaton, NULL, &modest, &failure);

  /* An automaton with many more states is unlikely to give a shorter expression. */
  if (other != NULL && other->n_states <= 2 * automaton->n_states + MOST_STATES_TO_REORDER)
    regex = pw_eliminate_states (other, NULL, budget, &failure);
  if (g_error_matches (failure, PW_ERROR, PW_ERROR_CANCELLED)) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return FALSE;
  }
  if (regex != NULL &&
      (*best == NULL || pw_regex_get_root (regex)->size < pw_regex_get_root (*best)->size)) {
    pw_regex_free (*best);
    *best = g_steal_pointer (&regex);
  }
  return TRUE;
}

PwRegex *
pw_automaton_to_regex (const PwAutomaton *automaton, const PwBudget *budget, GError **error)
{
  g_autoptr (GError) failure = NULL;
  g_autoptr (PwRegex) best = pw_eliminate_states (automaton, NULL, budget, &failure);

  if ((best != NULL || failure->code == PW_ERROR_LIMIT) &&
      (!try_equivalent (automaton, FALSE, &best, budget, error) ||
       !try_equivalent (automaton, TRUE, &best, budget, error)))
    return NULL;
  if (best == NULL)
    g_propagate_error (error, g_steal_pointer (&failure));
  return g_steal_pointer (&best);
}
