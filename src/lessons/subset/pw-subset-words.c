/* Choosing the words that the lesson runs. Short words are tried on the DFA, breadth first, and the
 * one with the best score wins: it is accepted, passes through several different sets of more than
 * one state, and has no symbol to spare. */

#include "pw-subset-private.h"

#define LONGEST_OPENING 4
#define LONGEST_CLOSING 6
#define MOST_TRIED 3000

/* Scores. */
#define ACCEPTED 4.0
#define NEW_SET 1.0
#define LARGE_SET 1.5 /* Once, for passing through a set of several states: that is the point. */
#define NEW_SYMBOL 0.3
#define SYMBOL_COST 0.35
#define OPENING_LENGTH 3 /* The opening pays for each symbol past this, */
#define LONG_OPENING 1.2
#define SAME_WORD 3.0 /* and the closing for repeating the opening. */

typedef struct {
  guint length;
  guint32 symbols[LONGEST_CLOSING];
  guint32 states[LONGEST_CLOSING + 1];
} Path;

static gboolean
is_repeat (const guint32 *values, guint index)
{
  for (guint i = 0; i < index; i++)
    if (values[i] == values[index])
      return TRUE;
  return FALSE;
}

static double
get_score (const PwConstruction *construction, const Path *path, const GArray *other)
{
  double score = construction->dfa->accepting[path->states[path->length]] ? ACCEPTED : 0;
  gboolean has_large_set = FALSE;

  for (guint i = 1; i <= path->length; i++) {
    has_large_set |= ((const GArray *) construction->subsets->pdata[path->states[i]])->len > 1;
    score += NEW_SET * !is_repeat (path->states, i) +
             NEW_SYMBOL * !is_repeat (path->symbols, i - 1) - SYMBOL_COST;
  }
  if (other == NULL && path->length > OPENING_LENGTH)
    score -= LONG_OPENING * (path->length - OPENING_LENGTH);
  if (other != NULL && other->len == path->length &&
      (other->len == 0 || memcmp (other->data, path->symbols, other->len * sizeof (guint32)) == 0))
    score -= SAME_WORD;

  /* The empty word shows no move at all. */
  return path->length == 0 ? -G_MAXDOUBLE : score + LARGE_SET * has_large_set;
}

/* Of the symbols that lead to one set, two are enough to choose from. */
static void
extend (const PwConstruction *construction, Path path, GArray *paths)
{
  const PwAutomaton *dfa = construction->dfa;
  g_autofree guint8 *n_met = g_new0 (guint8, dfa->n_states);
  guint32 from = path.states[path.length++];

  for (guint32 m = dfa->first_move[from]; m < dfa->first_move[from + 1] && paths->len < MOST_TRIED;
       m++) {
    PwMove move = dfa->moves[m];

    if (((const GArray *) construction->subsets->pdata[move.target])->len == 0 ||
        n_met[move.target] == 2)
      continue;
    n_met[move.target]++;
    path.symbols[path.length - 1] = move.symbol;
    path.states[path.length] = move.target;
    g_array_append_val (paths, path);
  }
}

GArray *
pw_subset_choose_word (const PwConstruction *construction, const GArray *other)
{
  g_autoptr (GArray) paths = g_array_new (FALSE, FALSE, sizeof (Path));
  Path best = { .states = { construction->dfa->start } };
  double most = -G_MAXDOUBLE;

  g_array_append_val (paths, best);
  for (guint i = 0; i < paths->len; i++) {
    Path path = g_array_index (paths, Path, i);
    double score = get_score (construction, &path, other);

    if (score > most + 1e-9) {
      most = score;
      best = path;
    }
    if (path.length < (other == NULL ? LONGEST_OPENING : LONGEST_CLOSING))
      extend (construction, path, paths);
  }
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (guint32)), best.symbols,
                              best.length);
}
