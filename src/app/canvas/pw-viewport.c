#include "pw-viewport.h"

#include "pw-edit.h"
#include "pw-geometry.h"
#include "pw-hit.h"

#define MIN_ZOOM 0.1 /* Unless the diagram needs less to fit. */
#define MAX_ZOOM 8.0
#define MAX_FITTED_ZOOM 1.5 /* Except in presentation mode. */
#define MANY_EDGES 2000     /* Above this, fitting uses the index's approximate bounds. */
#define CONTROLS_ROOM 58.0  /* Above and below, for the controls over the canvas. */
#define SIDE_ROOM 28.0

struct PwViewport {
  PwIndex *index;
  PwViewTransform view;
  PwPoint exact_offset;
  gboolean fitted; /* Fit again when the size changes. */
  void (*changed) (gpointer data);
  gpointer data;

  gboolean shows_captions;
  gboolean presenting;
  struct {
    double zoom;
    PwPoint offset;
    gboolean fitted;
  } before_presenting;
};

PwViewport *
pw_viewport_new (PwIndex *index, void (*changed) (gpointer data), gpointer data)
{
  PwViewport *self = g_new (PwViewport, 1);

  *self = (PwViewport){ index, { .zoom = 1 }, .changed = changed, .data = data };
  return self;
}

void
pw_viewport_free (PwViewport *self)
{
  g_free (self);
}

const PwViewTransform *
pw_viewport_get_transform (const PwViewport *self)
{
  return &self->view;
}

PwPoint
pw_viewport_get_exact_offset (const PwViewport *self)
{
  return self->exact_offset;
}

/* The part of the widget that no control covers. */
static PwRect
get_uncovered_box (const PwViewport *self)
{
  return (PwRect){ SIDE_ROOM, CONTROLS_ROOM, MAX (self->view.size.x - 2 * SIDE_ROOM, 1),
                   MAX (self->view.size.y - 2 * CONTROLS_ROOM, 1) };
}

static double
zoom_to_fit (const PwViewport *self, PwRect area)
{
  PwRect box = get_uncovered_box (self);

  return MIN (box.width / MAX (area.width, 1), box.height / MAX (area.height, 1));
}

static void
place_view (PwViewport *self, double zoom, PwPoint offset)
{
  self->exact_offset = offset;
  self->view.zoom = zoom;
  self->view.offset = (PwPoint){ round (offset.x), round (offset.y) };
}

void
pw_viewport_set (PwViewport *self, double zoom, PwPoint offset)
{
  place_view (self, zoom, offset);
  self->fitted = FALSE;
  self->changed (self->data);
}

static PwViewTransform
centre_on (const PwViewport *self, PwRect area, double zoom)
{
  PwPoint middle = pw_point_scale (self->view.size, 0.5);

  return (PwViewTransform){ zoom,
                            pw_point_sub (middle, pw_point_scale (pw_rect_centre (area), zoom)),
                            self->view.size };
}

PwViewTransform
pw_viewport_compute_fit (const PwViewport *self, const PwDiagram *diagram)
{
  gboolean rough =
      pw_diagram_n_edges (diagram) > MANY_EDGES && diagram == pw_index_get_diagram (self->index);
  g_autoptr (PwDiagram) bare =
      rough || self->shows_captions ? NULL : pw_diagram_copy_without_captions (diagram);
  PwRect bounds = rough ? pw_index_get_bounds (self->index)
                        : pw_diagram_get_bounds (bare != NULL ? bare : diagram);

  if (pw_rect_is_empty (bounds))
    return (PwViewTransform){ 1, { 0, 0 }, self->view.size };
  return centre_on (
      self, bounds,
      MIN (zoom_to_fit (self, bounds), self->presenting ? MAX_ZOOM : MAX_FITTED_ZOOM));
}

void
pw_viewport_fit (PwViewport *self, const PwDiagram *diagram)
{
  PwViewTransform view = pw_viewport_compute_fit (self, diagram);

  pw_viewport_set (self, view.zoom, view.offset);
  self->fitted = TRUE;
}

void
pw_viewport_stop_fitting (PwViewport *self)
{
  self->fitted = FALSE;
}

