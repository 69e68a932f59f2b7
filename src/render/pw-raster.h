/* Paints the most common shapes directly into an image's pixels, for the screen. A frame takes a
 * third to a quarter of Cairo's time in most views, and between a half and a seventh in the others:
 * see tests/render/bench-paint.c and docs/performance.md. Exports use Cairo alone. */
#pragma once

#include "pw-scene.h"

/* A clip rectangle in an image, and the transform from scene coordinates to its pixels. */
typedef struct {
  guint32 *pixels; /* Premultiplied ARGB; those of the whole image. */
  gsize stride;    /* In pixels. */
  int left, top, right, bottom;
  PwPoint offset;
  double scale;
} PwRaster;

/* Returns FALSE unless the context draws on an image, with no rotation, the same scale on both
 * axes, and a clip that is one rectangle of whole pixels. `self` borrows the image's pixels, and is
 * valid until the context's target, transform or clip changes. */
gboolean pw_raster_init (PwRaster *self, cairo_t *cr);

/* Returns FALSE, and paints nothing, for a shape that only Cairo can paint. */
gboolean pw_raster_paint (const PwRaster *self, const PwShape *shape);
