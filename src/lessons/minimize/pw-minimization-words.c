/* The shortest words that tell the states of a DFA apart.
 *
 * The empty word tells an accepting state from another. If w tells two states apart, then aw does
 * so for two states that reach them on a. So a breadth-first search backwards over pairs meets each
 * pair at the length of its shortest word, and the word is read off forwards, always stepping to a
 * pair whose word is one shorter. It costs O(kn²) for k symbols and n states. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

typedef struct {
  guint32 p, q;
} Pair;

/* For each symbol, the states that lead to each state, as linked lists. State n is the dead one. */
typedef struct {
  guint32 *first, *next;
} Sources;

static Sources
find_sources (const PwAutomaton *dfa)
{
  guint32 n = dfa->n_states;
  gsize size = (gsize) dfa->n_symbols * (n + 1) + 1;
  Sources sources = { g_new (guint32, size), g_new (guint32, size) };

  memset (sources.first, 0xff, size * sizeof (guint32));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    for (guint32 q = 0; q <= n; q++) {
      guint32 target = q < n ? MIN (pw_automaton_step (dfa, q, a), n) : n;

      sources.next[a * (n + 1) + q] = sources.first[a * (n + 1) + target];
      sources.first[a * (n + 1) + target] = q;
    }
  return sources;
}

static gboolean
accepts (const PwAutomaton *dfa, guint32 state)
{
  return state < dfa->n_states && dfa->accepting[state];
}

guint16 *
pw_minimization_find_rounds (const PwMinimization *self, gboolean missing_differs)
{
  const PwAutomaton *dfa = self->dfa;
  guint32 n = dfa->n_states;
  guint16 *rounds = g_new (guint16, pw_minimization_n_pairs (self));
  g_autofree Pair *queue = g_new (Pair, pw_minimization_n_pairs (self));
  Sources sources = find_sources (dfa);
  gsize n_queued = 0;

  memset (rounds, 0xff, pw_minimization_n_pairs (self) * sizeof (guint16));
  for (guint32 p = 0; p <= n; p++)
    for (guint32 q = 0; q < p; q++)
      if (accepts (dfa, p) != accepts (dfa, q) || (missing_differs && p == n)) {
        rounds[pw_minimization_pair (self, p, q)] = 0;
        queue[n_queued++] = (Pair){ p, q };
      }

  for (gsize i = 0; i < n_queued; i++)
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      const guint32 *first = sources.first + a * (n + 1), *next = sources.next + a * (n + 1);
      guint16 round = rounds[pw_minimization_pair (self, queue[i].p, queue[i].q)];

      for (guint32 p = first[queue[i].p]; p != PW_NO_STATE; p = next[p])
        for (guint32 q = first[queue[i].q]; q != PW_NO_STATE; q = next[q])
          if (rounds[pw_minimization_pair (self, p, q)] == PW_NEVER) {
            rounds[pw_minimization_pair (self, p, q)] = round + 1;
            queue[n_queued++] = (Pair){ p, q };
          }
    }
  g_free (sources.first);
  g_free (sources.next);
  return rounds;
}

guint32
pw_minimization_find_symbol (const PwMinimization *self, guint32 p, guint32 q)
{
  guint length = self->lengths[pw_minimization_pair (self, p, q)];

  for (guint32 a = 0; length > 0 && a < self->dfa->n_symbols; a++)
    if (self->lengths[pw_minimization_pair (self, pw_automaton_step (self->dfa, p, a),
                                            pw_automaton_step (self->dfa, q, a))] == length - 1)
      return a;
  return PW_NO_SYMBOL;
}

/* Leaves `p` and `q` where the word takes them. */
static char *
follow_word (const PwMinimization *self, guint32 *p, guint32 *q, guint most)
{
  GString *word = g_string_new (NULL);

  for (guint32 a; most-- > 0 && (a = pw_minimization_find_symbol (self, *p, *q)) != PW_NO_SYMBOL;) {
    g_string_append_unichar (word, self->dfa->symbols[a]);
    *p = pw_automaton_step (self->dfa, *p, a);
    *q = pw_automaton_step (self->dfa, *q, a);
  }
  return g_string_free (word, FALSE);
}

char *
pw_minimization_find_word (const PwMinimization *self, guint32 p, guint32 q, guint most)
{
  return follow_word (self, &p, &q, most);
}

void
pw_minimization_add_witness (const PwMinimization *self, guint32 p, guint32 q, gboolean say,
                             PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->names, &self->notation);
  guint32 end_p = p, end_q = q;
  g_autofree char *word = follow_word (self, &end_p, &end_q, G_MAXUINT);
  gboolean first_accepts = accepts (self->dfa, end_p);

  pw_step_add_witness (step, word, pw_minimization_get_ref (self, p).id,
                       pw_minimization_get_ref (self, q).id);
  if (!say)
    return;
  pw_step_begin_line (step, 0);
  /* Translators: a state, another state, and a word. */
  pw_step_write (step, PW_TONE_NONE, _ ("“%3$s” is accepted from %1$s but not from %2$s"),
                 pw_minimization_get_name (self, phrases, first_accepts ? p : q),
                 pw_minimization_get_name (self, phrases, first_accepts ? q : p),
                 pw_phrases_word (phrases, word));
}
