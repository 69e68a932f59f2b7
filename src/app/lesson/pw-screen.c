/* The picture is cut into tiles, and each keeps a hash of the shapes that reach into it. A tile
 * whose hash stays the same keeps its texture, which also tells GTK that there is nothing to copy
 * to the window there. So a frame costs what moves in it, and the stage need not know what does. */
#include "pw-screen.h"

#include "pw-hash.h"
#include "pw-paint.h"

#define TILE 96
#define BLEED 3.0 /* How far smoothing and glyphs may reach past a shape. */

typedef struct {
  guint64 hash;
  GdkTexture *texture;
} Tile;

struct PwScreen {
  int width, height, scale, n_columns, n_rows;
  PwColor background;
  cairo_surface_t *surface;
  Tile *tiles;
};

/* Where the shapes inside some groups land. */
typedef struct {
  PwPoint offset;
  double scale;
  PwRect clip;
  guint64 hash;
} Placing;

PwScreen *
pw_screen_new (int width, int height, int scale, PwColor background)
{
  PwScreen *self = g_new (PwScreen, 1);

  *self =
      (PwScreen){ width,     height, scale, (width + TILE - 1) / TILE, (height + TILE - 1) / TILE,
                  background };
  self->surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);
  cairo_surface_set_device_scale (self->surface, scale, scale);
  self->tiles = g_new0 (Tile, self->n_columns * self->n_rows);
  return self;
}

void
pw_screen_free (PwScreen *self)
{
  for (int i = 0; i < self->n_columns * self->n_rows; i++)
    g_clear_object (&self->tiles[i].texture);
  cairo_surface_destroy (self->surface);
  g_free (self->tiles);
  g_free (self);
}

/* `size` is a multiple of four. */
static guint64
mix_bytes (guint64 hash, gconstpointer data, gsize size)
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
    hash = mix_bytes (hash, &shape->text.at, sizeof shape->text.at);
    return mix_bytes (hash, &shape->text.style, sizeof shape->text.style);
  }

  hash = mix_bytes (hash, &shape->paint, sizeof shape->paint);
  if (shape->kind == PW_SHAPE_BOX)
    return mix_bytes (hash, &shape->box, sizeof shape->box);
  if (shape->kind == PW_SHAPE_CURVE)
    return mix_bytes (hash, &shape->curve, sizeof shape->curve);
  return mix_bytes (hash, shape->polygon.points, shape->polygon.n_points * sizeof (PwPoint));
}

/* The part of `r` that shows, on the screen. Its size is negative when none does. */
static PwRect
place (const Placing *self, PwRect r, double margin)
{
  double x = self->offset.x + self->scale * r.x, y = self->offset.y + self->scale * r.y;
  double left = MAX (x - margin, self->clip.x), top = MAX (y - margin, self->clip.y);
  double right = MIN (x + self->scale * r.width + margin, self->clip.x + self->clip.width);
  double bottom = MIN (y + self->scale * r.height + margin, self->clip.y + self->clip.height);

  return (PwRect){ left, top, right - left, bottom - top };
}

static Placing
enter_group (const Placing *outer, const PwGroup *group)
{
  return (Placing){ pw_point_add (outer->offset, pw_point_scale (group->offset, outer->scale)),
                    outer->scale * group->scale,
                    pw_rect_is_empty (group->clip) ? outer->clip : place (outer, group->clip, 1),
                    mix_bytes (outer->hash, group, sizeof *group) };
}

static guint64 *
hash_tiles (const PwScreen *self, const PwScene *scene)
{
  guint64 *hashes = g_new0 (guint64, self->n_columns * self->n_rows);
  g_autoptr (GArray) outer = g_array_new (FALSE, FALSE, sizeof (Placing));
  Placing placing = { .scale = 1, .clip = { 0, 0, self->width - 0.5, self->height - 0.5 } };

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++) {
    const PwShape *shape = pw_scene_shape_at (scene, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_array_append_val (outer, placing);
      placing = enter_group (&placing, &shape->group);
    } else if (shape->kind == PW_SHAPE_POP) {
      placing = g_array_index (outer, Placing, outer->len - 1);
      g_array_set_size (outer, outer->len - 1);
    } else {
      PwRect r = place (&placing, pw_shape_get_reach (shape), BLEED);
      guint64 hash = hash_shape (placing.hash, shape);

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
get_tile_area (const PwScreen *self, int index)
{
  int x = index % self->n_columns * TILE, y = index / self->n_columns * TILE;

  return (PwRect){ x, y, MIN (TILE, self->width - x), MIN (TILE, self->height - y) };
}

static void
paint (PwScreen *self, const PwScene *scene, PwRect area)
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

static GdkTexture *
copy_out (const PwScreen *self, PwRect area)
{
  gsize width = area.width * self->scale, height = area.height * self->scale;
  gsize stride = cairo_image_surface_get_stride (self->surface);
  const guchar *source = cairo_image_surface_get_data (self->surface) +
                         ((gsize) area.y * stride + (gsize) area.x * 4) * self->scale;
  guchar *pixels = g_malloc (width * height * 4);

  for (gsize y = 0; y < height; y++)
    memcpy (pixels + y * width * 4, source + y * stride, width * 4);

  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, width * height * 4);

  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, width * 4);
}

void
pw_screen_show (PwScreen *self, const PwScene *scene, GtkSnapshot *snapshot)
{
  g_autofree guint64 *hashes = hash_tiles (self, scene);
  PwRect changed = { 0 };

  for (int i = 0; i < self->n_columns * self->n_rows; i++) {
    if (self->tiles[i].hash != hashes[i])
      g_clear_object (&self->tiles[i].texture);
    if (self->tiles[i].texture == NULL)
      changed = pw_rect_union (changed, get_tile_area (self, i));
    self->tiles[i].hash = hashes[i];
  }
  if (!pw_rect_is_empty (changed))
    paint (self, scene, changed);

  for (int i = 0; i < self->n_columns * self->n_rows; i++) {
    PwRect area = get_tile_area (self, i);

    if (self->tiles[i].texture == NULL)
      self->tiles[i].texture = copy_out (self, area);
    gtk_snapshot_append_texture (snapshot, self->tiles[i].texture,
                                 &GRAPHENE_RECT_INIT (area.x, area.y, area.width, area.height));
  }
}
