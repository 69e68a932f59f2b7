#include "pw-convert.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-complete.h"
#include "pw-determinize.h"
#include "pw-layout.h"
#include "pw-minimize.h"
#include "pw-naming.h"
#include "pw-reach.h"

/* A drawn transition takes a hundred times the memory of a move, and running out of memory while
 * drawing would abort the program. */
#define MOST_DRAWN_MOVES 1000000U

static const PwNotation default_notation;

/* Takes `dfa`, which may be NULL after a failure. */
static PwAutomaton *
apply_trap (PwAutomaton *dfa, gboolean complete, const PwBudget *budget, GError **error)
{
  if (dfa == NULL || !complete || pw_automaton_get_kind (dfa) == PW_KIND_DFA)
    return dfa;

  PwAutomaton *completed = pw_automaton_complete (dfa, budget, error);

  pw_automaton_free (dfa);
  return completed;
}

/* States from `n_subsets` on are the trap. Fails only when cancelled. */
static gboolean
name_subsets (const PwSubsets *subsets, guint32 n_subsets, guint32 n_states,
              const char *const *names, PwNameStyle style, PwStateNames *result,
              const PwBudget *budget, GError **error)
{
  g_autoptr (PwNamer) namer = pw_namer_new (style, names);
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_auto (GStrv) texts = g_new0 (char *, n_states + 1);
  guint largest = 0;

  for (guint32 q = 0; q < n_states; q++) {
    if (!pw_budget_report (budget, _ ("Naming states"), q, n_states, error))
      return FALSE;
    g_array_set_size (members, 0);
    if (q < n_subsets)
      pw_subsets_get (subsets, q, members);
    texts[q] = pw_namer_next (namer, (const guint32 *) members->data, members->len);
    largest = MAX (largest, members->len);
  }
  if (style == PW_NAMES_AUTO && largest > PW_MOST_SHOWN_MEMBERS)
    *result = pw_auto_name_letters ((const char *const *) texts);
  else
    *result = (PwStateNames){ g_steal_pointer (&texts) };
  return TRUE;
}

PwAutomaton *
pw_convert_finish_dfa (PwAutomaton *dfa, const PwSubsets *subsets, const PwStateNames *names,
                       const PwNotation *notation, PwStateNames *result_names,
                       const PwBudget *budget, GError **error)
{
  guint32 n_subsets = dfa->n_states;

  /* Add the trap as a new state. pw_automaton_complete () would turn a lone rejecting state into
   * the trap, but here that state is the start subset, which is never empty. */
  if (notation->trap != PW_TRAP_PARTIAL && pw_automaton_get_kind (dfa) != PW_KIND_DFA) {
    g_autoptr (PwAutomaton) partial = dfa;

    dfa = pw_automaton_add_trap (partial, budget, error);
  }
  if (dfa != NULL && names != NULL && dfa->n_states <= PW_MAX_DIAGRAM_STATES &&
      !name_subsets (subsets, n_subsets, dfa->n_states, (const char *const *) names->names,
                     notation->names, result_names, budget, error))
    g_clear_pointer (&dfa, pw_automaton_free);
  return dfa;
}

/* As pw_convert_to_dfa (), but a result that is too large for a diagram is left without names. */
static PwAutomaton *
determinize (const PwAutomaton *nfa, const PwStateNames *names, const PwNotation *notation,
             PwStateNames *result_names, const PwBudget *budget, GError **error)
{
  g_autoptr (PwSubsets) subsets = NULL;
  PwAutomaton *dfa = pw_determinize (nfa, names != NULL ? &subsets : NULL, budget, error);

  return dfa != NULL
             ? pw_convert_finish_dfa (dfa, subsets, names, notation, result_names, budget, error)
             : NULL;
}

PwAutomaton *
pw_convert_to_dfa (const PwAutomaton *automaton, const PwStateNames *names,
                   const PwNotation *notation, PwStateNames *result_names, const PwBudget *budget,
                   GError **error)
{
  g_autoptr (PwAutomaton) dfa =
      determinize (automaton, names, notation != NULL ? notation : &default_notation, result_names,
                   budget, error);

  if (dfa == NULL || (names != NULL && !pw_diagram_check_size (dfa->n_states, error)))
    return NULL;
  return g_steal_pointer (&dfa);
}

