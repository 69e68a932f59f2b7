/* The steps that come before either method of minimization. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-compile.h"

/* The states of `diagram` that `other` lacks. */
static GArray *
find_difference (const PwDiagram *diagram, const PwDiagram *other)
{
  GArray *states = pw_state_set_new ();

  for (guint32 q = 0; q < pw_diagram_n_states (diagram); q++)
    if (!pw_diagram_contains (other, pw_diagram_state_at (diagram, q)->id))
      pw_state_set_add (states, q);
  return states;
}

/* Lights every state and edge of `diagram` that `other` lacks, and then lets it change. */
static void
show_difference (const PwDiagram *diagram, const PwDiagram *other, PwTone tone, PwStep *step)
{
  guint n_states = pw_diagram_n_states (diagram);

  for (guint i = 0; i < n_states + pw_diagram_n_edges (diagram); i++) {
    PwRef item = { 0, i < n_states ? pw_diagram_state_at (diagram, i)->id
                                   : pw_diagram_edge_at (diagram, i - n_states)->id };

    if (!pw_diagram_contains (other, item.id)) {
      pw_step_light (step, item, tone, 0, 0.6);
      if (tone == PW_TONE_BAD)
        pw_step_add_cue (step, PW_CUE_CHANGE, item, 1.6, 2.8);
      else
        pw_step_add_cue (step, PW_CUE_CHANGE, item, i < n_states ? 0.2 : 1, i < n_states ? 1 : 2.8);
    }
  }
  pw_step_set_seconds (step, 3);
}

static void
say_drop (const PwMinimization *self, const PwOpening *opening, PwStep *step)
{
  g_auto (GStrv) names = pw_diagram_name_states (opening->before);
  g_autoptr (PwPhrases) phrases = pw_phrases_new (names, &self->notation);
  g_autoptr (GArray) dropped = find_difference (opening->before, opening->after);
  const char *list = pw_phrases_list (phrases, dropped);

  if (opening->kind == PW_OPENING_UNREACHABLE) {
    pw_step_say (
        step,
        ngettext ("No word leads from the start to %s. It plays no part, so it is removed.",
                  "No word leads from the start to %s. They play no part, so they are removed.",
                  dropped->len),
        list);
  } else {
    pw_step_say (
        step,
        ngettext (
            "No word leads from %s to an accepting state. A move to such a dead state rejects, just as a missing move does, so it is removed.",
            "No word leads from %s to an accepting state. A move to such dead states rejects, just as a missing move does, so they are removed.",
            dropped->len),
        list);
  }
}

static void
build_drop (const PwMinimization *self, const PwOpening *opening, PwStep *step)
{
  show_difference (opening->before, opening->after, PW_TONE_BAD, step);
  pw_step_set_heading (step, opening->kind == PW_OPENING_UNREACHABLE ? _ ("Unreachable states")
                                                                     : _ ("Dead states"));
  say_drop (self, opening, step);
}

void
pw_minimization_say_dropped (const PwMinimization *self, PwStep *step)
{
  for (const PwOpening *opening = self->openings; opening < self->openings + self->n_openings;
       opening++)
    if (opening->kind == PW_OPENING_UNREACHABLE || opening->kind == PW_OPENING_DEAD)
      say_drop (self, opening, step);
}

static void
build_determinize (const PwMinimization *self, const PwOpening *opening, PwStep *step)
{
  guint n_states = pw_diagram_n_states (opening->after);

  /* The wide layout is of the DFA with its final names. */
  const PwDiagram *wide = opening[1].kind != PW_OPENING_ABBREVIATE ? self->layouts[1] : NULL;

  pw_pane_set_layouts (pw_step_add_pane (step, _ ("NFA"), opening->before, NULL), opening->before,
                       NULL);
  pw_pane_set_layouts (pw_step_add_pane (step, _ ("DFA"), opening->after, NULL), opening->after,
                       wide);
  pw_step_set_heading (step, _ ("First, a DFA"));
  pw_step_say (
      step,
      ngettext (
          "Only a DFA can be minimized, and this automaton is not deterministic. Subset construction turns it into a DFA of %u state.",
          "Only a DFA can be minimized, and this automaton is not deterministic. Subset construction turns it into a DFA of %u states.",
          n_states),
      n_states);
  step->duration = 0.3;
}

static void
build_abbreviation (const PwMinimization *self, const PwOpening *opening, PwStep *step)
{
  pw_pane_set_layouts (pw_step_add_pane (step, _ ("DFA"), opening->before, opening->after),
                       opening->after, self->layouts[1]);
  pw_step_set_heading (step, _ ("Shorter names"));
  if (self->abbreviated)
    pw_step_say (
        step,
        _ ("What the states stand for no longer matters, and their names are long. So until the end they go by letters."));
  else
    pw_step_say (
        step,
        _ ("What the states stand for no longer matters, and their names are long. So from now on they go by letters."));
}

static void
build_on_dfa (const PwMinimization *self, const PwOpening *opening, const char *plan, PwStep *step)
{
  pw_pane_set_layouts (pw_step_add_pane (step, _ ("DFA"), opening->before, opening->after),
                       self->layouts[0], self->layouts[1]);
  switch (opening->kind) {
  case PW_OPENING_TRAP:
    show_difference (opening->after, opening->before, PW_TONE_MOVE, step);
    pw_step_set_heading (step, _ ("The trap"));
    pw_step_say (
        step,
        _ ("The result is to have every move. So the missing moves now lead to a trap ∅, which does not accept and is never left."));
    break;
  case PW_OPENING_EMPTY:
    pw_step_set_heading (step, _ ("The empty language"));
    pw_step_say (
        step,
        _ ("No accepting state can be reached, so the language is empty. Every word is rejected from every state, so all the states are equivalent."));
    break;
  case PW_OPENING_DIFFERENT:
    pw_minimization_build_different (self, step);
    break;
  case PW_OPENING_EQUIVALENT:
    pw_minimization_build_equivalent (self, step);
    break;
  case PW_OPENING_PLAN:
    pw_step_set_heading (step, _ ("The plan"));
    pw_step_say (
        step,
        _ ("Two states are equivalent if no word tells them apart, and then one can do the work of both."));
    pw_step_say (step, "%s", plan);
    step->duration = 0.3;
    break;
  default:
    build_drop (self, opening, step);
  }
}

void
pw_minimization_build_opening (const PwMinimization *self, guint index, const char *plan,
                               PwStep *step)
{
  const PwOpening *opening = &self->openings[index];

  step->milestone = TRUE;
  if (opening->kind == PW_OPENING_SPLIT)
    pw_lesson_input_show_splitting (
        &self->input, pw_automaton_is_deterministic (self->input.automaton) ? _ ("DFA") : _ ("NFA"),
        step);
  else if (opening->kind == PW_OPENING_DETERMINIZE)
    build_determinize (self, opening, step);
  else if (opening->kind == PW_OPENING_ABBREVIATE)
    build_abbreviation (self, opening, step);
  else
    build_on_dfa (self, opening, plan, step);
}
