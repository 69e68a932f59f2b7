/* Stores a diagram's items: by id, in document order, and edges by their ends. */

#include "pw-diagram-private.h"

#include <glib/gi18n.h>

#include "pw-closure.h"
#include "pw-hash.h"

/* With more writes than this, rebuilding the ordered lists is faster than updating them. */
#define MANY_WRITES 64

static guint
hash_ends (gconstpointer edge)
{
  return pw_hash_pair (((const PwEdge *) edge)->from, ((const PwEdge *) edge)->to);
}

static gboolean
equal_ends (gconstpointer first, gconstpointer second)
{
  const PwEdge *a = first, *b = second;

  return a->from == b->from && a->to == b->to;
}

PwDiagram *
pw_diagram_new (void)
{
  PwDiagram *self = g_new0 (PwDiagram, 1);

  self->by_id = g_ptr_array_new_with_free_func (pw_stored_item_unref);
  g_ptr_array_add (self->by_id, pw_stored_item_new_header (&(PwHeader){ .alphabet = "" }));
  for (guint kind = 0; kind < PW_N_ITEM_KINDS; kind++)
    self->order[kind] = g_ptr_array_new ();
  return self;
}

static gpointer
share_item (gconstpointer item, gpointer data)
{
  return pw_stored_item_ref ((PwStoredItem *) item);
}

PwDiagram *
pw_diagram_copy (const PwDiagram *self)
{
  PwDiagram *copy = g_new0 (PwDiagram, 1);

  copy->by_id = g_ptr_array_copy (self->by_id, share_item, NULL);
  for (guint kind = 0; kind < PW_N_ITEM_KINDS; kind++)
    copy->order[kind] = g_ptr_array_copy (self->order[kind], NULL, NULL);
  copy->revision = self->revision;
  return copy;
}

void
pw_diagram_free (PwDiagram *self)
{
  if (self == NULL)
    return;
  g_clear_pointer (&self->history, pw_history_free);
  g_clear_pointer (&self->by_ends, g_hash_table_unref);
  for (guint kind = 0; kind < PW_N_ITEM_KINDS; kind++)
    g_ptr_array_unref (self->order[kind]);
  g_ptr_array_unref (self->by_id);
  g_free (self);
}

gboolean
pw_diagram_check_size (guint64 n_states, GError **error)
{
  if (n_states <= PW_MAX_DIAGRAM_STATES)
    return TRUE;

  g_autofree char *count = g_strdup_printf ("%" G_GUINT64_FORMAT, n_states);
  /* Translators: both placeholders are large numbers. */
  g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
               _ ("The automaton has %s states, and a diagram holds at most %u."), count,
               PW_MAX_DIAGRAM_STATES);
  return FALSE;
}

PwStoredItem *
pw_diagram_lookup (const PwDiagram *self, PwId id)
{
  return id < self->by_id->len ? self->by_id->pdata[id] : NULL;
}

