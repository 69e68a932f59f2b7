/* Keeps a picture as a grid of square images, so that a frame repaints only the tiles that changed.
 * The user of the cache decides which tiles are stale, and when to paint them. */
#pragma once

#include <gtk/gtk.h>

#include "pw-point.h"

/* The first member of the user's own struct for a tile. The rest of that struct starts as zeros. */
typedef struct {
  gint64 column, row;
  gboolean stale;         /* It needs painting. The user sets this when the picture changes. */
  gboolean painted;       /* It has been painted at least once. */
  cairo_surface_t *image; /* NULL if the tile is blank. */
  GskRenderNode *node;    /* Reusing the node tells GTK that nothing changed. */
} PwTile;

typedef struct PwTileCache PwTileCache;

/* `side` is in the widget's pixels. `clear_tile`, which may be NULL, frees the user's members of a
 * tile of `struct_size` bytes. Free the result with pw_tile_cache_free (). */
PwTileCache *pw_tile_cache_new (int side, gsize struct_size, GDestroyNotify clear_tile);
void pw_tile_cache_free (PwTileCache *self);

/* Removes every tile. */
void pw_tile_cache_clear (PwTileCache *self);

/* Shows the picture with its origin at `offset` in a widget of `size`, and adds stale tiles where
 * the view has none. A tile outside the view is removed if it is stale or more than `margin` tiles
 * away. */
void pw_tile_cache_set_view (PwTileCache *self, PwPoint offset, PwPoint size, int margin);

guint pw_tile_cache_n_tiles (const PwTileCache *self);

/* Owned by `self`, and valid until the view is set or the cache is cleared. */
gpointer pw_tile_cache_tile_at (const PwTileCache *self, guint index);

/* The tile's square in the widget. */
PwRect pw_tile_cache_get_box (const PwTileCache *self, const PwTile *tile);
gboolean pw_tile_cache_is_in_view (const PwTileCache *self, const PwTile *tile);

/* Draws the tiles in view. A stale tile shows its old image. */
void pw_tile_cache_snapshot (const PwTileCache *self, GtkSnapshot *snapshot);

/* A transparent image with `scale` device pixels to each of the widget's. It may be smaller than a
 * tile. Pass it to pw_tile_set_image (), or free it with cairo_surface_destroy (). */
cairo_surface_t *pw_tile_image_new (int width, int height, int scale);

/* Takes `image`, which must not change afterwards, or NULL for a blank tile. The tile is then no
 * longer stale. */
void pw_tile_set_image (PwTile *tile, cairo_surface_t *image);
