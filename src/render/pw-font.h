/* Measures and draws text with the installed fonts. Each thread has its own cache, so any thread
 * may call. */
#pragma once

#include <cairo.h>

#include "pw-color.h"

typedef enum {
  PW_ALIGN_CENTRE,
  PW_ALIGN_LEFT,
  PW_ALIGN_RIGHT,
} PwAlign;

typedef struct {
  double size; /* In pixels. */
  PwColor color;
  PwAlign align;
  gboolean bold;
  double max_width; /* A wider line is set smaller, to fit; 0 for no limit. */
} PwTextStyle;

/* From the middle of a line down to its baseline, in font sizes. */
#define PW_BASELINE_DROP 0.345

/* The width of the widest line, ignoring `max_width`. */
double pw_font_measure (const char *text, const PwTextStyle *style);

/* The size at which one line is set, given `max_width`. */
double pw_font_fit (const char *line, const PwTextStyle *style);

/* The text broken into lines of at most `width`: at spaces, after commas, or else anywhere. Free
 * the result with g_strfreev (). */
GStrv pw_font_wrap (const char *text, const PwTextStyle *style, double width);

/* One line, cut short with an ellipsis if it is wider than `width`. Free it with g_free (). */
char *pw_font_shorten (const char *line, const PwTextStyle *style, double width);

/* Draws one line in the current source, with the middle of its height at `y`. Outlines are placed
 * exactly, where glyphs snap to pixels; but they are slower, and are no longer text in a PDF. */
void pw_font_show (cairo_t *cr, const char *line, double x, double y, const PwTextStyle *style,
                   gboolean as_outlines);

/* One line as an A8 image, or NULL if the line is very large or has coloured glyphs. The cache owns
 * the image, which is valid until this thread next calls a function here. Pass `x` and `y` as for
 * pw_font_show (), in pixels; they are set to the image's top left corner, on a whole pixel. */
cairo_surface_t *pw_font_get_mask (const char *line, const PwTextStyle *style, double *x,
                                   double *y);
