/* Making a DFA ready for minimization by hand.
 *
 * Both methods take a missing move to differ from every move that is there. That is only right when
 * no state is dead, so a DFA that is to stay partial loses its dead states first, and one that is
 * to be complete gets its trap first. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-geometry.h"
#include "pw-label.h"
#include "pw-layout.h"
#include "pw-naming.h"
#include "pw-reach.h"
#include "pw-route.h"

#define LONGEST_SET 10 /* Characters, as in {q0,q1,q2}. */

static void
clear_minimization (gpointer data)
{
  PwMinimization *self = data;

  pw_lesson_input_clear (&self->input);
  for (guint i = 0; i < self->n_openings; i++) {
    pw_diagram_free (self->openings[i].before);
    pw_diagram_free (self->openings[i].after);
  }
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->dfa, pw_automaton_free);
  g_strfreev (self->names);
  g_clear_pointer (&self->key, g_ref_string_release);
  g_free (self->lengths);
  g_free (self->class_of);
  g_clear_pointer (&self->merged, pw_diagram_free);
  g_clear_pointer (&self->tidied, pw_diagram_free);
  g_clear_pointer (&self->result, pw_diagram_free);
}

PwMinimization *
pw_minimization_ref (PwMinimization *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
pw_minimization_unref (PwMinimization *self)
{
  g_atomic_rc_box_release_full (self, clear_minimization);
}

/* Adds a step that leads from the present diagram to `after`, which it takes. */
static void
add_opening (PwMinimization *self, PwOpeningKind kind, PwDiagram *after)
{
  self->openings[self->n_openings++] = (PwOpening){ kind, self->diagram, pw_diagram_copy (after) };
  self->diagram = after;
}

/* The present diagram has no word or range, and no more symbols than one that compiled. */
static void
recompile (PwMinimization *self)
{
  g_clear_pointer (&self->dfa, pw_automaton_free);
  self->dfa = pw_diagram_compile (self->diagram, NULL);
}

/* The two diagrams have the same states in the same order, under other names. */
static void
set_key (PwMinimization *self, const PwDiagram *lettered, const PwDiagram *sets)
{
  g_autoptr (GString) key = g_string_new (NULL);

  for (guint i = 0; i < pw_diagram_n_states (sets); i++) {
    const char *letter = pw_diagram_state_at (lettered, i)->name,
               *set = pw_diagram_state_at (sets, i)->name;

    if (!g_str_equal (letter, set))
      g_string_append_printf (key, "%s%s\u00a0=\u00a0%s", key->len > 0 ? "\n" : "", letter, set);
  }
  g_clear_pointer (&self->key, g_ref_string_release);
  self->key = g_ref_string_new (key->str);
}

static gboolean
open_with_subsets (PwMinimization *self, const PwDiagram *diagram, const PwBudget *budget,
                   GError **error)
{
  PwDiagram *dfa = pw_diagram_determinize (diagram, &self->notation, budget, error);
  PwNotation by_sets = self->notation;

  if (dfa == NULL)
    return FALSE;
  if (pw_lesson_input_needs_splitting (&self->input))
    add_opening (self, PW_OPENING_SPLIT, pw_diagram_copy (self->input.diagram));
  add_opening (self, PW_OPENING_DETERMINIZE, dfa);
  if (self->notation.names != PW_NAMES_LETTERS && self->notation.names != PW_NAMES_NUMBERS)
    return TRUE;
  by_sets.names = PW_NAMES_SETS;

  g_autoptr (PwDiagram) sets = pw_diagram_determinize (diagram, &by_sets, budget, error);

  if (sets != NULL)
    set_key (self, dfa, sets);
  return sets != NULL;
}

static gboolean
open_with_dfa (PwMinimization *self, const PwDiagram *diagram, const PwBudget *budget,
               GError **error)
{
  const PwLessonInput *input = &self->input;
  g_autoptr (PwAutomaton) small_enough = pw_lesson_input_determinize (input, NULL, budget, error);

  if (small_enough == NULL)
    return FALSE;

  self->diagram = pw_diagram_copy (input->drawn);
  if (!pw_automaton_is_deterministic (input->automaton) &&
      !open_with_subsets (self, diagram, budget, error))
    return FALSE;
  add_opening (self, PW_OPENING_IDEA, pw_diagram_copy (self->diagram));
  if (pw_diagram_has_compound_labels (self->diagram))
    add_opening (self, PW_OPENING_SPLIT, pw_diagram_copy (input->diagram));
  recompile (self);
  self->n_given = self->dfa->n_states;
  return TRUE;
}

static gboolean
has_long_sets (const PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const char *name = pw_diagram_state_at (diagram, i)->name;

    if (*name == '{' && g_utf8_strlen (name, -1) > LONGEST_SET)
      return TRUE;
  }
  return FALSE;
}

/* A list of long sets is hard to read, so the states are renamed A, B, C. */
static void
abbreviate (PwMinimization *self)
{
  g_auto (GStrv) names = pw_diagram_name_states (self->diagram);
  g_autoptr (PwNamer) namer = pw_namer_new (PW_NAMES_LETTERS, (const char *const *) names);
  PwDiagram *lettered = pw_diagram_copy (self->diagram);

  for (guint32 q = 0; names[q] != NULL; q++) {
    PwState state = *pw_diagram_state_at (self->diagram, q);
    g_autofree char *letter =
        pw_namer_next (namer, &q, g_str_equal (names[q], PW_TRAP_NAME) ? 0 : 1);

    state.name = letter;
    pw_diagram_put_state (lettered, &state);
  }
  set_key (self, lettered, self->diagram);
  add_opening (self, PW_OPENING_ABBREVIATE, lettered);
  self->abbreviated = TRUE;
}

