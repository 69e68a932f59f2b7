/* Why minimization works. It opens with two states that a word tells apart and two that no word
 * does. It closes by showing that every state of the result is reached and differs from every
 * other, which is the argument of the Myhill–Nerode theorem. */

#include "pw-minimization.h"

#include <glib/gi18n.h>

#define BEST_OPENING_LENGTH 2 /* Of the word that tells the opening's two states apart, */
#define BEST_CLOSING_LENGTH 3 /* and the closing's. */
#define MOST_STEPS_WRITTEN 6  /* A longer path loses its middle. */
#define MOST_PAIRS 4          /* That an equivalent pair leads to and that are written out. */
#define MOST_SYMBOLS 4
#define LONGEST_COMPARED 4U
#define OVERLAP_COST 4U /* As much as a word that is two symbols too long. */
#define MOST_TRIED_PAIRS 200

/* In seconds. */
#define LEAD_IN 0.6
#define PER_SYMBOL 1.0
#define LONGEST_RUN 6.0

typedef struct {
  guint32 p, q;
} Pair;

/* A DFA and its drawing, with the same states in the same order. */
typedef struct {
  const PwAutomaton *dfa;
  const PwDiagram *diagram;
  PwPhrases *phrases;
} Drawn;

static const char *
get_name (const Drawn *self, guint32 state)
{
  return state != PW_NO_STATE
             ? pw_phrases_name (self->phrases, pw_diagram_state_at (self->diagram, state)->name)
             : "–";
}

void
pw_minimization_add_verdict_key (PwStep *step)
{
  /* Translators: in the key to a lesson's colours: the word is accepted in this state. */
  pw_step_add_key (step, PW_TONE_GOOD, 0, _ ("accepts"));
  /* Translators: in the key to a lesson's colours: the word is rejected in this state. */
  pw_step_add_key (step, PW_TONE_BAD, 0, _ ("rejects"));
}

static void
add_run_key (PwStep *step)
{
  /* Translators: in the key to a lesson's colours: two states. */
  pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("the pair"));
  /* Translators: in the key to a lesson's colours. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("where a symbol leads it"));
}

/* Plays the word from one state, and ends the present line of working with its path. Returns
 * whether it is accepted. */
static gboolean
show_run (const Drawn *self, guint32 state, const char *word, double pace, PwStep *step)
{
  glong length = g_utf8_strlen (word, -1), i = 0;
  guint32 last = state;

  pw_step_light (step, pw_ref_state (0, self->diagram, state), PW_TONE_FOCUS, 0, 0.3);
  pw_step_write (step, PW_TONE_FOCUS, "%s", get_name (self, state));
  for (const char *p = word; *p != '\0' && state != PW_NO_STATE; p = g_utf8_next_char (p), i++) {
    guint32 a = pw_automaton_find_symbol (self->dfa, g_utf8_get_char (p));
    const char *symbol = pw_phrases_symbol (self->phrases, self->dfa, a);

    last = state;
    state = pw_automaton_step (self->dfa, state, a);
    if (state != PW_NO_STATE)
      pw_step_travel (step, pw_ref_edge (0, self->diagram, last, state), PW_TONE_MOVE, symbol,
                      LEAD_IN + i * pace, LEAD_IN + (i + 0.9) * pace);
    if (i + 1 < MOST_STEPS_WRITTEN || i + 1 == length || state == PW_NO_STATE) {
      pw_step_write (step, PW_TONE_MOVE, " –%s→ ", symbol);
      pw_step_write (step, PW_TONE_NONE, "%s", get_name (self, state));
    } else if (i + 1 == MOST_STEPS_WRITTEN) {
      pw_step_write (step, PW_TONE_NONE, "  …");
    }
  }

  gboolean accepts = state != PW_NO_STATE && self->dfa->accepting[state];
  PwTone tone = accepts ? PW_TONE_GOOD : PW_TONE_BAD;
  double end = LEAD_IN + length * pace;

  pw_step_light (step, pw_ref_state (0, self->diagram, state != PW_NO_STATE ? state : last), tone,
                 end - 0.1, end + 0.2);
  pw_step_write (step, tone, "    %s",
                 accepts                ? _ ("accepts")
                 : state != PW_NO_STATE ? _ ("rejects")
                                        : _ ("no move: rejects"));
  return accepts;
}

/* Plays the word from both states at once. `prefixes`, unless NULL, are the words that lead to the
 * DFA's states. Returns the index of the one from which it is accepted. */