gboolean
pw_convert_keeps_trap (const PwAutomaton *automaton, const PwNotation *notation)
{
  if (notation != NULL && notation->trap != PW_TRAP_AUTO)
    return notation->trap == PW_TRAP_COMPLETE;
  return pw_automaton_get_kind (automaton) != PW_KIND_PARTIAL_DFA;
}

/* Names each state of the minimal DFA after its members. Reachable dead states are members of
 * `trap`, which may be PW_NO_STATE. */
static PwStateNames
name_classes (const PwAutomaton *dfa, const PwStateNames *names, const guint32 *classes,
              guint32 n_classes, guint32 trap, const PwNotation *notation)
{
  const char *const *old_names = (const char *const *) names->names;
  g_autoptr (GPtrArray) members = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree guint8 *reachable = pw_automaton_find_reachable (dfa);

  for (guint32 c = 0; c < n_classes; c++)
    g_ptr_array_add (members, g_array_new (FALSE, FALSE, sizeof (guint32)));
  for (guint32 q = 0; q < dfa->n_states; q++) {
    guint32 class = classes[q] == PW_NO_STATE && reachable[q] ? trap : classes[q];

    if (class != PW_NO_STATE)
      g_array_append_val (members->pdata[class], q);
  }

  if (notation->names == PW_NAMES_AUTO) {
    g_auto (PwStateNames) letters = pw_auto_names_need_letters (old_names)
                                        ? pw_auto_name_letters (old_names)
                                        : (PwStateNames){ 0 };

    return pw_auto_name_classes (letters.names != NULL ? &letters : names, members,
                                 notation->representatives);
  }

  g_autoptr (PwNamer) namer = pw_namer_new (notation->names, old_names);
  PwStateNames result = { g_new0 (char *, n_classes + 1) };

  for (guint32 c = 0; c < n_classes; c++) {
    const GArray *class = members->pdata[c];

    result.names[c] = pw_namer_next_merged (namer, (const guint32 *) class->data, class->len,
                                            notation->representatives);
  }
  return result;
}

/* For a result whose DFA was too large to be named: A, B, C or 0, 1, 2, or else q0, q1, q2. */
static GStrv
name_by_number (guint32 n_states, PwNameStyle style)
{
  static const char *const no_names[] = { NULL };
  static const guint32 member = 0;
  g_autoptr (PwNamer) namer = pw_namer_new (style, no_names);
  gboolean counted = style == PW_NAMES_LETTERS || style == PW_NAMES_NUMBERS;
  GStrv result = g_new0 (char *, n_states + 1);

  for (guint32 q = 0; q < n_states; q++)
    result[q] = counted ? pw_namer_next (namer, &member, 1) : g_strdup_printf ("q%u", q);
  return result;
}

static PwAutomaton *
minimize_and_name (const PwAutomaton *dfa, const PwStateNames *names, gboolean complete,
                   const PwNotation *notation, PwStateNames *result_names, const PwBudget *budget,
                   GError **error)
{
  g_autofree guint32 *classes = NULL;
  g_autoptr (PwAutomaton) minimal = pw_minimize (dfa, &classes, budget, error);

  if (minimal == NULL)
    return NULL;

  guint32 trap = classes[dfa->start] == PW_NO_STATE ? 0 : minimal->n_states;

  minimal = apply_trap (g_steal_pointer (&minimal), complete, budget, error);
  if (minimal == NULL || !pw_diagram_check_size (minimal->n_states, error))
    return NULL;
  if (names == NULL)
    result_names->names = name_by_number (minimal->n_states, notation->names);
  else
    *result_names = name_classes (dfa, names, classes, minimal->n_states,
                                  trap < minimal->n_states ? trap : PW_NO_STATE, notation);
  return g_steal_pointer (&minimal);
}

