/* The primitive edits. Each creates stored items and passes them to apply (), which records the
 * change for undo. */

#include "pw-diagram-private.h"

#include "pw-closure.h"
#include "pw-named-symbols.h"
#include "pw-symbol.h"

static void
apply (PwDiagram *self, const PwWrite *writes, guint n_writes)
{
  for (guint i = 0; i < n_writes; i++)
    pw_history_remember (self, writes[i].id);
  pw_diagram_write (self, writes, n_writes);
}

/* Takes `item`, and returns its id. */
static PwId
put (PwDiagram *self, PwStoredItem *item)
{
  PwId id = item->id;

  if (!pw_stored_item_equal (pw_diagram_lookup (self, id), item))
    apply (self, &(PwWrite){ id, item }, 1);
  pw_stored_item_unref (item);
  return id;
}

static PwId
next_id (const PwDiagram *self)
{
  return self->by_id->len;
}

void
pw_diagram_set_starts (PwDiagram *self, const PwId *states, guint n_states)
{
  g_autoptr (GArray) starts = g_array_sized_new (FALSE, FALSE, sizeof (PwId), n_states);
  PwHeader header = *pw_diagram_get_header (self);

  for (guint i = 0; i < n_states; i++)
    g_return_if_fail (pw_diagram_get_state (self, states[i]) != NULL);

  pw_sort_distinct (g_array_append_vals (starts, states, n_states));
  header.starts = (const PwId *) starts->data;
  header.n_starts = starts->len;
  put (self, pw_stored_item_new_header (&header));
}

void
pw_diagram_set_start (PwDiagram *self, PwId state)
{
  pw_diagram_set_starts (self, &state, state != PW_NO_ID);
}

void
pw_diagram_mark_start (PwDiagram *self, PwId state, gboolean is_start)
{
  const PwHeader *header = pw_diagram_get_header (self);
  g_autofree PwId *starts = g_new (PwId, header->n_starts + 1);
  guint n_starts = 0;

  for (guint i = 0; i < header->n_starts; i++)
    if (header->starts[i] != state)
      starts[n_starts++] = header->starts[i];
  if (is_start)
    starts[n_starts++] = state;
  pw_diagram_set_starts (self, starts, n_starts);
}

void
pw_diagram_put_symbols (PwDiagram *self, const char *alphabet, gboolean named)
{
  PwHeader header = *pw_diagram_get_header (self);

  header.alphabet = alphabet;
  header.named_symbols = named != FALSE;
  put (self, pw_stored_item_new_header (&header));
}

void
pw_diagram_set_alphabet (PwDiagram *self, const char *symbols)
{
  gboolean named = pw_diagram_has_named_symbols (self) || pw_word_has_names (symbols);
  g_autofree char *alphabet = named ? pw_alphabet_to_names (symbols) : g_strdup (symbols);

  pw_diagram_set_named_symbols (self, named);
  pw_diagram_put_symbols (self, alphabet, named);
}

PwId
pw_diagram_add_state (PwDiagram *self, const char *name, PwPoint position)
{
  PwState state = { .id = next_id (self), .name = name, .position = position };

  return put (self, pw_stored_item_new_state (&state));
}

PwId
pw_diagram_add_note (PwDiagram *self, const char *text, PwPoint position)
{
  return put (self, pw_stored_item_new_note (&(PwNote){ next_id (self), text, position }));
}

PwId
pw_diagram_add_transition (PwDiagram *self, PwId from, PwId to, const char *label)
{
  return pw_diagram_add_transitions (self, from, to, (const char *[]){ label, NULL });
}

PwId
pw_diagram_add_transitions (PwDiagram *self, PwId from, PwId to, const char *const *labels)
{
  const PwEdge *existing = pw_diagram_find_edge (self, from, to);
  PwEdge edge = { .id = next_id (self), .from = from, .to = to, .labels = labels };
  g_autoptr (GPtrArray) all = NULL;

  if (existing != NULL) {
    all = g_ptr_array_new_null_terminated (2, NULL, TRUE);
    for (const char *const *label = existing->labels; *label != NULL; label++)
      g_ptr_array_add (all, (char *) *label);
    for (const char *const *label = labels; *label != NULL; label++)
      g_ptr_array_add (all, (char *) *label);
    edge = *existing;
    edge.labels = (const char *const *) all->pdata;
  }
  pw_diagram_put_edge (self, &edge);
  return edge.id;
}

void
pw_diagram_put_state (PwDiagram *self, const PwState *state)
{
  g_return_if_fail (state->id != PW_NO_ID);

  put (self, pw_stored_item_new_state (state));
}

