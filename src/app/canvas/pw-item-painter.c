#include "pw-item-painter.h"

#include "pw-hash.h"
#include "pw-paint.h"

#define CUT_MARGIN 30.0 /* Where a curve is cut, its new arrowhead must fall out of sight. */
#define CUT_PIECES 8
#define CUT_ROUNDS 3

/* Below FAR_ZOOM, only a sample of about FAR_EDGES edges is painted, and faintly. All of them would
 * take seconds to paint, and would hide the states. */
#define FAR_ZOOM 0.1
#define FAR_EDGES 2000U
#define FAR_OPACITY 0.25

PwMark
pw_item_painter_get_marks (const PwItemPainter *self, PwId id)
{
  return id < self->marks->len ? g_array_index (self->marks, guint8, id) : 0;
}

void
pw_item_painter_set_mark (PwItemPainter *self, PwId id, PwMark mark, gboolean set)
{
  guint8 marks = pw_item_painter_get_marks (self, id);

  if (id >= self->marks->len)
    g_array_set_size (self->marks, id + 1);
  g_array_index (self->marks, guint8, id) = set ? marks | mark : marks & ~mark;
}

static PwLook
get_look (const PwItemPainter *self, PwId id)
{
  PwMark marks = pw_item_painter_get_marks (self, id);
  PwLook look = PW_LOOK_PLAIN;

  if (marks & PW_MARK_HIGHLIGHTED)
    pw_look_light (&look, self->theme->highlight, 1);
  else if (marks & PW_MARK_SELECTED)
    pw_look_light (&look, self->theme->selection, 1);
  return look;
}

/* Cairo flattens the whole of a curve however little of it shows, and its coordinates overflow at
 * eight million pixels. So a long curve is cut down to the part that comes near the area. */
static gboolean
cut_to_area (PwCurve *curve, PwRect area)
{
  for (guint round = 0; round < CUT_ROUNDS; round++) {
    int first = CUT_PIECES, last = -1;

    if (pw_point_distance (curve->p[0], curve->p[3]) < area.width + area.height)
      break;
    for (int i = 0; i < CUT_PIECES; i++) {
      PwCurve piece = pw_curve_slice (curve, (double) i / CUT_PIECES, (i + 1.0) / CUT_PIECES);

      if (pw_rect_overlaps (pw_rect_grow (pw_curve_bounds (&piece), CUT_MARGIN), area)) {
        first = MIN (first, i);
        last = i;
      }
    }
    if (last < 0)
      return FALSE;
    *curve = pw_curve_slice (curve, (double) first / CUT_PIECES, (last + 1.0) / CUT_PIECES);
  }
  return TRUE;
}

static void
add_edge (const PwItemPainter *self, const PwPen *pen, const PwEdge *edge, PwRect area)
{
  const PwDiagram *diagram = pw_index_get_diagram (self->index);
  guint stride = pen->zoom < FAR_ZOOM ? pw_diagram_n_edges (diagram) / FAR_EDGES + 1 : 1;
  PwLook look = get_look (self, edge->id);

  if (stride > 1) {
    if ((pw_hash_pair (edge->id, 0) >> 8) % stride != 0)
      return;
    look.opacity = FAR_OPACITY;
    look.glow = 0;
  }

  PwCurve curve = pw_diagram_get_edge_shape (diagram, edge).curve;
  if (cut_to_area (&curve, area))
    pw_figure_add_edge (pen, &curve, &look);
}

static void
add_state (const PwItemPainter *self, const PwPen *pen, const PwState *state)
{
  const PwDiagram *diagram = pw_index_get_diagram (self->index);
  PwLook look = get_look (self, state->id);

  if (pw_diagram_is_start (diagram, state->id)) {
    PwCurve arrow = pw_diagram_get_start_arrow (diagram, state->id);

    pw_figure_add_edge (pen, &arrow, NULL);
  }
  if (self->shows_captions)
    pw_figure_add_caption (pen, state, NULL);
  pw_figure_add_state (pen, state, &look);
}

static void
add_item (const PwItemPainter *self, const PwPen *pen, PwPass pass, PwId id, PwRect area)
{
  const PwDiagram *diagram = pw_index_get_diagram (self->index);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);
  PwLook look = get_look (self, id);

  if (edge != NULL && pass == PW_PASS_EDGES) {
    add_edge (self, pen, edge, area);
  } else if (edge != NULL && pass == PW_PASS_LABELS && pw_pen_shows_text (pen)) {
    PwRect box = pw_diagram_get_edge_shape (diagram, edge).label;

    if (pw_rect_overlaps (pw_rect_grow (box, 4), area))
      pw_figure_add_label (pen, edge->labels, box, &look);
  } else if (pass == PW_PASS_STATES && pw_diagram_get_state (diagram, id) != NULL) {
    add_state (self, pen, pw_diagram_get_state (diagram, id));
  } else if (pass == PW_PASS_EDGES && pw_diagram_get_note (diagram, id) != NULL) {
    pw_figure_add_note (pen, pw_diagram_get_note (diagram, id), &look);
  }
}

void
pw_view_transform_paint (const PwViewTransform *view, const PwScene *scene, cairo_t *cr)
{
  cairo_save (cr);
  cairo_translate (cr, view->offset.x, view->offset.y);
  cairo_scale (cr, view->zoom, view->zoom);
  pw_scene_paint (scene, cr, PW_PAINT_SCREEN);
  cairo_restore (cr);
}

void
pw_item_painter_paint (const PwItemPainter *self, cairo_t *cr, const PwViewTransform *view,
                       PwPass pass, const PwId *ids, guint n_ids)
{
  g_autoptr (PwScene) scene = pw_scene_new ();
  PwPen pen = { scene, self->theme, &self->notation, view->zoom };

  for (guint i = 0; i < n_ids; i++)
    add_item (self, &pen, pass, ids[i], pw_view_transform_get_area (view));
  pw_view_transform_paint (view, scene, cr);
}
