#include "pw-geometry.h"

#include "pw-label.h"
#include "pw-text.h"

#define NAME_PADDING 7.0 /* Between a name and the outline, with room for an accepting ring. */
#define LABEL_GAP 1.5
#define LEAST_BOW 0.75      /* A curve that strays less from its chord is straight. */
#define CAPTION_GAP 11.0    /* Leaves room for the head of an edge that comes from below. */
#define LOOP_REACH 62.0     /* From the centre to a loop's control points. */
#define LOOP_SPREAD 0.5     /* Radians from a loop's axis to each of them. */
#define LOOP_FOOT 0.42      /* Radians from a loop's axis to each of its ends. */
#define MOST_START_EDGES 64 /* The most edges that the start arrow tries to avoid. */

PwPoint
pw_measure_state (const char *name)
{
  g_autofree char *folded = pw_text_fold_name (name);
  PwPoint text = pw_text_measure (folded, PW_NAME_FONT_SIZE);
  double diameter = 2 * PW_STATE_RADIUS;

  if (text.x + 2 * NAME_PADDING <= diameter + 2 && strchr (folded, '\n') == NULL)
    return (PwPoint){ diameter, diameter };
  return (PwPoint){ 2 * ceil (text.x / 2 + NAME_PADDING + 4),
                    MAX (diameter, 2 * ceil (text.y / 2 + NAME_PADDING)) };
}

PwPoint
pw_measure_labels (const char *const *labels)
{
  g_autoptr (GArray) pieces = pw_labels_get_pieces (labels, NULL);
  double separator = pw_text_measure (PW_LABEL_SEPARATOR, PW_LABEL_FONT_SIZE).x;
  double widest = 0, width = 0;
  guint n_lines = 1;

  for (guint i = 0; i < pieces->len; i++) {
    const PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);

    n_lines += piece->starts_line;
    width = (piece->starts_line ? 0 : width) + pw_text_measure (piece->text, PW_LABEL_FONT_SIZE).x;
    width += piece->kind == PW_PIECE_WORD ? 2 * PW_WORD_PADDING : 0;
    width += i + 1 < pieces->len ? separator : 0;
    widest = MAX (widest, width);
  }
  return (PwPoint){ widest, n_lines * PW_LINE_HEIGHT * PW_LABEL_FONT_SIZE };
}

PwRect
pw_state_get_bounds (const PwState *state)
{
  return pw_rect_around (state->position, state->size);
}

PwRect
pw_state_get_caption_bounds (const PwState *state)
{
  if (state->caption == NULL)
    return (PwRect){ 0 };

  PwPoint size = pw_text_measure (state->caption, PW_NOTE_FONT_SIZE);
  return (PwRect){ state->position.x - size.x / 2,
                   state->position.y + state->size.y / 2 + CAPTION_GAP, size.x, size.y };
}

PwRect
pw_note_get_bounds (const PwNote *note)
{
  PwPoint size = pw_text_measure (note->text, PW_NOTE_FONT_SIZE);

  return (PwRect){ note->position.x, note->position.y, size.x + 2 * PW_NOTE_PADDING,
                   size.y + 2 * PW_NOTE_PADDING };
}

/* A state's shape is the set of points within PW_STATE_RADIUS of a box, its core. Returns the point
 * of the core nearest to `point`. */
static PwPoint
nearest_in_core (const PwState *state, PwPoint point)
{
  double x = state->size.x / 2 - PW_STATE_RADIUS, y = state->size.y / 2 - PW_STATE_RADIUS;

  return (PwPoint){ CLAMP (point.x, state->position.x - x, state->position.x + x),
                    CLAMP (point.y, state->position.y - y, state->position.y + y) };
}

double
pw_state_distance (const PwState *state, PwPoint point)
{
  return pw_point_distance (point, nearest_in_core (state, point)) - PW_STATE_RADIUS;
}

/* The parameter at which the curve crosses the outline, between one inside it and one outside. */
static double
find_crossing (const PwCurve *curve, const PwState *state, double inside, double outside)
{
  for (guint i = 0; i < 16; i++) {
    double middle = (inside + outside) / 2;

    if (pw_state_distance (state, pw_curve_point (curve, middle)) < 0)
      inside = middle;
    else
      outside = middle;
  }
  return outside;
}

static PwCurve
quadratic (PwPoint from, PwPoint control, PwPoint to)
{
  return (PwCurve){ { from, pw_point_lerp (from, control, 2.0 / 3),
                      pw_point_lerp (to, control, 2.0 / 3), to } };
}

static PwPoint
polar (PwPoint centre, double angle, double distance)
{
  return (PwPoint){ centre.x + distance * sin (angle), centre.y - distance * cos (angle) };
}

