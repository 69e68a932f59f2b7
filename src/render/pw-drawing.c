#include "pw-drawing.h"

#define DECORATION 12.0 /* How far a glow or an arrowhead reaches from its item. */
#define LOOP_ROOM 45.0  /* How far a loop or a start arrow reaches from its state. */
#define DEFAULT_BEND_ROOM 28.0
#define COARSE_ZOOM 0.1 /* Below it, an edge runs from centre to centre. */

typedef struct {
  const PwPen *pen;
  const PwDiagram *diagram;
  PwRect viewport;
  PwLookFunc look_func;
  gpointer data;
} Drawing;

typedef struct {
  const PwEdge *edge;
  PwEdgeShape shape;
  PwLook look;
} PlacedEdge;

static gboolean
in_view (const Drawing *self, PwRect bounds, double margin)
{
  return pw_rect_is_empty (self->viewport) ||
         pw_rect_overlaps (self->viewport, pw_rect_grow (bounds, margin));
}

static PwLook
get_look (const Drawing *self, PwId id)
{
  PwLook look = PW_LOOK_PLAIN;

  if (self->look_func != NULL)
    self->look_func (id, &look, self->data);
  return look;
}

/* Judges by the triangle of the ends and the control point, which holds the curve. */
static gboolean
edge_may_show (const Drawing *self, const PwEdge *edge, const PwState *from, const PwState *to)
{
  PwRect bounds = pw_rect_union (pw_state_get_bounds (from), pw_state_get_bounds (to));
  double margin = edge->label_size.x + edge->label_size.y + DECORATION;

  if (from == to)
    return in_view (self, bounds, margin + LOOP_ROOM);
  if (edge->route.kind == PW_BEND_DEFAULT)
    return in_view (self, bounds, margin + DEFAULT_BEND_ROOM);

  PwPoint control = pw_bend_to_control (from->position, to->position, edge->route.bend);
  return in_view (self, pw_rect_union (bounds, (PwRect){ control.x, control.y, 1, 1 }), margin);
}

static PwEdgeShape
get_shape (const Drawing *self, const PwEdge *edge, const PwState *from, const PwState *to)
{
  if (self->pen->zoom <= 0 || self->pen->zoom >= COARSE_ZOOM || from == to)
    return pw_diagram_get_edge_shape (self->diagram, edge);

  PwPoint bend = edge->route.kind == PW_BEND_DEFAULT ? (PwPoint){ 0, 0 } : edge->route.bend;
  PwPoint control = pw_bend_to_control (from->position, to->position, bend);
  return (PwEdgeShape){ { { from->position, pw_point_lerp (from->position, control, 2.0 / 3),
                            pw_point_lerp (to->position, control, 2.0 / 3), to->position } } };
}

static GArray *
place_edges (const Drawing *self)
{
  GArray *placed = g_array_new (FALSE, FALSE, sizeof (PlacedEdge));

  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++) {
    PlacedEdge item = { pw_diagram_edge_at (self->diagram, i) };
    const PwState *from = pw_diagram_get_state (self->diagram, item.edge->from);
    const PwState *to = pw_diagram_get_state (self->diagram, item.edge->to);

    if (!edge_may_show (self, item.edge, from, to))
      continue;
    item.look = get_look (self, item.edge->id);
    if (item.look.opacity > 0) {
      item.shape = get_shape (self, item.edge, from, to);
      g_array_append_val (placed, item);
    }
  }
  return placed;
}

static void
add_edges (const Drawing *self, const GArray *edges, gboolean lit)
{
  for (guint i = 0; i < edges->len; i++) {
    const PlacedEdge *item = &g_array_index (edges, PlacedEdge, i);

    if ((item->look.lit > 0) == lit)
      pw_figure_add_edge (self->pen, &item->shape.curve, &item->look);
  }
}

static void
add_states (const Drawing *self)
{
  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++) {
    const PwState *state = pw_diagram_state_at (self->diagram, i);
    PwRect bounds =
        pw_rect_union (pw_state_get_bounds (state), pw_state_get_caption_bounds (state));
    gboolean is_start = pw_diagram_is_start (self->diagram, state->id);

    if (!in_view (self, bounds, is_start ? LOOP_ROOM : DECORATION))
      continue;

    PwLook look = get_look (self, state->id), around = PW_LOOK_PLAIN;

    if (look.opacity <= 0)
      continue;
    around.opacity = look.opacity;
    if (is_start) {
      PwCurve arrow = pw_diagram_get_start_arrow (self->diagram, state->id);

      pw_figure_add_edge (self->pen, &arrow, &around);
    }
    pw_figure_add_caption (self->pen, state, &around);
    pw_figure_add_state (self->pen, state, &look);
  }
}

static void
add_notes (const Drawing *self)
{
  for (guint i = 0; i < pw_diagram_n_notes (self->diagram); i++) {
    const PwNote *note = pw_diagram_note_at (self->diagram, i);

    if (in_view (self, pw_note_get_bounds (note), DECORATION)) {
      PwLook look = get_look (self, note->id);

      pw_figure_add_note (self->pen, note, &look);
    }
  }
}

void
pw_drawing_add (const PwPen *pen, const PwDiagram *diagram, PwRect viewport, PwLookFunc look_func,
                gpointer data)
{
  Drawing self = { pen, diagram, viewport, look_func, data };
  g_autoptr (GArray) edges = place_edges (&self);

  add_notes (&self);
  add_edges (&self, edges, FALSE);
  add_edges (&self, edges, TRUE);
  add_states (&self);
  for (guint i = 0; i < edges->len && pw_pen_shows_text (pen); i++) {
    const PlacedEdge *item = &g_array_index (edges, PlacedEdge, i);

    if (in_view (&self, item->shape.label, DECORATION))
      pw_figure_add_label (pen, item->edge->labels, item->shape.label, &item->look);
  }
}
