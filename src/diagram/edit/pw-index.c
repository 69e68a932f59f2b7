/* The index is a flat array of boxes, by id.
 *
 * A tree would not help with what is costly in a large automaton: long edges, whose boxes cover
 * much of the drawing. A scan of packed boxes takes a nanosecond or two an item, and an edge that
 * passes it is then tested by its curve. Stored items are immutable and the index keeps a reference
 * to each, so comparing pointers finds every change, whoever made it. */

#include "pw-index.h"

#include "pw-diagram-private.h"
#include "pw-geometry.h"

#define PAINT_MARGIN 8.0 /* How far an arrowhead or a halo reaches from the geometry. */
#define BLOCK 256U       /* Item pointers compared by one memcmp (). */
#define MAX_SPLITS 24

/* An edge's curve from centre to centre. It is cheap to compute and contains the drawn curve. */
typedef struct {
  PwPoint from, control, to;
  PwRect label;
} Span;

typedef struct {
  PwId from, to;
} Ends;

struct PwIndex {
  const PwDiagram *diagram;
  GPtrArray *items;
  GArray *boxes, *spans, *ends, *marks; /* All by id. */
  PwStoredItem *header;                 /* The one that the boxes were measured with, or NULL. */
  PwRect bounds;
  gboolean bounds_known;
};

PwIndex *
pw_index_new (void)
{
  PwIndex *self = g_new0 (PwIndex, 1);

  self->items = g_ptr_array_new_with_free_func (pw_stored_item_unref);
  self->boxes = g_array_new (FALSE, TRUE, sizeof (PwRect));
  self->spans = g_array_new (FALSE, FALSE, sizeof (Span));
  self->ends = g_array_new (FALSE, TRUE, sizeof (Ends));
  self->marks = g_array_new (FALSE, TRUE, 1);
  return self;
}

void
pw_index_free (PwIndex *self)
{
  pw_stored_item_unref (self->header);
  g_ptr_array_unref (self->items);
  g_array_unref (self->boxes);
  g_array_unref (self->spans);
  g_array_unref (self->ends);
  g_array_unref (self->marks);
  g_free (self);
}

const PwDiagram *
pw_index_get_diagram (const PwIndex *self)
{
  return self->diagram;
}

static PwRect
hull (PwPoint a, PwPoint b, PwPoint c)
{
  double x = MIN (a.x, MIN (b.x, c.x)), y = MIN (a.y, MIN (b.y, c.y));

  return pw_rect_grow (
      (PwRect){ x, y, MAX (a.x, MAX (b.x, c.x)) - x, MAX (a.y, MAX (b.y, c.y)) - y }, PAINT_MARGIN);
}

static PwRect
measure_edge (PwIndex *self, const PwEdge *edge)
{
  const PwState *from = pw_diagram_get_state (self->diagram, edge->from);
  const PwState *to = pw_diagram_get_state (self->diagram, edge->to);
  PwRoute route = pw_diagram_resolve_route (self->diagram, edge);
  Span *span = &g_array_index (self->spans, Span, edge->id);

  if (from == to) {
    PwEdgeShape shape = pw_route_get_shape (&route, from, to, edge->label_size);

    return pw_rect_grow (pw_rect_union (pw_curve_bounds (&shape.curve), shape.label), PAINT_MARGIN);
  }

  span->from = from->position;
  span->to = to->position;
  span->control = pw_bend_to_control (span->from, span->to, route.bend);

  /* Trimming the curve at the rims moves the label by less than the size of a state. */
  double t = 0.5 + route.label_shift;
  PwPoint before = pw_point_lerp (span->from, span->control, t);
  PwPoint after = pw_point_lerp (span->control, span->to, t);
  double reach = edge->label_size.x + edge->label_size.y +
                 MAX (from->size.x + from->size.y, to->size.x + to->size.y) / 2;

  span->label =
      pw_rect_around (pw_point_lerp (before, after, t), (PwPoint){ 2 * reach, 2 * reach });

  PwPoint left = pw_point_lerp (span->from, span->control, 0.5);
  PwPoint right = pw_point_lerp (span->control, span->to, 0.5);

  return pw_rect_union (
      span->label, pw_rect_union (hull (span->from, left, right), hull (left, right, span->to)));
}

