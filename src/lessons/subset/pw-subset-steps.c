/* What each step of the construction itself shows and says. A term is defined in the first step
 * that uses it. */

#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-label.h"

#define MOST_CONTRIBUTORS 6 /* States whose own moves are written out. */

/* In seconds. */
#define GATHER_TIME 1.8
#define EDGE_TIME 0.9
#define TRAP_LOOPS_START 0.6

static gboolean
is_trap_loops (PwTask task)
{
  return task.state != PW_NO_STATE && task.symbol == PW_NO_SYMBOL;
}

/* When the set arrives at its DFA state, in seconds. */
static double
get_arrival (const PwTaskResult *result)
{
  if (is_trap_loops (result->task))
    return TRAP_LOOPS_START;
  return pw_subset_time_move (result).gather + (result->target != PW_NO_STATE ? GATHER_TIME : 0);
}

double
pw_subset_get_landing (const PwSubsetLesson *self, guint index)
{
  if (index < self->first_task || index >= self->summary)
    return 0;

  g_auto (PwTaskResult) result = pw_subset_work_out (self, index);

  return get_arrival (&result) / (get_arrival (&result) + EDGE_TIME);
}

static void
show_dfa (const PwSubsetLesson *self, guint index, const PwTaskResult *result, PwPhrases *phrases,
          PwStep *step)
{
  const PwConstruction *construction = self->construction;
  const PwDiagram *dfa = construction->diagram;
  guint32 source = result->task.state, k = construction->dfa->n_symbols;
  double arrival = get_arrival (result);

  if (source != PW_NO_STATE)
    pw_step_light (step, pw_ref_state (PW_DFA_PANE, dfa, source), PW_TONE_FOCUS, 0, 0.3);
  if (result->target == PW_NO_STATE)
    return;

  PwRef target = pw_ref_state (PW_DFA_PANE, dfa, result->target);

  if (!is_trap_loops (result->task))
    pw_subset_show_gathering (self, result, target, arrival, phrases, step);
  if (result->is_new)
    pw_step_add_cue (step, PW_CUE_CHANGE, target, arrival - 0.25, arrival + 0.1);
  pw_step_light (step, target, PW_TONE_MOVE, arrival - 0.25, arrival);
  if (source == PW_NO_STATE)
    return;

  PwRef edge = pw_ref_edge (PW_DFA_PANE, dfa, source, result->target);

  for (guint32 a = 0; a < k; a++)
    if (self->filled[source * k + a] == index)
      pw_step_light (step, edge, PW_TONE_MOVE, arrival, arrival + 0.1)->text =
          g_strdup (pw_phrases_symbol (phrases, construction->dfa, a));
  pw_step_add_cue (step, PW_CUE_CHANGE, edge, arrival + 0.1, arrival + EDGE_TIME - 0.1);
}

/* "δ(2, a) = {3},  δ(7, a) = {8}", for the states that have a move. */
static void
write_contributions (const PwSubsetLesson *self, const PwTaskResult *result, const char *symbol,
                     PwPhrases *phrases, PwStep *step)
{
  g_autoptr (GArray) sources = pw_phrases_sort (phrases, result->source);
  guint n_written = 0;

  pw_step_begin_line (step, pw_subset_time_move (result).move + 0.3);
  for (guint i = 0; i < sources->len && n_written <= MOST_CONTRIBUTORS; i++) {
    g_autoptr (GArray) targets = pw_state_set_new ();
    guint32 q = pw_state_set_at (sources, i), n_moves;
    const PwMove *moves = pw_automaton_get_moves (self->construction->nfa.automaton, q,
                                                  result->task.symbol, &n_moves);

    for (guint32 m = 0; m < n_moves; m++)
      pw_state_set_add (targets, moves[m].target);
    if (n_moves == 0)
      continue;
    if (n_written > 0)
      pw_step_write (step, PW_TONE_NONE, n_written < MOST_CONTRIBUTORS ? ",   " : ",  …");
    if (n_written++ == MOST_CONTRIBUTORS)
      break;
    pw_step_write (step, PW_TONE_NONE, "δ(");
    pw_step_write (step, PW_TONE_FOCUS, "%s", pw_phrases_state (phrases, q));
    pw_step_write (step, PW_TONE_NONE, ", %s) = ", symbol);
    pw_step_write (step, PW_TONE_MOVE, "%s", pw_phrases_set (phrases, targets));
  }
}

