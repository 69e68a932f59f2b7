/* Minimal DFAs are numbered breadth-first, so state i of one is the match of state i of the other.
 * The first step shows the whole matching; each later one checks the moves of one pair. */
#include "pw-equivalence-lesson.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-label.h"
#include "pw-lesson-private.h"
#include "pw-state-set.h"

#define LARGEST_NFA_WITH_SETS 6 /* The sets of a larger NFA are too long to serve as names. */

typedef struct {
  PwLesson parent;
  char *titles[2];
  PwDiagram *dfas[2];
  guint n_states;
} MatchLesson;

static const PwState *
state_at (const MatchLesson *self, guint pane, guint index)
{
  return pw_diagram_state_at (self->dfas[pane], index);
}

static PwRef
state_ref (const MatchLesson *self, guint pane, guint index)
{
  return pw_ref_state (pane, self->dfas[pane], index);
}

static void
check_pair (const MatchLesson *self, guint index, PwStep *step)
{
  guint n_edges = 0;

  pw_step_set_heading (step, _ ("Equivalent: pair %u of %u"), index + 1, self->n_states);
  pw_step_say (step, "%s",
               state_at (self, 0, index)->accepting ? _ ("Both states accept.")
                                                    : _ ("Neither state accepts."));
  pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("the pair"));
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("where a symbol leads it"));

  for (guint pane = 0; pane < 2; pane++) {
    pw_step_light (step, state_ref (self, pane, index), PW_TONE_FOCUS, 0, 0.2);
    for (guint i = 0; i < pw_diagram_n_edges (self->dfas[pane]); i++) {
      const PwEdge *edge = pw_diagram_edge_at (self->dfas[pane], i);

      if (edge->from != state_at (self, pane, index)->id)
        continue;
      pw_step_travel (step, (PwRef){ pane, edge->id }, PW_TONE_MOVE, NULL, 0.2, 0.9);
      if (pane == 0) {
        g_autofree char *symbols = pw_labels_to_text (edge->labels, &self->parent.notation);

        /* Translators: one or more symbols, then the number of a pair of matched states. */
        pw_step_say (step, _ ("On %s both move to pair %u."), symbols,
                     pw_diagram_index_of (self->dfas[0], edge->to) + 1);
        n_edges++;
      }
    }
  }
  if (n_edges == 0)
    pw_step_say (step, _ ("From here, neither can read on to an accepting state."));
}

static void
build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const MatchLesson *self = (const MatchLesson *) lesson;

  for (guint pane = 0; pane < 2; pane++) {
    pw_pane_set_layouts (pw_step_add_pane (step, self->titles[pane], self->dfas[pane], NULL),
                         self->dfas[pane], NULL);
    for (guint q = 0; q < self->n_states; q++) {
      PwCue *cue = pw_step_add_cue (step, PW_CUE_GROUP, state_ref (self, pane, q), 0, 0);

      cue->number = q + 1;
      cue->color = PW_GROUP_GREY;
      cue->text = g_strdup_printf ("%u", q + 1);
    }
  }
  if (index > 0) {
    check_pair (self, index - 1, step);
    return;
  }

  step->milestone = TRUE;
  pw_step_set_heading (step, _ ("Equivalent"));
  pw_step_say (
      step,
      ngettext (
          "The two accept exactly the same words: but for names, they have the same minimal DFA, of %u state.",
          "The two accept exactly the same words: but for names, they have the same minimal DFA, of %u states.",
          self->n_states),
      self->n_states);
  pw_step_say (step, _ ("States with the same number match."));
}

