/* Minimization by a table of pairs, after Hopcroft and Ullman: which pair is marked when.
 *
 * A marked pair is known to differ. Round 0 marks the pairs of which one state accepts; each later
 * round marks those that some symbol leads to a pair of an earlier round. What is never marked is
 * equivalent. The rounds are found once, so going on from any valid marks is taking the remaining
 * pairs in the order of their rounds, which costs O(n² log n). */
#include "pw-pairs-private.h"

#include <glib/gi18n.h>

#include "pw-conversion-lessons.h"
#include "pw-label.h"

#define MOST_SYMBOLS_IN_CELL 6
#define MOST_SYMBOLS_IN_LARGE_TABLE 3 /* Its columns have to be narrow. */
#define LARGE_TABLE 12                /* States. */

static guint
get_round (const PwPairsLesson *self, guint32 p, guint32 q)
{
  const guint16 *rounds = g_bytes_get_data (self->rounds, NULL);

  return rounds[pw_minimization_pair (self->minimization, p, q)];
}

const PwPairsStep *
pw_pairs_get_step (const PwPairsLesson *self, guint index)
{
  guint first = self->minimization->n_openings;

  if (index < first || index - first >= self->steps->len)
    return NULL;
  return &g_array_index (self->steps, PwPairsStep, index - first);
}

gboolean
pw_pairs_leads_to_mark (const PwPairsLesson *self, guint index, guint32 p, guint32 q,
                        guint32 symbol)
{
  guint32 to_p = pw_automaton_step (self->minimization->dfa, p, symbol);
  guint32 to_q = pw_automaton_step (self->minimization->dfa, q, symbol);

  if (to_p == PW_NO_STATE || to_q == PW_NO_STATE)
    return to_p != to_q;
  return self->marked[pw_minimization_pair (self->minimization, to_p, to_q)] < index;
}

guint32
pw_pairs_find_reason (const PwPairsLesson *self, guint index, guint32 p, guint32 q)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  guint32 best = pw_minimization_find_symbol (self->minimization, p, q);
  const PwPairsStep *step = pw_pairs_get_step (self, index);

  if (step != NULL && step->is_own && step->p == p && step->q == q)
    return step->symbol;
  if (dfa->accepting[p] != dfa->accepting[q])
    return PW_EPSILON;
  if (best != PW_NO_SYMBOL && pw_pairs_leads_to_mark (self, index, p, q, best))
    return best;
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    if (pw_pairs_leads_to_mark (self, index, p, q, a))
      return a;
  return PW_NO_SYMBOL;
}

static void
add_step (PwPairsLesson *self, PwPairsStep step)
{
  guint index = self->minimization->n_openings + self->steps->len;

  g_array_append_val (self->steps, step);
  if (step.action == PW_PAIRS_MARK)
    self->marked[pw_minimization_pair (self->minimization, step.p, step.q)] = index;
  for (guint32 q = 0; step.action == PW_PAIRS_ACCEPTANCE && q < self->minimization->dfa->n_states;
       q++)
    for (guint32 p = 0; p < q; p++) {
      guint *marked = &self->marked[pw_minimization_pair (self->minimization, p, q)];

      if (get_round (self, p, q) == 0)
        *marked = MIN (*marked, index);
    }
}

static int
compare_rounds (gconstpointer first, gconstpointer second)
{
  return (int) ((const PwPairsStep *) first)->round - (int) ((const PwPairsStep *) second)->round;
}

static void
mark_the_rest (PwPairsLesson *self)
{
  g_autoptr (GArray) rest = g_array_new (FALSE, FALSE, sizeof (PwPairsStep));

  for (guint32 q = 0; q < self->minimization->dfa->n_states; q++)
    for (guint32 p = 0; p < q; p++) {
      PwPairsStep step = { PW_PAIRS_MARK, p, q, get_round (self, p, q) };

      if (step.round != PW_NEVER &&
          self->marked[pw_minimization_pair (self->minimization, p, q)] == G_MAXUINT)
        g_array_append_val (rest, step);
    }
  g_array_sort (rest, compare_rounds);

  for (guint i = 0; i < rest->len; i++) {
    PwPairsStep step = g_array_index (rest, PwPairsStep, i);

    if (step.round == 0)
      step.action = PW_PAIRS_ACCEPTANCE;
    if (step.round > 0 || i == 0)
      add_step (self, step);
  }
}

