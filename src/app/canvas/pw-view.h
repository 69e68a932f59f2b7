/* How a diagram lies on the screen: the point p is at offset + zoom × p. */
#pragma once

#include "pw-point.h"

typedef struct {
  double zoom;
  PwPoint offset; /* In whole pixels, so that a cached picture can be moved without blurring. */
  PwPoint size;   /* Of the widget. */
} PwView;

static inline PwPoint
pw_view_to_screen (const PwView *self, PwPoint point)
{
  return pw_point_add (self->offset, pw_point_scale (point, self->zoom));
}

static inline PwPoint
pw_view_to_diagram (const PwView *self, PwPoint pixel)
{
  return pw_point_scale (pw_point_sub (pixel, self->offset), 1 / self->zoom);
}

static inline PwRect
pw_view_rect_to_screen (const PwView *self, PwRect rect)
{
  PwPoint corner = pw_view_to_screen (self, (PwPoint){ rect.x, rect.y });

  return (PwRect){ corner.x, corner.y, rect.width * self->zoom, rect.height * self->zoom };
}

/* The part of the diagram that shows. */
static inline PwRect
pw_view_get_area (const PwView *self)
{
  PwPoint corner = pw_view_to_diagram (self, (PwPoint){ 0, 0 });

  return (PwRect){ corner.x, corner.y, self->size.x / self->zoom, self->size.y / self->zoom };
}
