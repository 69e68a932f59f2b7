/* The picture is cut into square tiles, fixed to the diagram at one zoom. A frame only copies them,
 * so its cost does not depend on how much they show.
 *
 * Tiles that are missing or stale are painted within the frame if earlier tiles were quick to
 * paint. Otherwise they are painted between frames, a few items at a time, and until then the frame
 * shows the stale tile, or the tiles of an earlier zoom, stretched. */

#include "pw-diagram-tiles.h"

#include "pw-tile-cache.h"

#define TILE 256 /* Pixels. */
#define KEPT 2   /* Rings of tiles kept round those in view. */
#define CHUNK 24 /* Items painted between checks of the time. */

/* How long a frame may spend on painting, in microseconds: while the view moves, and after an edit
 * or when the stretched picture is scaled by more than POOR_STRETCH. */
#define MOVING_ALLOWANCE 7000
#define STILL_ALLOWANCE 25000
#define POOR_STRETCH 1.6

#define SLICE 3000      /* Microseconds of painting between frames. */
#define ZOOM_REST_MS 60 /* Painting waits until the zoom is unchanged for this long. */

typedef struct {
  PwTile base;

  /* The painting in progress. */
  GArray *ids;
  cairo_surface_t *next;
  guint n_done; /* Over all passes. */
  gint64 spent;
} Tile;

typedef struct {
  PwTileCache *tiles;
  double zoom;
} Level;

struct PwDiagramTiles {
  GtkWidget *widget;
  const PwItemPainter *painter;
  PwViewTransform view;
  int scale;
  Level current, earlier;
  double tile_cost; /* A running mean, in microseconds. */
  guint source;
};

static void
stop_painting (Tile *tile)
{
  g_clear_pointer (&tile->ids, g_array_unref);
  g_clear_pointer (&tile->next, cairo_surface_destroy);
  tile->n_done = 0;
  tile->spent = 0;
}

PwDiagramTiles *
pw_diagram_tiles_new (GtkWidget *widget, const PwItemPainter *painter)
{
  PwDiagramTiles *self = g_new0 (PwDiagramTiles, 1);

  self->widget = widget;
  self->painter = painter;
  self->current.tiles = pw_tile_cache_new (TILE, sizeof (Tile), (GDestroyNotify) stop_painting);
  self->earlier.tiles = pw_tile_cache_new (TILE, sizeof (Tile), (GDestroyNotify) stop_painting);
  return self;
}

void
pw_diagram_tiles_clear (PwDiagramTiles *self)
{
  g_clear_handle_id (&self->source, g_source_remove);
  pw_tile_cache_clear (self->current.tiles);
  pw_tile_cache_clear (self->earlier.tiles);
}

void
pw_diagram_tiles_free (PwDiagramTiles *self)
{
  pw_diagram_tiles_clear (self);
  pw_tile_cache_free (self->current.tiles);
  pw_tile_cache_free (self->earlier.tiles);
  g_free (self);
}

static PwViewTransform
tile_view (const Level *level, const Tile *tile)
{
  return (PwViewTransform){ level->zoom,
                            { -tile->base.column * TILE, -tile->base.row * TILE },
                            { TILE, TILE } };
}

/* With a margin for lines, which are never drawn thinner than a part of a pixel. */
static PwRect
tile_area (const Level *level, const Tile *tile)
{
  PwViewTransform view = tile_view (level, tile);

  return pw_rect_grow (pw_view_transform_get_area (&view), 1 / level->zoom);
}

static void
make_stale (Tile *tile)
{
  tile->base.stale = TRUE;
  stop_painting (tile);
}

void
pw_diagram_tiles_invalidate (PwDiagramTiles *self, PwId id)
{
  for (guint i = 0; i < pw_tile_cache_n_tiles (self->current.tiles); i++) {
    Tile *tile = pw_tile_cache_tile_at (self->current.tiles, i);

    if ((!tile->base.stale || tile->ids != NULL) &&
        pw_index_touches (self->painter->index, id, tile_area (&self->current, tile)))
      make_stale (tile);
  }
}

void
pw_diagram_tiles_invalidate_all (PwDiagramTiles *self)
{
  for (guint i = 0; i < pw_tile_cache_n_tiles (self->current.tiles); i++)
    make_stale (pw_tile_cache_tile_at (self->current.tiles, i));
}