static guint
count_rounds (const PwPairsLesson *self)
{
  guint last = 0;

  for (guint i = 0; i < self->steps->len; i++)
    if (g_array_index (self->steps, PwPairsStep, i).action == PW_PAIRS_MARK)
      last = MAX (last, g_array_index (self->steps, PwPairsStep, i).round);
  return last + 1;
}

/* One pair of each class shows why the last round marks nothing. */
static void
show_unmarked_pairs (PwPairsLesson *self)
{
  const PwMinimization *minimization = self->minimization;
  g_autofree guint *n_met = g_new0 (guint, pw_diagram_n_states (minimization->result));
  g_autofree guint32 *first = g_new0 (guint32, pw_diagram_n_states (minimization->result));
  guint round = count_rounds (self);

  for (guint32 q = 0; q < minimization->dfa->n_states; q++) {
    guint32 class = minimization->class_of[q];

    if (++n_met[class] == 1)
      first[class] = q;
    else if (n_met[class] == 2)
      add_step (self, (PwPairsStep){ PW_PAIRS_UNMARKED, first[class], q, round });
  }
}

static void
finalize (PwLesson *lesson)
{
  PwPairsLesson *self = (PwPairsLesson *) lesson;

  pw_minimization_unref (self->minimization);
  g_bytes_unref (self->rounds);
  g_ptr_array_unref (self->marks);
  g_array_unref (self->steps);
  g_free (self->marked);
}

static guint
get_part (const PwLesson *lesson, guint index)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;

  return pw_minimization_get_part (self->minimization, self->steps->len, index);
}

static PwLesson *with_pair (const PwLesson *lesson, PwId first, PwId second);

static PwPairsLesson *
begin_plan (PwMinimization *minimization, GBytes *rounds, GPtrArray *marks)
{
  static const PwLessonClass lesson_class = { pw_pairs_build_step,
                                              pw_pairs_build_table,
                                              NULL,
                                              finalize,
                                              &pw_pairs_practice.parent,
                                              get_part,
                                              .with_pair = with_pair };
  PwPairsLesson *self = pw_lesson_alloc (sizeof *self, &lesson_class, _ ("Minimization by Pairs"),
                                         &minimization->notation);

  self->lesson.result = pw_diagram_copy (minimization->result);
  self->minimization = pw_minimization_ref (minimization);
  self->rounds = g_bytes_ref (rounds);
  self->marks = g_ptr_array_ref (marks);
  self->steps = g_array_new (FALSE, FALSE, sizeof (PwPairsStep));
  self->marked = g_new (guint, pw_minimization_n_pairs (minimization));
  memset (self->marked, 0xff, pw_minimization_n_pairs (minimization) * sizeof (guint));
  return self;
}

static PwLesson *
finish_plan (PwPairsLesson *self)
{
  const PwMinimization *minimization = self->minimization;

  if (!minimization->is_empty && minimization->dfa->n_states > 1)
    add_step (self, (PwPairsStep){ PW_PAIRS_STABLE, .round = count_rounds (self) });
  self->lesson.n_steps =
      minimization->n_openings + self->steps->len + pw_minimization_n_closings (minimization);
  return &self->lesson;
}

