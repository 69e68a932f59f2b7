/* The picture is cut into square tiles, fixed to the diagram at one zoom. A frame only copies them,
 * so its cost does not depend on how much they show.
 *
 * Tiles that are missing or stale are painted within the frame when experience says that this is
 * quick. Otherwise they are painted between frames, a few items at a time, and until then the frame
 * shows the stale tile, or the tiles of an earlier zoom, stretched. */

#include "pw-tiles.h"

#define TILE 256 /* Pixels. */
#define KEPT 2   /* Rings of tiles kept round those in view. */
#define CHUNK 24 /* Items painted between looks at the clock. */

/* How long a frame may spend on painting, in microseconds: while the view moves, and after an edit
 * or when the stretched picture has become a poor stand-in. */
#define MOVING_ALLOWANCE 7000
#define STILL_ALLOWANCE 25000
#define POOR_STRETCH 1.6

#define SLICE 3000      /* Microseconds of painting between frames. */
#define ZOOM_REST_MS 60 /* Painting waits for the zoom to rest this long. */

typedef struct {
  gint64 column, row;
  gboolean painted, stale;
  cairo_surface_t *surface; /* NULL when nothing is on the tile. */
  GskRenderNode *node;      /* The same node on each frame tells GTK that nothing changed. */

  /* The painting in progress. */
  GArray *ids;
  cairo_surface_t *next;
  guint n_done; /* Over all passes. */
  gint64 spent;
} Tile;

typedef struct {
  GPtrArray *tiles;
  double zoom;
} Level;

