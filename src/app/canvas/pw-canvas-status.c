#include "pw-canvas-status.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-label.h"

static char *
describe_marks (const PwDiagram *diagram, const PwState *state)
{
  if (!pw_diagram_is_start (diagram, state->id))
    return g_strdup_printf (state->accepting ? _ ("State %s, accepting.") : _ ("State %s."),
                            state->name);
  if (pw_diagram_n_starts (diagram) == 1)
    return g_strdup_printf (state->accepting ? _ ("State %s, the start state, accepting.")
                                             : _ ("State %s, the start state."),
                            state->name);
  return g_strdup_printf (state->accepting ? _ ("State %s, one of several start states, accepting.")
                                           : _ ("State %s, one of several start states."),
                          state->name);
}

static char *
describe_state (const PwDiagram *diagram, const PwState *state)
{
  g_autofree char *head = describe_marks (diagram, state);
  guint n_out = 0;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    n_out += pw_diagram_edge_at (diagram, i)->from == state->id;

  g_autofree char *edges =
      g_strdup_printf (ngettext ("%u edge leaves it.", "%u edges leave it.", n_out), n_out);
  return g_strjoin (" ", head, edges, state->caption, NULL);
}

static char *
describe_edge (PwCanvas *self, const PwDiagram *diagram, const PwEdge *edge)
{
  g_autofree char *labels = pw_labels_to_text (
      edge->labels, &pw_diagram_renderer_get_painter (pw_canvas_get_renderer (self))->notation);
  const char *from = pw_diagram_get_state (diagram, edge->from)->name;

  if (edge->from == edge->to)
    /* Translators: a state, then the symbols that the loop reads. */
    return g_strdup_printf (_ ("Loop on %s, reading %s."), from, labels);
  /* Translators: two states, then the symbols that the edge reads. */
  return g_strdup_printf (_ ("Edge from %s to %s, reading %s."), from,
                          pw_diagram_get_state (diagram, edge->to)->name, labels);
}

char *
pw_canvas_describe (PwCanvas *self)
{
  const PwDiagram *diagram = pw_document_get_diagram (pw_canvas_get_document (self));
  guint n_selected = pw_selection_get_ids (pw_canvas_get_selection (self))->len;
  guint n_states = pw_diagram_n_states (diagram);
  PwId id = pw_selection_get_current (pw_canvas_get_selection (self));
  const PwState *target =
      pw_diagram_get_state (diagram, pw_gesture_get_keyboard_target (pw_canvas_get_gesture (self)));

  if (target != NULL)
    return g_strdup_printf (
        _ ("Connect to %s? Arrows choose, Enter connects, N adds a state, Escape cancels."),
        target->name);
  if (n_selected > 1)
    return g_strdup_printf (ngettext ("%u item selected.", "%u items selected.", n_selected),
                            n_selected);
  if (pw_diagram_get_state (diagram, id) != NULL)
    return describe_state (diagram, pw_diagram_get_state (diagram, id));
  if (pw_diagram_get_edge (diagram, id) != NULL)
    return describe_edge (self, diagram, pw_diagram_get_edge (diagram, id));
  if (pw_diagram_get_note (diagram, id) != NULL)
    return g_strdup_printf (_ ("Note: %s"), pw_diagram_get_note (diagram, id)->text);
  if (n_states == 0)
    return g_strdup (_ ("No states yet. N adds one."));
  return g_strdup_printf (ngettext ("%u state. Tab selects it, and N adds another.",
                                    "%u states. Tab goes through them, and N adds another.",
                                    n_states),
                          n_states);
}

static const char *
get_key_hint (PwCanvas *self)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  PwId id = pw_selection_get_current (pw_canvas_get_selection (self));

  if (pw_gesture_is_active (pw_canvas_get_gesture (self)) ||
      pw_selection_get_ids (pw_canvas_get_selection (self))->len != 1)
    return NULL;
  if (pw_diagram_get_state (diagram, id) != NULL)
    return _ ("C connects · A accepting · S start · Page Down walks its edges");
  if (pw_diagram_get_edge (diagram, id) != NULL)
    return _ ("End follows it · Arrows bend it · Enter edits the label");
  return NULL;
}

/* The next thing that a beginner's small automaton lacks. */
static const char *
get_advice (const PwDiagram *diagram)
{
  guint n_states = pw_diagram_n_states (diagram);

  if (n_states == 0)
    return NULL;
  if (pw_diagram_get_start (diagram) == PW_NO_ID)
    return _ ("There is no start state. Click a state and choose Start.");
  if (pw_diagram_n_edges (diagram) == 0)
    return _ ("Point at a state and drag the dot on its rim to draw a transition.");
  for (guint i = 0; i < n_states; i++)
    if (pw_diagram_state_at (diagram, i)->accepting)
      return NULL;
  return _ ("Double-click a state to make it accepting.");
}

char *
pw_canvas_build_status (PwCanvas *self)
{
  const char *drag_hint = pw_gesture_get_hint (pw_canvas_get_gesture (self));

  if (pw_typing_is_active (pw_canvas_get_typing (self)))
    return g_strdup (pw_typing_get_hint (pw_canvas_get_typing (self)));
  if (pw_keyboard_is_in_use (pw_canvas_get_keyboard (self)) &&
      gtk_widget_has_focus (GTK_WIDGET (self))) {
    g_autofree char *description = pw_canvas_describe (self);

    return g_strjoin ("\n", description, get_key_hint (self), NULL);
  }
  if (drag_hint != NULL)
    return g_strdup (drag_hint);
  return g_strdup (get_advice (pw_document_get_diagram (pw_canvas_get_document (self))));
}
