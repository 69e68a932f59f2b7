#include "pw-stored-item.h"

#include "pw-geometry.h"
#include "pw-text.h"

/* Up to this many labels, looking through them for a repeat is quicker than hashing. */
#define FEW_LABELS 8

static double
clamp (double value, double limit)
{
  return isnan (value) ? 0 : CLAMP (value, -limit, limit);
}

static PwPoint
clamp_point (PwPoint point)
{
  return (PwPoint){ clamp (point.x, PW_MAX_COORDINATE), clamp (point.y, PW_MAX_COORDINATE) };
}

/* `tail` receives the start of the `extra` bytes after the item. */
static PwStoredItem *
allocate (PwItemKind kind, gsize extra, char **tail)
{
  PwStoredItem *self = g_atomic_rc_box_alloc0 (sizeof (PwStoredItem) + extra);

  self->kind = kind;
  *tail = (char *) (self + 1);
  return self;
}

static const char *
append (char **tail, const char *text)
{
  const char *copy = *tail;

  *tail = g_stpcpy (*tail, text) + 1;
  return copy;
}

PwStoredItem *
pw_stored_item_new_state (const PwState *state)
{
  g_autofree char *name = pw_text_clean (state->name);
  g_autofree char *caption = pw_text_clean (state->caption != NULL ? state->caption : "");
  char *tail;
  PwStoredItem *self = allocate (PW_ITEM_STATE, strlen (name) + strlen (caption) + 2, &tail);

  self->state.id = state->id;
  self->state.name = append (&tail, name);
  self->state.caption = *caption != '\0' ? append (&tail, caption) : NULL;
  self->state.position = clamp_point (state->position);
  self->state.accepting = state->accepting != FALSE;
  self->state.size = pw_measure_state (name);
  return self;
}

PwStoredItem *
pw_stored_item_new_note (const PwNote *note)
{
  g_autofree char *text = pw_text_clean (note->text);
  char *tail;
  PwStoredItem *self = allocate (PW_ITEM_NOTE, strlen (text) + 1, &tail);

  self->note = (PwNote){ note->id, append (&tail, text), clamp_point (note->position) };
  return self;
}

PwStoredItem *
pw_stored_item_new_header (const PwHeader *header)
{
  g_autofree char *symbols = pw_text_clean_symbols (header->alphabet);
  gsize starts_size = header->n_starts * sizeof (PwId);
  char *tail;
  PwStoredItem *self = allocate (PW_ITEM_HEADER, starts_size + strlen (symbols) + 1, &tail);

  self->header = *header;
  self->header.starts = (const PwId *) (self + 1);
  if (starts_size > 0)
    memcpy (tail, header->starts, starts_size);
  tail += starts_size;
  self->header.alphabet = append (&tail, symbols);
  return self;
}

static GPtrArray *
distinct_labels (const char *const *labels)
{
  guint n = g_strv_length ((char **) labels);
  GPtrArray *distinct = g_ptr_array_new_full (n, g_free);
  g_autoptr (GHashTable) seen = n > FEW_LABELS ? g_hash_table_new (g_str_hash, g_str_equal) : NULL;

  for (guint i = 0; i < n; i++) {
    g_autofree char *label = pw_text_clean_symbols (labels[i]);

    if (seen != NULL ? g_hash_table_contains (seen, label)
                     : g_ptr_array_find_with_equal_func (distinct, label, g_str_equal, NULL))
      continue;
    if (seen != NULL)
      g_hash_table_add (seen, label);
    g_ptr_array_add (distinct, g_steal_pointer (&label));
  }
  return distinct;
}

PwStoredItem *
pw_stored_item_new_edge (const PwEdge *edge, const PwEdge *previous)
{
  g_autoptr (GPtrArray) distinct = distinct_labels (edge->labels);
  gsize vector_size = (distinct->len + 1) * sizeof (char *), text_size = 0;
  char *tail;

  for (guint i = 0; i < distinct->len; i++)
    text_size += strlen (distinct->pdata[i]) + 1;

  PwStoredItem *self = allocate (PW_ITEM_EDGE, vector_size + text_size, &tail);
  const char **labels = (const char **) (self + 1);

  tail += vector_size;
  for (guint i = 0; i < distinct->len; i++)
    labels[i] = append (&tail, distinct->pdata[i]);

  self->edge = *edge;
  self->edge.labels = labels;
  self->edge.route.bend = clamp_point (edge->route.bend);
  self->edge.route.loop_angle = clamp (edge->route.loop_angle, PW_MAX_COORDINATE);
  self->edge.route.label_shift = clamp (edge->route.label_shift, 0.5);
  self->edge.route.label_inner = edge->route.label_inner != FALSE;
  self->edge.label_size = previous != NULL && g_strv_equal (previous->labels, labels)
                              ? previous->label_size
                              : pw_measure_labels (labels);
  return self;
}

PwStoredItem *
pw_stored_item_ref (PwStoredItem *self)
{
  return self != NULL ? g_atomic_rc_box_acquire (self) : NULL;
}

void
pw_stored_item_unref (gpointer self)
{
  if (self != NULL)
    g_atomic_rc_box_release (self);
}

static gboolean
points_equal (PwPoint a, PwPoint b)
{
  return a.x == b.x && a.y == b.y;
}

static gboolean
routes_equal (const PwRoute *a, const PwRoute *b)
{
  return a->kind == b->kind && points_equal (a->bend, b->bend) && a->loop_angle == b->loop_angle &&
         a->label_shift == b->label_shift && a->label_inner == b->label_inner;
}

gboolean
pw_stored_item_equal (const PwStoredItem *a, const PwStoredItem *b)
{
  if (a == b || a == NULL || b == NULL || a->kind != b->kind)
    return a == b;

  switch (a->kind) {
  case PW_ITEM_STATE:
    return points_equal (a->state.position, b->state.position) &&
           a->state.accepting == b->state.accepting && g_str_equal (a->state.name, b->state.name) &&
           g_strcmp0 (a->state.caption, b->state.caption) == 0;
  case PW_ITEM_EDGE:
    return a->edge.from == b->edge.from && a->edge.to == b->edge.to &&
           routes_equal (&a->edge.route, &b->edge.route) &&
           g_strv_equal (a->edge.labels, b->edge.labels);
  case PW_ITEM_NOTE:
    return points_equal (a->note.position, b->note.position) &&
           g_str_equal (a->note.text, b->note.text);
  default:
    return a->header.n_starts == b->header.n_starts &&
           memcmp (a->header.starts, b->header.starts, a->header.n_starts * sizeof (PwId)) == 0 &&
           a->header.named_symbols == b->header.named_symbols &&
           g_str_equal (a->header.alphabet, b->header.alphabet);
  }
}
