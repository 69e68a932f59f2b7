/* Painting the commonest shapes straight into an image's pixels, much quicker than Cairo does. */
#pragma once

#include "pw-scene.h"

/* A rectangle of an image, and where a scene's coordinates land on it. */
typedef struct {
  guint32 *pixels; /* Premultiplied ARGB; those of the whole image. */
  gsize stride;    /* In pixels. */
  int left, top, right, bottom;
  PwPoint offset;
  double scale;
} PwRaster;

/* FALSE unless the context draws on an image, unturned and unstretched, clipped to one rectangle of
 * whole pixels. It holds until the context's target, transform or clip changes. */
gboolean pw_raster_init (PwRaster *self, cairo_t *cr);

/* FALSE, with nothing painted, for a shape that is left to Cairo. */
gboolean pw_raster_paint (const PwRaster *self, const PwShape *shape);
