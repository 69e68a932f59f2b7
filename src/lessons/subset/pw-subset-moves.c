/* One move of a set of NFA states and its ε-closure, as the construction and the runs both show it.
 */

#include "pw-subset-private.h"

#include <glib/gi18n.h>

#define MOST_COLOURED_MEMBERS 24

/* In seconds. */
#define LEAD_IN 0.7
#define MOVE_TIME 1.1
#define WAVE_TIME 0.55
#define LONGEST_CLOSURE 2.2

PwMoveTiming
pw_subset_time_move (const PwTaskResult *result)
{
  PwMoveTiming timing = { .move = LEAD_IN };

  timing.closure = timing.move + (result->task.state != PW_NO_STATE ? MOVE_TIME : 0);
  timing.wave = MIN (WAVE_TIME, LONGEST_CLOSURE / MAX (result->n_waves, 1));
  timing.gather = timing.closure + timing.wave * result->n_waves + 0.2;
  return timing;
}

static PwRef
nfa_state (const PwSubsetLesson *self, guint32 state)
{
  return pw_ref_state (PW_NFA_PANE, self->construction->nfa.diagram, state);
}

void
pw_subset_add_nfa_pane (const PwSubsetLesson *self, PwStep *step)
{
  const PwDiagram *diagram = self->construction->nfa.diagram;
  /* Translators: in the key to a lesson's colours; %s is ε or λ. */
  g_autofree char *closure =
      g_strdup_printf (_ ("added by %s moves"), pw_notation_empty_word (&self->lesson.notation));

  pw_pane_set_layouts (pw_step_add_pane (step, _ ("NFA"), diagram, NULL), diagram, NULL);
  /* Translators: in the key to a lesson's colours: the states that a move starts from. */
  pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("moving from"));
  /* Translators: in the key to a lesson's colours: the states that a move arrives in. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("arriving in"));
  if (self->construction->has_epsilon)
    pw_step_add_key (step, PW_TONE_CLOSURE, 0, closure);
}

void
pw_subset_light (const PwSubsetLesson *self, const GArray *set, PwTone tone, double start,
                 double end, PwStep *step)
{
  for (guint i = 0; i < set->len; i++)
    pw_step_light (step, nfa_state (self, pw_state_set_at (set, i)), tone, start, end);
}

/* Tokens run along the symbol's edges and then spread along ε edges. */
void
pw_subset_show_move (const PwSubsetLesson *self, const PwTaskResult *result, PwPhrases *phrases,
                     PwStep *step)
{
  const PwLessonInput *nfa = &self->construction->nfa;
  PwMoveTiming timing = pw_subset_time_move (result);
  double arrived = timing.closure - 0.2;

  pw_subset_light (self, result->source, PW_TONE_FOCUS, 0, 0.3, step);
  pw_subset_light (self, result->moved, PW_TONE_MOVE, arrived - 0.1, arrived + 0.15, step);
  for (guint i = 0; i < result->arrivals->len; i++) {
    PwArrival arrival = g_array_index (result->arrivals, PwArrival, i);
    PwRef edge = pw_ref_edge (PW_NFA_PANE, nfa->diagram, arrival.from, arrival.to);
    double end = timing.closure + arrival.wave * timing.wave;

    if (arrival.wave == 0) {
      pw_step_travel (step, edge, PW_TONE_MOVE,
                      pw_phrases_symbol (phrases, nfa->automaton, result->task.symbol), timing.move,
                      arrived);
      continue;
    }
    pw_step_travel (step, edge, PW_TONE_CLOSURE,
                    pw_phrases_symbol (phrases, nfa->automaton, PW_EPSILON), end - timing.wave,
                    end);
    pw_step_light (step, nfa_state (self, arrival.to), PW_TONE_CLOSURE, end - 0.1, end + 0.15);
  }
}

void
pw_subset_show_gathering (const PwSubsetLesson *self, const PwTaskResult *result, PwRef target,
                          double end, PwPhrases *phrases, PwStep *step)
{
  PwCue *gather =
      pw_step_add_cue (step, PW_CUE_GATHER, target, pw_subset_time_move (result).gather, end);

  gather->tone = PW_TONE_MOVE;
  gather->text = g_strdup (pw_phrases_set (phrases, result->set));
  for (guint i = 0; i < result->set->len; i++)
    pw_cue_add_source (gather, nfa_state (self, pw_state_set_at (result->set, i)));
}

void
pw_subset_write_set (const PwTaskResult *result, PwPhrases *phrases, PwStep *step)
{
  if (result->added->len == 0 || result->set->len > MOST_COLOURED_MEMBERS) {
    pw_step_write (step, result->added->len == 0 ? PW_TONE_MOVE : PW_TONE_NONE, "%s",
                   pw_phrases_set (phrases, result->set));
    return;
  }

  g_autoptr (GArray) members = pw_phrases_sort (phrases, result->set);

  for (guint i = 0; i < members->len; i++) {
    guint32 q = pw_state_set_at (members, i);

    pw_step_write (step, PW_TONE_NONE, i == 0 ? "{" : ",");
    pw_step_write (step, pw_state_set_has (result->moved, q) ? PW_TONE_MOVE : PW_TONE_CLOSURE, "%s",
                   pw_phrases_state (phrases, q));
  }
  pw_step_write (step, PW_TONE_NONE, "}");
}
