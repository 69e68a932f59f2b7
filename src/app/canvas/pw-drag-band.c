/* Selecting with a rubber band. */

#include "pw-drag.h"

/* In a diagram with more states, the selection changes only when the band is let go. */
#define MAX_LIVE_STATES 1000

typedef struct {
  PwDrag base;
  GArray *kept; /* Items that stay selected wherever the band is. */
  PwRect area;
} Band;

static void
drop (PwDrag *drag)
{
  Band *self = (Band *) drag;
  g_autoptr (GArray) ids = pw_hit_area (pw_canvas_get_index (drag->canvas), self->area);

  g_array_append_vals (ids, self->kept->data, self->kept->len);
  pw_document_select (pw_canvas_get_document (drag->canvas), (const PwId *) ids->data, ids->len);
}

static void
move (PwDrag *drag, PwPoint point)
{
  ((Band *) drag)->area =
      (PwRect){ MIN (point.x, drag->origin.x), MIN (point.y, drag->origin.y),
                fabs (point.x - drag->origin.x), fabs (point.y - drag->origin.y) };
  if (pw_diagram_n_states (pw_canvas_get_diagram (drag->canvas)) <= MAX_LIVE_STATES)
    drop (drag);
}

static void
add_feedback (PwDrag *drag, const PwPen *pen)
{
  pw_scene_add_box (pen->scene, ((Band *) drag)->area, 0,
                    &(PwPaint){ pw_color_fade (pen->theme->selection, 0.1), pen->theme->selection,
                                1 / pen->zoom });
}

static void
clear (PwDrag *drag)
{
  g_array_unref (((Band *) drag)->kept);
}

PwDrag *
pw_drag_band_new (PwCanvas *canvas, PwPoint origin, gboolean extend)
{
  static const PwDragClass drag_class = { move, drop, add_feedback, clear };
  Band *self = g_new0 (Band, 1);

  self->base = (PwDrag){ &drag_class, canvas, origin };
  self->kept =
      extend ? g_array_copy ((GArray *) pw_selection_get_ids (pw_canvas_get_selection (canvas)))
             : g_array_new (FALSE, FALSE, sizeof (PwId));
  return &self->base;
}
