/* Colours: sRGB, each part from 0 to 1, not premultiplied. A zeroed colour draws nothing. */
#pragma once

#include <glib.h>

typedef struct {
  float red, green, blue, alpha;
} PwColor;

/* An initializer, from 0xRRGGBB. */
#define PW_RGB(hex)                                                                                \
  {                                                                                                \
    ((hex) >> 16 & 255) / 255.0F, ((hex) >> 8 & 255) / 255.0F, ((hex) &255) / 255.0F, 1            \
  }

/* `a` at 0, `b` at 1. */
static inline PwColor
pw_color_mix (PwColor a, PwColor b, double t)
{
  return (PwColor){ a.red + (b.red - a.red) * t, a.green + (b.green - a.green) * t,
                    a.blue + (b.blue - a.blue) * t, a.alpha + (b.alpha - a.alpha) * t };
}

static inline PwColor
pw_color_fade (PwColor color, double opacity)
{
  color.alpha *= opacity;
  return color;
}

/* As 0xRRGGBB. */
static inline guint32
pw_color_to_hex (PwColor color)
{
  return (guint32) (color.red * 255 + 0.5F) << 16 | (guint32) (color.green * 255 + 0.5F) << 8 |
         (guint32) (color.blue * 255 + 0.5F);
}