/* Ends a line with " = D". */
static void
write_name (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
            PwStep *step)
{
  if (!self->construction->is_named || result->set->len == 0)
    return;
  pw_step_write (step, PW_TONE_NONE, " = ");
  pw_step_write (step, PW_TONE_MOVE, "%s", pw_subset_get_name (self, phrases, result->target));
}

static void
write_closure (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
               PwStep *step)
{
  pw_step_begin_line (step, pw_subset_time_move (result).gather);
  /* Translators: the name of a function, as in ε-closure({1,2}); %s is ε or λ. */
  pw_step_write (step, PW_TONE_NONE, _ ("%s-closure"),
                 pw_notation_empty_word (&self->lesson.notation));
  pw_step_write (step, PW_TONE_NONE, "(");
  pw_step_write (step, PW_TONE_MOVE, "%s", pw_phrases_set (phrases, result->moved));
  pw_step_write (step, PW_TONE_NONE, ") = ");
  pw_subset_write_set (result, phrases, step);
}

static void
write_move (const PwSubsetLesson *self, const PwTaskResult *result, const char *symbol,
            PwPhrases *phrases, PwStep *step)
{
  if (result->source->len > 1 && result->moved->len > 0)
    write_contributions (self, result, symbol, phrases, step);
  pw_step_begin_line (step, pw_subset_time_move (result).closure);
  /* Translators: the name of a function, as in move(A, b). */
  pw_step_write (step, PW_TONE_NONE, "%s(", C_ ("function", "move"));
  pw_step_write (step, PW_TONE_FOCUS, "%s", pw_subset_get_name (self, phrases, result->task.state));
  pw_step_write (step, PW_TONE_NONE, ", %s) = ", symbol);
  pw_step_write (step, PW_TONE_MOVE, "%s", pw_phrases_set (phrases, result->moved));
  if (self->construction->has_epsilon && result->moved->len > 0)
    write_closure (self, result, phrases, step);
  write_name (self, result, phrases, step);
}

static void
say_acceptance (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
                PwStep *step)
{
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self, result->set);

  if (accepting->len == 0) {
    pw_step_say (step, _ ("It does not accept, because none of its members does."));
    return;
  }
  pw_step_say (step,
               ngettext ("It accepts, because it holds the accepting state %s.",
                         "It accepts, because it holds the accepting states %s.", accepting->len),
               pw_phrases_list (phrases, accepting));
}

static void
say_start (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases, PwStep *step)
{
  const char *empty_word = pw_notation_empty_word (&self->lesson.notation);

  pw_step_set_heading (step, _ ("The start state"));
  if (self->construction->has_epsilon) {
    /* Translators: each %s is ε or λ. */
    pw_step_say (
        step,
        ngettext (
            "The %s-closure of a set adds all that its states reach by %s moves. The DFA starts in the closure of the NFA’s start state.",
            "The %s-closure of a set adds all that its states reach by %s moves. The DFA starts in the closure of all the NFA’s start states.",
            result->moved->len),
        empty_word, empty_word);
    write_closure (self, result, phrases, step);
  } else {
    /* Translators: the start states, then the set of them. */
    pw_step_say (
        step,
        ngettext (
            "Before it reads anything the NFA can only be in %s, so the DFA starts in %s.",
            "Before it reads anything the NFA can be in any of its start states %s, so the DFA starts in %s.",
            result->moved->len),
        pw_phrases_list (phrases, result->moved), pw_phrases_set (phrases, result->set));
    if (self->construction->is_named) {
      pw_step_begin_line (step, pw_subset_time_move (result).gather);
      pw_subset_write_set (result, phrases, step);
    }
  }
  write_name (self, result, phrases, step);
  say_acceptance (self, result, phrases, step);
}

static void
say_destination (const PwSubsetLesson *self, const PwTaskResult *result, const char *symbol,
                 PwPhrases *phrases, PwStep *step)
{
  const char *name = pw_subset_get_name (self, phrases, result->target);

  if (!result->is_new)
    /* Translators: a symbol, then a DFA state. */
    pw_step_say (step, _ ("Reading “%s” leads to a set that the DFA has already: %s."), symbol,
                 name);
  else if (self->construction->is_named)
    /* Translators: a symbol, then a name such as D. */
    pw_step_say (step, _ ("Reading “%s” leads to a new set: call it %s."), symbol, name);
  else
    /* Translators: a symbol, then a set of states. */
    pw_step_say (step, _ ("Reading “%s” leads to a new set, %s, which becomes a state of the DFA."),
                 symbol, name);
  if (result->is_new)
    say_acceptance (self, result, phrases, step);
}