static PwRect
measure (PwIndex *self, const PwStoredItem *item)
{
  if (item->kind == PW_ITEM_NOTE)
    return pw_rect_grow (pw_note_get_bounds (&item->note), PAINT_MARGIN);
  if (item->kind == PW_ITEM_EDGE)
    return measure_edge (self, &item->edge);

  PwRect outline =
      pw_rect_grow (pw_state_get_bounds (&item->state),
                    pw_diagram_is_start (self->diagram, item->id) ? PW_START_ARROW_LENGTH : 0);
  return pw_rect_grow (pw_rect_union (outline, pw_state_get_caption_bounds (&item->state)),
                       PAINT_MARGIN);
}

static void
mark (PwIndex *self, GArray *changed, PwId id)
{
  if (id == PW_NO_ID || self->marks->data[id])
    return;
  self->marks->data[id] = TRUE;
  g_array_append_val (changed, id);
}

static void
grow (PwIndex *self, guint size)
{
  if (size <= self->items->len)
    return;
  g_ptr_array_set_size (self->items, (int) size);
  g_array_set_size (self->boxes, size);
  g_array_set_size (self->spans, size);
  g_array_set_size (self->ends, size);
  g_array_set_size (self->marks, size);
}

static void
mark_replaced (PwIndex *self, GArray *changed)
{
  const GPtrArray *now = self->diagram->by_id;

  for (PwId first = 0; first < self->items->len; first += BLOCK) {
    if (first + BLOCK <= now->len &&
        memcmp (self->items->pdata + first, now->pdata + first, BLOCK * sizeof (gpointer)) == 0)
      continue;
    for (PwId id = first; id < MIN (first + BLOCK, self->items->len); id++)
      if (self->items->pdata[id] != pw_diagram_lookup (self->diagram, id))
        mark (self, changed, id);
  }
}

/* Marks the items whose shape depends on a changed one: the edges of a state, the opposite of an
 * added or removed edge, and the start arrows, which avoid edges. */
static void
mark_dependents (PwIndex *self, GArray *changed)
{
  const Ends *ends = (const Ends *) self->ends->data;
  const char *marks = self->marks->data;

  for (PwId id = 1; changed->len > 0 && id < self->ends->len; id++)
    if (marks[ends[id].from] | marks[ends[id].to])
      mark (self, changed, id);

  for (guint i = 0; i < changed->len; i++) {
    PwId id = g_array_index (changed, PwId, i);
    const PwEdge *edge = pw_diagram_get_edge (self->diagram, id);
    Ends both[] = { ends[id], { edge != NULL ? edge->from : 0, edge != NULL ? edge->to : 0 } };
    gboolean rejoined = both[0].from != both[1].from || both[0].to != both[1].to;

    for (guint k = 0; k < 2; k++) {
      const PwEdge *opposite = rejoined && both[k].from != PW_NO_ID
                                   ? pw_diagram_find_edge (self->diagram, both[k].to, both[k].from)
                                   : NULL;

      if (opposite != NULL)
        mark (self, changed, opposite->id);
      if (pw_diagram_is_start (self->diagram, both[k].from))
        mark (self, changed, both[k].from);
      if (pw_diagram_is_start (self->diagram, both[k].to))
        mark (self, changed, both[k].to);
    }
  }
}

