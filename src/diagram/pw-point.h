/* Points and rectangles, in pixels at 100% zoom with y downward. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
  double x, y;
} PwPoint;

typedef struct {
  double x, y, width, height;
} PwRect;

static inline PwPoint
pw_point_add (PwPoint a, PwPoint b)
{
  return (PwPoint){ a.x + b.x, a.y + b.y };
}

static inline PwPoint
pw_point_sub (PwPoint a, PwPoint b)
{
  return (PwPoint){ a.x - b.x, a.y - b.y };
}

static inline PwPoint
pw_point_scale (PwPoint a, double factor)
{
  return (PwPoint){ a.x * factor, a.y * factor };
}

static inline PwPoint
pw_point_lerp (PwPoint a, PwPoint b, double t)
{
  return (PwPoint){ a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t };
}

static inline double
pw_point_dot (PwPoint a, PwPoint b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
pw_point_cross (PwPoint a, PwPoint b)
{
  return a.x * b.y - a.y * b.x;
}

static inline double
pw_point_distance (PwPoint a, PwPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline PwRect
pw_rect_around (PwPoint centre, PwPoint size)
{
  return (PwRect){ centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y };
}

static inline PwPoint
pw_rect_centre (PwRect r)
{
  return (PwPoint){ r.x + r.width / 2, r.y + r.height / 2 };
}

static inline PwRect
pw_rect_grow (PwRect r, double margin)
{
  return (PwRect){ r.x - margin, r.y - margin, r.width + 2 * margin, r.height + 2 * margin };
}

static inline gboolean
pw_rect_is_empty (PwRect r)
{
  return r.width <= 0 && r.height <= 0;
}

/* An empty rectangle counts as nothing, so a union can start from { 0 }. */
static inline PwRect
pw_rect_union (PwRect a, PwRect b)
{
  if (pw_rect_is_empty (a) || pw_rect_is_empty (b))
    return pw_rect_is_empty (a) ? b : a;

  double x = MIN (a.x, b.x), y = MIN (a.y, b.y);
  return (PwRect){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                   MAX (a.y + a.height, b.y + b.height) - y };
}

static inline gboolean
pw_rect_overlaps (PwRect a, PwRect b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline gboolean
pw_rect_contains (PwRect r, PwPoint p)
{
  return p.x >= r.x && p.x <= r.x + r.width && p.y >= r.y && p.y <= r.y + r.height;
}
