/* Each tile keeps a hash of the shapes that overlap it, and is repainted only when that hash
 * changes. So the cost of a frame depends on how much moves, and the caller need not say what does.
 */

#include "pw-scene-renderer.h"

#include "pw-hash.h"
#include "pw-paint.h"
#include "pw-tile-cache.h"

#define TILE 96
#define BLEED 3.0 /* How far smoothing and glyphs may reach past a shape. */

typedef struct {
  PwTile base;
  guint64 hash;
} Tile;

struct PwSceneRenderer {
  int width, height, scale, n_columns, n_rows;
  PwColor background;
  cairo_surface_t *surface;
  PwTileCache *tiles;
};

/* The combined transform, clip and hash of the groups that enclose a shape. */
typedef struct {
  PwPoint offset;
  double scale;
  PwRect clip;
  guint64 hash;
} Placement;

PwSceneRenderer *
pw_scene_renderer_new (int width, int height, int scale, PwColor background)
{
  PwSceneRenderer *self = g_new (PwSceneRenderer, 1);

  *self = (PwSceneRenderer){
    width, height, scale, (width + TILE - 1) / TILE, (height + TILE - 1) / TILE, background
  };
  self->surface = pw_tile_image_new (width, height, scale);
  self->tiles = pw_tile_cache_new (TILE, sizeof (Tile), NULL);
  pw_tile_cache_set_view (self->tiles, (PwPoint){ 0, 0 }, (PwPoint){ width, height }, 0);
  return self;
}

void
pw_scene_renderer_free (PwSceneRenderer *self)
{
  cairo_surface_destroy (self->surface);
  pw_tile_cache_free (self->tiles);
  g_free (self);
}

/* `size` is a multiple of four. */
static guint64
hash_bytes (guint64 hash, gconstpointer data, gsize size)
{
  for (gsize i = 0; i < size; i += sizeof (guint32)) {
    guint32 word;

    memcpy (&word, (const char *) data + i, sizeof word);
    hash = pw_hash_combine (hash, word);
  }
  return hash;
}

static guint64
hash_shape (guint64 hash, const PwShape *shape)
{
  if (shape->kind == PW_SHAPE_TEXT) {
    for (const char *p = shape->text.line; *p != '\0'; p++)
      hash = pw_hash_combine (hash, (guchar) *p);
    hash = hash_bytes (hash, &shape->text.at, sizeof shape->text.at);
    return hash_bytes (hash, &shape->text.style, sizeof shape->text.style);
  }

  hash = hash_bytes (hash, &shape->paint, sizeof shape->paint);
  if (shape->kind == PW_SHAPE_BOX)
    return hash_bytes (hash, &shape->box, sizeof shape->box);
  if (shape->kind == PW_SHAPE_CURVE)
    return hash_bytes (hash, &shape->curve, sizeof shape->curve);
  return hash_bytes (hash, shape->polygon.points, shape->polygon.n_points * sizeof (PwPoint));
}

/* The part of `r` that shows, on the screen. Its size is negative when none does. */
static PwRect
place (const Placement *self, PwRect r, double margin)
{
  double x = self->offset.x + self->scale * r.x, y = self->offset.y + self->scale * r.y;
  double left = MAX (x - margin, self->clip.x), top = MAX (y - margin, self->clip.y);
  double right = MIN (x + self->scale * r.width + margin, self->clip.x + self->clip.width);
  double bottom = MIN (y + self->scale * r.height + margin, self->clip.y + self->clip.height);

  return (PwRect){ left, top, right - left, bottom - top };
}

static Placement
enter_group (const Placement *outer, const PwGroup *group)
{
  return (Placement){ pw_point_add (outer->offset, pw_point_scale (group->offset, outer->scale)),
                      outer->scale * group->scale,
                      pw_rect_is_empty (group->clip) ? outer->clip : place (outer, group->clip, 1),
                      hash_bytes (outer->hash, group, sizeof *group) };
}