static double
angle_to (PwPoint centre, PwPoint point)
{
  return atan2 (point.x - centre.x, centre.y - point.y);
}

static PwPoint
rim_at (const PwState *state, double angle)
{
  PwPoint beyond = polar (state->position, angle, state->size.x + state->size.y);
  PwCurve ray = quadratic (state->position, pw_point_lerp (state->position, beyond, 0.5), beyond);

  return pw_curve_point (&ray, find_crossing (&ray, state, 0, 1));
}

PwPoint
pw_state_get_rim (const PwState *state, PwPoint point)
{
  return rim_at (state, angle_to (state->position, point));
}

PwPoint
pw_bend_to_control (PwPoint from, PwPoint to, PwPoint bend)
{
  PwPoint chord = pw_point_sub (to, from), middle = pw_point_lerp (from, to, 0.5);

  return (PwPoint){ middle.x + bend.x * chord.x + bend.y * chord.y,
                    middle.y + bend.x * chord.y - bend.y * chord.x };
}

PwPoint
pw_bend_from_control (PwPoint from, PwPoint to, PwPoint control)
{
  PwPoint chord = pw_point_sub (to, from);
  PwPoint offset = pw_point_sub (control, pw_point_lerp (from, to, 0.5));
  double squared = chord.x * chord.x + chord.y * chord.y;

  if (squared < 1e-6)
    return (PwPoint){ 0, 0 };
  return (PwPoint){ (offset.x * chord.x + offset.y * chord.y) / squared,
                    (offset.x * chord.y - offset.y * chord.x) / squared };
}

PwRoute
pw_diagram_resolve_route (const PwDiagram *diagram, const PwEdge *edge)
{
  PwRoute route = edge->route;

  if (route.kind != PW_BEND_DEFAULT)
    return route;

  route.bend = (PwPoint){ 0, 0 };
  route.loop_angle = 0;
  if (edge->from != edge->to && pw_diagram_find_edge (diagram, edge->to, edge->from) != NULL) {
    double length = pw_point_distance (pw_diagram_get_state (diagram, edge->from)->position,
                                       pw_diagram_get_state (diagram, edge->to)->position);

    route.bend.y = CLAMP (0.22 * length, 24, 56) / MAX (length, 1);
  }
  return route;
}

static PwCurve
loop_curve (const PwState *state, double angle)
{
  PwPoint rim = rim_at (state, angle), centre = nearest_in_core (state, rim);
  double axis = angle_to (centre, rim);

  return (PwCurve){ { polar (centre, axis - LOOP_FOOT, PW_STATE_RADIUS - 1),
                      polar (centre, axis - LOOP_SPREAD, LOOP_REACH),
                      polar (centre, axis + LOOP_SPREAD, LOOP_REACH),
                      polar (centre, axis + LOOP_FOOT, PW_STATE_RADIUS - 1) } };
}

PwRect
pw_route_place_label (const PwRoute *route, const PwCurve *curve, gboolean is_loop, PwPoint size)
{
  double t = 0.5 + route->label_shift;
  double bow = route->bend.y * pw_point_distance (curve->p[0], curve->p[3]) / 2;
  PwPoint direction = pw_curve_direction (curve, t), left = { direction.y, -direction.x };
  gboolean on_left = is_loop || bow > 0;

  if (!is_loop && fabs (bow) < LEAST_BOW) {
    PwPoint middle = pw_curve_direction (curve, 0.5);

    on_left = fabs (middle.x) > 0.02 ? middle.x > 0 : middle.y > 0;
  }

  /* Put the box's nearest side or corner at the point on the curve, then move it away until it
   * clears the tangent. */
  PwPoint out = pw_point_scale (left, on_left != route->label_inner ? 1 : -1);
  PwPoint half = { size.x / 2 + 2, size.y / 2 };
  PwPoint turn = { CLAMP (1.3 * out.x, -1, 1) * half.x, CLAMP (1.3 * out.y, -1, 1) * half.y };
  double away = fabs (out.x) * half.x + fabs (out.y) * half.y + LABEL_GAP;
  PwPoint offset = pw_point_add (turn, pw_point_scale (out, away - pw_point_dot (turn, out)));

  return pw_rect_around (pw_point_add (pw_curve_point (curve, t), offset), size);
}

