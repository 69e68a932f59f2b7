#include "pw-selection.h"

struct PwSelection {
  PwDocument *document;
  PwId current;
  void (*chosen) (gpointer data);
  gpointer data;
};

PwSelection *
pw_selection_new (PwDocument *document, void (*chosen) (gpointer data), gpointer data)
{
  PwSelection *self = g_new (PwSelection, 1);

  *self = (PwSelection){ document, PW_NO_ID, chosen, data };
  return self;
}

void
pw_selection_free (PwSelection *self)
{
  g_free (self);
}

const GArray *
pw_selection_get_ids (const PwSelection *self)
{
  return pw_document_get_selection (self->document);
}

PwId
pw_selection_get_current (const PwSelection *self)
{
  const GArray *selection = pw_document_get_selection (self->document);

  if (pw_document_is_selected (self->document, self->current))
    return self->current;
  return selection->len > 0 ? g_array_index (selection, PwId, 0) : PW_NO_ID;
}

void
pw_selection_set (PwSelection *self, PwId id)
{
  self->current = id;
  pw_document_select (self->document, &id, 1);
  self->chosen (self->data);
}

void
pw_selection_extend (PwSelection *self, PwId id, gboolean toggle)
{
  g_autoptr (GArray) ids = g_array_copy ((GArray *) pw_document_get_selection (self->document));
  gboolean remove = toggle && pw_document_is_selected (self->document, id);

  for (guint i = 0; remove && i < ids->len; i++)
    if (g_array_index (ids, PwId, i) == id)
      g_array_remove_index (ids, i);
  if (!remove)
    g_array_append_val (ids, id);
  self->current = id;
  pw_document_select (self->document, (const PwId *) ids->data, ids->len);
  self->chosen (self->data);
}

PwSelectionCounts
pw_selection_count (PwDocument *document)
{
  const PwDiagram *diagram = pw_document_get_diagram (document);
  const GArray *selection = pw_document_get_selection (document);
  PwSelectionCounts counts = { 0 };

  for (guint i = 0; i < selection->len; i++) {
    const PwState *state = pw_diagram_get_state (diagram, g_array_index (selection, PwId, i));
    const PwEdge *edge = pw_diagram_get_edge (diagram, g_array_index (selection, PwId, i));

    counts.n_states += state != NULL;
    counts.n_starts += state != NULL && pw_diagram_is_start (diagram, state->id);
    counts.n_accepting += state != NULL && state->accepting;
    counts.n_edges += edge != NULL;
    counts.n_bent += edge != NULL && edge->route.kind == PW_BEND_MANUAL;
  }
  counts.n_notes = selection->len - counts.n_states - counts.n_edges;
  return counts;
}
