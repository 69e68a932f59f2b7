/* Each axis snaps separately, in one pass over the centres of the visible states. If the state
 * snaps into a row or a column, it may then also snap to equal gaps along it. */

#include "pw-snap.h"

#define SAME 0.5 /* Centres that differ by less are in line. */

struct PwSnapper {
  GArray *centres;
};

typedef enum {
  AXIS_X,
  AXIS_Y,
} Axis;

static double
along (PwPoint point, Axis axis)
{
  return axis == AXIS_X ? point.x : point.y;
}

static PwPoint
with (PwPoint point, Axis axis, double value)
{
  return axis == AXIS_X ? (PwPoint){ value, point.y } : (PwPoint){ point.x, value };
}

PwSnapper *
pw_snapper_new (const PwDiagram *diagram, PwRect area, const PwId *moving, guint n_moving)
{
  PwSnapper *self = g_new (PwSnapper, 1);
  guint next = 0;

  self->centres = g_array_new (FALSE, FALSE, sizeof (PwPoint));
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    while (next < n_moving && moving[next] < state->id)
      next++;
    if ((next == n_moving || moving[next] != state->id) && pw_rect_contains (area, state->position))
      g_array_append_vals (self->centres, &state->position, 1);
  }
  return self;
}

void
pw_snapper_free (PwSnapper *self)
{
  g_array_unref (self->centres);
  g_free (self);
}

static gboolean
join_line (const PwSnapper *self, PwPoint *position, Axis axis, double reach)
{
  double wanted = along (*position, axis);
  gboolean found = FALSE;

  for (guint i = 0; i < self->centres->len; i++) {
    double value = along (g_array_index (self->centres, PwPoint, i), axis);

    if (fabs (value - wanted) <= reach) {
      reach = fabs (value - wanted);
      *position = with (*position, axis, value);
      found = TRUE;
    }
  }
  return found;
}

/* The next centre past `from` along the axis, on the side of `sign`; infinite when there is none.
 */
static double
next_in_line (const PwSnapper *self, PwPoint from, Axis axis, double sign)
{
  double nearest = INFINITY;

  for (guint i = 0; i < self->centres->len; i++) {
    PwPoint offset = pw_point_sub (g_array_index (self->centres, PwPoint, i), from);

    if (fabs (along (offset, !axis)) < SAME && sign * along (offset, axis) > SAME)
      nearest = MIN (nearest, sign * along (offset, axis));
  }
  return along (from, axis) + sign * nearest;
}

static void
add_guide (PwSnap *snap, Axis axis, double from, double to, gboolean is_gap)
{
  snap->guides[snap->n_guides++] =
      (PwGuide){ with (snap->position, axis, from), with (snap->position, axis, to), is_gap };
}

static void
even_gaps (const PwSnapper *self, PwSnap *snap, Axis axis, double reach)
{
  double before = next_in_line (self, snap->position, axis, -1);
  double after = next_in_line (self, snap->position, axis, 1);
  double first = next_in_line (self, with (snap->position, axis, before), axis, -1);
  double last = next_in_line (self, with (snap->position, axis, after), axis, 1);
  const struct {
    double place, low, middle, high;
  } choices[] = {
    { (before + after) / 2, before, (before + after) / 2, after },
    { 2 * before - first, first, before, 2 * before - first },
    { 2 * after - last, 2 * after - last, after, last },
  };

  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    if (fabs (choices[i].place - along (snap->position, axis)) <= reach) {
      snap->position = with (snap->position, axis, choices[i].place);
      add_guide (snap, axis, choices[i].low, choices[i].middle, TRUE);
      add_guide (snap, axis, choices[i].middle, choices[i].high, TRUE);
      return;
    }
}

static void
add_line (const PwSnapper *self, PwSnap *snap, Axis axis)
{
  double low = along (snap->position, axis), high = low;

  for (guint i = 0; i < self->centres->len; i++) {
    PwPoint centre = g_array_index (self->centres, PwPoint, i);

    if (fabs (along (centre, !axis) - along (snap->position, !axis)) < SAME) {
      low = MIN (low, along (centre, axis));
      high = MAX (high, along (centre, axis));
    }
  }
  add_guide (snap, axis, low, high, FALSE);
}

PwSnap
pw_snapper_snap (const PwSnapper *self, PwPoint position, double reach)
{
  PwSnap snap = { .position = { round (position.x), round (position.y) } };
  gboolean in_column = join_line (self, &snap.position, AXIS_X, reach);
  gboolean in_row = join_line (self, &snap.position, AXIS_Y, reach);

  if (in_row != in_column)
    even_gaps (self, &snap, in_row ? AXIS_X : AXIS_Y, reach);
  if (in_row)
    add_line (self, &snap, AXIS_X);
  if (in_column)
    add_line (self, &snap, AXIS_Y);
  return snap;
}
