/* Places new states without moving the existing ones. A few are placed one by one, each at the best
 * free position near its neighbours. Many are laid out as a separate drawing below the existing
 * one. */

#include "pw-layout.h"

#include "pw-edge-path.h"

/* States are fitted in one by one only up to these sizes, since each tests every item. */
#define MOST_FITTED 12
#define MOST_ITEMS 2000

/* The positions tried are a square grid, RINGS steps to each side of a neighbour. */
#define STEP 56.0
#define RINGS 8

/* Distances to keep, in pixels. */
#define GAP 56.0            /* From the new state to other states and notes. */
#define EDGE_CLEARANCE 16.0 /* From the new state to edges and labels. */
#define LINE_CLEARANCE 4.0  /* From the new state's edges to other states and notes. */

/* Each cost is the number of pixels of extra edge length that is accepted to avoid the case. */
#define ON_AN_EDGE 400.0     /* The state covers an edge or a label. */
#define BLOCKS_AN_EDGE 150.0 /* One of its edges would run through a state or a note. */
#define OFF_THE_PAGE 80      /* It extends the drawing into negative coordinates. */
#define LEFT_OF_NEIGHBOUR 30 /* Diagrams read from left to right, */
#define ABOVE_NEIGHBOUR 15   /* and from the top down. */
#define BELOW_NEIGHBOUR 5    /* Windows are wider than they are tall. */
#define OFF_THE_LINES 25.0   /* One of its edges is neither horizontal nor vertical. */
#define START_PER_COLUMN 10  /* For a start state, each step to the right. */

static gboolean
is_placed (GHashTable *waiting, PwId state)
{
  return !g_hash_table_contains (waiting, GUINT_TO_POINTER (state));
}

/* The items placed so far, and the neighbours of the state being placed. */
typedef struct {
  GArray *boxes;      /* Of PwRect: states with their captions, and notes. */
  GArray *paths;      /* Of PwEdgePath. */
  GArray *neighbours; /* Of PwPoint. */
  PwRect bounds;
} Drawing;

static void
drawing_clear (Drawing *self)
{
  g_array_unref (self->boxes);
  g_array_unref (self->paths);
  g_array_unref (self->neighbours);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Drawing, drawing_clear)

static void
add_box (Drawing *self, PwRect box)
{
  g_array_append_val (self->boxes, box);
  self->bounds = pw_rect_union (self->bounds, box);
}

static Drawing
describe_drawing (const PwDiagram *diagram, GHashTable *waiting, PwId fitted)
{
  Drawing self = { g_array_new (FALSE, FALSE, sizeof (PwRect)),
                   g_array_new (FALSE, FALSE, sizeof (PwEdgePath)),
                   g_array_new (FALSE, FALSE, sizeof (PwPoint)) };

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    if (is_placed (waiting, state->id))
      add_box (&self,
               pw_rect_union (pw_state_get_bounds (state), pw_state_get_caption_bounds (state)));
  }
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    add_box (&self, pw_note_get_bounds (pw_diagram_note_at (diagram, i)));
  for (guint i = 0; fitted != PW_NO_ID && i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwId other = edge->from == fitted ? edge->to : edge->from;
    PwEdgePath path;

    if (is_placed (waiting, edge->from) && is_placed (waiting, edge->to)) {
      pw_edge_path_init (&path, diagram, edge);
      g_array_append_val (self.paths, path);
    } else if ((edge->from == fitted || edge->to == fitted) && is_placed (waiting, other)) {
      g_array_append_vals (self.neighbours, &pw_diagram_get_state (diagram, other)->position, 1);
    }
  }
  return self;
}

static double
cost_of_joining (const Drawing *self, PwPoint at, PwPoint neighbour)
{
  double length = pw_point_distance (at, neighbour);
  PwEdgePath line = { .n_pieces = 1,
                      .points = { at, neighbour },
                      .directions = { pw_point_scale (pw_point_sub (neighbour, at), 1 / length) },
                      .bounds = pw_rect_between (at, neighbour) };
  double cost = length + (at.x != neighbour.x && at.y != neighbour.y ? OFF_THE_LINES : 0);

  for (guint i = 0; i < self->boxes->len; i++) {
    PwRect box = g_array_index (self->boxes, PwRect, i);

    if (!pw_rect_contains (box, neighbour) &&
        pw_edge_path_gap (&line, box, LINE_CLEARANCE) < LINE_CLEARANCE)
      cost += BLOCKS_AN_EDGE;
  }
  return cost;
}

