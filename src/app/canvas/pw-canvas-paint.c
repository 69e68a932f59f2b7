/* A frame has three layers: cached tiles of what stands still, the few items that are changing, and
 * the handles and guides of the gesture in hand. */

#include "pw-canvas-private.h"

#include "pw-drag.h"

#define CELL 96 /* Pixels. */

/* The pixels of as much of `area`, a part of the diagram, as is in view. Returns whether any is.
 * GTK repaints only where nodes have changed, so small nodes make a cheap frame. */
static gboolean
find_pixels (PwCanvas *self, PwRect area, PwRect *pixels)
{
  PwRect box = pw_view_rect_to_screen (&self->view, area);
  double left = MAX (floor (box.x) - 2, 0), top = MAX (floor (box.y) - 2, 0);
  double right = MIN (ceil (box.x + box.width) + 2, self->view.size.x);
  double bottom = MIN (ceil (box.y + box.height) + 2, self->view.size.y);

  *pixels = (PwRect){ left, top, right - left, bottom - top };
  return !pw_rect_is_empty (area) && left < right && top < bottom;
}

static cairo_t *
append_layer (GtkSnapshot *snapshot, PwRect box)
{
  return gtk_snapshot_append_cairo (snapshot,
                                    &GRAPHENE_RECT_INIT (box.x, box.y, box.width, box.height));
}

static gboolean
any_touches (PwCanvas *self, const GArray *ids, PwRect pixels)
{
  PwView view = { self->view.zoom,
                  pw_point_sub (self->view.offset, (PwPoint){ pixels.x, pixels.y }),
                  { pixels.width, pixels.height } };
  PwRect area = pw_rect_grow (pw_view_get_area (&view), 1 / view.zoom);

  for (guint i = 0; i < ids->len; i++)
    if (pw_index_touches (self->painter.index, g_array_index (ids, PwId, i), area))
      return TRUE;
  return FALSE;
}

/* The items are painted on an image, where the painter is quickest, and shown in strips that leave
 * out what they do not touch: a long edge then costs its length and not its bounding box. */
static void
snapshot_items (PwCanvas *self, GtkSnapshot *snapshot, const GArray *ids, PwRect box)
{
  int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, box.width * scale, box.height * scale);
  PwView view = { self->view.zoom,
                  pw_point_sub (self->view.offset, (PwPoint){ box.x, box.y }),
                  { box.width, box.height } };

  cairo_surface_set_device_scale (image, scale, scale);

  cairo_t *cr = cairo_create (image);
  for (PwPass pass = 0; pass < PW_N_PASSES; pass++)
    pw_item_painter_paint (&self->painter, cr, &view, pass, (const PwId *) ids->data, ids->len);
  cairo_destroy (cr);

  for (int y = 0; y < box.height; y += CELL) {
    PwRect strip = { 0 };

    for (int x = 0; x < box.width + CELL; x += CELL) {
      PwRect cell = { box.x + x, box.y + y, MIN (CELL, box.width - x), MIN (CELL, box.height - y) };

      if (cell.width > 0 && any_touches (self, ids, cell)) {
        strip = pw_rect_union (strip, cell);
      } else if (!pw_rect_is_empty (strip)) {
        cr = append_layer (snapshot, strip);
        cairo_set_source_surface (cr, image, box.x, box.y);
        cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
        cairo_paint (cr);
        cairo_destroy (cr);
        strip = (PwRect){ 0 };
      }
    }
  }
  cairo_surface_destroy (image);
}

static void
snapshot_live (PwCanvas *self, GtkSnapshot *snapshot)
{
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (PwId));
  gboolean sharp = pw_tiles_are_sharp (self->tiles);
  PwId *ids = (PwId *) self->live->data;
  PwRect area = { 0 };
  guint n = 0;

  for (guint i = 0; i < self->live->len; i++) {
    if (sharp && !(pw_item_painter_get_marks (&self->painter, ids[i]) & PW_MARK_LIFTED)) {
      pw_item_painter_set_mark (&self->painter, ids[i], PW_MARK_LIVE, FALSE);
      continue;
    }
    ids[n++] = ids[i];
    if (pw_index_touches (self->painter.index, ids[i], pw_view_get_area (&self->view))) {
      g_array_append_val (shown, ids[i]);
      area = pw_rect_union (area, pw_index_get_box (self->painter.index, ids[i]));
    }
  }
  g_array_set_size (self->live, n);

  if (find_pixels (self, area, &area))
    snapshot_items (self, snapshot, shown, area);
}

static void
snapshot_gesture (PwCanvas *self, GtkSnapshot *snapshot)
{
  g_autoptr (PwScene) scene = pw_scene_new ();
  PwPen pen = { scene, self->painter.theme, &self->painter.notation, self->view.zoom };

  if (self->drag != NULL && self->drag->drag_class->add_marks != NULL)
    self->drag->drag_class->add_marks (self->drag, &pen);
  else if (!pw_canvas_is_busy (self) && self->glide == NULL)
    pw_canvas_add_handles (self, &pen);

  PwRect box;
  if (find_pixels (self, pw_scene_get_bounds (scene), &box)) {
    cairo_t *cr = append_layer (snapshot, box);

    pw_view_paint (&self->view, scene, cr);
    cairo_destroy (cr);
  }
}

void
pw_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PwCanvas *self = PW_CANVAS (widget);
  PwColor paper = self->painter.theme->background;

  gtk_snapshot_append_color (snapshot, &(GdkRGBA){ paper.red, paper.green, paper.blue, 1 },
                             &GRAPHENE_RECT_INIT (0, 0, self->view.size.x, self->view.size.y));
  pw_tiles_snapshot (self->tiles, snapshot, &self->view);
  self->n_touched = 0;
  snapshot_live (self, snapshot);
  snapshot_gesture (self, snapshot);
  if (self->field != NULL)
    gtk_widget_snapshot_child (widget, self->field, snapshot);
}