PwAutomaton *
pw_convert_to_minimal (const PwAutomaton *automaton, const PwStateNames *names,
                       const PwNotation *notation, PwStateNames *result_names,
                       const PwBudget *budget, GError **error)
{
  gboolean complete = pw_convert_keeps_trap (automaton, notation);

  if (names == NULL)
    return apply_trap (pw_minimize (automaton, NULL, budget, error), complete, budget, error);
  if (notation == NULL)
    notation = &default_notation;
  if (pw_automaton_is_deterministic (automaton))
    return minimize_and_name (automaton, names, complete, notation, result_names, budget, error);

  g_auto (PwStateNames) dfa_names = { 0 };
  g_autoptr (PwAutomaton) dfa = determinize (automaton, names, notation, &dfa_names, budget, error);
  PwNotation merging = *notation;

  if (dfa == NULL)
    return NULL;
  /* Short names already stand for sets. Joining q12 and q3 into q123 would look like a different
   * set, so use the first member's name. */
  merging.representatives |= notation->names == PW_NAMES_SHORT;
  return minimize_and_name (dfa, dfa_names.names != NULL ? &dfa_names : NULL, complete, &merging,
                            result_names, budget, error);
}

static void
add_captions (PwDiagram *diagram, GStrv captions)
{
  for (guint i = 0; captions != NULL && i < pw_diagram_n_states (diagram); i++) {
    PwState state = *pw_diagram_state_at (diagram, i);
    g_autofree char *caption = pw_caption_fold (captions[i]);

    state.caption = *caption != '\0' ? caption : NULL;
    pw_diagram_put_state (diagram, &state);
  }
}

PwDiagram *
pw_diagram_draw_named (const PwAutomaton *automaton, const PwStateNames *names,
                       const PwBudget *budget, GError **error)
{
  if (!pw_diagram_check_size (automaton->n_states, error))
    return NULL;
  if (automaton->first_move[automaton->n_states] > MOST_DRAWN_MOVES) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The automaton has %u transitions, and at most %u can be drawn."),
                 automaton->first_move[automaton->n_states], MOST_DRAWN_MOVES);
    return NULL;
  }

  g_autoptr (PwDiagram) diagram =
      pw_diagram_from_automaton (automaton, (const char *const *) names->names, error);

  if (diagram == NULL)
    return NULL;
  add_captions (diagram, names->captions);
  return pw_layout (diagram, PW_LAYOUT_LAYERED, budget, error) ? g_steal_pointer (&diagram) : NULL;
}

PwDiagram *
pw_diagram_draw_automaton (const PwAutomaton *automaton, const char *const *names,
                           const PwBudget *budget, GError **error)
{
  return pw_diagram_draw_named (automaton, &(PwStateNames){ (GStrv) names }, budget, error);
}

PwStateNames
pw_diagram_get_state_names (const PwDiagram *diagram)
{
  PwStateNames names = { pw_diagram_name_states (diagram) };
  guint n = g_strv_length (names.names);

  names.captions = g_new0 (char *, n + 1);
  for (guint i = 0; i < n; i++) {
    const char *caption =
        i < pw_diagram_n_states (diagram) ? pw_diagram_state_at (diagram, i)->caption : NULL;

    names.captions[i] = pw_caption_unfold (caption != NULL ? caption : "");
  }
  return names;
}

static PwDiagram *
convert_diagram (const PwDiagram *diagram, PwConversion convert, const PwNotation *notation,
                 const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);

  if (automaton == NULL)
    return NULL;

  g_auto (PwStateNames) names = pw_diagram_get_state_names (diagram);
  g_auto (PwStateNames) result_names = { 0 };
  g_autoptr (PwAutomaton) result =
      convert (automaton, &names, notation, &result_names, budget, error);

  if (result == NULL)
    return NULL;
  return pw_diagram_draw_named (result, &result_names, budget, error);
}

PwDiagram *
pw_diagram_determinize (const PwDiagram *diagram, const PwNotation *notation,
                        const PwBudget *budget, GError **error)
{
  return convert_diagram (diagram, pw_convert_to_dfa, notation, budget, error);
}

PwDiagram *
pw_diagram_minimize (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                     GError **error)
{
  return convert_diagram (diagram, pw_convert_to_minimal, notation, budget, error);
}
