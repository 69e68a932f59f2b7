#include "pw-align.h"

#include "pw-hit.h"

#define CLEARANCE 30.0 /* Left between items that had to be moved apart. */

/* An item as seen along one axis. */
typedef struct {
  PwId id;
  double centre, size;
} Extent;

gboolean
pw_item_get_position (const PwDiagram *diagram, PwId id, PwPoint *position)
{
  const PwState *state = pw_diagram_get_state (diagram, id);
  const PwNote *note = pw_diagram_get_note (diagram, id);

  if (state != NULL || note != NULL)
    *position = state != NULL ? state->position : note->position;
  return state != NULL || note != NULL;
}

void
pw_item_set_position (PwDiagram *diagram, PwId id, PwPoint position)
{
  const PwNote *note = pw_diagram_get_note (diagram, id);

  if (note != NULL)
    pw_diagram_put_note (diagram, &(PwNote){ id, note->text, position });
  else
    pw_diagram_move_state (diagram, id, position);
}

guint
pw_items_measure (const PwDiagram *diagram, const PwId *ids, guint n_ids, PwRect *bounds)
{
  guint n = 0;
  PwRect all = { 0 };
  PwPoint position;

  for (guint i = 0; i < n_ids; i++)
    if (pw_item_get_position (diagram, ids[i], &position)) {
      n++;
      if (bounds != NULL)
        all = pw_rect_union (all, pw_item_get_bounds (diagram, ids[i]));
    }
  if (bounds != NULL)
    *bounds = all;
  return n;
}

void
pw_items_translate (PwDiagram *diagram, const PwId *ids, guint n_ids, PwPoint offset)
{
  PwPoint position;

  for (guint i = 0; i < n_ids; i++)
    if (pw_item_get_position (diagram, ids[i], &position))
      pw_item_set_position (diagram, ids[i], pw_point_add (position, offset));
}

static int
compare_extents (gconstpointer first, gconstpointer second)
{
  const Extent *a = first, *b = second;

  return (a->centre > b->centre) - (a->centre < b->centre);
}

static GArray *
sorted_extents (const PwDiagram *diagram, const PwId *ids, guint n_ids, gboolean vertically)
{
  GArray *extents = g_array_new (FALSE, FALSE, sizeof (Extent));
  PwPoint position;

  for (guint i = 0; i < n_ids; i++)
    if (pw_item_get_position (diagram, ids[i], &position)) {
      PwRect box = pw_item_get_bounds (diagram, ids[i]);
      Extent extent = { ids[i], vertically ? pw_rect_centre (box).y : pw_rect_centre (box).x,
                        vertically ? box.height : box.width };

      g_array_append_val (extents, extent);
    }
  g_array_sort (extents, compare_extents);
  return extents;
}

static void
move_centre (PwDiagram *diagram, Extent *extent, double centre, gboolean vertically)
{
  double by = centre - extent->centre;

  pw_items_translate (diagram, &extent->id, 1,
                      vertically ? (PwPoint){ 0, by } : (PwPoint){ by, 0 });
  extent->centre = centre;
}

static void
move_apart (PwDiagram *diagram, const PwId *ids, guint n_ids, gboolean vertically)
{
  g_autoptr (GArray) extents = sorted_extents (diagram, ids, n_ids, vertically);
  Extent *items = (Extent *) extents->data;

  for (guint i = 1; i < extents->len; i++) {
    double touching = items[i - 1].centre + (items[i - 1].size + items[i].size) / 2;

    if (items[i].centre < touching)
      move_centre (diagram, &items[i], touching + CLEARANCE, vertically);
  }
}

void
pw_items_align (PwDiagram *diagram, const PwId *ids, guint n_ids, PwLineUp alignment)
{
  gboolean vertically = alignment >= PW_LINE_UP_TOP;
  double share = (alignment - (vertically ? PW_LINE_UP_TOP : PW_LINE_UP_LEFT)) / 2.0;
  g_autoptr (GArray) extents = sorted_extents (diagram, ids, n_ids, vertically);
  PwRect all;

  pw_items_measure (diagram, ids, n_ids, &all);

  double line = round (vertically ? all.y + share * all.height : all.x + share * all.width);
  for (guint i = 0; i < extents->len; i++) {
    Extent *extent = &g_array_index (extents, Extent, i);

    move_centre (diagram, extent, line + (0.5 - share) * extent->size, vertically);
  }
  move_apart (diagram, ids, n_ids, !vertically);
}

void
pw_items_distribute (PwDiagram *diagram, const PwId *ids, guint n_ids, gboolean vertically)
{
  g_autoptr (GArray) extents = sorted_extents (diagram, ids, n_ids, vertically);
  Extent *items = (Extent *) extents->data;

  for (guint i = 1; i + 1 < extents->len; i++) {
    double step = (items[extents->len - 1].centre - items[0].centre) / (extents->len - 1);

    move_centre (diagram, &items[i], round (items[0].centre + i * step), vertically);
  }
}