/* Takes `keep`. The alphabet stays whole, though the last edge that reads a symbol may go. */
static void
drop_states (PwMinimization *self, PwOpeningKind kind, guint8 *keep)
{
  g_autoptr (GArray) dropped = g_array_new (FALSE, FALSE, sizeof (PwId));
  g_autofree char *alphabet =
      g_ucs4_to_utf8 (self->dfa->n_symbols > 0 ? self->dfa->symbols : (gunichar[]){ 0 },
                      self->dfa->n_symbols, NULL, NULL, NULL);

  for (guint32 q = 0; q < self->dfa->n_states; q++)
    if (!keep[q])
      g_array_append_val (dropped, pw_diagram_state_at (self->diagram, q)->id);
  g_free (keep);
  if (dropped->len == 0)
    return;

  PwDiagram *rest = pw_diagram_copy (self->diagram);

  pw_diagram_remove (rest, (const PwId *) dropped->data, dropped->len);
  pw_diagram_set_alphabet (rest, alphabet);
  add_opening (self, kind, rest);
  recompile (self);
}

static void
add_trap (PwMinimization *self)
{
  const PwAutomaton *dfa = self->dfa;
  PwDiagram *complete = pw_diagram_copy (self->diagram);
  PwId trap = pw_diagram_add_state (complete, PW_TRAP_NAME, (PwPoint){ 0 });

  for (guint32 q = 0; q <= dfa->n_states; q++)
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      char label[8] = { 0 };

      g_unichar_to_utf8 (dfa->symbols[a], label);
      if (q == dfa->n_states || pw_automaton_step (dfa, q, a) == PW_NO_STATE)
        pw_diagram_add_transition (complete, pw_diagram_state_at (complete, q)->id, trap, label);
    }
  pw_layout_place (complete, &trap, 1);
  pw_route_near (complete, &trap, 1);
  add_opening (self, PW_OPENING_TRAP, complete);
  recompile (self);
}

static void
settle_missing_moves (PwMinimization *self)
{
  g_autofree guint8 *live = pw_automaton_find_live (self->dfa);

  self->is_empty = !live[self->dfa->start];
  if (self->is_empty)
    add_opening (self, PW_OPENING_EMPTY, pw_diagram_copy (self->diagram));
  else if (!pw_convert_keeps_trap (self->input.automaton, &self->notation))
    drop_states (self, PW_OPENING_DEAD, g_steal_pointer (&live));
  else if (pw_automaton_get_kind (self->dfa) == PW_KIND_PARTIAL_DFA)
    add_trap (self);
}

PwMinimization *
pw_minimization_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                     GError **error)
{
  g_autoptr (PwMinimization) self = g_atomic_rc_box_new0 (PwMinimization);

  if (notation != NULL)
    self->notation = *notation;
  if (!pw_lesson_input_init (&self->input, diagram, budget, error) ||
      !open_with_dfa (self, diagram, budget, error))
    return NULL;

  if (has_long_sets (self->diagram))
    abbreviate (self);
  drop_states (self, PW_OPENING_UNREACHABLE, pw_automaton_find_reachable (self->dfa));
  settle_missing_moves (self);
  self->names = pw_diagram_name_states (self->diagram);
  self->lengths = pw_minimization_find_rounds (self, FALSE);
  self->result = pw_diagram_minimize (diagram, &self->notation, budget, error);
  if (self->result == NULL || !pw_minimization_merge (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

PwRef
pw_minimization_get_ref (const PwMinimization *self, guint32 state)
{
  return pw_ref_state (0, self->diagram, state);
}

const char *
pw_minimization_get_name (const PwMinimization *self, PwPhrases *phrases, guint32 state)
{
  return pw_phrases_name (phrases, self->names[state]);
}

void
pw_minimization_set_scene (const PwMinimization *self, const PwDiagram *after, PwStep *step)
{
  pw_step_add_pane (step, _ ("DFA"), self->diagram, after);
  if (self->key != NULL)
    step->key = g_ref_string_acquire (self->key);
}

void
pw_minimization_show_move (const PwMinimization *self, guint32 state, guint32 symbol, PwTone tone,
                           double start, double end, PwStep *step)
{
  guint32 target = pw_automaton_step (self->dfa, state, symbol);
  g_autofree char *text = pw_symbol_to_text (self->dfa->symbols[symbol]);

  if (target != PW_NO_STATE)
    pw_step_travel (step, pw_ref_edge (0, self->diagram, state, target), tone, text, start, end);
  else
    pw_step_add_cue (step, PW_CUE_PERISH, pw_minimization_get_ref (self, state), start, end);
}

char *
pw_group_name (guint group)
{
  /* Translators: the very short name of a numbered group of states. */
  return g_strdup_printf (_ ("G%u"), group);
}

void
pw_minimization_show_groups (const PwMinimization *self, const guint16 *groups, double start,
                             double end, PwStep *step)
{
  for (guint32 q = 0; groups != NULL && q < self->dfa->n_states; q++)
    if (groups[q] != 0) {
      PwCue *cue =
          pw_step_add_cue (step, PW_CUE_GROUP, pw_minimization_get_ref (self, q), start, end);

      cue->number = groups[q];
      cue->text = pw_group_name (groups[q]);
    }
}