static void
begin_tile (PwDiagramTiles *self, Tile *tile)
{
  GArray *ids = pw_index_query (self->painter->index, tile_area (&self->current, tile));
  guint n = 0;

  for (guint i = 0; i < ids->len; i++)
    if (!(pw_item_painter_get_marks (self->painter, g_array_index (ids, PwId, i)) &
          PW_MARK_UNCACHED))
      g_array_index (ids, PwId, n++) = g_array_index (ids, PwId, i);
  tile->ids = g_array_set_size (ids, n);
  if (n > 0)
    tile->next = pw_tile_image_new (TILE, TILE, self->scale);
}

static void
finish_tile (PwDiagramTiles *self, Tile *tile)
{
  pw_tile_set_image (&tile->base, g_steal_pointer (&tile->next));
  self->tile_cost += (tile->spent - self->tile_cost) / 8;
  stop_painting (tile);
}

/* Returns whether the tile was finished before the deadline. */
static gboolean
paint_tile (PwDiagramTiles *self, Tile *tile, gint64 deadline)
{
  gint64 began = g_get_monotonic_time ();
  PwViewTransform view = tile_view (&self->current, tile);

  if (tile->ids == NULL)
    begin_tile (self, tile);

  guint n = tile->ids->len;
  if (n > 0) {
    cairo_t *cr = cairo_create (tile->next);

    do {
      guint first = tile->n_done % n, count = MIN (CHUNK, n - first);

      pw_item_painter_paint (self->painter, cr, &view, tile->n_done / n,
                             &g_array_index (tile->ids, PwId, first), count);
      tile->n_done += count;
    } while (tile->n_done < PW_N_PASSES * n && g_get_monotonic_time () < deadline);
    cairo_destroy (cr);
  }
  tile->spent += g_get_monotonic_time () - began;
  if (tile->n_done < PW_N_PASSES * n)
    return FALSE;
  finish_tile (self, tile);
  return TRUE;
}

/* The stale tile in view that is nearest its middle, or NULL. `count` may be NULL. */
static Tile *
find_stale (const PwDiagramTiles *self, guint *count)
{
  double least = INFINITY;
  Tile *best = NULL;

  for (guint i = 0; i < pw_tile_cache_n_tiles (self->current.tiles); i++) {
    Tile *tile = pw_tile_cache_tile_at (self->current.tiles, i);
    double distance = pw_point_distance (
        pw_rect_centre (pw_tile_cache_get_box (self->current.tiles, &tile->base)),
        pw_point_scale (self->view.size, 0.5));

    if (!tile->base.stale || !pw_tile_cache_is_in_view (self->current.tiles, &tile->base))
      continue;
    if (count != NULL)
      ++*count;
    if (distance < least) {
      least = distance;
      best = tile;
    }
  }
  return best;
}

gboolean
pw_diagram_tiles_are_up_to_date (const PwDiagramTiles *self)
{
  return find_stale (self, NULL) == NULL;
}

/* Returns whether any tile was finished. */
static gboolean
paint_for (PwDiagramTiles *self, gint64 microseconds)
{
  gint64 deadline = g_get_monotonic_time () + microseconds;
  gboolean any = FALSE;
  Tile *tile;

  while (g_get_monotonic_time () < deadline && (tile = find_stale (self, NULL)) != NULL)
    any |= paint_tile (self, tile, deadline);
  return any;
}

static gboolean
paint_slice_cb (gpointer data)
{
  PwDiagramTiles *self = data;

  if (paint_for (self, SLICE))
    gtk_widget_queue_draw (self->widget);
  if (!pw_diagram_tiles_are_up_to_date (self))
    return G_SOURCE_CONTINUE;
  self->source = 0;
  return G_SOURCE_REMOVE;
}

static gboolean
zoom_rested_cb (gpointer data)
{
  ((PwDiagramTiles *) data)->source = g_idle_add (paint_slice_cb, data);
  return G_SOURCE_REMOVE;
}

