/* Cubic Bézier curves. */

#include "pw-geometry.h"

#define SEGMENTS 24 /* Of the polyline that stands for a curve when measuring. */

/* The curve's blossom: de Casteljau's construction with its own parameter at each level. */
static PwPoint
blossom (const PwCurve *self, double u, double v, double w)
{
  PwPoint a = pw_point_lerp (self->p[0], self->p[1], u);
  PwPoint b = pw_point_lerp (self->p[1], self->p[2], u);
  PwPoint c = pw_point_lerp (self->p[2], self->p[3], u);

  return pw_point_lerp (pw_point_lerp (a, b, v), pw_point_lerp (b, c, v), w);
}

PwPoint
pw_curve_point (const PwCurve *self, double t)
{
  return blossom (self, t, t, t);
}

PwPoint
pw_curve_direction (const PwCurve *self, double t)
{
  PwPoint behind = blossom (self, t, t, 0), ahead = blossom (self, t, t, 1);
  double length = pw_point_distance (behind, ahead);

  return length > 1e-9 ? pw_point_scale (pw_point_sub (ahead, behind), 1 / length)
                       : (PwPoint){ 1, 0 };
}

PwCurve
pw_curve_slice (const PwCurve *self, double t0, double t1)
{
  return (PwCurve){ { blossom (self, t0, t0, t0), blossom (self, t0, t0, t1),
                      blossom (self, t0, t1, t1), blossom (self, t1, t1, t1) } };
}

PwRect
pw_curve_bounds (const PwCurve *self)
{
  PwPoint low = self->p[0], high = low;

  for (guint i = 1; i <= SEGMENTS; i++) {
    PwPoint p = pw_curve_point (self, (double) i / SEGMENTS);

    low = (PwPoint){ MIN (low.x, p.x), MIN (low.y, p.y) };
    high = (PwPoint){ MAX (high.x, p.x), MAX (high.y, p.y) };
  }
  return (PwRect){ low.x, low.y, high.x - low.x, high.y - low.y };
}

double
pw_curve_distance (const PwCurve *self, PwPoint point)
{
  PwPoint a = self->p[0];
  double nearest = G_MAXDOUBLE;

  for (guint i = 1; i <= SEGMENTS; i++) {
    PwPoint b = pw_curve_point (self, (double) i / SEGMENTS);
    PwPoint along = pw_point_sub (b, a), to = pw_point_sub (point, a);
    double squared = along.x * along.x + along.y * along.y;
    double t = squared > 0 ? (to.x * along.x + to.y * along.y) / squared : 0;
    double distance = pw_point_distance (point, pw_point_lerp (a, b, CLAMP (t, 0, 1)));

    nearest = MIN (nearest, distance);
    a = b;
  }
  return nearest;
}
