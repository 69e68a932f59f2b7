/* Each fragment is drawn left to right along its own horizontal baseline. A union puts its operands
 * above and below that line. A star has an arc above its operand for repeating it and one below for
 * skipping it, each just high enough to clear the operand. Sizes are computed bottom-up and
 * positions top-down. The cost is the expression's size times the nesting depth of its stars. */
#include "pw-regex-drawing.h"

#include "pw-compile.h"
#include "pw-geometry.h"
#include "pw-thompson.h"

#define SYMBOL_WIDTH 100.0
#define LINK_WIDTH 90.0    /* Of the ε edges that lead into an operand and out of it. */
#define BRANCH_GAP 60.0    /* Between the operands of a union. */
#define ARC_CLEARANCE 22.0 /* Between an arc and what it passes. */
#define LABEL_ROOM 24.0    /* Beyond an arc's peak. */
#define TALLEST_ARCH 1.8   /* In heights of the union under it. */
#define MARGIN 70.0
#define ARC_SAMPLES 8

typedef struct {
  double width, up, down; /* Its length, and how far it extends above and below its baseline. */
  double over, under;     /* How far its own arcs reach from its line; 0 for none. */
  PwPoint left, right;    /* Where its operands start, from its own start. */
  PwPoint origin;         /* Its start, relative to the fragment last given to place (). */
} Box;

typedef struct {
  const PwFragment *fragments;
  Box *boxes;
} Drawing;

static void
place (Drawing *self, guint whole)
{
  self->boxes[whole].origin = (PwPoint){ 0, 0 };
  for (guint i = whole; i > self->fragments[whole].first; i--) {
    const PwFragment *fragment = &self->fragments[i];
    const Box *box = &self->boxes[i];

    if (fragment->left != PW_NO_FRAGMENT)
      self->boxes[fragment->left].origin = pw_point_add (box->origin, box->left);
    if (fragment->right != PW_NO_FRAGMENT)
      self->boxes[fragment->right].origin = pw_point_add (box->origin, box->right);
  }
}

/* The height at `u`, from 0 to 1, of an arc whose peak is 1. */
static double
arch (double u)
{
  return 4 * u * (1 - u);
}

/* Raises `*peak` until an arc from `from` to `to` passes x at this height. */
static void
clear_point (double *peak, double from, double to, double x, double height)
{
  *peak = MAX (*peak, height / arch ((x - from) / (to - from)));
}

/* Clears both corners of a square around the state, unless the arc ends there. */
static void
clear_state (double *peak, double from, double to, double x, double line)
{
  if (x > from + 1 && x < to - 1) {
    clear_point (peak, from, to, x - PW_STATE_RADIUS, line + PW_STATE_RADIUS);
    clear_point (peak, from, to, x + PW_STATE_RADIUS, line + PW_STATE_RADIUS);
  }
}

/* The peak of an arc from `from` to `to` around `operand`: above it for `side` -1, below for 1. */
static double
clear_operand (const Drawing *self, guint operand, double from, double to, double side)
{
  double peak = PW_STATE_RADIUS;

  for (guint i = self->fragments[operand].first; i <= operand; i++) {
    const Box *box = &self->boxes[i];
    double line = side * box->origin.y, reach = side < 0 ? box->over : box->under;
    double inset = side < 0 ? LINK_WIDTH : 0;

    clear_state (&peak, from, to, box->origin.x, line);
    clear_state (&peak, from, to, box->origin.x + box->width, line);
    for (guint k = 1; reach > 0 && k < ARC_SAMPLES; k++) {
      double u = (double) k / ARC_SAMPLES;

      clear_point (&peak, from, to, box->origin.x + inset + u * (box->width - 2 * inset),
                   line + (reach + LABEL_ROOM) * arch (u));
    }
  }
  return peak + ARC_CLEARANCE;
}

static void
measure_postfix (Drawing *self, guint index)
{
  const PwFragment *fragment = &self->fragments[index];
  Box *box = &self->boxes[index], *inner = &self->boxes[fragment->left];

  place (self, fragment->left);
  box->width = inner->width + 2 * LINK_WIDTH;
  box->left.x = LINK_WIDTH;
  if (fragment->term.kind != PW_TERM_OPTION)
    box->over = clear_operand (self, fragment->left, 0, inner->width, -1);
  /* A union's baseline is empty, so draw the edge straight along it instead of as a very high
   * arc. */
  if (self->fragments[fragment->left].term.kind == PW_TERM_UNION &&
      box->over > TALLEST_ARCH * inner->up)
    box->over = 0;
  if (fragment->term.kind != PW_TERM_PLUS)
    box->under = clear_operand (self, fragment->left, -LINK_WIDTH, inner->width + LINK_WIDTH, 1);
  box->up = MAX (inner->up, box->over + LABEL_ROOM);
  box->down = MAX (inner->down, box->under + LABEL_ROOM);
}