static PwLesson *
with_pair (const PwLesson *lesson, PwId first, PwId second)
{
  const PwPairsLesson *self = (const PwPairsLesson *) lesson;
  PwPairsLesson *variant = begin_plan (self->minimization, self->rounds, self->marks);

  for (guint i = 0; i < self->steps->len; i++)
    add_step (variant, g_array_index (self->steps, PwPairsStep, i));
  variant->pair[0] = first;
  variant->pair[1] = second;
  variant->lesson.n_steps = lesson->n_steps;
  return &variant->lesson;
}

/* `start`, which is empty or one symbol, and then the shortest word that tells `p` and `q` apart.
 */
static char *
write_mark (const PwMinimization *minimization, const char *start, guint32 p, guint32 q)
{
  guint most = (minimization->dfa->n_states > LARGE_TABLE ? MOST_SYMBOLS_IN_LARGE_TABLE
                                                          : MOST_SYMBOLS_IN_CELL) -
               (*start != '\0');
  g_autofree char *rest = pw_minimization_find_word (minimization, p, q, most);
  g_autofree char *word = g_strconcat (start, rest, NULL);
  g_autofree char *text = pw_word_to_text (word, &minimization->notation);

  return g_strconcat (
      text, minimization->lengths[pw_minimization_pair (minimization, p, q)] > most ? "…" : "",
      NULL);
}

static GPtrArray *
write_marks (const PwMinimization *minimization)
{
  GPtrArray *marks = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_set_size (marks, pw_minimization_n_pairs (minimization));
  for (guint32 q = 0; q < minimization->dfa->n_states; q++)
    for (guint32 p = 0; p < q; p++) {
      gsize pair = pw_minimization_pair (minimization, p, q);

      if (minimization->lengths[pair] != PW_NEVER)
        marks->pdata[pair] = write_mark (minimization, "", p, q);
    }
  return marks;
}

PwLesson *
pw_pairs_lesson_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                     GError **error)
{
  g_autoptr (PwMinimization) minimization = pw_minimization_new (diagram, notation, budget, error);

  if (minimization == NULL)
    return NULL;

  g_autoptr (GBytes) rounds =
      g_bytes_new_take (pw_minimization_find_rounds (minimization, TRUE),
                        pw_minimization_n_pairs (minimization) * sizeof (guint16));
  g_autoptr (GPtrArray) marks = write_marks (minimization);
  PwPairsLesson *self = begin_plan (minimization, rounds, marks);

  if (!minimization->is_empty) {
    mark_the_rest (self);
    show_unmarked_pairs (self);
  }
  return finish_plan (self);
}

static gpointer
copy_mark (gconstpointer mark, gpointer data)
{
  return g_strdup (mark);
}

/* The marks, with that of the pair changed to a word that begins with `symbol`. */
static GPtrArray *
rewrite_mark (const PwPairsLesson *self, guint32 p, guint32 q, guint32 symbol)
{
  const PwAutomaton *dfa = self->minimization->dfa;
  GPtrArray *marks = g_ptr_array_copy (self->marks, copy_mark, NULL);
  gsize pair = pw_minimization_pair (self->minimization, p, q);
  char start[8] = { 0 };

  g_unichar_to_utf8 (dfa->symbols[symbol], start);
  g_free (marks->pdata[pair]);
  marks->pdata[pair] = write_mark (self->minimization, start, pw_automaton_step (dfa, p, symbol),
                                   pw_automaton_step (dfa, q, symbol));
  return marks;
}

PwLesson *
pw_pairs_branch (const PwPairsLesson *self, guint index, guint32 p, guint32 q, guint32 symbol)
{
  g_autoptr (GPtrArray) marks = rewrite_mark (self, p, q, symbol);
  PwPairsLesson *branch = begin_plan (self->minimization, self->rounds, marks);

  for (guint i = self->minimization->n_openings; i < index; i++)
    add_step (branch, *pw_pairs_get_step (self, i));
  add_step (branch, (PwPairsStep){ PW_PAIRS_MARK, p, q, get_round (self, p, q), TRUE, symbol });
  mark_the_rest (branch);
  show_unmarked_pairs (branch);
  return finish_plan (branch);
}
