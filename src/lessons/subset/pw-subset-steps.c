/* What each step of subset construction shows and says. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-label.h"

#define MOST_UNITED 4 /* A move is written as a union of up to this many sets. */

/* When each part of a task's step begins, in seconds. */
typedef struct {
  double move, closure, wave, gather, land, end;
} Timing;

static Timing
get_timing (const PwTaskResult *result)
{
  Timing timing = { .move = 0.7 };

  if (result->task.state != PW_NO_STATE && result->task.symbol == PW_NO_SYMBOL)
    return (Timing){ .land = 0.6, .end = 1.8 };

  timing.closure = timing.move + (result->task.state != PW_NO_STATE ? 1.3 : 0);
  timing.wave = MIN (0.7, 2.8 / MAX (result->n_waves, 1));
  timing.gather = timing.closure + timing.wave * result->n_waves + 0.2;
  timing.land = timing.gather + (result->target != PW_NO_STATE ? 1.9 : 0);
  timing.end = timing.land + (result->task.state != PW_NO_STATE ? 1 : 0.5);
  return timing;
}

double
pw_subset_get_landing (const PwSubsetLesson *self, guint index)
{
  if (index < self->first_task || index + 1 == self->lesson.n_steps)
    return 0;

  g_auto (PwTaskResult) result = pw_subset_work_out (self, index);
  Timing timing = get_timing (&result);

  return timing.land / timing.end;
}

static PwRef
nfa_state (const PwSubsetLesson *self, guint32 state)
{
  return pw_ref_state (PW_NFA_PANE, self->construction->nfa.diagram, state);
}

void
pw_subset_light (const PwSubsetLesson *self, const GArray *set, PwTone tone, double start,
                 double end, PwStep *step)
{
  for (guint i = 0; i < set->len; i++)
    pw_step_light (step, nfa_state (self, pw_state_set_at (set, i)), tone, start, end);
}

/* Tokens run along the symbol's edges and then spread along ε edges. */
static void
show_tokens (const PwSubsetLesson *self, const PwTaskResult *result, const Timing *timing,
             PwPhrases *phrases, PwStep *step)
{
  const PwLessonInput *nfa = &self->construction->nfa;
  double arrived = timing->closure - 0.2;

  pw_subset_light (self, result->source, PW_TONE_FOCUS, 0, 0.4, step);
  pw_subset_light (self, result->source, PW_TONE_NONE, timing->move + 0.3, arrived - 0.2, step);
  pw_subset_light (self, result->moved, PW_TONE_MOVE, arrived - 0.15, arrived + 0.15, step);
  for (guint i = 0; i < result->source->len; i++) {
    guint32 state = pw_state_set_at (result->source, i), n_moves;

    pw_automaton_get_moves (nfa->automaton, state, result->task.symbol, &n_moves);
    if (n_moves == 0)
      pw_step_add_cue (step, PW_CUE_PERISH, nfa_state (self, state), timing->move, arrived);
  }

  for (guint i = 0; i < result->arrivals->len; i++) {
    PwArrival arrival = g_array_index (result->arrivals, PwArrival, i);
    PwRef edge = pw_ref_edge (PW_NFA_PANE, nfa->diagram, arrival.from, arrival.to);
    double end = timing->closure + arrival.wave * timing->wave;

    if (arrival.wave == 0) {
      pw_step_travel (step, edge, PW_TONE_MOVE,
                      pw_phrases_symbol (phrases, nfa->automaton, result->task.symbol),
                      timing->move, arrived);
      continue;
    }
    pw_step_travel (step, edge, PW_TONE_CLOSURE,
                    pw_phrases_symbol (phrases, nfa->automaton, PW_EPSILON), end - timing->wave,
                    end);
    pw_step_light (step, nfa_state (self, arrival.to), PW_TONE_CLOSURE, end - 0.1, end + 0.15);
  }
}

static void
show_edge (const PwSubsetLesson *self, const PwTaskResult *result, const Timing *timing,
           PwStep *step)
{
  const PwDiagram *dfa = self->construction->diagram;

  if (result->task.state == PW_NO_STATE)
    return;
  pw_step_light (step, pw_ref_state (PW_DFA_PANE, dfa, result->task.state), PW_TONE_FOCUS, 0, 0.4);
  if (result->target == PW_NO_STATE)
    return;

  PwRef edge = pw_ref_edge (PW_DFA_PANE, dfa, result->task.state, result->target);

  pw_step_light (step, edge, PW_TONE_MOVE, timing->land, timing->land + 0.1);
  pw_step_add_cue (step, PW_CUE_CHANGE, edge, timing->land + 0.1, timing->end - 0.1);
}