static void
measure_pair (Drawing *self, guint index)
{
  const PwFragment *fragment = &self->fragments[index];
  const Box *left = &self->boxes[fragment->left], *right = &self->boxes[fragment->right];
  Box *box = &self->boxes[index];

  if (fragment->term.kind == PW_TERM_CONCAT) {
    box->width = left->width + right->width;
    box->right.x = left->width;
    box->up = MAX (left->up, right->up);
    box->down = MAX (left->down, right->down);
  } else {
    double fork = MAX (LINK_WIDTH, MAX (left->down, right->up));

    box->width = MAX (left->width, right->width) + 2 * fork;
    box->left = (PwPoint){ (box->width - left->width) / 2, -left->down - BRANCH_GAP / 2 };
    box->right = (PwPoint){ (box->width - right->width) / 2, right->up + BRANCH_GAP / 2 };
    box->up = left->up - box->left.y;
    box->down = right->down + box->right.y;
  }
}

static PwId
state_id (const PwDiagram *diagram, guint32 state)
{
  return pw_diagram_state_at (diagram, state)->id;
}

static const PwEdge *
find_edge (const PwDiagram *diagram, guint32 from, guint32 to)
{
  return pw_diagram_find_edge (diagram, state_id (diagram, from), state_id (diagram, to));
}

static void
measure (Drawing *self, guint index, const PwDiagram *diagram)
{
  const PwFragment *fragment = &self->fragments[index];

  if (fragment->right != PW_NO_FRAGMENT) {
    measure_pair (self, index);
  } else if (fragment->left != PW_NO_FRAGMENT) {
    measure_postfix (self, index);
  } else {
    const PwEdge *edge = find_edge (diagram, fragment->start, fragment->end);
    PwPoint label = edge != NULL ? edge->label_size : (PwPoint){ 0, 0 };

    self->boxes[index] = (Box){
      .width = MAX (SYMBOL_WIDTH, label.x + 3 * PW_STATE_RADIUS),
      .up = MAX (1.5 * PW_STATE_RADIUS, label.y),
      .down = 1.5 * PW_STATE_RADIUS,
    };
  }
}

/* Both kinds of arc bulge to the right of their direction. */
static void
bend (PwDiagram *diagram, guint32 from, guint32 to, double peak, double width)
{
  const PwEdge *edge = find_edge (diagram, from, to);
  PwRoute route = { .kind = PW_BEND_MANUAL, .bend = { 0, -2 * peak / width } };

  if (edge != NULL && (peak > 0 || edge->route.kind == PW_BEND_DEFAULT))
    pw_diagram_set_route (diagram, edge->id, &route);
}

static void
apply (const Drawing *self, guint index, PwPoint offset, PwDiagram *diagram)
{
  const PwFragment *fragment = &self->fragments[index];
  const Box *box = &self->boxes[index];
  PwPoint start = pw_point_add (box->origin, offset);

  pw_diagram_move_state (diagram, state_id (diagram, fragment->start),
                         (PwPoint){ round (start.x), round (start.y) });
  pw_diagram_move_state (diagram, state_id (diagram, fragment->end),
                         (PwPoint){ round (start.x + box->width), round (start.y) });
  if (box->under > 0)
    bend (diagram, fragment->start, fragment->end, box->under, box->width);
  if (box->over > 0) {
    const PwFragment *inner = &self->fragments[fragment->left];
    double width = self->boxes[fragment->left].width;

    bend (diagram, inner->end, inner->start, box->over, width);
    /* The edge of a lone symbol stays straight although it now has an opposite. */
    bend (diagram, inner->start, inner->end, 0, width);
  }
}

PwDiagram *
pw_diagram_from_regex (const PwRegex *regex, GError **error)
{
  g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, error);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  if (nfa == NULL)
    return NULL;
  for (guint32 q = 0; q < nfa->n_states; q++)
    g_ptr_array_add (names, g_strdup_printf ("%u", q));

  PwDiagram *diagram = pw_diagram_from_automaton (nfa, (const char *const *) names->pdata, error);

  if (diagram == NULL)
    return NULL;

  g_autoptr (GArray) fragments = pw_thompson_get_fragments (regex);
  g_autofree Box *boxes = g_new0 (Box, fragments->len);
  Drawing drawing = { &g_array_index (fragments, PwFragment, 0), boxes };
  guint whole = fragments->len - 1;

  for (guint i = 0; i <= whole; i++)
    measure (&drawing, i, diagram);
  place (&drawing, whole);
  for (guint i = 0; i <= whole; i++)
    apply (&drawing, i, (PwPoint){ MARGIN, MARGIN + boxes[whole].up }, diagram);
  return diagram;
}