void
pw_viewport_set_shows_captions (PwViewport *self, gboolean shows_captions)
{
  self->shows_captions = shows_captions;
}

void
pw_viewport_set_presenting (PwViewport *self, const PwDiagram *diagram, gboolean presenting)
{
  if (presenting == self->presenting)
    return;

  self->presenting = presenting;
  if (presenting) {
    self->before_presenting.zoom = self->view.zoom;
    self->before_presenting.offset = self->exact_offset;
    self->before_presenting.fitted = self->fitted || self->view.size.x == 0;
  }
  if (presenting || self->before_presenting.fitted)
    pw_viewport_fit (self, diagram);
  else
    pw_viewport_set (self, self->before_presenting.zoom, self->before_presenting.offset);
}

gboolean
pw_viewport_resize (PwViewport *self, const PwDiagram *diagram, int width, int height)
{
  if (width == self->view.size.x && height == self->view.size.y)
    return FALSE;

  gboolean is_first = self->view.size.x == 0;

  self->view.size = (PwPoint){ width, height };
  if (self->fitted || is_first) {
    PwViewTransform view = pw_viewport_compute_fit (self, diagram);

    place_view (self, view.zoom, view.offset);
    self->fitted = TRUE;
  }
  return TRUE;
}

void
pw_viewport_pan (PwViewport *self, PwPoint pixels)
{
  pw_viewport_set (self, self->view.zoom, pw_point_add (self->exact_offset, pixels));
}

void
pw_viewport_zoom_at (PwViewport *self, double zoom, PwPoint pixel)
{
  if (zoom < MIN_ZOOM) {
    double least = MIN (MIN_ZOOM, zoom_to_fit (self, pw_index_get_bounds (self->index)) / 2);

    zoom = MAX (zoom, MIN (least, self->view.zoom));
  }
  zoom = MIN (zoom, MAX_ZOOM);

  PwPoint arm = pw_point_scale (pw_point_sub (self->exact_offset, pixel), zoom / self->view.zoom);
  pw_viewport_set (self, zoom, pw_point_add (pixel, arm));
}

void
pw_viewport_zoom_step (PwViewport *self, gboolean in)
{
  static const double stops[] = { 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8 };
  double now = self->view.zoom, zoom = in ? now * 1.6 : now / 1.6;

  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    if (in ? stops[i] > now * 1.02 && stops[i] < zoom : stops[i] < now / 1.02 && stops[i] > zoom)
      zoom = stops[i];
  pw_viewport_zoom_at (self, zoom, pw_point_scale (self->view.size, 0.5));
}

/* How far one interval must move to lie within another. */
static double
shift_into (double start, double length, double room_start, double room_length)
{
  if (start < room_start)
    return room_start - start;
  return MIN (room_start + room_length - start - length, 0);
}

void
pw_viewport_reveal (PwViewport *self, const PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  PwRect area = { 0 }, room = get_uncovered_box (self);

  if (n_ids > MANY_EDGES)
    for (guint i = 0; i < n_ids; i++)
      area = pw_rect_union (area, pw_index_get_box (self->index, ids[i]));
  else
    for (guint i = 0; i < n_ids; i++)
      area = pw_rect_union (area, pw_item_get_bounds (diagram, ids[i]));
  if (pw_rect_is_empty (area) || self->view.size.x == 0)
    return;

  if (zoom_to_fit (self, area) < self->view.zoom / 1.01) {
    PwViewTransform view = centre_on (self, area, zoom_to_fit (self, area));

    pw_viewport_set (self, view.zoom, view.offset);
    return;
  }

  PwRect box = pw_view_transform_rect_to_screen (&self->view, area);
  PwPoint shift = { shift_into (box.x, box.width, room.x, room.width),
                    shift_into (box.y, box.height, room.y, room.height) };

  if (fabs (shift.x) > 1 || fabs (shift.y) > 1)
    pw_viewport_pan (self, shift);
}

gboolean
pw_viewport_misses_diagram (const PwViewport *self)
{
  if (self->view.size.x == 0)
    return FALSE;

  PwRect bounds = pw_index_get_bounds (self->index);
  return !pw_rect_is_empty (bounds) &&
         !pw_rect_overlaps (pw_rect_grow (bounds, -10), pw_view_transform_get_area (&self->view));
}