static void
show_gathering (const PwSubsetLesson *self, const PwTaskResult *result, const Timing *timing,
                PwPhrases *phrases, PwStep *step)
{
  PwRef target = pw_ref_state (PW_DFA_PANE, self->construction->diagram, result->target);
  PwCue *gather = pw_step_add_cue (step, PW_CUE_GATHER, target, timing->gather, timing->land);

  gather->tone = PW_TONE_MOVE;
  gather->text = g_strdup (pw_phrases_set (phrases, result->set));
  for (guint i = 0; i < result->set->len; i++)
    pw_cue_add_source (gather, nfa_state (self, pw_state_set_at (result->set, i)));
  if (result->is_new)
    pw_step_add_cue (step, PW_CUE_CHANGE, target, timing->land - 0.25, timing->land + 0.1);
  pw_step_light (step, target, PW_TONE_MOVE, timing->land - 0.25, timing->land);
}

/* "{q0,q1} ∪ {q2} = {q0,q1,q2}" when a few states add to the move, else just the move. */
static const char *
write_move (const PwTaskResult *result, PwPhrases *phrases)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GArray) part = pw_state_set_new ();
  const PwArrival *arrivals = (const PwArrival *) result->arrivals->data;
  guint n_arrivals = 0, n_parts = 0;

  while (n_arrivals < result->arrivals->len && arrivals[n_arrivals].wave == 0)
    n_arrivals++;
  for (guint i = 0; i < n_arrivals; i++) {
    pw_state_set_add (part, arrivals[i].to);
    if (i + 1 == n_arrivals || arrivals[i + 1].from != arrivals[i].from) {
      g_string_append_printf (text, "%s%s", n_parts++ > 0 ? " ∪ " : "",
                              pw_phrases_set (phrases, part));
      g_array_set_size (part, 0);
    }
  }
  if (n_parts < 2 || n_parts > MOST_UNITED || n_arrivals > 2 * MOST_UNITED)
    return pw_phrases_set (phrases, result->moved);
  return pw_phrases_keep (
      phrases, g_strdup_printf ("%s = %s", text->str, pw_phrases_set (phrases, result->moved)));
}

static void
say_acceptance (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
                PwStep *step)
{
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self, result->set);

  if (accepting->len == 0) {
    pw_step_say (step, _ ("It holds no accepting state, so it does not accept."));
    return;
  }
  pw_step_say (step,
               ngettext ("It accepts, because it holds the accepting state %s.",
                         "It accepts, because it holds the accepting states %s.", accepting->len),
               pw_phrases_list (phrases, accepting));
  if (result->task.state == PW_NO_STATE)
    pw_step_say (step, _ ("So the empty word %s is accepted."),
                 pw_notation_empty_word (&self->lesson.notation));
}

static void
say_start (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases, PwStep *step)
{
  const char *start = pw_phrases_list (phrases, result->moved);
  const char *set = pw_phrases_set (phrases, result->set);
  const char *name = pw_subset_get_name (self, phrases, result->target);

  pw_step_set_heading (step, _ ("The start state"));
  if (result->added->len > 0)
    /* Translators: a state, ε or λ, a list of states, ε or λ, a set, a set of one state. */
    pw_step_say (
        step,
        _ ("The NFA starts in %s, and %s moves take it on to %s before it reads anything. So the DFA starts in the %s-closure %s, not just %s."),
        start, pw_notation_empty_word (&self->lesson.notation),
        pw_phrases_list (phrases, result->added), pw_notation_empty_word (&self->lesson.notation),
        set, pw_phrases_set (phrases, result->moved));
  else
    /* Translators: a state, then the set that holds only that state. */
    pw_step_say (step,
                 _ ("Before it reads anything the NFA can only be in %s, so the DFA starts in %s."),
                 start, set);
  if (self->lesson.notation.names != PW_NAMES_SETS)
    /* Translators: "it" is a set of states, and %s its name. */
    pw_step_say (step, _ ("Call it %s."), name);
  say_acceptance (self, result, phrases, step);
}