struct PwTiles {
  GtkWidget *widget;
  const PwItemPainter *painter;
  PwView view;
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

static void
drop_picture (Tile *tile)
{
  g_clear_pointer (&tile->node, gsk_render_node_unref);
  g_clear_pointer (&tile->surface, cairo_surface_destroy);
}

static void
tile_free (gpointer tile)
{
  stop_painting (tile);
  drop_picture (tile);
  g_free (tile);
}

PwTiles *
pw_tiles_new (GtkWidget *widget, const PwItemPainter *painter)
{
  PwTiles *self = g_new0 (PwTiles, 1);

  self->widget = widget;
  self->painter = painter;
  self->current.tiles = g_ptr_array_new_with_free_func (tile_free);
  self->earlier.tiles = g_ptr_array_new_with_free_func (tile_free);
  return self;
}

void
pw_tiles_clear (PwTiles *self)
{
  g_clear_handle_id (&self->source, g_source_remove);
  g_ptr_array_set_size (self->current.tiles, 0);
  g_ptr_array_set_size (self->earlier.tiles, 0);
}

void
pw_tiles_free (PwTiles *self)
{
  pw_tiles_clear (self);
  g_ptr_array_unref (self->current.tiles);
  g_ptr_array_unref (self->earlier.tiles);
  g_free (self);
}

static PwView
tile_view (const Level *level, const Tile *tile)
{
  return (PwView){ level->zoom, { -tile->column * TILE, -tile->row * TILE }, { TILE, TILE } };
}

/* With a margin for lines, which are never drawn thinner than a part of a pixel. */
static PwRect
tile_area (const Level *level, const Tile *tile)
{
  PwView view = tile_view (level, tile);

  return pw_rect_grow (pw_view_get_area (&view), 1 / level->zoom);
}

static PwRect
tile_on_screen (const PwTiles *self, const Tile *tile)
{
  return (PwRect){ self->view.offset.x + tile->column * TILE,
                   self->view.offset.y + tile->row * TILE, TILE, TILE };
}

static gboolean
is_near_view (const PwTiles *self, const Tile *tile, int rings)
{
  return pw_rect_overlaps (pw_rect_grow (tile_on_screen (self, tile), rings * TILE),
                           (PwRect){ 0, 0, self->view.size.x, self->view.size.y });
}

static void
make_stale (Tile *tile)
{
  tile->stale = TRUE;
  stop_painting (tile);
}

void
pw_tiles_damage (PwTiles *self, PwId id)
{
  for (guint i = 0; i < self->current.tiles->len; i++) {
    Tile *tile = self->current.tiles->pdata[i];

    if ((!tile->stale || tile->ids != NULL) &&
        pw_index_touches (self->painter->index, id, tile_area (&self->current, tile)))
      make_stale (tile);
  }
}

void
pw_tiles_damage_all (PwTiles *self)
{
  for (guint i = 0; i < self->current.tiles->len; i++)
    make_stale (self->current.tiles->pdata[i]);
}

static void
begin_tile (PwTiles *self, Tile *tile)
{
  GArray *ids = pw_index_query (self->painter->index, tile_area (&self->current, tile));
  guint n = 0;

  for (guint i = 0; i < ids->len; i++)
    if (!(pw_item_painter_get_marks (self->painter, g_array_index (ids, PwId, i)) & PW_MARK_LIFTED))
      g_array_index (ids, PwId, n++) = g_array_index (ids, PwId, i);
  tile->ids = g_array_set_size (ids, n);
  if (n > 0) {
    tile->next =
        cairo_image_surface_create (CAIRO_FORMAT_ARGB32, TILE * self->scale, TILE * self->scale);
    cairo_surface_set_device_scale (tile->next, self->scale, self->scale);
  }
}

static void
finish_tile (PwTiles *self, Tile *tile)
{
  drop_picture (tile);
  tile->surface = g_steal_pointer (&tile->next);
  if (tile->surface != NULL) {
    tile->node = gsk_cairo_node_new (&GRAPHENE_RECT_INIT (0, 0, TILE, TILE));

    cairo_t *cr = gsk_cairo_node_get_draw_context (tile->node);
    cairo_set_source_surface (cr, tile->surface, 0, 0);
    cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
    cairo_paint (cr);
    cairo_destroy (cr);
  }
  self->tile_cost += (tile->spent - self->tile_cost) / 8;
  tile->painted = TRUE;
  tile->stale = FALSE;
  stop_painting (tile);
}

/* Returns whether the tile was finished before the deadline. */
static gboolean
paint_tile (PwTiles *self, Tile *tile, gint64 deadline)
{
  gint64 began = g_get_monotonic_time ();
  PwView view = tile_view (&self->current, tile);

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
find_stale (const PwTiles *self, guint *count)
{
  double least = INFINITY;
  Tile *best = NULL;

  for (guint i = 0; i < self->current.tiles->len; i++) {
    Tile *tile = self->current.tiles->pdata[i];
    double distance = pw_point_distance (pw_rect_centre (tile_on_screen (self, tile)),
                                         pw_point_scale (self->view.size, 0.5));

    if (!tile->stale || !is_near_view (self, tile, 0))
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
pw_tiles_are_sharp (const PwTiles *self)
{
  return find_stale (self, NULL) == NULL;
}

/* Returns whether any tile was finished. */
static gboolean
paint_for (PwTiles *self, gint64 microseconds)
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
  PwTiles *self = data;

  if (paint_for (self, SLICE))
    gtk_widget_queue_draw (self->widget);
  if (!pw_tiles_are_sharp (self))
    return G_SOURCE_CONTINUE;
  self->source = 0;
  return G_SOURCE_REMOVE;
}

static gboolean
zoom_rested_cb (gpointer data)
{
  ((PwTiles *) data)->source = g_idle_add (paint_slice_cb, data);
  return G_SOURCE_REMOVE;
}

static void
change_zoom (PwTiles *self, double zoom)
{
  if (self->earlier.tiles->len == 0) {
    Level spare = self->earlier;

    self->earlier = self->current;
    self->current = spare;
  }
  g_ptr_array_set_size (self->current.tiles, 0);
  self->current.zoom = zoom;
}

static void
cover_view (PwTiles *self)
{
  GPtrArray *tiles = self->current.tiles;
  gint64 left = floor (-self->view.offset.x / TILE), top = floor (-self->view.offset.y / TILE);
  gint64 n_columns = (gint64) ceil ((self->view.size.x - self->view.offset.x) / TILE) - left;
  gint64 n_rows = (gint64) ceil ((self->view.size.y - self->view.offset.y) / TILE) - top;
  g_autofree guint8 *covered = g_new0 (guint8, n_columns * n_rows + 1);

  for (guint i = tiles->len; i-- > 0;) {
    Tile *tile = tiles->pdata[i];

    if (is_near_view (self, tile, 0))
      covered[(tile->row - top) * n_columns + tile->column - left] = TRUE;
    else if (!is_near_view (self, tile, KEPT) || tile->stale)
      g_ptr_array_remove_index (tiles, i);
  }
  for (gint64 i = 0; i < n_columns * n_rows; i++)
    if (!covered[i]) {
      Tile tile = { left + i % n_columns, top + i / n_columns, .stale = TRUE };

      g_ptr_array_add (tiles, g_memdup2 (&tile, sizeof tile));
    }
}

static void
paint_stretched (PwTiles *self, cairo_t *cr)
{
  double stretch = self->view.zoom / self->earlier.zoom, side = TILE * stretch;

  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  for (guint i = 0; i < self->earlier.tiles->len; i++) {
    const Tile *tile = self->earlier.tiles->pdata[i];
    double x = self->view.offset.x + tile->column * side,
           y = self->view.offset.y + tile->row * side;
    double left = MAX (round (x), 0), right = MIN (round (x + side), self->view.size.x);
    double top = MAX (round (y), 0), bottom = MIN (round (y + side), self->view.size.y);

    if (tile->surface == NULL || left >= right || top >= bottom)
      continue;
    cairo_save (cr);
    cairo_rectangle (cr, left, top, right - left, bottom - top);
    cairo_translate (cr, x, y);
    cairo_scale (cr, stretch, stretch);
    cairo_set_source_surface (cr, tile->surface, 0, 0);
    cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
    cairo_fill (cr);
    cairo_restore (cr);
  }
}

static void
snapshot_stand_in (PwTiles *self, GtkSnapshot *snapshot)
{
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, self->view.size.x, self->view.size.y));

  for (guint i = 0; i < self->current.tiles->len; i++) {
    const Tile *tile = self->current.tiles->pdata[i];
    PwRect box = tile_on_screen (self, tile);

    if (!tile->painted)
      cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  }
  cairo_clip (cr);
  paint_stretched (self, cr);
  cairo_destroy (cr);
}

static void
catch_up (PwTiles *self, gboolean zoomed, gboolean panned)
{
  gboolean stretched = self->earlier.tiles->len > 0;
  gboolean poor =
      stretched && fabs (log (self->view.zoom / self->earlier.zoom)) > log (POOR_STRETCH);
  gint64 allowance = (zoomed ? stretched && !poor : panned) ? MOVING_ALLOWANCE : STILL_ALLOWANCE;
  guint n_stale = 0;

  find_stale (self, &n_stale);
  if ((zoomed || self->source == 0) && n_stale * self->tile_cost <= allowance) {
    paint_for (self, 2 * allowance);
    if (!pw_tiles_are_sharp (self))
      self->tile_cost = MAX (self->tile_cost, 2.0 * allowance / n_stale);
  }

  if (zoomed || pw_tiles_are_sharp (self))
    g_clear_handle_id (&self->source, g_source_remove);
  if (pw_tiles_are_sharp (self))
    g_ptr_array_set_size (self->earlier.tiles, 0);
  else if (self->source == 0)
    self->source = g_timeout_add (zoomed ? ZOOM_REST_MS : 0, zoom_rested_cb, self);
}

void
pw_tiles_snapshot (PwTiles *self, GtkSnapshot *snapshot, const PwView *view)
{
  gboolean zoomed = view->zoom != self->current.zoom;
  gboolean panned =
      self->current.tiles->len > 0 && pw_point_distance (view->offset, self->view.offset) > 0;

  if (self->scale != gtk_widget_get_scale_factor (self->widget))
    pw_tiles_clear (self);
  self->scale = gtk_widget_get_scale_factor (self->widget);
  self->view = *view;
  if (zoomed)
    change_zoom (self, view->zoom);
  cover_view (self);
  catch_up (self, zoomed, panned);

  if (self->earlier.tiles->len > 0)
    snapshot_stand_in (self, snapshot);
  for (guint i = 0; i < self->current.tiles->len; i++) {
    const Tile *tile = self->current.tiles->pdata[i];
    PwRect box = tile_on_screen (self, tile);

    if (tile->node == NULL || !is_near_view (self, tile, 0))
      continue;
    gtk_snapshot_save (snapshot);
    gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (box.x, box.y));
    gtk_snapshot_append_node (snapshot, tile->node);
    gtk_snapshot_restore (snapshot);
  }
}