/* When the start states may have changed, marks the old ones and the new ones. */
static void
mark_starts (PwIndex *self, GArray *changed)
{
  PwStoredItem *headers[] = { self->header, pw_diagram_lookup (self->diagram, PW_NO_ID) };

  if (headers[0] == headers[1])
    return;
  for (guint k = 0; k < G_N_ELEMENTS (headers); k++)
    for (guint i = 0; headers[k] != NULL && i < headers[k]->header.n_starts; i++)
      mark (self, changed, headers[k]->header.starts[i]);
  self->header = pw_stored_item_ref (headers[1]);
  pw_stored_item_unref (headers[0]);
}

void
pw_index_sync (PwIndex *self, const PwDiagram *diagram, PwIndexFunc changed, gpointer data)
{
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (PwId));

  self->diagram = diagram;
  grow (self, diagram->by_id->len);
  mark_replaced (self, ids);
  mark_dependents (self, ids);
  mark_starts (self, ids);

  for (guint i = 0; i < ids->len; i++) {
    PwId id = g_array_index (ids, PwId, i);
    PwStoredItem *item = pw_stored_item_ref (pw_diagram_lookup (diagram, id));
    gboolean is_edge = item != NULL && item->kind == PW_ITEM_EDGE;

    if (changed != NULL)
      changed (id, data);
    pw_stored_item_unref (self->items->pdata[id]);
    self->items->pdata[id] = item;
    self->marks->data[id] = FALSE;
    g_array_index (self->ends, Ends, id) =
        is_edge ? (Ends){ item->edge.from, item->edge.to } : (Ends){ 0 };
    g_array_index (self->boxes, PwRect, id) = item != NULL ? measure (self, item) : (PwRect){ 0 };
    if (changed != NULL)
      changed (id, data);
  }
  self->bounds_known &= ids->len == 0;
}

/* Subdivides the curve until a piece is outside the area or small compared with it. */
static gboolean
curve_touches (PwPoint a, PwPoint b, PwPoint c, PwRect area, guint splits)
{
  PwRect box = hull (a, b, c);

  if (!pw_rect_overlaps (box, area))
    return FALSE;
  if (splits == MAX_SPLITS || pw_rect_contains (area, a) || pw_rect_contains (area, c) ||
      box.width + box.height < 6 * PAINT_MARGIN + (area.width + area.height) / 8)
    return TRUE;

  PwPoint left = pw_point_lerp (a, b, 0.5), right = pw_point_lerp (b, c, 0.5);
  PwPoint middle = pw_point_lerp (left, right, 0.5);

  return curve_touches (a, left, middle, area, splits + 1) ||
         curve_touches (middle, right, c, area, splits + 1);
}

static inline gboolean
touches (const PwIndex *self, PwId id, PwRect area)
{
  const PwRect *box = &g_array_index (self->boxes, PwRect, id);

  if (!pw_rect_overlaps (*box, area) || box->width == 0)
    return FALSE;

  Ends ends = g_array_index (self->ends, Ends, id);
  const Span *span = &g_array_index (self->spans, Span, id);

  return ends.from == ends.to || pw_rect_overlaps (span->label, area) ||
         curve_touches (span->from, span->control, span->to, area, 0);
}

gboolean
pw_index_touches (const PwIndex *self, PwId id, PwRect area)
{
  return id < self->boxes->len && touches (self, id, area);
}

GArray *
pw_index_query (const PwIndex *self, PwRect area)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (PwId id = 1; id < self->boxes->len; id++)
    if (touches (self, id, area))
      g_array_append_val (found, id);
  return found;
}

PwRect
pw_index_get_box (const PwIndex *self, PwId id)
{
  return id < self->boxes->len ? g_array_index (self->boxes, PwRect, id) : (PwRect){ 0 };
}

PwRect
pw_index_get_bounds (PwIndex *self)
{
  if (!self->bounds_known) {
    self->bounds = (PwRect){ 0 };
    for (PwId id = 1; id < self->boxes->len; id++)
      self->bounds = pw_rect_union (self->bounds, pw_index_get_box (self, id));
    self->bounds_known = TRUE;
  }
  return self->bounds;
}
