#include "pw-canvas-handles.h"

#include "pw-canvas-private.h"
#include "pw-handle-place.h"

/* In pixels. */
#define RIM_RADIUS 7.5
#define RIM_LIFT 3.0
#define GRIP_RADIUS 4.5
#define GRIP_REACH 9.0
#define CLEARANCE 2.0 /* For a handle's outline, and for its growth under the pointer. */
#define RING_GAP 7.0

static const PwEdge *
get_only_selected_edge (PwCanvas *self)
{
  if (pw_selection_get_ids (pw_canvas_get_selection (self))->len != 1)
    return NULL;
  return pw_diagram_get_edge (pw_canvas_get_diagram (self),
                              pw_selection_get_current (pw_canvas_get_selection (self)));
}

/* When the view is zoomed far out, no labels are drawn. */
static gboolean
shows_labels (PwCanvas *self)
{
  return pw_pen_shows_text (&(PwPen){ .zoom = pw_canvas_get_transform (self)->zoom });
}

/* Finds the place of the grip for the parameter `t`. Returns FALSE if it would cover a label
 * wherever it went; it is then not drawn, but can still be dragged. */
static gboolean
place_grip (PwCanvas *self, const PwEdge *edge, double t, PwPoint *centre)
{
  PwCurve curve = pw_diagram_get_edge_shape (pw_canvas_get_diagram (self), edge).curve;

  *centre = pw_curve_point (&curve, t);
  return !shows_labels (self) ||
         pw_handle_place_on_curve (pw_canvas_get_index (self), &curve, t,
                                   (GRIP_RADIUS + CLEARANCE) / pw_canvas_get_transform (self)->zoom,
                                   centre);
}

PwEndHandle
pw_canvas_find_end_handle (PwCanvas *self, PwPoint point)
{
  const PwEdge *edge = get_only_selected_edge (self);

  if (edge == NULL)
    return PW_HANDLE_NONE;

  PwPoint ends[2];

  place_grip (self, edge, 0, &ends[0]);
  place_grip (self, edge, 1, &ends[1]);

  double tail = pw_point_distance (ends[0], point), head = pw_point_distance (ends[1], point);

  if (MIN (tail, head) >
      MIN (GRIP_REACH / pw_canvas_get_transform (self)->zoom, PW_STATE_RADIUS * 0.75))
    return PW_HANDLE_NONE;
  return tail < head ? PW_HANDLE_TAIL : PW_HANDLE_HEAD;
}

static void
add_grip (PwCanvas *self, const PwPen *pen, const PwEdge *edge, double t, gboolean hovered)
{
  const PwTheme *theme = pen->theme;
  PwPoint centre;

  if (!place_grip (self, edge, t, &centre))
    return;
  pw_scene_add_circle (pen->scene, centre, (GRIP_RADIUS + hovered) / pen->zoom,
                       &(PwPaint){ hovered ? theme->selection : theme->background, theme->selection,
                                   1.6 / pen->zoom });
}

/* A dot with an arrow pointing outward. It is on the side of the state nearest the pointer. */
static void
add_rim_handle (PwCanvas *self, const PwPen *pen, const PwState *state, PwPoint pointer,
                gboolean hovered)
{
  if (pw_point_distance (pointer, state->position) < PW_STATE_RADIUS / 3)
    pointer = pw_point_add (state->position, (PwPoint){ 1, 0 });

  PwPoint centre;

  if (!pw_handle_place_on_rim (pw_canvas_get_index (self), state, pointer, RIM_LIFT / pen->zoom,
                               (RIM_RADIUS + CLEARANCE) / pen->zoom, &centre))
    return;

  PwPoint arm = pw_point_sub (centre, state->position);
  PwPoint out = pw_point_scale (arm, 1 / (hypot (arm.x, arm.y) * pen->zoom));
  PwPoint side = pw_point_scale ((PwPoint){ out.y, -out.x }, 3);
  PwPoint tip = pw_point_add (centre, pw_point_scale (out, 3.5));
  PwPoint barbs = pw_point_add (centre, pw_point_scale (out, 0.5));
  PwPaint arrow = { .stroke = pen->theme->background, .width = 1.5 / pen->zoom };

  pw_scene_add_circle (
      pen->scene, centre, (RIM_RADIUS + 1.5 * hovered) / pen->zoom,
      &(PwPaint){ pen->theme->selection, pen->theme->background, 1.2 / pen->zoom });
  pw_scene_add_line (pen->scene, pw_point_sub (centre, pw_point_scale (out, 3.5)), tip, &arrow);
  pw_scene_add_line (pen->scene, pw_point_add (barbs, side), tip, &arrow);
  pw_scene_add_line (pen->scene, pw_point_sub (barbs, side), tip, &arrow);
}

static void
add_focus_ring (PwCanvas *self, const PwPen *pen)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  PwId current = pw_selection_get_current (pw_canvas_get_selection (self));
  PwPaint ring = { .stroke = pen->theme->selection, .width = 2 / pen->zoom };
  double gap = MAX (RING_GAP / pen->zoom, RING_GAP);

  /* Square, since a circle round a state would look like the ring of an accepting one. */
  if (pw_diagram_get_state (diagram, current) == NULL)
    gap /= 2;
  if (current != PW_NO_ID)
    pw_scene_add_box (pen->scene, pw_rect_grow (pw_item_get_bounds (diagram, current), gap),
                      RING_GAP / pen->zoom, &ring);
  else
    pw_scene_add_box (
        pen->scene,
        pw_rect_grow (pw_view_transform_get_area (pw_canvas_get_transform (self)), -ring.width), 0,
        &(PwPaint){ .stroke = pw_color_fade (ring.stroke, 0.5), .width = ring.width });
}

void
pw_canvas_add_handles (PwCanvas *self, const PwPen *pen)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  const PwPointer *pointer = pw_canvas_get_pointer (self);
  PwHit hover = pw_pointer_get_hover (pointer);
  PwEndHandle hover_end = pw_pointer_get_hovered_handle (pointer);
  const PwEdge *selected = get_only_selected_edge (self),
               *edge = pw_diagram_get_edge (diagram, hover.id);
  const PwState *state = pw_diagram_get_state (diagram, hover.id);

  if (pw_keyboard_is_in_use (pw_canvas_get_keyboard (self)) &&
      gtk_widget_has_focus (GTK_WIDGET (self))) {
    add_focus_ring (self, pen);
    return;
  }

  if (selected != NULL) {
    add_grip (self, pen, selected, 0, hover_end == PW_HANDLE_TAIL);
    add_grip (self, pen, selected, 1, hover_end == PW_HANDLE_HEAD);
    if (selected != edge)
      add_grip (self, pen, selected, 0.5, FALSE);
  }
  if (hover_end != PW_HANDLE_NONE)
    return;

  if (edge != NULL) {
    add_grip (self, pen, edge, 0.5, hover.part == PW_HIT_EDGE);
  } else if (state != NULL && hover.part != PW_HIT_CAPTION && pw_pen_shows_text (pen)) {
    add_rim_handle (self, pen, state,
                    pw_view_transform_to_diagram (pw_canvas_get_transform (self),
                                                  pw_pointer_get_position (pointer)),
                    hover.part == PW_HIT_RIM);
  }
}