static void
say_no_move (const PwTaskResult *result, const char *name, const char *symbol, PwStep *step)
{
  /* Translators: a set of states or its name, then a symbol. */
  pw_step_say (step, _ ("No state in %s has a move on %s, so the result is the empty set ∅."), name,
               symbol);
  if (result->target == PW_NO_STATE)
    pw_step_say (step,
                 _ ("The trap is left out, so the DFA has no move here and rejects the word."));
  else if (result->is_new)
    pw_step_say (step, _ ("It becomes the trap: a state that does not accept and is never left."));
}

static void
say_move (const PwSubsetLesson *self, guint index, const PwTaskResult *result, PwPhrases *phrases,
          PwStep *step)
{
  const char *symbol = pw_phrases_symbol (phrases, self->construction->dfa, result->task.symbol);
  const char *name = pw_subset_get_name (self, phrases, result->task.state);

  /* Translators: a state, then a symbol that is read in it. */
  pw_step_set_heading (step, _ ("From %s on %s"), name, symbol);
  if (index == self->first_task + 1)
    /* Translators: %1$s is a set of states or its name, and %2$s a symbol. "move" is the function.
     */
    pw_step_say (
        step,
        _ ("δ gives where one state goes on a symbol, and move(%1$s, %2$s) collects that for every member of %1$s."),
        name, symbol);
  if (result->moved->len == 0)
    say_no_move (result, name, symbol, step);
  else
    say_destination (self, result, symbol, phrases, step);
  write_move (self, result, symbol, phrases, step);
}

static void
say_other_symbols (const PwSubsetLesson *self, guint index, PwTask task, PwPhrases *phrases,
                   PwStep *step)
{
  const PwAutomaton *dfa = self->construction->dfa;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (guint32 a = 0; a < dfa->n_symbols; a++)
    if (a != task.symbol && self->filled[task.state * dfa->n_symbols + a] == index)
      g_ptr_array_add (labels, g_ucs4_to_utf8 (&dfa->symbols[a], 1, NULL, NULL, NULL));
  if (labels->len == 0)
    return;

  g_autofree char *list = pw_labels_to_text ((const char *const *) labels->pdata, NULL);

  /* Translators: %s is a list of symbols, such as b–z, 0. */
  pw_step_say (step,
               ngettext ("%u more symbol leads to the same set: %s.",
                         "%u more symbols lead to the same set: %s.", labels->len),
               labels->len, pw_phrases_shorten (phrases, list));
}

static void
build_task (const PwSubsetLesson *self, guint index, PwStep *step)
{
  g_autoptr (PwPhrases) phrases =
      pw_phrases_new (self->construction->nfa.names, &self->lesson.notation);
  g_auto (PwTaskResult) result = pw_subset_work_out (self, index);

  if (!is_trap_loops (result.task))
    pw_subset_show_move (self, &result, phrases, step);
  show_dfa (self, index, &result, phrases, step);
  if (is_trap_loops (result.task)) {
    pw_step_set_heading (step, _ ("The trap"));
    pw_step_say (
        step,
        _ ("The empty set holds no state that could move, so every symbol leads from ∅ back to ∅. A word that falls into the trap is rejected."));
  } else if (result.task.state == PW_NO_STATE) {
    say_start (self, &result, phrases, step);
  } else {
    say_move (self, index, &result, phrases, step);
    say_other_symbols (self, index, result.task, phrases, step);
  }
  pw_step_set_seconds (step, get_arrival (&result) + EDGE_TIME);
  step->milestone = index == self->first_task;
}

void
pw_subset_build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  if (index < self->first_opening) {
    pw_lesson_input_show_splitting (&self->construction->nfa, _ ("NFA"), step);
  } else if (index < self->first_task) {
    pw_subset_build_opening (self, index - self->first_opening, step);
  } else if (index < self->summary) {
    pw_subset_set_scene (self, index, index + 1, step);
    build_task (self, index, step);
  } else if (index == self->summary) {
    pw_subset_set_scene (self, index, index, step);
    pw_subset_build_summary (self, step);
  } else {
    pw_subset_build_closing (self, index - self->first_closing, step);
  }
}