/* The place in `order` of the first item whose id is not below `id`. */
static guint
lower_bound (const GPtrArray *order, PwId id)
{
  guint low = 0, high = order->len;

  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (((const PwStoredItem *) order->pdata[middle])->id < id)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void
update_order (PwDiagram *self, const PwStoredItem *old, PwStoredItem *new)
{
  if (old != NULL) {
    GPtrArray *order = self->order[old->kind];
    guint index = lower_bound (order, old->id);

    if (new != NULL &&new->kind == old->kind) {
      order->pdata[index] = new;
      return;
    }
    g_ptr_array_remove_index (order, index);
  }
  if (new != NULL)
    g_ptr_array_insert (self->order[new->kind], lower_bound (self->order[new->kind], new->id), new);
}

static void
rebuild_order (PwDiagram *self)
{
  for (guint kind = 0; kind < PW_N_ITEM_KINDS; kind++)
    g_ptr_array_set_size (self->order[kind], 0);
  for (PwId id = 1; id < self->by_id->len; id++) {
    PwStoredItem *item = self->by_id->pdata[id];

    if (item != NULL)
      g_ptr_array_add (self->order[item->kind], item);
  }
}

static void
update_ends (GHashTable *by_ends, const PwStoredItem *old, PwStoredItem *new)
{
  /* Within one batch, another edge may already have taken the old one's place. */
  if (old != NULL && old->kind == PW_ITEM_EDGE && g_hash_table_lookup (by_ends, old) == old)
    g_hash_table_remove (by_ends, old);
  if (new != NULL &&new->kind == PW_ITEM_EDGE)
    g_hash_table_add (by_ends, new);
}

void
pw_diagram_write (PwDiagram *self, const PwWrite *writes, guint n_writes)
{
  gboolean many = n_writes > MANY_WRITES;

  /* Making the table of ends again, if it is ever needed, is quicker than changing most of it. */
  if (many && n_writes > pw_diagram_n_edges (self))
    g_clear_pointer (&self->by_ends, g_hash_table_unref);

  for (guint i = 0; i < n_writes; i++) {
    PwId id = writes[i].id;
    PwStoredItem *old = pw_diagram_lookup (self, id), *new = pw_stored_item_ref (writes[i].item);

    if (id >= self->by_id->len)
      g_ptr_array_set_size (self->by_id, (int) id + 1);
    self->by_id->pdata[id] = new;
    if (!many && id != PW_NO_ID)
      update_order (self, old, new);
    if (self->by_ends != NULL)
      update_ends (self->by_ends, old, new);
    pw_stored_item_unref (old);
  }
  if (many)
    rebuild_order (self);
  self->revision += n_writes > 0;
}

guint64
pw_diagram_get_revision (const PwDiagram *self)
{
  return self->revision;
}

guint
pw_diagram_n_states (const PwDiagram *self)
{
  return self->order[PW_ITEM_STATE]->len;
}

guint
pw_diagram_n_edges (const PwDiagram *self)
{
  return self->order[PW_ITEM_EDGE]->len;
}

guint
pw_diagram_n_notes (const PwDiagram *self)
{
  return self->order[PW_ITEM_NOTE]->len;
}

guint
pw_diagram_n_transitions (const PwDiagram *self)
{
  guint n = 0;

  for (guint i = 0; i < pw_diagram_n_edges (self); i++)
    n += g_strv_length ((char **) pw_diagram_edge_at (self, i)->labels);
  return n;
}

static gconstpointer
item_at (const PwDiagram *self, PwItemKind kind, guint index)
{
  g_assert (index < self->order[kind]->len);
  return self->order[kind]->pdata[index];
}

const PwState *
pw_diagram_state_at (const PwDiagram *self, guint index)
{
  return item_at (self, PW_ITEM_STATE, index);
}

const PwEdge *
pw_diagram_edge_at (const PwDiagram *self, guint index)
{
  return item_at (self, PW_ITEM_EDGE, index);
}

const PwNote *
pw_diagram_note_at (const PwDiagram *self, guint index)
{
  return item_at (self, PW_ITEM_NOTE, index);
}

static gconstpointer
get_item (const PwDiagram *self, PwItemKind kind, PwId id)
{
  const PwStoredItem *item = pw_diagram_lookup (self, id);

  return item != NULL && item->kind == kind ? item : NULL;
}

const PwState *
pw_diagram_get_state (const PwDiagram *self, PwId id)
{
  return get_item (self, PW_ITEM_STATE, id);
}

const PwEdge *
pw_diagram_get_edge (const PwDiagram *self, PwId id)
{
  return get_item (self, PW_ITEM_EDGE, id);
}

const PwNote *
pw_diagram_get_note (const PwDiagram *self, PwId id)
{
  return get_item (self, PW_ITEM_NOTE, id);
}

const PwEdge *
pw_diagram_find_edge (const PwDiagram *self, PwId from, PwId to)
{
  /* Several threads may read one diagram, so the table is made under GLib's once guard. */
  GHashTable **by_ends = &((PwDiagram *) self)->by_ends;

  if (g_once_init_enter (by_ends)) {
    GHashTable *table = g_hash_table_new (hash_ends, equal_ends);

    for (guint i = 0; i < pw_diagram_n_edges (self); i++)
      g_hash_table_add (table, self->order[PW_ITEM_EDGE]->pdata[i]);
    g_once_init_leave (by_ends, table);
  }
  return g_hash_table_lookup (*by_ends, &(PwEdge){ .from = from, .to = to });
}

gboolean
pw_diagram_contains (const PwDiagram *self, PwId id)
{
  return id != PW_NO_ID && pw_diagram_lookup (self, id) != NULL;
}

guint
pw_diagram_index_of (const PwDiagram *self, PwId id)
{
  const PwStoredItem *item = id != PW_NO_ID ? pw_diagram_lookup (self, id) : NULL;

  return item != NULL ? lower_bound (self->order[item->kind], id) : G_MAXUINT;
}

const PwHeader *
pw_diagram_get_header (const PwDiagram *self)
{
  return self->by_id->pdata[PW_NO_ID];
}

const PwId *
pw_diagram_get_starts (const PwDiagram *self, guint *n_starts)
{
  *n_starts = pw_diagram_n_starts (self);
  return pw_diagram_get_header (self)->starts;
}

guint
pw_diagram_n_starts (const PwDiagram *self)
{
  return pw_diagram_get_header (self)->n_starts;
}

gboolean
pw_diagram_is_start (const PwDiagram *self, PwId state)
{
  const PwHeader *header = pw_diagram_get_header (self);

  return bsearch (&state, header->starts, header->n_starts, sizeof state, pw_compare_states) !=
         NULL;
}

PwId
pw_diagram_get_start (const PwDiagram *self)
{
  return pw_diagram_n_starts (self) > 0 ? pw_diagram_get_header (self)->starts[0] : PW_NO_ID;
}

const char *
pw_diagram_get_alphabet (const PwDiagram *self)
{
  return pw_diagram_get_header (self)->alphabet;
}

char *
pw_diagram_next_state_name (const PwDiagram *self)
{
  guint n = pw_diagram_n_states (self), free_number = 0;
  g_autofree guint8 *taken = g_new0 (guint8, n + 1);

  for (guint i = 0; i < n; i++) {
    const char *name = pw_diagram_state_at (self, i)->name;
    guint64 number;

    if (name[0] == 'q' && g_ascii_string_to_unsigned (name + 1, 10, 0, n, &number, NULL))
      taken[number] = TRUE;
  }
  while (taken[free_number])
    free_number++;
  return g_strdup_printf ("q%u", free_number);
}
