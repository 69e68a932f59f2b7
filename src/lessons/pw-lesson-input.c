#include "pw-lesson-input.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-geometry.h"
#include "pw-label.h"
#include "pw-layout.h"
#include "pw-lesson.h"
#include "pw-route.h"

#define LEAST_GAP 20 /* Room for an arrow and its label. */
#define FEWEST_WIDE_STATES 7U
#define MOST_WIDE_STATES 40U
#define MOST_DRAWN_STATES 2000U /* Past it a step could not be built between two frames. */

static PwDiagram *
tidy_up (const PwDiagram *diagram)
{
  PwDiagram *copy = pw_diagram_copy (diagram);
  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_autofree PwId *notes = g_new (PwId, pw_diagram_n_notes (diagram) + 1);

  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    notes[i] = pw_diagram_note_at (diagram, i)->id;
  pw_diagram_remove (copy, notes, pw_diagram_n_notes (diagram));
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    PwState state = *pw_diagram_state_at (diagram, i);

    state.name = names[i];
    state.caption = NULL;
    pw_diagram_put_state (copy, &state);
  }
  return copy;
}

static gboolean
is_crowded (const PwDiagram *diagram, guint index)
{
  PwRect room =
      pw_rect_grow (pw_state_get_bounds (pw_diagram_state_at (diagram, index)), LEAST_GAP);

  for (guint i = 0; i < index; i++)
    if (pw_rect_overlaps (room, pw_state_get_bounds (pw_diagram_state_at (diagram, i))))
      return TRUE;
  return FALSE;
}

/* The states inside words lie along their edges if they fit there; if not, all is laid out anew. */
static gboolean
settle_new_states (PwLessonInput *self, const PwBudget *budget, GError **error)
{
  g_autoptr (GArray) added = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint i = pw_diagram_n_states (self->drawn); i < pw_diagram_n_states (self->diagram); i++) {
    if (is_crowded (self->diagram, i))
      return pw_layout (self->diagram, PW_LAYOUT_LAYERED, budget, error);
    g_array_append_val (added, pw_diagram_state_at (self->diagram, i)->id);
  }
  if (added->len > 0)
    pw_route_near (self->diagram, (const PwId *) added->data, added->len);
  return TRUE;
}

gboolean
pw_lesson_input_init (PwLessonInput *self, const PwDiagram *diagram, const PwBudget *budget,
                      GError **error)
{
  self->automaton = pw_diagram_compile (diagram, error);
  if (self->automaton == NULL || !pw_automaton_check_start (self->automaton, error))
    return FALSE;
  if (self->automaton->n_states > MOST_DRAWN_STATES) {
    g_set_error (error, PW_ERROR, PW_ERROR_TOO_LONG,
                 _ ("This automaton has more than %u states, too many to show in a lesson."),
                 MOST_DRAWN_STATES);
    return FALSE;
  }

  PwStateNames names = pw_diagram_get_state_names (diagram);

  self->names = names.names;
  self->captions = names.captions;
  self->drawn = tidy_up (diagram);
  self->diagram = pw_diagram_split_labels (self->drawn, error);
  return self->diagram != NULL && settle_new_states (self, budget, error);
}

void
pw_lesson_input_clear (PwLessonInput *self)
{
  g_clear_pointer (&self->drawn, pw_diagram_free);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->automaton, pw_automaton_free);
  g_clear_pointer (&self->names, g_strfreev);
  g_clear_pointer (&self->captions, g_strfreev);
}

PwAutomaton *
pw_lesson_input_determinize (const PwLessonInput *self, PwSubsets **subsets, const PwBudget *budget,
                             GError **error)
{
  PwBudget small = budget != NULL ? *budget : (PwBudget){ 0 };
  guint most = MIN (PW_LESSON_MAX_STATES, PW_MAX_TABLE_CELLS / MAX (self->automaton->n_symbols, 1));
  gboolean own_limit = small.max_states == 0 || small.max_states > most;
  g_autoptr (GError) failure = NULL;

  if (own_limit)
    small.max_states = most;

  PwAutomaton *dfa = pw_determinize (self->automaton, subsets, &small, &failure);

  if (own_limit && g_error_matches (failure, PW_ERROR, PW_ERROR_LIMIT))
    g_set_error (error, PW_ERROR, PW_ERROR_TOO_LONG,
                 _ ("The DFA has more than %u states, too many to go through step by step."), most);
  else if (failure != NULL)
    g_propagate_error (error, g_steal_pointer (&failure));
  return dfa;
}

gboolean
pw_draw_wide (const PwDiagram *diagram, PwDiagram **wide, const PwBudget *budget, GError **error)
{
  guint n = pw_diagram_n_states (diagram);

  *wide = n >= FEWEST_WIDE_STATES && n <= MOST_WIDE_STATES ? pw_diagram_copy (diagram) : NULL;
  return *wide == NULL || pw_layout (*wide, PW_LAYOUT_WIDE, budget, error);
}

gboolean
pw_lesson_input_needs_splitting (const PwLessonInput *self)
{
  return pw_diagram_has_compound_labels (self->drawn);
}

void
pw_lesson_input_show_splitting (const PwLessonInput *self, const char *title, PwStep *step)
{
  const char *word = NULL, *range = NULL;

  PwPane *pane = pw_step_add_pane (step, title, self->drawn, self->diagram);

  pane->extent = pw_diagram_get_bounds (self->diagram);
  for (guint i = 0; i < pw_diagram_n_states (self->drawn); i++)
    pw_step_add_cue (step, PW_CUE_CHANGE, (PwRef){ 0, pw_diagram_state_at (self->drawn, i)->id },
                     0.2, 1.4);
  for (guint i = 0; i < pw_diagram_n_edges (self->drawn); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->drawn, i);

    for (const char *const *label = edge->labels; *label != NULL; label++) {
      PwLabelKind kind = pw_label_classify (*label, NULL, NULL);
      const char **example = kind == PW_LABEL_WORD ? &word : &range;

      if (kind != PW_LABEL_WORD && kind != PW_LABEL_RANGE)
        continue;
      *example = *example != NULL ? *example : *label;
      pw_step_light (step, (PwRef){ 0, edge->id }, PW_TONE_FOCUS, 0, 0.6);
      pw_step_add_cue (step, PW_CUE_CHANGE, (PwRef){ 0, edge->id }, 1, 1.8);
    }
  }
  for (guint i = pw_diagram_n_states (self->drawn); i < pw_diagram_n_states (self->diagram); i++) {
    PwRef state = { 0, pw_diagram_state_at (self->diagram, i)->id };

    pw_step_add_cue (step, PW_CUE_CHANGE, state, 1.2, 1.9);
    pw_step_light (step, state, PW_TONE_FOCUS, 1.2, 1.9);
  }
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++) {
    PwRef edge = { 0, pw_diagram_edge_at (self->diagram, i)->id };

    if (!pw_diagram_contains (self->drawn, edge.id)) {
      pw_step_add_cue (step, PW_CUE_CHANGE, edge, 1.8, 2.8);
      pw_step_light (step, edge, PW_TONE_FOCUS, 1.7, 1.8);
    }
  }
  pw_step_set_seconds (step, 3);

  pw_step_set_heading (step, _ ("One symbol at a time"));
  pw_step_say (step,
               _ ("The method reads one symbol at a time, so longer labels are split first."));
  if (word != NULL)
    pw_step_say (step, _ ("A word such as “%s” becomes a chain of moves through new states."),
                 word);
  if (range != NULL)
    pw_step_say (step, _ ("A range such as %s becomes one move for each of its symbols."), range);
  step->milestone = TRUE;
}
