/* Everything is computed from the minimal DFA, in which every state lies on the path of some
 * accepted word: the language is finite exactly when that DFA has no cycle. */
#include "pw-language.h"

#include <glib/gi18n.h>

#include "pw-minimize.h"
#include "pw-prefix-tree.h"

#define PREFIXES_BETWEEN_REPORTS 4096

/* Breadth-first search meets words in the order wanted. Only the first k words that lead to a state
 * can begin one of the first k accepted words, so it costs at most k times the DFA's size. */
static GStrv
find_shortest (const PwAutomaton *dfa, guint max_words, const PwBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) prefixes = g_array_new (FALSE, TRUE, sizeof (PwPrefixNode));
  g_autoptr (GArray) states = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint *visits = g_new0 (guint, dfa->n_states);

  g_array_set_size (prefixes, 1);
  g_array_append_val (states, dfa->start);
  for (guint32 i = 0; i < states->len && words->len < max_words; i++) {
    guint32 state = g_array_index (states, guint32, i);
    guint64 n_bytes = (guint64) states->len * (sizeof (PwPrefixNode) + sizeof (guint32));

    if (i % PREFIXES_BETWEEN_REPORTS == 0 &&
        (!pw_budget_check (budget, 0, n_bytes, error) ||
         !pw_budget_report (budget, _ ("Finding the shortest words"), words->len, max_words,
                            error)))
      return NULL;
    if (dfa->accepting[state])
      g_ptr_array_add (words, pw_prefix_tree_get_word (prefixes, i));

    for (guint32 m = dfa->first_move[state]; m < dfa->first_move[state + 1]; m++)
      if (visits[dfa->moves[m].target] < max_words) {
        visits[dfa->moves[m].target]++;
        g_array_append_vals (prefixes, &(PwPrefixNode){ i, dfa->symbols[dfa->moves[m].symbol] }, 1);
        g_array_append_val (states, dfa->moves[m].target);
      }
  }
  g_ptr_array_add (words, NULL);
  return (GStrv) g_ptr_array_free (g_steal_pointer (&words), FALSE);
}

static guint64
add_saturating (guint64 a, guint64 b)
{
  return a > G_MAXUINT64 - b ? G_MAXUINT64 : a + b;
}

/* Counts paths in topological order (Kahn's algorithm). Returns FALSE if there is a cycle. */
static gboolean
count_words (const PwAutomaton *dfa, guint64 *n_words)
{
  g_autofree guint32 *n_waiting = g_new0 (guint32, dfa->n_states);
  g_autofree guint32 *queue = g_new (guint32, dfa->n_states);
  g_autofree guint64 *n_paths = g_new0 (guint64, dfa->n_states);
  guint32 n_queued = 0;

  for (guint32 m = 0; m < dfa->first_move[dfa->n_states]; m++)
    n_waiting[dfa->moves[m].target]++;
  if (n_waiting[dfa->start] == 0)
    queue[n_queued++] = dfa->start;
  n_paths[dfa->start] = 1;

  for (guint32 i = 0; i < n_queued; i++) {
    guint32 state = queue[i];

    if (dfa->accepting[state])
      *n_words = add_saturating (*n_words, n_paths[state]);
    for (guint32 m = dfa->first_move[state]; m < dfa->first_move[state + 1]; m++) {
      guint32 target = dfa->moves[m].target;

      n_paths[target] = add_saturating (n_paths[target], n_paths[state]);
      if (--n_waiting[target] == 0)
        queue[n_queued++] = target;
    }
  }
  return n_queued == dfa->n_states;
}

PwLanguage *
pw_language_new (const PwAutomaton *automaton, guint max_words, const PwBudget *budget,
                 GError **error)
{
  g_autoptr (PwAutomaton) dfa = pw_minimize (automaton, NULL, budget, error);
  GStrv shortest = dfa != NULL ? find_shortest (dfa, max_words, budget, error) : NULL;

  if (shortest == NULL)
    return NULL;

  PwLanguage *self = g_new0 (PwLanguage, 1);

  self->shortest = shortest;
  self->n_minimal_states = dfa->n_states;
  if (count_words (dfa, &self->n_words))
    self->extent = self->n_words == 0 ? PW_EXTENT_EMPTY : PW_EXTENT_FINITE;
  else if (dfa->n_states == 1 && dfa->first_move[1] == dfa->n_symbols)
    self->extent = PW_EXTENT_EVERYTHING;
  else
    self->extent = PW_EXTENT_INFINITE;
  return self;
}

void
pw_language_free (PwLanguage *self)
{
  if (self == NULL)
    return;
  g_strfreev (self->shortest);
  g_free (self);
}