static void
say_destination (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
                 PwStep *step)
{
  gboolean named = self->lesson.notation.names != PW_NAMES_SETS;
  const char *name = pw_subset_get_name (self, phrases, result->target);

  if (!result->is_new && named)
    pw_step_say (step, _ ("This set is not new: it is %s."), name);
  else if (!result->is_new)
    pw_step_say (step, _ ("This set is already a state of the DFA, so only the move is added."));
  else if (named)
    pw_step_say (step, _ ("This set is new: call it %s."), name);
  else
    pw_step_say (step, _ ("This set is new, so it becomes a state of the DFA."));
  if (result->is_new)
    say_acceptance (self, result, phrases, step);
}

static void
say_move (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases, PwStep *step)
{
  const char *source = pw_phrases_set (phrases, result->source);
  const char *symbol = pw_phrases_symbol (phrases, self->construction->dfa, result->task.symbol);
  const char *name = pw_subset_get_name (self, phrases, result->task.state);

  /* Translators: a state, then a symbol that is read in it. */
  pw_step_set_heading (step, _ ("From %s on %s"), name, symbol);
  if (self->lesson.notation.names != PW_NAMES_SETS)
    source = pw_phrases_keep (phrases, g_strdup_printf ("%s = %s", name, source));

  if (result->moved->len == 0) {
    /* Translators: a set of states, then a symbol. */
    pw_step_say (step, _ ("No state in %s has a move on %s, so the result is the empty set ∅."),
                 source, symbol);
    if (result->target == PW_NO_STATE)
      pw_step_say (step,
                   _ ("The trap is left out, so the DFA has no move here and rejects the word."));
    else if (result->is_new)
      pw_step_say (step,
                   _ ("It becomes the trap: a state that does not accept and is never left."));
    else
      pw_step_say (step, _ ("The move leads to the trap."));
    return;
  }

  /* Translators: a symbol, a set of states, and the set that they reach. */
  pw_step_say (step, _ ("Reading %s takes the states in %s to %s."), symbol, source,
               write_move (result, phrases));
  if (result->added->len > 0)
    /* Translators: ε or λ, a list of states, and a set of states. */
    pw_step_say (step, _ ("From there, %s moves add %s, which gives %s."),
                 pw_notation_empty_word (&self->lesson.notation),
                 pw_phrases_list (phrases, result->added), pw_phrases_set (phrases, result->set));
  say_destination (self, result, phrases, step);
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
               labels->len, pw_phrases_name (phrases, list));
}

static void
build_task (const PwSubsetLesson *self, guint index, PwStep *step)
{
  g_autoptr (PwPhrases) phrases =
      pw_phrases_new (self->construction->nfa.names, &self->lesson.notation);
  g_auto (PwTaskResult) result = pw_subset_work_out (self, index);
  Timing timing = get_timing (&result);

  show_edge (self, &result, &timing, step);
  if (result.task.state != PW_NO_STATE && result.task.symbol == PW_NO_SYMBOL) {
    pw_step_set_heading (step, _ ("The trap"));
    pw_step_say (
        step,
        _ ("The empty set holds no state that could move, so every symbol leads from ∅ back to ∅. A word that falls into the trap is rejected."));
  } else {
    show_tokens (self, &result, &timing, phrases, step);
    if (result.target != PW_NO_STATE)
      show_gathering (self, &result, &timing, phrases, step);
    if (result.task.state == PW_NO_STATE) {
      say_start (self, &result, phrases, step);
    } else {
      say_move (self, &result, phrases, step);
      say_other_symbols (self, index, result.task, phrases, step);
    }
  }
  pw_step_set_seconds (step, timing.end);
}

static void
build_introduction (const PwSubsetLesson *self, PwStep *step)
{
  const PwLessonInput *nfa = &self->construction->nfa;

  pw_step_add_pane (step, _ ("NFA"), nfa->drawn, NULL);
  pw_step_set_heading (step, _ ("The idea"));
  pw_step_say (
      step,
      _ ("An NFA can be in several states at once. The DFA keeps track of them all: each of its states stands for a set of NFA states. Only the sets that some word leads to are built."));
  if (pw_automaton_is_deterministic (nfa->automaton))
    pw_step_say (
        step,
        _ ("This automaton is deterministic already, so no set will hold more than one state."));
  step->duration = 0.3;
  step->milestone = TRUE;
}

void
pw_subset_build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  if (index == 0)
    build_introduction (self, step);
  else if (index < self->first_task)
    pw_lesson_input_show_splitting (&self->construction->nfa, _ ("NFA"), step);
  pw_subset_set_scene (self, index, index + 1, step);
  if (index + 1 == lesson->n_steps)
    pw_subset_build_summary (self, step);
  else if (index >= self->first_task)
    build_task (self, index, step);
}
