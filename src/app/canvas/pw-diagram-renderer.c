/* A frame has three layers: cached tiles of the diagram, an overlay with the few items that have
 * just changed, and the handles and guides of the gesture in progress. */

#include "pw-diagram-renderer.h"

#define CELL 96 /* Pixels. */
#define MAX_OVERLAID 1200
#define MAX_CHANGED 4000 /* Above this, repainting every tile is faster than finding which to. */

struct PwDiagramRenderer {
  GtkWidget *widget;
  PwItemPainter painter;
  PwDiagramTiles *tiles;
  GArray *overlaid, *selected, *highlighted; /* The ids of the items with those marks. */
  guint n_changed;                           /* Items, since the last frame. */
  gboolean is_preview;
  PwViewTransform view; /* Of the frame being drawn. */
};

PwDiagramRenderer *
pw_diagram_renderer_new (GtkWidget *widget, const PwDiagram *diagram)
{
  PwDiagramRenderer *self = g_new0 (PwDiagramRenderer, 1);

  self->widget = widget;
  self->painter.index = pw_index_new ();
  self->painter.marks = g_array_new (FALSE, TRUE, 1);
  self->tiles = pw_diagram_tiles_new (widget, &self->painter);
  self->overlaid = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->selected = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->highlighted = g_array_new (FALSE, FALSE, sizeof (PwId));
  pw_index_sync (self->painter.index, diagram, NULL, NULL);
  return self;
}

void
pw_diagram_renderer_free (PwDiagramRenderer *self)
{
  pw_diagram_tiles_free (self->tiles);
  pw_index_free (self->painter.index);
  g_array_unref (self->painter.marks);
  g_array_unref (self->overlaid);
  g_array_unref (self->selected);
  g_array_unref (self->highlighted);
  g_free (self);
}

const PwItemPainter *
pw_diagram_renderer_get_painter (const PwDiagramRenderer *self)
{
  return &self->painter;
}

gboolean
pw_diagram_renderer_is_up_to_date (const PwDiagramRenderer *self)
{
  return self->n_changed == 0 && pw_diagram_tiles_are_up_to_date (self->tiles);
}

/* Until its tiles are repainted, the item is drawn in the overlay, so that the change shows at
 * once. An uncached item stays there, and is left out of the tiles. */
static void
invalidate_item (PwDiagramRenderer *self, PwId id, gboolean uncached)
{
  PwMark marks = pw_item_painter_get_marks (&self->painter, id);

  if (marks & PW_MARK_UNCACHED)
    return;
  if (++self->n_changed < MAX_CHANGED)
    pw_diagram_tiles_invalidate (self->tiles, id);
  if (!(marks & PW_MARK_OVERLAID)) {
    if (self->overlaid->len >= MAX_OVERLAID)
      return;
    g_array_append_val (self->overlaid, id);
  }
  pw_item_painter_set_mark (&self->painter, id,
                            PW_MARK_OVERLAID | (uncached ? PW_MARK_UNCACHED : 0), TRUE);
}

static void
item_changed_cb (PwId id, gpointer data)
{
  PwDiagramRenderer *self = data;

  invalidate_item (self, id, self->is_preview);
}

static void
redraw (PwDiagramRenderer *self)
{
  if (self->n_changed >= MAX_CHANGED)
    pw_diagram_tiles_invalidate_all (self->tiles);
  gtk_widget_queue_draw (self->widget);
}

void
pw_diagram_renderer_set_diagram (PwDiagramRenderer *self, const PwDiagram *diagram,
                                 gboolean is_preview)
{
  self->is_preview = is_preview;
  pw_index_sync (self->painter.index, diagram, item_changed_cb, self);
  for (guint i = 0; !is_preview && i < self->overlaid->len; i++) {
    PwId id = g_array_index (self->overlaid, PwId, i);

    if (pw_item_painter_get_marks (&self->painter, id) & PW_MARK_UNCACHED) {
      pw_item_painter_set_mark (&self->painter, id, PW_MARK_UNCACHED, FALSE);
      invalidate_item (self, id, FALSE);
    }
  }
  redraw (self);
}

/* Makes `marked`, the ascending ids that have `mark`, equal to `wanted`. */
static void
update_marks (PwDiagramRenderer *self, GArray *marked, const GArray *wanted, PwMark mark)
{
  guint i = 0, k = 0;

  while (i < marked->len || k < wanted->len) {
    PwId had = i < marked->len ? g_array_index (marked, PwId, i) : G_MAXUINT32;
    PwId has = k < wanted->len ? g_array_index (wanted, PwId, k) : G_MAXUINT32;

    if (had != has) {
      pw_item_painter_set_mark (&self->painter, MIN (had, has), mark, has < had);
      invalidate_item (self, MIN (had, has), FALSE);
    }
    i += had <= has;
    k += has <= had;
  }
  g_array_append_vals (g_array_set_size (marked, 0), wanted->data, wanted->len);
  redraw (self);
}