PwCurve
pw_route_get_curve (const PwRoute *route, const PwState *from, const PwState *to)
{
  gboolean is_loop = from->id == to->id;
  PwPoint control = pw_bend_to_control (from->position, to->position, route->bend);
  PwCurve whole = is_loop ? loop_curve (from, route->loop_angle)
                          : quadratic (from->position, control, to->position);
  double leaves = find_crossing (&whole, from, 0, is_loop ? 0.5 : 1);
  double arrives = find_crossing (&whole, to, 1, is_loop ? 0.5 : 0);

  /* If the states overlap, trimming would leave nothing, so keep the whole curve. */
  return leaves < arrives ? pw_curve_slice (&whole, leaves, arrives) : whole;
}

PwEdgeShape
pw_route_get_shape (const PwRoute *route, const PwState *from, const PwState *to,
                    PwPoint label_size)
{
  PwCurve curve = pw_route_get_curve (route, from, to);

  return (PwEdgeShape){ curve,
                        pw_route_place_label (route, &curve, from->id == to->id, label_size) };
}

PwEdgeShape
pw_diagram_get_edge_shape (const PwDiagram *diagram, const PwEdge *edge)
{
  PwRoute route = pw_diagram_resolve_route (diagram, edge);

  return pw_route_get_shape (&route, pw_diagram_get_state (diagram, edge->from),
                             pw_diagram_get_state (diagram, edge->to), edge->label_size);
}

/* Choosing a start arrow's side takes a pass over the diagram. With more start states than this,
 * every arrow comes from the left. */
#define MOST_TURNED_ARROWS 16

static PwCurve
arrow_from (const PwState *state, double angle)
{
  PwPoint tip = rim_at (state, angle), tail = polar (tip, angle, PW_START_ARROW_LENGTH);

  return quadratic (tail, pw_point_lerp (tail, tip, 0.5), tip);
}

/* Scores how much the arrow is obstructed by the start state's edges and caption, and by other
 * states. May stop early at `enough`. */
static guint
count_crowding (const PwDiagram *diagram, const PwState *start, const PwCurve *arrow, guint enough)
{
  PwPoint head = pw_curve_point (arrow, 0.7), tail = pw_curve_point (arrow, 0.2);
  PwRect caption = pw_state_get_caption_bounds (start);
  guint crowding = 0;

  if (!pw_rect_is_empty (caption) && pw_rect_contains (pw_rect_grow (caption, 4), head))
    crowding += 2;
  for (guint i = 0; i < pw_diagram_n_states (diagram) && crowding < enough; i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    crowding += state != start && pw_state_distance (state, tail) < 8 ? 2 : 0;
  }
  for (guint i = 0, seen = 0;
       i < pw_diagram_n_edges (diagram) && crowding < enough && seen < MOST_START_EDGES; i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (edge->from == start->id || edge->to == start->id) {
      PwCurve curve = pw_diagram_get_edge_shape (diagram, edge).curve;

      crowding += pw_curve_distance (&curve, head) < 7 || pw_curve_distance (&curve, tail) < 7;
      seen++;
    }
  }
  return crowding;
}

PwCurve
pw_state_get_start_arrow (const PwState *state)
{
  return arrow_from (state, -G_PI_2);
}

PwCurve
pw_diagram_get_start_arrow (const PwDiagram *diagram, PwId state)
{
  static const double sides[] = { -2, -1, -3, 0, 4, 1, 3, 2 }; /* In eighths of a turn. */
  const PwState *start = pw_diagram_get_state (diagram, state);
  PwCurve best = { 0 };
  guint least = G_MAXUINT;

  g_return_val_if_fail (start != NULL, best);

  if (pw_diagram_n_starts (diagram) > MOST_TURNED_ARROWS)
    return pw_state_get_start_arrow (start);
  for (guint side = 0; side < G_N_ELEMENTS (sides) && least > 0; side++) {
    PwCurve arrow = arrow_from (start, sides[side] * G_PI_4);
    guint crowding = count_crowding (diagram, start, &arrow, least);

    if (crowding < least) {
      least = crowding;
      best = arrow;
    }
  }
  return best;
}

PwRect
pw_diagram_get_bounds (const PwDiagram *diagram)
{
  PwRect bounds = { 0 };
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    bounds = pw_rect_union (bounds, pw_state_get_bounds (state));
    bounds = pw_rect_union (bounds, pw_state_get_caption_bounds (state));
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, i));

    bounds = pw_rect_union (pw_rect_union (bounds, shape.label), pw_curve_bounds (&shape.curve));
  }
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    bounds = pw_rect_union (bounds, pw_note_get_bounds (pw_diagram_note_at (diagram, i)));
  for (guint i = 0; i < n_starts; i++) {
    PwCurve arrow = pw_diagram_get_start_arrow (diagram, starts[i]);

    bounds = pw_rect_union (bounds, pw_curve_bounds (&arrow));
  }
  return bounds;
}
