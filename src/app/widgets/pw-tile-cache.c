#include "pw-tile-cache.h"

struct PwTileCache {
  GPtrArray *tiles;
  int side;
  gsize struct_size;
  GDestroyNotify clear_tile;
  PwPoint offset, size;
};

PwTileCache *
pw_tile_cache_new (int side, gsize struct_size, GDestroyNotify clear_tile)
{
  PwTileCache *self = g_new (PwTileCache, 1);

  *self = (PwTileCache){ g_ptr_array_new (), side, struct_size, clear_tile };
  return self;
}

static void
remove_tile (PwTileCache *self, guint index)
{
  PwTile *tile = g_ptr_array_steal_index (self->tiles, index);

  if (self->clear_tile != NULL)
    self->clear_tile (tile);
  pw_tile_set_image (tile, NULL);
  g_free (tile);
}

void
pw_tile_cache_clear (PwTileCache *self)
{
  while (self->tiles->len > 0)
    remove_tile (self, self->tiles->len - 1);
}

void
pw_tile_cache_free (PwTileCache *self)
{
  pw_tile_cache_clear (self);
  g_ptr_array_unref (self->tiles);
  g_free (self);
}

guint
pw_tile_cache_n_tiles (const PwTileCache *self)
{
  return self->tiles->len;
}

gpointer
pw_tile_cache_tile_at (const PwTileCache *self, guint index)
{
  return self->tiles->pdata[index];
}

PwRect
pw_tile_cache_get_box (const PwTileCache *self, const PwTile *tile)
{
  return (PwRect){ self->offset.x + tile->column * self->side,
                   self->offset.y + tile->row * self->side, self->side, self->side };
}

static gboolean
is_near_view (const PwTileCache *self, const PwTile *tile, int margin)
{
  return pw_rect_overlaps (pw_rect_grow (pw_tile_cache_get_box (self, tile), margin * self->side),
                           (PwRect){ 0, 0, self->size.x, self->size.y });
}

gboolean
pw_tile_cache_is_in_view (const PwTileCache *self, const PwTile *tile)
{
  return is_near_view (self, tile, 0);
}

void
pw_tile_cache_set_view (PwTileCache *self, PwPoint offset, PwPoint size, int margin)
{
  gint64 left = floor (-offset.x / self->side), top = floor (-offset.y / self->side);
  gint64 n_columns = (gint64) ceil ((size.x - offset.x) / self->side) - left;
  gint64 n_rows = (gint64) ceil ((size.y - offset.y) / self->side) - top;
  g_autofree guint8 *covered = g_new0 (guint8, n_columns * n_rows + 1);

  self->offset = offset;
  self->size = size;
  for (guint i = self->tiles->len; i-- > 0;) {
    const PwTile *tile = self->tiles->pdata[i];

    if (pw_tile_cache_is_in_view (self, tile))
      covered[(tile->row - top) * n_columns + tile->column - left] = TRUE;
    else if (tile->stale || !is_near_view (self, tile, margin))
      remove_tile (self, i);
  }
  for (gint64 i = 0; i < n_columns * n_rows; i++)
    if (!covered[i]) {
      PwTile *tile = g_malloc0 (self->struct_size);

      *tile = (PwTile){ left + i % n_columns, top + i / n_columns, .stale = TRUE };
      g_ptr_array_add (self->tiles, tile);
    }
}

void
pw_tile_cache_snapshot (const PwTileCache *self, GtkSnapshot *snapshot)
{
  for (guint i = 0; i < self->tiles->len; i++) {
    const PwTile *tile = self->tiles->pdata[i];
    PwRect box = pw_tile_cache_get_box (self, tile);

    if (tile->node == NULL || !pw_tile_cache_is_in_view (self, tile))
      continue;
    gtk_snapshot_save (snapshot);
    gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (box.x, box.y));
    gtk_snapshot_append_node (snapshot, tile->node);
    gtk_snapshot_restore (snapshot);
  }
}

cairo_surface_t *
pw_tile_image_new (int width, int height, int scale)
{
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);

  cairo_surface_set_device_scale (image, scale, scale);
  return image;
}

static GskRenderNode *
make_node (cairo_surface_t *image)
{
  double scale_x, scale_y;

  cairo_surface_get_device_scale (image, &scale_x, &scale_y);

  GskRenderNode *node = gsk_cairo_node_new (
      &GRAPHENE_RECT_INIT (0, 0, cairo_image_surface_get_width (image) / scale_x,
                           cairo_image_surface_get_height (image) / scale_y));
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  cairo_set_source_surface (cr, image, 0, 0);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  cairo_destroy (cr);
  return node;
}

void
pw_tile_set_image (PwTile *tile, cairo_surface_t *image)
{
  g_clear_pointer (&tile->node, gsk_render_node_unref);
  g_clear_pointer (&tile->image, cairo_surface_destroy);
  tile->image = image;
  tile->node = image != NULL ? make_node (image) : NULL;
  tile->painted = TRUE;
  tile->stale = FALSE;
}
