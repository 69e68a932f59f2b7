#include <glib/gi18n.h>

#include "pw-export.h"
#include "pw-paint.h"

#define BAND_PIXELS 8000000 /* Painted between two reports of progress. */

PwPictureWriter pw_png_write;

typedef struct {
  GByteArray *bytes;
  const PwBudget *budget;
  GError *error;
} Sink;

gboolean
pw_export_measure_png (PwRect area, double scale, int *width, int *height, GError **error)
{
  double across = MAX (round (area.width * scale), 1), down = MAX (round (area.height * scale), 1);

  if (MAX (across, down) > PW_MAX_PNG_SIDE || across * down > PW_MAX_PNG_PIXELS) {
    g_set_error (
        error, PW_ERROR, PW_ERROR_LIMIT,
        _ ("The picture would be %.0f × %.0f pixels, and a PNG may have %d megapixels and %d pixels a side. Choose a smaller scale, or export SVG or PDF."),
        across, down, PW_MAX_PNG_PIXELS / 1000000, PW_MAX_PNG_SIDE);
    return FALSE;
  }
  *width = (int) across;
  *height = (int) down;
  return TRUE;
}

static cairo_status_t
write_cb (void *closure, const unsigned char *data, unsigned int length)
{
  Sink *sink = closure;

  if (sink->error != NULL || !pw_budget_report (sink->budget, _ ("Writing the picture"),
                                                sink->bytes->len, 0, &sink->error))
    return CAIRO_STATUS_WRITE_ERROR;
  g_byte_array_append (sink->bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
pw_png_write (const PwExportPicture *picture, const PwBudget *budget, GError **error)
{
  PwRect area = picture->area;
  double scale = picture->scale;
  int width, height;

  if (!pw_export_measure_png (area, scale, &width, &height, error))
    return NULL;

  cairo_surface_t *surface = cairo_image_surface_create (
      picture->background.alpha < 1 ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);
  cairo_t *cr = cairo_create (surface);
  Sink sink = { g_byte_array_new (), budget };

  pw_cairo_set_color (cr, picture->background);
  cairo_paint (cr);
  for (int y = 0, band = BAND_PIXELS / width;
       y < height && pw_budget_report (budget, _ ("Drawing the picture"), y, height, &sink.error);
       y += band) {
    cairo_save (cr);
    cairo_rectangle (cr, 0, y, width, band);
    cairo_clip (cr);
    cairo_scale (cr, scale, scale);
    cairo_translate (cr, -area.x, -area.y);
    pw_scene_paint (picture->scene, cr, PW_PAINT_IMAGE);
    cairo_restore (cr);
  }

  cairo_status_t status = cairo_status (cr);

  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, write_cb, &sink);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (sink.bytes);

  g_byte_array_unref (sink.bytes);
  if (sink.error != NULL)
    g_propagate_error (error, sink.error);
  else
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT, _ ("The picture could not be drawn: %s."),
                 cairo_status_to_string (status));
  return NULL;
}