void
pw_diagram_renderer_set_selected (PwDiagramRenderer *self, const GArray *ids)
{
  update_marks (self, self->selected, ids, PW_MARK_SELECTED);
}

void
pw_diagram_renderer_set_highlighted (PwDiagramRenderer *self, const GArray *ids)
{
  update_marks (self, self->highlighted, ids, PW_MARK_HIGHLIGHTED);
}

void
pw_diagram_renderer_clear_cache (PwDiagramRenderer *self)
{
  pw_diagram_tiles_clear (self->tiles);
}

void
pw_diagram_renderer_set_style (PwDiagramRenderer *self, const PwTheme *theme, PwNotation notation,
                               gboolean shows_captions)
{
  self->painter.theme = theme;
  self->painter.notation = notation;
  self->painter.shows_captions = shows_captions;
  pw_diagram_renderer_clear_cache (self);
  gtk_widget_queue_draw (self->widget);
}

/* Finds the pixels that `area`, a part of the diagram, covers. Returns FALSE if it is out of view.
 * GTK repaints only where nodes have changed, so small nodes make a cheap frame. */
static gboolean
find_pixels (PwDiagramRenderer *self, PwRect area, PwRect *pixels)
{
  PwRect box = pw_view_transform_rect_to_screen (&self->view, area);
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
any_touches (PwDiagramRenderer *self, const GArray *ids, PwRect pixels)
{
  PwViewTransform view = { self->view.zoom,
                           pw_point_sub (self->view.offset, (PwPoint){ pixels.x, pixels.y }),
                           { pixels.width, pixels.height } };
  PwRect area = pw_rect_grow (pw_view_transform_get_area (&view), 1 / view.zoom);

  for (guint i = 0; i < ids->len; i++)
    if (pw_index_touches (self->painter.index, g_array_index (ids, PwId, i), area))
      return TRUE;
  return FALSE;
}

/* The items are painted on an image, where the painter is quickest, and shown in strips that leave
 * out what they do not touch: a long edge then costs its length and not its bounding box. */
static void
snapshot_items (PwDiagramRenderer *self, GtkSnapshot *snapshot, const GArray *ids, PwRect box)
{
  int scale = gtk_widget_get_scale_factor (self->widget);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, box.width * scale, box.height * scale);
  PwViewTransform view = { self->view.zoom,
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
snapshot_overlay (PwDiagramRenderer *self, GtkSnapshot *snapshot)
{
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (PwId));
  gboolean up_to_date = pw_diagram_renderer_is_up_to_date (self);
  PwId *ids = (PwId *) self->overlaid->data;
  PwRect area = { 0 };
  guint n = 0;

  for (guint i = 0; i < self->overlaid->len; i++) {
    if (up_to_date && !(pw_item_painter_get_marks (&self->painter, ids[i]) & PW_MARK_UNCACHED)) {
      pw_item_painter_set_mark (&self->painter, ids[i], PW_MARK_OVERLAID, FALSE);
      continue;
    }
    ids[n++] = ids[i];
    if (pw_index_touches (self->painter.index, ids[i], pw_view_transform_get_area (&self->view))) {
      g_array_append_val (shown, ids[i]);
      area = pw_rect_union (area, pw_index_get_box (self->painter.index, ids[i]));
    }
  }
  g_array_set_size (self->overlaid, n);

  if (find_pixels (self, area, &area))
    snapshot_items (self, snapshot, shown, area);
}

static void
snapshot_scene (PwDiagramRenderer *self, GtkSnapshot *snapshot, const PwScene *scene)
{
  PwRect box;
  if (find_pixels (self, pw_scene_get_bounds (scene), &box)) {
    cairo_t *cr = append_layer (snapshot, box);

    pw_view_transform_paint (&self->view, scene, cr);
    cairo_destroy (cr);
  }
}

void
pw_diagram_renderer_snapshot (PwDiagramRenderer *self, GtkSnapshot *snapshot,
                              const PwViewTransform *view, const PwScene *feedback)
{
  PwColor paper = self->painter.theme->background;

  self->view = *view;
  gtk_snapshot_append_color (snapshot, &(GdkRGBA){ paper.red, paper.green, paper.blue, 1 },
                             &GRAPHENE_RECT_INIT (0, 0, self->view.size.x, self->view.size.y));
  pw_diagram_tiles_snapshot (self->tiles, snapshot, &self->view);
  self->n_changed = 0;
  snapshot_overlay (self, snapshot);
  snapshot_scene (self, snapshot, feedback);
}
