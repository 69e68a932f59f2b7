#include "pw-pdf.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#include "pw-export-format.h"
#include "pw-paint.h"

#define LONGEST_SIDE 14400.0 /* In points: the largest page that every reader shows. */

PwPictureWriter pw_pdf_write;

static const cairo_user_data_key_t bytes_key;

static cairo_status_t
write_cb (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

cairo_t *
pw_pdf_begin (double width, double height)
{
  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (write_cb, bytes, width, height);
  cairo_t *cr = cairo_create (surface);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Powerset");
  cairo_set_user_data (cr, &bytes_key, bytes, NULL);
  cairo_surface_destroy (surface);
  return cr;
}

GBytes *
pw_pdf_finish (cairo_t *cr, GError **error)
{
  g_autoptr (GByteArray) bytes = cairo_get_user_data (cr, &bytes_key);
  cairo_status_t status = cairo_status (cr);

  cairo_surface_finish (cairo_get_target (cr));
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (cairo_get_target (cr));
  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));

  g_set_error (error, PW_ERROR, PW_ERROR_LIMIT, _ ("The picture could not be drawn: %s."),
               cairo_status_to_string (status));
  return NULL;
}

GBytes *
pw_pdf_write (const PwExportPicture *picture, const PwBudget *budget, GError **error)
{
  PwRect area = picture->area;
  double scale =
      MIN (picture->scale * PW_POINTS_PER_PIXEL, LONGEST_SIDE / MAX (area.width, area.height));
  cairo_t *cr = pw_pdf_begin (MAX (area.width * scale, 3), MAX (area.height * scale, 3));

  if (picture->background.alpha > 0) {
    pw_cairo_set_color (cr, picture->background);
    cairo_paint (cr);
  }
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -area.x, -area.y);
  pw_scene_paint (picture->scene, cr, PW_PAINT_VECTOR);
  return pw_pdf_finish (cr, error);
}
