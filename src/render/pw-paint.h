/* Painting a scene with Cairo. Any thread may paint, each on its own context. */
#pragma once

#include "pw-scene.h"

typedef enum {
  PW_PAINT_SCREEN, /* Fastest: uses pw-raster.h on an image with a rectangular clip. */
  PW_PAINT_IMAGE,  /* For exported bitmaps: Cairo alone, with text as outlines. */
  PW_PAINT_VECTOR, /* For a PDF or a printer, where text stays text. */
} PwPaintMode;

/* Paints through the context's transform, which may move and scale but not rotate. Shapes outside
 * its clip are skipped. No background is painted. */
void pw_scene_paint (const PwScene *self, cairo_t *cr, PwPaintMode mode);

void pw_cairo_set_color (cairo_t *cr, PwColor color);
