/* A spatial hash. An obstacle is stored in the cell of its centre, so a query looks half a cell
 * beyond its area. The few that are larger than a cell are in a list that every query reads.
 * Building takes linear time. A query takes time in proportion to its area or to the number of
 * obstacles, whichever is less. */

#include "pw-obstacles.h"

#include "pw-edge-path.h"
#include "pw-hash.h"

#define CELL 256.0
#define ARROW_ROOM 6.0
#define ARROW_SHARE 0.85 /* Of the start arrow; edges may come close to its tip. */
#define END G_MAXUINT

typedef struct {
  PwObstacle obstacle;
  int column, row;
  guint next;
} Entry;

struct PwObstacles {
  GArray *entries;
  guint *buckets;
  guint mask;
  guint oversized;
};

static int
cell_of (double coordinate)
{
  return (int) floor (coordinate / CELL);
}

static guint *
bucket_of (const PwObstacles *self, int column, int row)
{
  return &self->buckets[(pw_hash_pair (column, row) >> 8) & self->mask];
}

static void
add (PwObstacles *self, PwRect core, double radius, PwId state)
{
  PwPoint centre = pw_rect_centre (core);
  Entry entry = { { core, radius, state }, cell_of (centre.x), cell_of (centre.y) };
  guint *list = MAX (core.width, core.height) + 2 * radius > CELL
                    ? &self->oversized
                    : bucket_of (self, entry.column, entry.row);

  entry.next = *list;
  *list = self->entries->len;
  g_array_append_val (self->entries, entry);
}

PwObstacles *
pw_obstacles_new (const PwDiagram *diagram, gboolean is_draft)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);
  PwObstacles *self = g_new (PwObstacles, 1);
  guint n = pw_diagram_n_states (diagram), n_buckets = 1U << g_bit_storage (n);

  self->entries = g_array_sized_new (FALSE, FALSE, sizeof (Entry), n + 1);
  self->buckets = memset (g_new (guint, n_buckets), 0xFF, n_buckets * sizeof (guint));
  self->mask = n_buckets - 1;
  self->oversized = END;

  for (guint i = 0; i < n; i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    add (self, pw_rect_grow (pw_state_get_bounds (state), -PW_STATE_RADIUS), PW_STATE_RADIUS,
         state->id);
    if (state->caption != NULL)
      add (self, pw_state_get_caption_bounds (state), 0, PW_NO_ID);
  }
  for (guint i = 0; !is_draft && i < pw_diagram_n_notes (diagram); i++)
    add (self, pw_note_get_bounds (pw_diagram_note_at (diagram, i)), 0, PW_NO_ID);
  for (guint i = 0; i < n_starts; i++) {
    PwCurve arrow = is_draft ? pw_state_get_start_arrow (pw_diagram_get_state (diagram, starts[i]))
                             : pw_diagram_get_start_arrow (diagram, starts[i]);

    add (self, pw_rect_between (arrow.p[0], pw_curve_point (&arrow, ARROW_SHARE)), ARROW_ROOM,
         PW_NO_ID);
  }
  return self;
}

void
pw_obstacles_free (PwObstacles *self)
{
  g_array_unref (self->entries);
  g_free (self->buckets);
  g_free (self);
}

static Entry *
entry_at (const PwObstacles *self, guint index)
{
  return &g_array_index (self->entries, Entry, index);
}

static void
offer (Entry *entry, PwRect area, GPtrArray *found)
{
  if (pw_rect_gap (entry->obstacle.core, area) < entry->obstacle.radius)
    g_ptr_array_add (found, &entry->obstacle);
}

gboolean
pw_obstacles_find (const PwObstacles *self, PwRect area, guint most, GPtrArray *found)
{
  PwRect wider = pw_rect_grow (area, CELL / 2);

  g_ptr_array_set_size (found, 0);
  if ((wider.width / CELL + 1) * (wider.height / CELL + 1) > self->entries->len) {
    for (guint i = 0; i < self->entries->len && found->len <= most; i++)
      offer (entry_at (self, i), area, found);
    return found->len <= most;
  }

  for (guint i = self->oversized; i != END && found->len <= most; i = entry_at (self, i)->next)
    offer (entry_at (self, i), area, found);
  for (int row = cell_of (wider.y); row <= cell_of (wider.y + wider.height); row++)
    for (int column = cell_of (wider.x); column <= cell_of (wider.x + wider.width); column++)
      for (guint i = *bucket_of (self, column, row); i != END && found->len <= most;
           i = entry_at (self, i)->next)
        if (entry_at (self, i)->column == column && entry_at (self, i)->row == row)
          offer (entry_at (self, i), area, found);
  return found->len <= most;
}