/* May stop early at `bound`. Returns `bound` for a position that is occupied. */
static double
cost_of_spot (const Drawing *self, PwRect box, double bound)
{
  double cost = 0;

  for (guint i = 0; i < self->boxes->len; i++)
    if (pw_rect_gap (box, g_array_index (self->boxes, PwRect, i)) < GAP)
      return bound;
  for (guint i = 0; i < self->paths->len && cost < bound; i++) {
    const PwEdgePath *path = &g_array_index (self->paths, PwEdgePath, i);

    if (pw_edge_path_gap (path, box, EDGE_CLEARANCE) < EDGE_CLEARANCE ||
        pw_rect_gap (path->label, box) < EDGE_CLEARANCE)
      cost += ON_AN_EDGE;
  }
  for (guint i = 0; i < MIN (self->neighbours->len, MOST_FITTED) && cost < bound; i++)
    cost +=
        cost_of_joining (self, pw_rect_centre (box), g_array_index (self->neighbours, PwPoint, i));
  return cost;
}

static PwPoint
find_spot (const Drawing *self, const PwState *state, gboolean is_start)
{
  PwPoint size = { MAX (state->size.x, pw_state_get_caption_bounds (state).width), state->size.y };
  PwPoint best = { self->bounds.x + size.x / 2,
                   self->bounds.y + self->bounds.height + GAP + size.y / 2 + 1 };
  double least = G_MAXDOUBLE;

  if (self->neighbours->len == 0)
    return best;

  PwPoint anchor = g_array_index (self->neighbours, PwPoint, self->neighbours->len / 2);
  for (int row = RINGS; row >= -RINGS; row--)
    for (int column = -RINGS; column <= RINGS; column++) {
      PwPoint at = { anchor.x + column * STEP, anchor.y + row * STEP };
      PwRect box = pw_rect_around (at, size);
      /* The start belongs on the left, the rest to the right or below, and all within the page. */
      double bias =
          (is_start     ? START_PER_COLUMN * column
           : column < 0 ? LEFT_OF_NEIGHBOUR
                        : 0) +
          (row < 0   ? ABOVE_NEIGHBOUR
           : row > 0 ? BELOW_NEIGHBOUR
                     : 0) +
          (box.x < MIN (self->bounds.x, 0) || box.y < MIN (self->bounds.y, 0) ? OFF_THE_PAGE : 0);
      double cost = bias + cost_of_spot (self, box, G_MAXDOUBLE / 2);

      if (cost < MIN (least, G_MAXDOUBLE / 4)) {
        least = cost;
        best = at;
      }
    }
  return best;
}

static void
move_to_whole (PwDiagram *diagram, PwId state, PwPoint at)
{
  pw_diagram_move_state (diagram, state, (PwPoint){ round (at.x), round (at.y) });
}

static void
fit_in (PwDiagram *diagram, GHashTable *waiting, PwId state)
{
  g_auto (Drawing) drawing = describe_drawing (diagram, waiting, state);

  move_to_whole (diagram, state,
                 find_spot (&drawing, pw_diagram_get_state (diagram, state),
                            pw_diagram_is_start (diagram, state)));
  g_hash_table_remove (waiting, GUINT_TO_POINTER (state));
}

static void
lay_out_below (PwDiagram *diagram, GHashTable *waiting)
{
  g_auto (Drawing) drawing = describe_drawing (diagram, waiting, PW_NO_ID);
  g_autoptr (PwDiagram) part = pw_diagram_copy (diagram);
  g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (PwId));
  PwPoint shift = { drawing.bounds.x, drawing.bounds.y + drawing.bounds.height };

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    if (is_placed (waiting, pw_diagram_state_at (diagram, i)->id))
      g_array_append_vals (others, &pw_diagram_state_at (diagram, i)->id, 1);
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    g_array_append_vals (others, &pw_diagram_note_at (diagram, i)->id, 1);
  pw_diagram_remove (part, (const PwId *) others->data, others->len);
  pw_layout (part, PW_LAYOUT_LAYERED, NULL, NULL);

  shift.y += others->len > 0 ? GAP : 0;
  for (guint i = 0; i < pw_diagram_n_states (part); i++) {
    const PwState *state = pw_diagram_state_at (part, i);

    move_to_whole (diagram, state->id, pw_point_add (state->position, shift));
  }
}

void
pw_layout_place (PwDiagram *diagram, const PwId *states, guint n_states)
{
  g_autoptr (GHashTable) waiting = g_hash_table_new (NULL, NULL);
  guint n_items = pw_diagram_n_states (diagram) + pw_diagram_n_edges (diagram);

  for (guint i = 0; i < n_states; i++)
    g_hash_table_add (waiting, GUINT_TO_POINTER (states[i]));

  if (n_states > MOST_FITTED || n_items > MOST_ITEMS ||
      g_hash_table_size (waiting) == pw_diagram_n_states (diagram)) {
    lay_out_below (diagram, waiting);
    return;
  }
  for (guint i = 0; i < n_states; i++)
    if (!is_placed (waiting, states[i]))
      fit_in (diagram, waiting, states[i]);
}
