/* Drawing a PDF in memory, for the writers of pictures and of documents. */
#pragma once

#include <cairo.h>
#include <glib.h>

#define PW_POINTS_PER_PIXEL 0.75

/* Starts a PDF whose pages have this size, in points. Pass the result to pw_pdf_finish (). */
cairo_t *pw_pdf_begin (double width, double height);

/* Destroys `cr` and returns the file, which the caller owns. */
GBytes *pw_pdf_finish (cairo_t *cr, GError **error);
