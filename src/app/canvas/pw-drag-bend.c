/* Bending an edge, turning a loop and sliding a label. */

#include "pw-drag.h"

#include "pw-bend.h"

typedef struct {
  PwDrag base;
  PwId edge;
  gboolean slides_label;
} Bend;

/* Always from the edge as it was, so that going back to the start undoes the drag. */
static void
move (PwDrag *drag, PwPoint point)
{
  Bend *self = (Bend *) drag;
  const PwDiagram *before = pw_document_get_diagram (pw_canvas_get_document (drag->canvas));
  const PwEdge *edge = pw_diagram_get_edge (before, self->edge);
  PwPoint offset = pw_point_sub (point, drag->origin);
  PwPoint label = pw_point_add (pw_rect_centre (pw_item_get_bounds (before, self->edge)), offset);
  PwRoute route = self->slides_label ? pw_bend_place_label (before, edge, label)
                                     : pw_bend_pull (before, edge, drag->origin, offset,
                                                     pw_drag_get_snap_distance (drag->canvas));

  pw_diagram_set_route (pw_canvas_edit_preview (drag->canvas), self->edge, &route);
  pw_canvas_show_preview (drag->canvas);
}

static void
drop (PwDrag *drag)
{
  pw_canvas_commit_preview (drag->canvas);
}

PwDrag *
pw_drag_bend_new (PwCanvas *canvas, PwPoint origin, PwId edge, gboolean by_label)
{
  static const PwDragClass drag_class = { move, drop, .cursor = "grabbing" };
  const PwEdge *bent = pw_diagram_get_edge (pw_canvas_get_diagram (canvas), edge);
  Bend *self = g_new (Bend, 1);

  *self = (Bend){ { &drag_class, canvas, origin }, edge, by_label && bent->from != bent->to };
  return &self->base;
}
