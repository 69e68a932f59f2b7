#include "pw-diagnostics.h"

#include "pw-compile.h"
#include "pw-label.h"
#include "pw-reach.h"

/* Whether the state has several moves on a symbol that the label can begin with. */
static gboolean
is_choice (const PwAutomaton *automaton, guint32 state, const char *label)
{
  gunichar first = g_utf8_get_char (label), last = first;

  if (pw_label_classify (label, &first, &last) == PW_LABEL_EPSILON)
    return FALSE;

  for (gunichar c = first; c <= last; c++) {
    guint32 symbol = pw_automaton_find_symbol (automaton, c), n_moves = 0;

    if (symbol != PW_NO_SYMBOL)
      pw_automaton_get_moves (automaton, state, symbol, &n_moves);
    if (n_moves > 1)
      return TRUE;
  }
  return FALSE;
}

static gboolean
lacks_a_move (const PwAutomaton *automaton, guint32 state)
{
  guint32 n_read = 0, previous = PW_EPSILON;

  for (guint32 m = automaton->first_move[state]; m < automaton->first_move[state + 1]; m++) {
    guint32 symbol = automaton->moves[m].symbol;

    n_read += symbol != previous && symbol != PW_EPSILON;
    previous = symbol;
  }
  return n_read < automaton->n_symbols;
}

static void
add_if (PwDiagnostics *self, PwDiagnostic diagnostic, PwId id, gboolean found)
{
  if (found)
    g_array_append_val (self->items[diagnostic], id);
}

PwDiagnostics *
pw_diagnostics_new (const PwDiagram *diagram, GError **error)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);

  if (automaton == NULL)
    return NULL;

  PwDiagnostics *self = g_new (PwDiagnostics, 1);
  g_autofree guint8 *live = pw_automaton_find_live (automaton);
  g_autofree guint8 *reachable =
      automaton->start != PW_NO_STATE ? pw_automaton_find_reachable (automaton) : NULL;

  self->kind = pw_automaton_get_kind (automaton);
  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++)
    self->items[i] = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint q = 0; q < pw_diagram_n_states (diagram); q++) {
    PwId id = pw_diagram_state_at (diagram, q)->id;

    add_if (self, PW_DIAGNOSTIC_STARTS, id,
            pw_diagram_n_starts (diagram) > 1 && pw_diagram_is_start (diagram, id));
    add_if (self, PW_DIAGNOSTIC_MISSING, id,
            self->kind == PW_KIND_PARTIAL_DFA && lacks_a_move (automaton, q));
    add_if (self, PW_DIAGNOSTIC_UNREACHABLE, id, reachable != NULL && !reachable[q]);
    add_if (self, PW_DIAGNOSTIC_DEAD, id, !live[q]);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    guint from = pw_diagram_index_of (diagram, edge->from);
    gboolean choice = FALSE;

    for (const char *const *label = edge->labels; *label != NULL && !choice; label++)
      choice = is_choice (automaton, from, *label);
    add_if (self, PW_DIAGNOSTIC_CHOICE, edge->id, choice);
    add_if (self, PW_DIAGNOSTIC_EPSILON, edge->id, g_strv_contains (edge->labels, ""));
  }
  return self;
}

void
pw_diagnostics_free (PwDiagnostics *self)
{
  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++)
    g_array_unref (self->items[i]);
  g_free (self);
}
