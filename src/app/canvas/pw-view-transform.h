/* Maps between the diagram and the screen: the point p is at offset + zoom × p. */
#pragma once

#include "pw-point.h"

typedef struct {
  double zoom;
  PwPoint offset; /* In whole pixels, so that a cached picture can be moved without blurring. */
  PwPoint size;   /* Of the widget. */
} PwViewTransform;

static inline PwPoint
pw_view_transform_to_screen (const PwViewTransform *self, PwPoint point)
{
  return pw_point_add (self->offset, pw_point_scale (point, self->zoom));
}

static inline PwPoint
pw_view_transform_to_diagram (const PwViewTransform *self, PwPoint pixel)
{
  return pw_point_scale (pw_point_sub (pixel, self->offset), 1 / self->zoom);
}

static inline PwRect
pw_view_transform_rect_to_screen (const PwViewTransform *self, PwRect rect)
{
  PwPoint corner = pw_view_transform_to_screen (self, (PwPoint){ rect.x, rect.y });

  return (PwRect){ corner.x, corner.y, rect.width * self->zoom, rect.height * self->zoom };
}

/* The part of the diagram that shows. */
static inline PwRect
pw_view_transform_get_area (const PwViewTransform *self)
{
  PwPoint corner = pw_view_transform_to_diagram (self, (PwPoint){ 0, 0 });

  return (PwRect){ corner.x, corner.y, self->size.x / self->zoom, self->size.y / self->zoom };
}
