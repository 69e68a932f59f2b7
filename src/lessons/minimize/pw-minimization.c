/* Making a DFA ready for minimization by hand.
 *
 * Both methods take a missing move to differ from every move that is there. That is only right when
 * no state is dead, so a DFA that is to stay partial loses its dead states first, and one that is
 * to be complete gets its trap first. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-label.h"
#include "pw-layout.h"
#include "pw-naming.h"
#include "pw-reach.h"
#include "pw-route.h"

#define LONGEST_SET 10 /* Characters, as in {q0,q1,q2}. */
/* Characters in all the names, past which a table of pairs is too wide. */
#define LONGEST_HEADINGS 80
#define LONG_NAME 5 /* Characters, on average. */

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
  for (guint i = 0; i < PW_MAX_LAYOUTS; i++)
    pw_diagram_free (self->layouts[i]);
  g_hash_table_unref (self->meanings);
  g_clear_pointer (&self->minimal, pw_automaton_free);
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

/* `meanings` has a text, perhaps empty, for each state of the present diagram. */
static void
set_meanings (PwMinimization *self, GStrv meanings)
{
  for (guint i = 0; meanings != NULL && meanings[i] != NULL; i++)
    if (*meanings[i] != '\0')
      g_hash_table_insert (self->meanings,
                           GUINT_TO_POINTER (pw_diagram_state_at (self->diagram, i)->id),
                           g_strdup (meanings[i]));
}

static GStrv
write_subsets (const PwMinimization *self, const PwSubsets *subsets, guint32 n_subsets, GStrv names)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->input.names, &self->notation);
  g_autoptr (GArray) set = pw_state_set_new ();
  GStrv texts = g_new0 (char *, g_strv_length (names) + 1);

  for (guint32 q = 0; names[q] != NULL; q++) {
    if (q < n_subsets)
      pw_subsets_get (subsets, q, set);
    texts[q] = g_strdup (q < n_subsets && *names[q] != '{' ? pw_phrases_set (phrases, set) : "");
  }
  return texts;
}

/* Takes `partial`, the DFA of `subsets`. */
static gboolean
open_with_subsets (PwMinimization *self, PwAutomaton *partial, const PwSubsets *subsets,
                   const PwBudget *budget, GError **error)
{
  guint32 n_subsets = partial->n_states;
  g_auto (PwStateNames) names = { 0 };
  g_autoptr (PwAutomaton) dfa =
      pw_convert_finish_dfa (partial, subsets, &(PwStateNames){ self->input.names },
                             &self->notation, &names, budget, error);
  PwDiagram *diagram =
      dfa != NULL
          ? pw_diagram_draw_automaton (dfa, (const char *const *) names.names, budget, error)
          : NULL;

  if (diagram == NULL)
    return FALSE;

  g_auto (GStrv) sets = write_subsets (self, subsets, n_subsets, names.names);

  add_opening (self, PW_OPENING_DETERMINIZE, diagram);
  set_meanings (self, sets);
  return TRUE;
}

static gboolean
is_computed (const PwMinimization *self)
{
  return !pw_automaton_is_deterministic (self->input.automaton);
}

static gboolean
open_with_dfa (PwMinimization *self, const PwBudget *budget, GError **error)
{
  const PwLessonInput *input = &self->input;
  g_autoptr (PwSubsets) subsets = NULL;
  /* For a DFA, this only checks that it is small enough. */
  g_autoptr (PwAutomaton) partial = pw_lesson_input_determinize (input, &subsets, budget, error);

  if (partial == NULL)
    return FALSE;

  self->diagram = pw_diagram_copy (input->drawn);
  if (pw_lesson_input_needs_splitting (input))
    add_opening (self, PW_OPENING_SPLIT, pw_diagram_copy (input->diagram));
  if (!is_computed (self))
    set_meanings (self, input->captions);
  else if (!open_with_subsets (self, g_steal_pointer (&partial), subsets, budget, error))
    return FALSE;
  recompile (self);
  self->n_given = self->dfa->n_states;
  return TRUE;
}

static gboolean
has_long_names (GStrv names, PwNameStyle style)
{
  glong total = 0;

  for (char **name = names; *name != NULL; name++) {
    if (style != PW_NAMES_AUTO && **name == '{' && g_utf8_strlen (*name, -1) > LONGEST_SET)
      return TRUE;
    total += g_utf8_strlen (*name, -1);
  }
  return total > LONGEST_HEADINGS && total > LONG_NAME * (glong) g_strv_length (names);
}

/* Long names are hard to read in a table, so the states are renamed A, B, C. The result keeps the
 * letters if its naming style does. */