static guint
show_runs (const Drawn *self, const guint32 pair[2], const char *word, GStrv prefixes, PwStep *step)
{
  glong length = g_utf8_strlen (word, -1);
  double pace = MIN (PER_SYMBOL, LONGEST_RUN / MAX (length, 1)), end = LEAD_IN + length * pace;
  guint accepted = 0;

  step->tape = g_strdup (word);
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, LEAD_IN - 0.3, MAX (end - pace, LEAD_IN))
      ->number = length;
  for (guint i = 0; i < 2; i++) {
    pw_step_begin_line (step, end);
    if (prefixes != NULL)
      /* Translators: %s is a word, and the states that follow it come next. */
      pw_step_write (step, PW_TONE_NONE, _ ("after “%s”:  "),
                     pw_phrases_word (self->phrases, prefixes[pair[i]]));
    if (show_run (self, pair[i], word, pace, step))
      accepted = i;
  }
  add_run_key (step);
  pw_minimization_add_verdict_key (step);
  pw_step_set_seconds (step, end + 0.5);
  return accepted;
}

static guint
get_length (const PwMinimization *self, guint32 p, guint32 q)
{
  return self->lengths[pw_minimization_pair (self, p, q)];
}

/* Whether the two runs of the pair's word share a state, which makes them hard to tell apart in the
 * picture. */
static gboolean
runs_overlap (const PwMinimization *self, guint32 p, guint32 q)
{
  guint32 met[2][LONGEST_COMPARED + 1];
  guint length = MIN (get_length (self, p, q), LONGEST_COMPARED);

  for (guint i = 0; i <= length; i++) {
    guint32 a = i < length ? pw_minimization_find_symbol (self, p, q) : PW_NO_SYMBOL;

    met[0][i] = p;
    met[1][i] = q;
    for (guint k = 0; k < i; k++)
      if (met[0][k] == q || met[1][k] == p)
        return TRUE;
    if (a != PW_NO_SYMBOL) {
      p = pw_automaton_step (self->dfa, p, a);
      q = pw_automaton_step (self->dfa, q, a);
    }
  }
  return FALSE;
}

/* Lower for a pair that makes a clearer example. A word of the `best` length shows most, and the
 * empty word least. */
static guint
rate_pair (const PwMinimization *self, guint32 p, guint32 q, guint best)
{
  guint length = get_length (self, p, q);

  if (length == 0 || length == PW_NEVER)
    return length == 0 ? G_MAXUINT - 1 : G_MAXUINT;
  return (length >= best ? 2 * (length - best) : 2 * (best - length) + 1) +
         OVERLAP_COST * runs_overlap (self, p, q);
}

gboolean
pw_minimization_find_different (const PwMinimization *self, guint32 pair[2])
{
  guint least = G_MAXUINT;

  pair[0] = pair[1] = 0;
  for (guint32 q = 0; q < self->dfa->n_states; q++)
    for (guint32 p = 0; p < q; p++)
      if (rate_pair (self, p, q, BEST_OPENING_LENGTH) < least) {
        least = rate_pair (self, p, q, BEST_OPENING_LENGTH);
        pair[0] = p;
        pair[1] = q;
      }
  return least != G_MAXUINT;
}

void
pw_minimization_build_different (const PwMinimization *self, PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->names, &self->notation);
  Drawn drawn = { self->dfa, self->diagram, phrases };
  guint32 pair[2];

  pw_minimization_find_different (self, pair);

  g_autofree char *word = pw_minimization_find_word (self, pair[0], pair[1], G_MAXUINT);
  guint accepted = show_runs (&drawn, pair, word, NULL, step);

  step->is_example = TRUE;
  pw_step_set_heading (step, _ ("Two states that differ"));
  /* Translators: a word, then two states. */
  pw_step_say (
      step,
      _ ("Minimizing merges states that behave alike. These two do not: “%s” is accepted from %s but rejected from %s. We say that this word tells them apart."),
      pw_phrases_word (phrases, word), get_name (&drawn, pair[accepted]),
      get_name (&drawn, pair[!accepted]));
}

static gboolean
has_pair (const GArray *pairs, Pair pair)
{
  for (guint i = 0; i < pairs->len; i++) {
    Pair other = g_array_index (pairs, Pair, i);

    if ((other.p == pair.p && other.q == pair.q) || (other.p == pair.q && other.q == pair.p))
      return TRUE;
  }
  return FALSE;
}

/* The pairs of two different states that words lead this pair to, itself first. It stops past
 * MOST_PAIRS. */
static GArray *
follow_pair (const PwAutomaton *dfa, Pair first)
{
  GArray *pairs = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Pair)), &first, 1);

  for (guint i = 0; i < pairs->len; i++)
    for (guint32 a = 0; a < dfa->n_symbols && pairs->len <= MOST_PAIRS; a++) {
      Pair next = { pw_automaton_step (dfa, g_array_index (pairs, Pair, i).p, a),
                    pw_automaton_step (dfa, g_array_index (pairs, Pair, i).q, a) };

      if (next.p != next.q && !has_pair (pairs, next))
        g_array_append_val (pairs, next);
    }
  return pairs;
}

