#include "pw-copy-paste.h"

#include "pw-align.h"
#include "pw-diagram-private.h"
#include "pw-geometry.h"
#include "pw-hit.h"
#include "pw-named-symbols.h"

#define ROOM 60.0 /* Between pasted and existing items; enough for a loop. */

GArray *
pw_diagram_list_items (const PwDiagram *diagram)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (PwId id = 1; id < diagram->by_id->len; id++)
    if (pw_diagram_contains (diagram, id))
      g_array_append_val (ids, id);
  return ids;
}

/* Gives `target` those start states of `source` that it has. `new_ids` maps the ids of `source` to
 * those of `target`, or is NULL if they are the same. */
static void
copy_starts (PwDiagram *target, const PwDiagram *source, const PwId *new_ids)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (source, &n_starts);
  g_autoptr (GArray) copied = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint i = 0; i < n_starts; i++) {
    PwId id = new_ids != NULL ? new_ids[starts[i]] : starts[i];

    if (pw_diagram_contains (target, id))
      g_array_append_val (copied, id);
  }
  pw_diagram_set_starts (target, (const PwId *) copied->data, copied->len);
}

PwDiagram *
pw_diagram_extract (const PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  enum {
    CHOSEN = 1,
    NEEDED = 2,
  };
  PwDiagram *part = pw_diagram_new ();
  g_autofree guint8 *taken = g_new0 (guint8, diagram->by_id->len);
  g_autoptr (GArray) writes = g_array_new (FALSE, FALSE, sizeof (PwWrite));

  for (guint i = 0; i < n_ids; i++)
    if (pw_diagram_contains (diagram, ids[i]))
      taken[ids[i]] = CHOSEN;
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (taken[edge->id] || (taken[edge->from] & taken[edge->to] & CHOSEN)) {
      taken[edge->id] |= NEEDED;
      taken[edge->from] |= NEEDED;
      taken[edge->to] |= NEEDED;
    }
  }

  for (PwId id = 1; id < diagram->by_id->len; id++)
    if (taken[id])
      g_array_append_vals (writes, &(PwWrite){ id, pw_diagram_lookup (diagram, id) }, 1);
  pw_diagram_set_named_symbols (part, pw_diagram_has_named_symbols (diagram));
  pw_diagram_write (part, (const PwWrite *) writes->data, writes->len);
  copy_starts (part, diagram, NULL);
  return part;
}

typedef struct {
  GHashTable *there; /* The diagram's names before pasting. */
  GHashTable *used;  /* Those, the fragment's, and the generated ones. */
  GHashTable *next;  /* For each stem, the first number that may be free. */
} Names;

static const char *
choose_name (Names *names, const char *name)
{
  if (*name == '\0' || !g_hash_table_contains (names->there, name))
    return name;

  gsize length = strlen (name);
  while (length > 0 && g_ascii_isdigit (name[length - 1]))
    length--;

  char *stem = g_strndup (name, length), *fresh = NULL;
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (names->next, stem));

  if (name[length] == '\0')
    number = MAX (number, 2);
  do {
    g_free (fresh);
    fresh = g_strdup_printf ("%s%u", stem, number++);
  } while (g_hash_table_contains (names->used, fresh));
  g_hash_table_replace (names->next, stem, GUINT_TO_POINTER (number));
  g_hash_table_add (names->used, fresh);
  return fresh;
}

static void
paste_states (PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset, PwId *new_ids)
{
  g_autoptr (GHashTable) there = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) used = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) next = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    g_hash_table_add (there, (char *) pw_diagram_state_at (diagram, i)->name);
    g_hash_table_add (used, g_strdup (pw_diagram_state_at (diagram, i)->name));
  }
  for (guint i = 0; i < pw_diagram_n_states (fragment); i++)
    g_hash_table_add (used, g_strdup (pw_diagram_state_at (fragment, i)->name));

  for (guint i = 0; i < pw_diagram_n_states (fragment); i++) {
    PwState state = *pw_diagram_state_at (fragment, i);

    state.id = new_ids[state.id] = diagram->by_id->len;
    state.name = choose_name (&(Names){ there, used, next }, state.name);
    state.position = pw_point_add (state.position, offset);
    pw_diagram_put_state (diagram, &state);
  }
}

GArray *
pw_diagram_paste (PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset, GError **error)
{
  if (!pw_diagram_check_size (pw_diagram_n_states (diagram) + pw_diagram_n_states (fragment),
                              error))
    return NULL;

  g_autofree PwId *new_ids = g_new0 (PwId, fragment->by_id->len);
  GArray *added = g_array_new (FALSE, FALSE, sizeof (PwId));
  PwId first = diagram->by_id->len;

  /* Pasted labels are read like the diagram's own, unless it has none yet. */
  if (pw_diagram_has_named_symbols (fragment) && pw_diagram_n_edges (diagram) == 0)
    pw_diagram_set_named_symbols (diagram, TRUE);
  paste_states (diagram, fragment, offset, new_ids);
  for (guint i = 0; i < pw_diagram_n_edges (fragment); i++) {
    PwEdge edge = *pw_diagram_edge_at (fragment, i);
    g_auto (GStrv) labels = pw_labels_spell (edge.labels);

    edge.id = diagram->by_id->len;
    edge.labels = (const char *const *) labels;
    edge.from = new_ids[edge.from];
    edge.to = new_ids[edge.to];
    pw_diagram_put_edge (diagram, &edge);
  }
  for (guint i = 0; i < pw_diagram_n_notes (fragment); i++) {
    const PwNote *note = pw_diagram_note_at (fragment, i);

    pw_diagram_add_note (diagram, note->text, pw_point_add (note->position, offset));
  }
  if (pw_diagram_get_start (diagram) == PW_NO_ID)
    copy_starts (diagram, fragment, new_ids);

  for (PwId id = first; id < diagram->by_id->len; id++)
    g_array_append_val (added, id);
  return added;
}

static int
compare_tops (gconstpointer first, gconstpointer second)
{
  const PwRect *a = first, *b = second;

  return (a->y > b->y) - (a->y < b->y);
}

/* Goes through the obstacles that overlap the fragment horizontally, from the top down, and moves
 * the fragment below each that it would touch. */
PwPoint
pw_diagram_find_room (const PwDiagram *diagram, const PwDiagram *fragment, PwPoint offset)
{
  g_autoptr (GArray) pasted = pw_diagram_list_items (fragment);
  g_autoptr (GArray) there = pw_diagram_list_items (diagram);
  g_autoptr (GArray) obstacles = g_array_new (FALSE, FALSE, sizeof (PwRect));
  PwRect box, obstacle;

  pw_items_measure (fragment, (const PwId *) pasted->data, pasted->len, &box);
  box.x += offset.x;
  for (guint i = 0; i < there->len; i++)
    if (pw_items_measure (diagram, &g_array_index (there, PwId, i), 1, &obstacle) > 0 &&
        obstacle.x < box.x + box.width + ROOM / 3 && box.x < obstacle.x + obstacle.width + ROOM / 3)
      g_array_append_val (obstacles, obstacle);
  g_array_sort (obstacles, compare_tops);

  for (guint i = 0; i < obstacles->len; i++) {
    obstacle = g_array_index (obstacles, PwRect, i);
    if (obstacle.y < box.y + offset.y + box.height + ROOM / 3 &&
        box.y + offset.y < obstacle.y + obstacle.height + ROOM / 3)
      offset.y = ceil (obstacle.y + obstacle.height + ROOM - box.y);
  }
  return offset;
}