static gboolean
abbreviate (PwMinimization *self, const PwBudget *budget, GError **error)
{
  g_auto (GStrv) names = pw_diagram_name_states (self->diagram);
  gboolean lasts = self->notation.names == PW_NAMES_AUTO &&
                   pw_auto_names_need_letters ((const char *const *) names);

  if (!lasts && !has_long_names (names, self->notation.names))
    return TRUE;

  g_auto (PwStateNames) letters = pw_auto_name_letters ((const char *const *) names);
  g_autoptr (PwDiagram) lettered = pw_diagram_copy (self->diagram);

  for (guint32 q = 0; names[q] != NULL; q++) {
    PwState state = *pw_diagram_state_at (self->diagram, q);

    state.name = letters.names[q];
    pw_diagram_put_state (lettered, &state);
  }
  if (is_computed (self) && !pw_layout (lettered, PW_LAYOUT_LAYERED, budget, error))
    return FALSE;
  add_opening (self, PW_OPENING_ABBREVIATE, g_steal_pointer (&lettered));
  set_meanings (self, letters.captions);
  self->abbreviated = !lasts;
  return TRUE;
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

/* The first layout has the states that are dropped and the trap that is added. */
static gboolean
finish_layouts (PwMinimization *self, const PwBudget *budget, GError **error)
{
  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++)
    pw_diagram_put_state (self->layouts[0], pw_diagram_state_at (self->diagram, i));
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++)
    pw_diagram_put_edge (self->layouts[0], pw_diagram_edge_at (self->diagram, i));
  return !is_computed (self) || pw_draw_wide (self->layouts[0], &self->layouts[1], budget, error);
}

static void
add_examples (PwMinimization *self)
{
  guint32 pair[2];

  if (self->is_empty)
    return;
  if (pw_minimization_find_different (self, pair))
    add_opening (self, PW_OPENING_DIFFERENT, pw_diagram_copy (self->diagram));
  if (pw_minimization_find_equivalent (self, pair))
    add_opening (self, PW_OPENING_EQUIVALENT, pw_diagram_copy (self->diagram));
  add_opening (self, PW_OPENING_PLAN, pw_diagram_copy (self->diagram));
}

PwMinimization *
pw_minimization_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                     GError **error)
{
  g_autoptr (PwMinimization) self = g_atomic_rc_box_new0 (PwMinimization);

  if (notation != NULL)
    self->notation = *notation;
  self->meanings = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  if (!pw_lesson_input_init (&self->input, diagram, budget, error) ||
      !open_with_dfa (self, budget, error) || !abbreviate (self, budget, error))
    return NULL;

  self->layouts[0] = pw_diagram_copy (self->diagram);
  drop_states (self, PW_OPENING_UNREACHABLE, pw_automaton_find_reachable (self->dfa));
  settle_missing_moves (self);
  self->names = pw_diagram_name_states (self->diagram);
  self->lengths = pw_minimization_find_rounds (self, FALSE);
  add_examples (self);
  self->result = pw_diagram_minimize (diagram, &self->notation, budget, error);
  if (self->result == NULL || !finish_layouts (self, budget, error) ||
      !pw_minimization_merge (self, budget, error))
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
  pw_pane_set_layouts (pw_step_add_pane (step, _ ("DFA"), self->diagram, after), self->layouts[0],
                       self->layouts[1]);
}

void
pw_minimization_link_heading (const PwMinimization *self, PwCell *cell, guint pane,
                              const PwState *state)
{
  const char *meaning = g_hash_table_lookup (self->meanings, GUINT_TO_POINTER (state->id));

  pw_cell_add_ref (cell, (PwRef){ pane, state->id });
  if (meaning != NULL)
    cell->detail = g_strdup_printf ("%s = %s", state->name, meaning);
}

guint
pw_minimization_get_part (const PwMinimization *self, guint n_own, guint index)
{
  guint result = self->n_openings + n_own + pw_minimization_is_merge (self, 0);

  if (index < self->n_openings && self->openings[index].kind < PW_OPENING_UNREACHABLE)
    return index;
  return index < result ? PW_N_OPENINGS : PW_N_OPENINGS + 1;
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
pw_minimization_show_groups (const PwMinimization *self, const PwGroupTag *groups, double start,
                             double end, PwStep *step)
{
  for (guint32 q = 0; groups != NULL && q < self->dfa->n_states; q++)
    if (groups[q].number != 0) {
      PwCue *cue =
          pw_step_add_cue (step, PW_CUE_GROUP, pw_minimization_get_ref (self, q), start, end);

      cue->number = groups[q].number;
      cue->color = groups[q].color;
      cue->text = pw_group_name (groups[q].number);
    }
}
