#include "pw-audit.h"

#define PATH_STEP 6.0 /* Less than a label is wide or high. */

void
pw_audit_trace (GArray *path, const PwCurve *curve)
{
  double length = 0;

  for (guint i = 0; i < 3; i++)
    length += pw_point_distance (curve->p[i], curve->p[i + 1]);

  guint n = 2 + (guint) (length / PATH_STEP);
  for (guint i = path->len > 0; i <= n; i++) {
    PwPoint point = pw_curve_point (curve, (double) i / n);

    g_array_append_val (path, point);
  }
}

static PwPoint
point_at (const GArray *path, guint index)
{
  return g_array_index (path, PwPoint, index);
}

static gboolean
parts (PwPoint a, PwPoint b, PwPoint c, PwPoint d)
{
  PwPoint along = pw_point_sub (b, a);

  return (pw_point_cross (along, pw_point_sub (c, a)) > 1e-7) !=
         (pw_point_cross (along, pw_point_sub (d, a)) > 1e-7);
}

static guint
count_crossings (const GArray *first, const GArray *second)
{
  guint n = 0;

  for (guint i = 1; i < first->len; i++) {
    PwPoint a = point_at (first, i - 1), b = point_at (first, i);

    for (guint j = 1; j < second->len; j++) {
      PwPoint c = point_at (second, j - 1), d = point_at (second, j);
      double apart = fmax (fabs (a.x - c.x), fabs (a.y - c.y)) / (3 * PATH_STEP);

      /* No piece is longer than three steps, so those next to a far one are far too. */
      if (apart > 3)
        j += (guint) apart - 3;
      else
        n += parts (a, b, c, d) && parts (c, d, a, b);
    }
  }
  return n;
}

guint
pw_audit_count_crossings (const GPtrArray *paths)
{
  guint n = 0;

  for (guint i = 0; i < paths->len; i++)
    for (guint j = 0; j < i; j++)
      n += count_crossings (paths->pdata[i], paths->pdata[j]);
  return n;
}

static gboolean
enters_box (const GArray *path, PwRect box)
{
  for (guint i = 1; i < path->len; i++)
    if (pw_rect_contains (pw_rect_grow (box, 3 * PATH_STEP), point_at (path, i)))
      for (guint k = 0; k <= 8; k++)
        if (pw_rect_contains (box,
                              pw_point_lerp (point_at (path, i - 1), point_at (path, i), k / 8.0)))
          return TRUE;
  return FALSE;
}

static gboolean
enters_state (const GArray *path, const PwState *state)
{
  for (guint i = 0; i < path->len; i++)
    if (pw_state_distance (state, point_at (path, i)) < 1)
      return TRUE;
  return FALSE;
}

static gboolean
covers_state (PwRect box, const PwState *state)
{
  PwPoint nearest = { CLAMP (state->position.x, box.x, box.x + box.width),
                      CLAMP (state->position.y, box.y, box.y + box.height) };

  return pw_state_distance (state, nearest) < 0 ||
         (state->caption != NULL && pw_rect_overlaps (box, pw_state_get_caption_bounds (state)));
}

static void
add_path (GPtrArray *paths, PwCurve curve)
{
  GArray *path = g_array_new (FALSE, FALSE, sizeof (PwPoint));

  pw_audit_trace (path, &curve);
  g_ptr_array_add (paths, path);
}

PwAudit
pw_audit (const PwDiagram *diagram)
{
  guint n_states = pw_diagram_n_states (diagram), n_edges = pw_diagram_n_edges (diagram);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree PwRect *labels = g_new0 (PwRect, n_edges + 1);
  PwAudit audit = { 0 };
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 0; i < n_edges; i++) {
    PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, i));

    add_path (paths, shape.curve);
    labels[i] = shape.label;
  }
  audit.crossings = pw_audit_count_crossings (paths);
  for (guint i = 0; i < n_starts; i++)
    add_path (paths, pw_diagram_get_start_arrow (diagram, starts[i]));

  for (guint v = 0; v < n_states; v++) {
    const PwState *state = pw_diagram_state_at (diagram, v);

    for (guint w = 0; w < v; w++)
      audit.overlaps += pw_rect_overlaps (pw_state_get_bounds (state),
                                          pw_state_get_bounds (pw_diagram_state_at (diagram, w)));
    for (guint i = 0; i < n_edges; i++) {
      const PwEdge *edge = pw_diagram_edge_at (diagram, i);

      audit.piercings +=
          edge->from != state->id && edge->to != state->id && enters_state (paths->pdata[i], state);
      audit.collisions += covers_state (labels[i], state);
    }
  }
  for (guint i = 0; i < n_edges; i++) {
    for (guint j = 0; j < i; j++)
      audit.collisions += pw_rect_overlaps (labels[i], labels[j]);
    for (guint j = 0; j < paths->len; j++)
      audit.collisions += enters_box (paths->pdata[j], labels[i]);
    for (guint j = 0; j < pw_diagram_n_notes (diagram); j++)
      audit.collisions +=
          pw_rect_overlaps (labels[i], pw_note_get_bounds (pw_diagram_note_at (diagram, j)));
  }
  return audit;
}

gboolean
pw_audit_is_same (const PwDiagram *a, const PwDiagram *b)
{
  for (guint v = 0; v < pw_diagram_n_states (a); v++)
    if (pw_point_distance (pw_diagram_state_at (a, v)->position,
                           pw_diagram_state_at (b, v)->position) > 0)
      return FALSE;
  for (guint i = 0; i < pw_diagram_n_edges (a); i++) {
    const PwRoute *x = &pw_diagram_edge_at (a, i)->route, *y = &pw_diagram_edge_at (b, i)->route;

    if (x->kind != y->kind || x->label_inner != y->label_inner ||
        pw_point_distance (x->bend, y->bend) + fabs (x->loop_angle - y->loop_angle) +
                fabs (x->label_shift - y->label_shift) >
            1e-4)
      return FALSE;
  }
  return TRUE;
}