/* The pair with the shortest proof. */
gboolean
pw_minimization_find_equivalent (const PwMinimization *self, guint32 pair[2])
{
  guint least = G_MAXUINT, n_tried = 0;

  pair[0] = pair[1] = 0;
  for (guint32 q = 0; q < self->dfa->n_states; q++)
    for (guint32 p = 0; p < q && least > 1 && n_tried < MOST_TRIED_PAIRS; p++) {
      g_autoptr (GArray) pairs =
          get_length (self, p, q) == PW_NEVER ? follow_pair (self->dfa, (Pair){ p, q }) : NULL;

      n_tried += pairs != NULL;
      if (pairs != NULL && pairs->len < least) {
        least = pairs->len;
        pair[0] = p;
        pair[1] = q;
      }
    }
  return least != G_MAXUINT;
}

/* "(A, C):   a → (B, B)   b → (C, C)" */
static void
write_pair (const Drawn *self, Pair pair, gboolean is_first, PwStep *step)
{
  pw_step_write (step, is_first ? PW_TONE_FOCUS : PW_TONE_NONE, "(%s, %s)", get_name (self, pair.p),
                 get_name (self, pair.q));
  for (guint32 a = 0; a < MIN (self->dfa->n_symbols, MOST_SYMBOLS); a++) {
    pw_step_write (step, is_first ? PW_TONE_MOVE : PW_TONE_NONE, "%s  %s → ", a > 0 ? " " : ":",
                   pw_phrases_symbol (self->phrases, self->dfa, a));
    pw_step_write (step, PW_TONE_NONE, "(%s, %s)",
                   get_name (self, pw_automaton_step (self->dfa, pair.p, a)),
                   get_name (self, pw_automaton_step (self->dfa, pair.q, a)));
  }
  if (self->dfa->n_symbols > MOST_SYMBOLS)
    pw_step_write (step, PW_TONE_NONE, "  …");
}

void
pw_minimization_build_equivalent (const PwMinimization *self, PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->names, &self->notation);
  Drawn drawn = { self->dfa, self->diagram, phrases };
  guint n_played = MIN (self->dfa->n_symbols, MOST_SYMBOLS);
  double end = LEAD_IN + n_played * PER_SYMBOL;
  guint32 pair[2];

  pw_minimization_find_equivalent (self, pair);
  for (guint i = 0; i < 2; i++) {
    pw_step_light (step, pw_minimization_get_ref (self, pair[i]), PW_TONE_FOCUS, 0, 0.3);
    for (guint32 a = 0; a < n_played; a++)
      pw_minimization_show_move (self, pair[i], a, PW_TONE_MOVE, LEAD_IN + a * PER_SYMBOL,
                                 LEAD_IN + (a + 0.9) * PER_SYMBOL, step);
  }

  g_autoptr (GArray) pairs = follow_pair (self->dfa, (Pair){ pair[0], pair[1] });

  for (guint i = 0; i < MIN (pairs->len, MOST_PAIRS); i++) {
    pw_step_begin_line (step, end);
    write_pair (&drawn, g_array_index (pairs, Pair, i), i == 0, step);
  }
  if (pairs->len > MOST_PAIRS)
    pw_step_write (step, PW_TONE_NONE, "    …");
  add_run_key (step);
  pw_step_set_seconds (step, end + 0.3);

  step->is_example = TRUE;
  pw_step_set_heading (step, _ ("Two states that no word tells apart"));
  pw_step_say (step,
               self->dfa->accepting[pair[0]] ? _ ("%s and %s both accept.")
                                             : _ ("Neither %s nor %s accepts."),
               get_name (&drawn, pair[0]), get_name (&drawn, pair[1]));
  if (pairs->len == 1)
    pw_step_say (
        step,
        _ ("Each symbol leads both to the same place, or keeps them in this pair. So every word gets the same answer from both."));
  else
    pw_step_say (
        step,
        _ ("Symbols lead them only to one state, or to another pair in which both accept or neither does. So every word gets the same answer from both."));
}