static gboolean
has_names (const char *const *labels)
{
  while (*labels != NULL && !pw_word_has_names (*labels))
    labels++;
  return *labels != NULL;
}

static void
put_named_edge (PwDiagram *self, PwEdge edge)
{
  g_auto (GStrv) labels = pw_labels_to_names (edge.labels);

  edge.labels = (const char *const *) labels;
  pw_diagram_set_named_symbols (self, TRUE);
  put (self, pw_stored_item_new_edge (&edge, pw_diagram_find_edge (self, edge.from, edge.to)));
}

void
pw_diagram_put_edge (PwDiagram *self, const PwEdge *edge)
{
  const PwEdge *same_ends = pw_diagram_find_edge (self, edge->from, edge->to);

  g_return_if_fail (edge->id != PW_NO_ID && edge->labels[0] != NULL);
  g_return_if_fail (same_ends == NULL || same_ends->id == edge->id);
  g_return_if_fail (pw_diagram_get_state (self, edge->from) != NULL);
  g_return_if_fail (pw_diagram_get_state (self, edge->to) != NULL);

  if (pw_diagram_has_named_symbols (self) || has_names (edge->labels))
    put_named_edge (self, *edge);
  else
    put (self, pw_stored_item_new_edge (edge, same_ends));
}

void
pw_diagram_put_note (PwDiagram *self, const PwNote *note)
{
  g_return_if_fail (note->id != PW_NO_ID);

  put (self, pw_stored_item_new_note (note));
}

void
pw_diagram_move_state (PwDiagram *self, PwId id, PwPoint position)
{
  PwState state = *pw_diagram_get_state (self, id);

  state.position = position;
  pw_diagram_put_state (self, &state);
}

void
pw_diagram_set_accepting (PwDiagram *self, PwId id, gboolean accepting)
{
  PwState state = *pw_diagram_get_state (self, id);

  state.accepting = accepting;
  pw_diagram_put_state (self, &state);
}

void
pw_diagram_set_route (PwDiagram *self, PwId id, const PwRoute *route)
{
  const PwEdge *previous = pw_diagram_get_edge (self, id);
  PwEdge edge = *previous;

  edge.route = *route;
  put (self, pw_stored_item_new_edge (&edge, previous));
}

static void
mark_for_removal (guint8 *removed, GArray *writes, PwId id)
{
  if (!removed[id])
    g_array_append_vals (writes, &(PwWrite){ .id = id }, 1);
  removed[id] = TRUE;
}

static void
drop_starts (PwDiagram *self, const guint8 *removed)
{
  const PwHeader *header = pw_diagram_get_header (self);
  g_autofree PwId *kept = g_new (PwId, header->n_starts + 1);
  guint n_kept = 0;

  for (guint i = 0; i < header->n_starts; i++)
    if (!removed[header->starts[i]])
      kept[n_kept++] = header->starts[i];
  if (n_kept < header->n_starts)
    pw_diagram_set_starts (self, kept, n_kept);
}

void
pw_diagram_remove (PwDiagram *self, const PwId *ids, guint n_ids)
{
  g_autofree guint8 *removed = g_new0 (guint8, next_id (self));
  g_autoptr (GArray) writes = g_array_new (FALSE, FALSE, sizeof (PwWrite));
  gboolean any_state = FALSE;

  for (guint i = 0; i < n_ids; i++)
    if (pw_diagram_contains (self, ids[i])) {
      mark_for_removal (removed, writes, ids[i]);
      any_state |= pw_diagram_get_state (self, ids[i]) != NULL;
    }

  for (guint i = 0; any_state && i < pw_diagram_n_edges (self); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self, i);

    if (removed[edge->from] || removed[edge->to])
      mark_for_removal (removed, writes, edge->id);
  }

  if (any_state)
    drop_starts (self, removed);
  apply (self, (const PwWrite *) writes->data, writes->len);
}

void
pw_diagram_assign (PwDiagram *self, const PwDiagram *edited)
{
  g_autoptr (GArray) writes = g_array_new (FALSE, FALSE, sizeof (PwWrite));

  for (PwId id = 0; id < MAX (next_id (self), next_id (edited)); id++) {
    PwWrite write = { id, pw_diagram_lookup (edited, id) };

    if (!pw_stored_item_equal (pw_diagram_lookup (self, id), write.item))
      g_array_append_val (writes, write);
  }
  apply (self, (const PwWrite *) writes->data, writes->len);
}