static void
change_zoom (PwDiagramTiles *self, double zoom)
{
  if (pw_tile_cache_n_tiles (self->earlier.tiles) == 0) {
    Level spare = self->earlier;

    self->earlier = self->current;
    self->current = spare;
  }
  pw_tile_cache_clear (self->current.tiles);
  self->current.zoom = zoom;
}

static void
paint_stretched (PwDiagramTiles *self, cairo_t *cr)
{
  double stretch = self->view.zoom / self->earlier.zoom, side = TILE * stretch;

  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  for (guint i = 0; i < pw_tile_cache_n_tiles (self->earlier.tiles); i++) {
    const Tile *tile = pw_tile_cache_tile_at (self->earlier.tiles, i);
    double x = self->view.offset.x + tile->base.column * side,
           y = self->view.offset.y + tile->base.row * side;
    double left = MAX (round (x), 0), right = MIN (round (x + side), self->view.size.x);
    double top = MAX (round (y), 0), bottom = MIN (round (y + side), self->view.size.y);

    if (tile->base.image == NULL || left >= right || top >= bottom)
      continue;
    cairo_save (cr);
    cairo_rectangle (cr, left, top, right - left, bottom - top);
    cairo_translate (cr, x, y);
    cairo_scale (cr, stretch, stretch);
    cairo_set_source_surface (cr, tile->base.image, 0, 0);
    cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
    cairo_fill (cr);
    cairo_restore (cr);
  }
}

static void
snapshot_earlier_zoom (PwDiagramTiles *self, GtkSnapshot *snapshot)
{
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, self->view.size.x, self->view.size.y));

  for (guint i = 0; i < pw_tile_cache_n_tiles (self->current.tiles); i++) {
    const Tile *tile = pw_tile_cache_tile_at (self->current.tiles, i);
    PwRect box = pw_tile_cache_get_box (self->current.tiles, &tile->base);

    if (!tile->base.painted)
      cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  }
  cairo_clip (cr);
  paint_stretched (self, cr);
  cairo_destroy (cr);
}

static void
repaint_stale_tiles (PwDiagramTiles *self, gboolean zoomed, gboolean panned)
{
  gboolean stretched = pw_tile_cache_n_tiles (self->earlier.tiles) > 0;
  gboolean poor =
      stretched && fabs (log (self->view.zoom / self->earlier.zoom)) > log (POOR_STRETCH);
  gint64 allowance = (zoomed ? stretched && !poor : panned) ? MOVING_ALLOWANCE : STILL_ALLOWANCE;
  guint n_stale = 0;

  find_stale (self, &n_stale);
  if ((zoomed || self->source == 0) && n_stale * self->tile_cost <= allowance) {
    paint_for (self, 2 * allowance);
    if (!pw_diagram_tiles_are_up_to_date (self))
      self->tile_cost = MAX (self->tile_cost, 2.0 * allowance / n_stale);
  }

  if (zoomed || pw_diagram_tiles_are_up_to_date (self))
    g_clear_handle_id (&self->source, g_source_remove);
  if (pw_diagram_tiles_are_up_to_date (self))
    pw_tile_cache_clear (self->earlier.tiles);
  else if (self->source == 0)
    self->source = g_timeout_add (zoomed ? ZOOM_REST_MS : 0, zoom_rested_cb, self);
}

void
pw_diagram_tiles_snapshot (PwDiagramTiles *self, GtkSnapshot *snapshot, const PwViewTransform *view)
{
  gboolean zoomed = view->zoom != self->current.zoom;
  gboolean panned = pw_tile_cache_n_tiles (self->current.tiles) > 0 &&
                    pw_point_distance (view->offset, self->view.offset) > 0;

  if (self->scale != gtk_widget_get_scale_factor (self->widget))
    pw_diagram_tiles_clear (self);
  self->scale = gtk_widget_get_scale_factor (self->widget);
  self->view = *view;
  if (zoomed)
    change_zoom (self, view->zoom);
  pw_tile_cache_set_view (self->current.tiles, view->offset, view->size, KEPT);
  repaint_stale_tiles (self, zoomed, panned);

  if (pw_tile_cache_n_tiles (self->earlier.tiles) > 0)
    snapshot_earlier_zoom (self, snapshot);
  pw_tile_cache_snapshot (self->current.tiles, snapshot);
}