/* A breadth-first search. It shows its tree in `step`, unless that is NULL. */
static GStrv
search (const PwMinimization *self, PwStep *step)
{
  const PwAutomaton *dfa = self->minimal;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (NULL, &self->notation);
  g_autofree guint32 *queue = g_new0 (guint32, dfa->n_states);
  GStrv words = g_new0 (char *, dfa->n_states + 1);
  guint n_queued = 1;

  queue[0] = dfa->start;
  words[dfa->start] = g_strdup ("");
  for (guint i = 0; i < n_queued; i++)
    for (guint32 m = dfa->first_move[queue[i]]; m < dfa->first_move[queue[i] + 1]; m++) {
      PwMove move = dfa->moves[m];
      double depth = g_utf8_strlen (words[queue[i]], -1);

      if (words[move.target] != NULL)
        continue;
      queue[n_queued++] = move.target;
      words[move.target] = g_string_free (
          g_string_append_unichar (g_string_new (words[queue[i]]), dfa->symbols[move.symbol]),
          FALSE);
      if (step != NULL)
        pw_step_travel (step, pw_ref_edge (0, self->tidied, queue[i], move.target), PW_TONE_MOVE,
                        pw_phrases_symbol (phrases, dfa, move.symbol), depth + 0.5, depth + 1.4);
    }
  return words;
}

GStrv
pw_minimization_find_prefixes (const PwMinimization *self)
{
  return search (self, NULL);
}

void
pw_minimization_build_reached (const PwMinimization *self, PwStep *step)
{
  g_auto (GStrv) words = search (self, step);
  glong longest = 0;

  for (char **word = words; *word != NULL; word++)
    longest = MAX (longest, g_utf8_strlen (*word, -1));
  pw_step_set_seconds (step, longest + 1);
  step->duration = MIN (step->duration * 0.7, LONGEST_RUN);

  /* Translators: in the key to a lesson's colours. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("a shortest way to each state"));
  pw_step_set_heading (step, _ ("Could it be smaller?"));
  pw_step_say (
      step,
      _ ("Every state is used: the table gives a word that leads to it. A DFA with fewer states would have to lead two of these words to one state."));
}

/* The state of `dfa` that stands for a state of `minimal`. */
static guint32
get_member (const PwMinimization *self, guint32 state)
{
  return pw_diagram_index_of (self->diagram, pw_diagram_state_at (self->tidied, state)->id);
}

void
pw_minimization_resolve_pair (const PwMinimization *self, const PwId chosen[2], guint32 pair[2])
{
  guint least = G_MAXUINT;

  for (guint i = 0; i < 2; i++)
    pair[i] = pw_diagram_get_state (self->tidied, chosen[i]) != NULL
                  ? pw_diagram_index_of (self->tidied, chosen[i])
                  : PW_NO_STATE;
  if (pair[0] == pair[1])
    pair[1] = PW_NO_STATE;
  if (pair[0] != PW_NO_STATE)
    return;

  for (guint32 q = 0; q < self->minimal->n_states; q++)
    for (guint32 p = 0; p < q; p++) {
      guint distance =
          rate_pair (self, get_member (self, p), get_member (self, q), BEST_CLOSING_LENGTH);

      if (distance < least) {
        least = distance;
        pair[0] = p;
        pair[1] = q;
      }
    }
}

void
pw_minimization_build_separated (const PwMinimization *self, const PwId chosen[2], PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->names, &self->notation);
  Drawn drawn = { self->minimal, self->tidied, phrases };
  guint32 pair[2];

  pw_minimization_resolve_pair (self, chosen, pair);
  pw_step_set_heading (step, _ ("Nothing smaller exists"));
  step->prompt = PW_PROMPT_PAIR;
  if (pair[1] == PW_NO_STATE) {
    pw_step_light (step, pw_ref_state (0, self->tidied, pair[0]), PW_TONE_FOCUS, 0, 0);
    pw_step_say (step, _ ("Now choose a state to compare with %s."), get_name (&drawn, pair[0]));
    step->duration = 0.1;
    return;
  }

  g_auto (GStrv) prefixes = pw_minimization_find_prefixes (self);
  g_autofree char *word = pw_minimization_find_word (self, get_member (self, pair[0]),
                                                     get_member (self, pair[1]), G_MAXUINT);
  guint accepted = show_runs (&drawn, pair, word, prefixes, step);

  /* Translators: three words. */
  pw_step_say (
      step,
      _ ("“%2$s” followed by “%1$s” is accepted, but “%3$s” followed by “%1$s” is not. So no DFA for this language can lead “%2$s” and “%3$s” to one state."),
      pw_phrases_word (phrases, word), pw_phrases_word (phrases, prefixes[pair[accepted]]),
      pw_phrases_word (phrases, prefixes[pair[!accepted]]));
  pw_step_say (
      step,
      ngettext (
          "The method found such a word for every two of these states, so %u state is needed.",
          "The method found such a word for every two of these states, so %u states are needed.",
          self->minimal->n_states),
      self->minimal->n_states);
  if (pw_automaton_get_kind (self->minimal) == PW_KIND_PARTIAL_DFA)
    pw_step_say (step, _ ("A DFA that must have every move needs a trap as well."));
}