static PwTable *
build_table (const PwLesson *lesson, guint index)
{
  const MatchLesson *self = (const MatchLesson *) lesson;
  PwTable *table = pw_table_new (_ ("Matched states"), self->n_states + 1, 3, 1);

  pw_table_set (table, 0, 0, _ ("Pair"));
  pw_table_set (table, 0, 1, self->titles[0]);
  pw_table_set (table, 0, 2, self->titles[1]);
  for (guint q = 0; q < self->n_states; q++) {
    g_autofree char *number = g_strdup_printf ("%u", q + 1);

    for (guint column = 0; column < 3; column++) {
      PwCell *cell = pw_table_set (table, q + 1, column,
                                   column == 0 ? number : state_at (self, column - 1, q)->name);

      cell->step = q + 1;
      cell->color = column == 0 ? PW_GROUP_GREY : 0;
      cell->tone = column > 0 && index == q + 1 ? PW_TONE_FOCUS : PW_TONE_NONE;
      pw_cell_add_ref (cell, state_ref (self, 0, q));
      pw_cell_add_ref (cell, state_ref (self, 1, q));
    }
  }
  return table;
}

static guint
trace (const PwLesson *lesson, guint index, PwRef state, GArray *related)
{
  const MatchLesson *self = (const MatchLesson *) lesson;

  if (state.pane > 1 || pw_diagram_get_state (self->dfas[state.pane], state.id) == NULL)
    return G_MAXUINT;

  guint q = pw_diagram_index_of (self->dfas[state.pane], state.id);
  PwRef match = state_ref (self, 1 - state.pane, q);

  g_array_append_val (related, match);
  return q + 1;
}

static void
finalize (PwLesson *lesson)
{
  MatchLesson *self = (MatchLesson *) lesson;

  for (guint pane = 0; pane < 2; pane++) {
    g_free (self->titles[pane]);
    g_clear_pointer (&self->dfas[pane], pw_diagram_free);
  }
}

/* Without a trap, which would tell two alphabets apart. */
static PwDiagram *
minimize (const PwDiagram *diagram, PwNotation notation, const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);
  g_auto (GStrv) names = automaton != NULL ? pw_diagram_name_states (diagram) : NULL;
  g_auto (PwStateNames) minimal_names = { 0 };

  if (automaton == NULL)
    return NULL;
  notation.trap = PW_TRAP_PARTIAL;
  if (!pw_automaton_is_deterministic (automaton) && automaton->n_states > LARGEST_NFA_WITH_SETS)
    notation.names = PW_NAMES_LETTERS;

  g_autoptr (PwAutomaton) minimal = pw_convert_to_minimal (
      automaton, &(PwStateNames){ names }, &notation, &minimal_names, budget, error);

  if (minimal == NULL)
    return NULL;
  if (minimal->n_states > PW_LESSON_MAX_STATES) {
    g_set_error (error, PW_ERROR, PW_ERROR_TOO_LONG,
                 _ ("The minimal DFA has more than %u states, too many to show side by side."),
                 PW_LESSON_MAX_STATES);
    return NULL;
  }
  return pw_diagram_draw_automaton (minimal, (const char *const *) minimal_names.names, budget,
                                    error);
}

PwLesson *
pw_equivalence_lesson_new (const PwDiagram *const diagrams[2], const char *const titles[2],
                           const PwNotation *notation, const PwBudget *budget, GError **error)
{
  static const PwLessonClass match_class = {
    .build_step = build_step,
    .build_table = build_table,
    .trace = trace,
    .finalize = finalize,
  };
  g_autoptr (PwLesson) lesson =
      pw_lesson_alloc (sizeof (MatchLesson), &match_class, _ ("Equivalent Automata"), notation);
  MatchLesson *self = (MatchLesson *) lesson;

  for (guint pane = 0; pane < 2; pane++) {
    self->titles[pane] = g_strdup (titles[pane]);
    self->dfas[pane] = minimize (diagrams[pane], lesson->notation, budget, error);
    if (self->dfas[pane] == NULL)
      return NULL;
  }
  self->n_states = pw_diagram_n_states (self->dfas[0]);
  g_return_val_if_fail (pw_diagram_n_states (self->dfas[1]) == self->n_states, NULL);
  lesson->n_steps = self->n_states + 1;
  lesson->result = pw_diagram_copy (self->dfas[0]);
  return g_steal_pointer (&lesson);
}
