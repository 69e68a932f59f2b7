#include "pw-single-start.h"

#include "pw-layout.h"

#define JOINED_NAME "start"

static char *
choose_name (const PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    if (g_str_equal (pw_diagram_state_at (diagram, i)->name, JOINED_NAME))
      return pw_diagram_next_state_name (diagram);
  return g_strdup (JOINED_NAME);
}

PwId
pw_diagram_join_starts (PwDiagram *diagram)
{
  g_autofree char *name = choose_name (diagram);
  PwId joined = pw_diagram_add_state (diagram, name, (PwPoint){ 0, 0 });
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 0; i < n_starts; i++)
    pw_diagram_add_transition (diagram, joined, starts[i], "");
  pw_diagram_set_start (diagram, joined);
  pw_layout_place (diagram, &joined, 1);
  return joined;
}

void
pw_diagram_fold_start (PwDiagram *diagram, PwId state)
{
  const PwState *joined = pw_diagram_get_state (diagram, state);
  g_autoptr (GArray) targets = g_array_new (FALSE, FALSE, sizeof (PwId));

  if (pw_diagram_n_starts (diagram) != 1 || !pw_diagram_is_start (diagram, state) ||
      joined->accepting || joined->caption != NULL)
    return;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (edge->to == state ||
        (edge->from == state && (*edge->labels[0] != '\0' || edge->labels[1] != NULL)))
      return;
    if (edge->from == state)
      g_array_append_val (targets, edge->to);
  }
  if (targets->len == 0)
    return;
  pw_diagram_remove (diagram, &state, 1);
  pw_diagram_set_starts (diagram, (const PwId *) targets->data, targets->len);
}
