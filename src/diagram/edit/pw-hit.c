/* Each item near the point is ranked by the part of it that is hit, then by its distance. */

#include "pw-hit.h"

#include "pw-geometry.h"

/* In pixels of the screen. */
#define RIM_INSIDE 4.0
#define RIM_OUTSIDE 12.0
#define EDGE_REACH 6.0
#define EDGE_GRIP 4.0 /* Within this distance, an edge has priority over its label. */
#define TEXT_REACH 2.0
#define SMALLEST_RIM 7.0 /* A state drawn with a smaller radius has no rim to hit. */

#define MOST_NEAR_ITEMS 2000

typedef struct {
  PwHit hit;
  double distance;
} Candidate;

static void
consider (Candidate *best, PwHitPart part, PwId id, double distance)
{
  static const guint8 rank[] = {
    [PW_HIT_EDGE] = 1,  [PW_HIT_CAPTION] = 2, [PW_HIT_NOTE] = 3,
    [PW_HIT_LABEL] = 4, [PW_HIT_RIM] = 5,     [PW_HIT_STATE] = 6,
  };

  if (rank[part] > rank[best->hit.part] || (part == best->hit.part && distance <= best->distance))
    *best = (Candidate){ { part, id }, distance };
}

static void
consider_text (Candidate *best, PwHitPart part, PwId id, PwRect box, PwPoint point, double pixel)
{
  if (!pw_rect_is_empty (box) && pw_rect_contains (pw_rect_grow (box, TEXT_REACH * pixel), point))
    consider (best, part, id, pw_point_distance (pw_rect_centre (box), point));
}

static void
consider_state (Candidate *best, const PwState *state, PwPoint point, double pixel,
                gboolean with_captions)
{
  double distance = pw_state_distance (state, point) / pixel;
  PwRect caption = with_captions ? pw_state_get_caption_bounds (state) : (PwRect){ 0 };
  gboolean has_rim = PW_STATE_RADIUS / pixel >= SMALLEST_RIM;
  double inside = has_rim ? -MIN (RIM_INSIDE, PW_STATE_RADIUS / pixel / 5) : TEXT_REACH;

  /* Of states that overlap, the later is drawn on top. */
  if (distance < inside)
    consider (best, PW_HIT_STATE, state->id, MAX (distance, 0));
  else if (has_rim && distance < MIN (RIM_OUTSIDE, PW_STATE_RADIUS / pixel * 0.6) &&
           (pw_rect_is_empty (caption) || !pw_rect_contains (caption, point)))
    consider (best, PW_HIT_RIM, state->id, distance);
  else
    consider_text (best, PW_HIT_CAPTION, state->id, caption, point, pixel);
}

static GArray *
items_near (const PwIndex *index, PwPoint point, double reach)
{
  return pw_index_query (index, pw_rect_around (point, (PwPoint){ 2 * reach, 2 * reach }));
}

static PwHit
find_hit (const PwIndex *index, PwPoint point, double pixel, gboolean with_captions)
{
  const PwDiagram *diagram = pw_index_get_diagram (index);
  g_autoptr (GArray) near = items_near (index, point, RIM_OUTSIDE * pixel);
  Candidate best = { 0 };

  for (guint i = 0; i < near->len; i++) {
    PwId id = g_array_index (near, PwId, i);

    if (pw_diagram_get_state (diagram, id) != NULL)
      consider_state (&best, pw_diagram_get_state (diagram, id), point, pixel, with_captions);
    else if (pw_diagram_get_note (diagram, id) != NULL)
      consider_text (&best, PW_HIT_NOTE, id, pw_item_get_bounds (diagram, id), point, pixel);
  }

  /* When zoomed far out, thousands of edges can be under the pointer. Do not pick any of them. */
  if (best.hit.part == PW_HIT_STATE || near->len > MOST_NEAR_ITEMS)
    return best.hit;

  for (guint i = 0; i < near->len; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, g_array_index (near, PwId, i));

    if (edge == NULL)
      continue;

    PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, edge);
    double distance = pw_curve_distance (&shape.curve, point);

    if (distance > EDGE_GRIP * pixel)
      consider_text (&best, PW_HIT_LABEL, edge->id, shape.label, point, pixel);
    if (distance <= EDGE_REACH * pixel)
      consider (&best, PW_HIT_EDGE, edge->id, distance);
  }
  return best.hit;
}

PwHit
pw_hit_test (const PwIndex *index, PwPoint point, double pixel)
{
  return find_hit (index, point, pixel, TRUE);
}

PwHit
pw_hit_test_without_captions (const PwIndex *index, PwPoint point, double pixel)
{
  return find_hit (index, point, pixel, FALSE);
}

PwId
pw_hit_state (const PwIndex *index, PwPoint point, double reach)
{
  g_autoptr (GArray) near = items_near (index, point, reach + 1);
  PwId best = PW_NO_ID;

  for (guint i = 0; i < near->len; i++) {
    const PwState *state =
        pw_diagram_get_state (pw_index_get_diagram (index), g_array_index (near, PwId, i));

    if (state != NULL && pw_state_distance (state, point) <= reach) {
      reach = pw_state_distance (state, point);
      best = state->id;
    }
  }
  return best;
}

PwRect
pw_item_get_bounds (const PwDiagram *diagram, PwId id)
{
  const PwState *state = pw_diagram_get_state (diagram, id);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);
  const PwNote *note = pw_diagram_get_note (diagram, id);

  if (state != NULL)
    return pw_state_get_bounds (state);
  if (edge != NULL)
    return pw_diagram_get_edge_shape (diagram, edge).label;
  return note != NULL ? pw_note_get_bounds (note) : (PwRect){ 0 };
}

GArray *
pw_hit_area (const PwIndex *index, PwRect area)
{
  GArray *found = pw_index_query (index, area);
  PwId *ids = (PwId *) found->data;
  guint n = 0;

  for (guint i = 0; i < found->len; i++) {
    PwRect box = pw_index_get_box (index, ids[i]);
    gboolean all_in = pw_rect_contains (area, (PwPoint){ box.x, box.y }) &&
                      pw_rect_contains (area, (PwPoint){ box.x + box.width, box.y + box.height });

    if (all_in || pw_rect_contains (area, pw_rect_centre (pw_item_get_bounds (
                                              pw_index_get_diagram (index), ids[i]))))
      ids[n++] = ids[i];
  }
  return g_array_set_size (found, n);
}