static guint64 *
hash_tiles (const PwSceneRenderer *self, const PwScene *scene)
{
  guint64 *hashes = g_new0 (guint64, self->n_columns * self->n_rows);
  g_autoptr (GArray) outer = g_array_new (FALSE, FALSE, sizeof (Placement));
  Placement placement = { .scale = 1, .clip = { 0, 0, self->width - 0.5, self->height - 0.5 } };

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++) {
    const PwShape *shape = pw_scene_shape_at (scene, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_array_append_val (outer, placement);
      placement = enter_group (&placement, &shape->group);
    } else if (shape->kind == PW_SHAPE_POP) {
      placement = g_array_index (outer, Placement, outer->len - 1);
      g_array_set_size (outer, outer->len - 1);
    } else {
      PwRect r = place (&placement, pw_shape_get_reach (shape), BLEED);
      guint64 hash = hash_shape (placement.hash, shape);

      if (r.width < 0 || r.height < 0)
        continue;
      for (int row = r.y / TILE; row * TILE <= r.y + r.height; row++)
        for (int column = r.x / TILE; column * TILE <= r.x + r.width; column++)
          hashes[row * self->n_columns + column] =
              pw_hash_combine (hashes[row * self->n_columns + column], hash);
    }
  }
  return hashes;
}

static PwRect
get_tile_area (const PwSceneRenderer *self, const Tile *tile)
{
  PwRect box = pw_tile_cache_get_box (self->tiles, &tile->base);

  return (PwRect){ box.x, box.y, MIN (TILE, self->width - box.x),
                   MIN (TILE, self->height - box.y) };
}

static void
paint (PwSceneRenderer *self, const PwScene *scene, PwRect area)
{
  cairo_t *cr = cairo_create (self->surface);

  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  cairo_clip (cr);
  pw_cairo_set_color (cr, self->background);
  cairo_paint (cr);
  pw_scene_paint (scene, cr, PW_PAINT_SCREEN);
  cairo_destroy (cr);
  cairo_surface_flush (self->surface);
}

static cairo_surface_t *
copy_area (const PwSceneRenderer *self, PwRect area)
{
  cairo_surface_t *image = pw_tile_image_new (area.width, area.height, self->scale);
  cairo_t *cr = cairo_create (image);

  cairo_set_source_surface (cr, self->surface, -area.x, -area.y);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  cairo_destroy (cr);
  return image;
}

/* Marks the tiles whose shapes have changed, and returns the bounds of all stale tiles. */
static PwRect
invalidate_changed_tiles (PwSceneRenderer *self, const PwScene *scene)
{
  g_autofree guint64 *hashes = hash_tiles (self, scene);
  PwRect changed = { 0 };

  for (guint i = 0; i < pw_tile_cache_n_tiles (self->tiles); i++) {
    Tile *tile = pw_tile_cache_tile_at (self->tiles, i);
    guint64 hash = hashes[tile->base.row * self->n_columns + tile->base.column];

    tile->base.stale |= tile->hash != hash;
    tile->hash = hash;
    if (tile->base.stale)
      changed = pw_rect_union (changed, get_tile_area (self, tile));
  }
  return changed;
}

void
pw_scene_renderer_snapshot (PwSceneRenderer *self, const PwScene *scene, GtkSnapshot *snapshot)
{
  PwRect changed = invalidate_changed_tiles (self, scene);

  /* The scene is painted once for all stale tiles, which then copy their parts. It is painted
   * a little wider, because Cairo smooths a line differently where a clip cuts it. */
  if (!pw_rect_is_empty (changed))
    paint (self, scene, pw_rect_grow (changed, BLEED));
  for (guint i = 0; i < pw_tile_cache_n_tiles (self->tiles); i++) {
    Tile *tile = pw_tile_cache_tile_at (self->tiles, i);

    if (tile->base.stale)
      pw_tile_set_image (&tile->base, copy_area (self, get_tile_area (self, tile)));
  }
  pw_tile_cache_snapshot (self->tiles, snapshot);
}
