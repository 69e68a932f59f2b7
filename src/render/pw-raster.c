/* Cairo converts every stroke to a polygon and scan-converts it, which is most of the cost of a
 * frame without a GPU. A diagram's shapes are simple enough to compute a pixel's coverage from its
 * distance to the outline, so the cost here is proportional to the pixels that change. */

#include "pw-raster.h"

#define FLATNESS 0.08 /* How far, in pixels, a curve's segments may stray from it. */
#define FIXED_BITS 16
#define FIXED (1 << FIXED_BITS) /* One, in fixed point. */
#define MOST_SEGMENTS 512
#define HAIRLINE 1.0       /* In pixels. */
#define LARGEST_POLYGON 64 /* In pixels a side. */

/* A colour prepared for blend (): an opaque pixel value, and a separate alpha from 0 to 256. */
typedef struct {
  guint32 rgb;
  float alpha;
} Ink;

static Ink
get_ink (PwColor color)
{
  return (Ink){ 0xFF000000 | pw_color_to_hex (color), 256 * MIN (color.alpha, 1) };
}

/* `weight` is out of 256. Two channels share each multiplication. */
static inline void
blend (guint32 *pixel, guint32 rgb, guint32 weight)
{
  guint32 rest = 256 - weight, mask = 0x00FF00FF;
  guint32 even = (rgb & mask) * weight + (*pixel & mask) * rest;
  guint32 odd = (rgb >> 8 & mask) * weight + (*pixel >> 8 & mask) * rest;

  *pixel = (even >> 8 & mask) | (odd & ~mask);
}

static inline void
cover (guint32 *pixel, Ink ink, double coverage)
{
  if (coverage > 0)
    blend (pixel, ink.rgb, (guint32) (ink.alpha * MIN (coverage, 1) + 0.5));
}

/* The first pixel, within `low` and `high`, whose centre is past `position`. */
static inline int
pixel_after (double position, int low, int high)
{
  position += 0.5;
  return position <= low ? low : position >= high ? high : (int) position;
}

static inline double
dot (PwPoint a, PwPoint b)
{
  return a.x * b.x + a.y * b.y;
}

static PwPoint
to_pixels (const PwRaster *self, PwPoint p)
{
  return pw_point_add (self->offset, pw_point_scale (p, self->scale));
}

/* One end of a segment of a curve. */
typedef struct {
  PwPoint at;
  PwPoint heading; /* The curve's direction; zero at its two ends, which get round caps. */
} Joint;

/* A segment of a curve, with x and y exchanged if need be so that it runs mostly along x. */
typedef struct {
  Joint a, b;
  double slope, cosine;
  guint32 *pixels;
  gsize x_stride, y_stride;
  int left, top, right, bottom;
} Segment;

static Joint
transpose (Joint joint)
{
  return (Joint){ { joint.at.y, joint.at.x }, { joint.heading.y, joint.heading.x } };
}

static inline double
get_height (const Segment *s, int x)
{
  return s->a.at.y + s->slope * (x + 0.5 - s->a.at.x);
}

/* Wu's line algorithm: each column's coverage is divided between two pixels. */
static void
paint_hairline (const Segment *s, int start, int end, double width, Ink ink)
{
  guint32 weight = (guint32) (ink.alpha * MIN (1, width / s->cosine));
  gint64 y = (gint64) ((get_height (s, start) - 0.5) * FIXED), step = (gint64) (s->slope * FIXED);

  for (int x = start; x < end; x++, y += step) {
    guint32 *column = s->pixels + x * s->x_stride;
    guint32 second = weight * (guint32) (y & (FIXED - 1)) / FIXED;
    gint64 row = y >> FIXED_BITS;

    if (row >= s->top && row < s->bottom)
      blend (column + row * s->y_stride, ink.rgb, weight - second);
    if (row + 1 >= s->top && row + 1 < s->bottom)
      blend (column + (row + 1) * s->y_stride, ink.rgb, second);
  }
}

/* Paints the columns far from both joints. Every column has the same number of pixels and the inner
 * loop has no branch, because a mispredicted branch costs more than a pixel. */
static void
paint_middle (const Segment *s, int start, int end, double reach, Ink ink)
{
  double half_span = reach / s->cosine;
  int n_rows = (int) (2 * half_span) + 1, alpha = (int) ink.alpha;
  gint64 y = (gint64) ((get_height (s, start) - half_span + 0.5) * FIXED);
  gint64 step = (gint64) (s->slope * FIXED), cosine = (gint64) (s->cosine * FIXED);
  gint64 full = (gint64) (reach * FIXED);

  for (int x = start; x < end; x++, y += step) {
    gint64 first = y >> FIXED_BITS, row = MAX (first, s->top);
    gint64 side = (((row + 1) * FIXED - y) * cosine >> FIXED_BITS) - full;
    guint32 *column = s->pixels + x * s->x_stride;

    for (gint64 last = MIN (first + n_rows, s->bottom); row < last; row++, side += cosine) {
      gint64 coverage = full - ABS (side);

      coverage = MAX (coverage, 0);
      blend (column + row * s->y_stride, ink.rgb, alpha * MIN (coverage, FIXED) >> FIXED_BITS);
    }
  }
}

/* Paints the columns near a joint. Only the pixels between the curve's normals at the two joints
 * are painted, so that no pixel is painted twice, which would leave dark spots on a translucent
 * line. */
static void
paint_near_joint (const Segment *s, int start, int end, double reach, Ink ink)
{
  double forward = s->a.at.x < s->b.at.x ? s->cosine : -s->cosine;
  PwPoint along = { forward, forward * s->slope };

  for (int x = start; x < end; x++) {
    double middle = get_height (s, x), half_span = reach / s->cosine;
    int last = pixel_after (middle + half_span, s->top, s->bottom);

    for (int y = pixel_after (middle - half_span, s->top, s->bottom); y < last; y++) {
      PwPoint centre = { x + 0.5, y + 0.5 };
      PwPoint from_a = pw_point_sub (centre, s->a.at), from_b = pw_point_sub (centre, s->b.at);

      if (dot (from_a, s->a.heading) < 0 || dot (from_b, s->b.heading) > 0)
        continue;

      double side = (centre.y - middle) * s->cosine;
      double beyond = MAX (-dot (along, from_a), dot (along, from_b));

      cover (s->pixels + x * s->x_stride + y * s->y_stride, ink,
             reach - (beyond > 0 ? sqrt (side * side + beyond * beyond) : fabs (side)));
    }
  }
}

static void
paint_segment (const PwRaster *self, Joint a, Joint b, double width, Ink ink)
{
  Segment s = { a,          b,         0,           0,           self->pixels, 1, self->stride,
                self->left, self->top, self->right, self->bottom };
  double reach = width / 2 + 0.5;

  if (fabs (b.at.y - a.at.y) > fabs (b.at.x - a.at.x))
    s = (Segment){ transpose (a), transpose (b), 0,          0,
                   self->pixels,  self->stride,  1,          self->top,
                   self->left,    self->bottom,  self->right };

  double low = MIN (s.a.at.x, s.b.at.x), high = MAX (s.a.at.x, s.b.at.x);
  int start = pixel_after (low - reach, s.left, s.right);
  int end = pixel_after (high + reach, s.left, s.right);

  if (start == end || high - low < 1e-6 || MAX (s.a.at.y, s.b.at.y) < s.top - reach ||
      MIN (s.a.at.y, s.b.at.y) > s.bottom + reach)
    return;

  s.slope = (s.b.at.y - s.a.at.y) / (s.b.at.x - s.a.at.x);
  s.cosine = 1 / sqrt (1 + s.slope * s.slope);
  if (width <= HAIRLINE) {
    paint_hairline (&s, pixel_after (low, start, end), pixel_after (high, start, end), width, ink);
    return;
  }

  int middle_start = pixel_after (low + reach, start, end);
  int middle_end = pixel_after (high - reach, middle_start, end);

  paint_near_joint (&s, start, middle_start, reach, ink);
  paint_middle (&s, middle_start, middle_end, reach, ink);
  paint_near_joint (&s, middle_end, end, reach, ink);
}

static void
paint_curve (const PwRaster *self, const PwCurve *curve, const PwPaint *paint)
{
  PwPoint p[4];

  for (guint i = 0; i < G_N_ELEMENTS (p); i++)
    p[i] = to_pixels (self, curve->p[i]);

  /* The curve as p0 + t (c1 + t (c2 + t c3)). Its second differences bound a chord's error. */
  PwPoint first = pw_point_sub (p[1], p[0]), second = pw_point_sub (p[2], p[1]);
  PwPoint turn = pw_point_sub (second, first);
  PwPoint next_turn = pw_point_sub (pw_point_sub (p[3], p[2]), second);
  PwPoint c1 = pw_point_scale (first, 3), c2 = pw_point_scale (turn, 3);
  PwPoint c3 = pw_point_sub (next_turn, turn);
  double bend = sqrt (MAX (dot (turn, turn), dot (next_turn, next_turn)));
  guint n = 1 + (guint) fmin (sqrt (0.75 * bend / FLATNESS), MOST_SEGMENTS);
  double width = paint->width * self->scale;
  Ink ink = get_ink (paint->stroke);
  Joint a = { p[0] };

  for (guint i = 1; i <= n; i++) {
    double t = (double) i / n;
    Joint b = { { p[0].x + t * (c1.x + t * (c2.x + t * c3.x)),
                  p[0].y + t * (c1.y + t * (c2.y + t * c3.y)) } };

    if (i < n)
      b.heading =
          (PwPoint){ c1.x + t * (2 * c2.x + 3 * t * c3.x), c1.y + t * (2 * c2.y + 3 * t * c3.y) };
    paint_segment (self, a, b, width, ink);
    a = b;
  }
}

static void
fill_span (guint32 *row, int start, int end, Ink ink)
{
  guint32 weight = (guint32) (ink.alpha + 0.5);

  if (weight == 256)
    for (int x = start; x < end; x++)
      row[x] = ink.rgb;
  else if (weight > 0)
    for (int x = start; x < end; x++)
      blend (&row[x], ink.rgb, weight);
}

static double
half_perimeter (PwPoint core, double radius)
{
  return 2 * (core.x + core.y) + G_PI * radius;
}

/* The distance along a box's outline, clockwise from the start of the top right corner, to the
 * point nearest to `p`. `p` is relative to the centre. */
static double
distance_along_outline (PwPoint p, PwPoint core, double radius)
{
  double half = half_perimeter (core, radius), corner = G_PI_2 * radius;
  PwPoint out = { fabs (p.x) - core.x, fabs (p.y) - core.y };
  double in_quarter = out.x > 0 && out.y > 0 ? core.x + radius * atan2 (out.x, out.y)
                      : out.y > out.x        ? fabs (p.x)
                                             : core.x + corner + core.y - fabs (p.y);
  double way = p.y < 0 ? in_quarter : half - in_quarter;

  way = (p.x >= 0 ? way : 2 * half - way) - core.x;
  return way < 0 ? way + 2 * half : way;
}

/* How far from the nearest dash a place along a dashed line is. */
static double
distance_to_dash (double way, const PwPaint *paint)
{
  double past = fmod (way, paint->dash + paint->gap) - paint->dash;

  return past > 0 ? MIN (past, paint->gap - past) : 0;
}

/* A rounded box is the set of points within `radius` of an inner rectangle, whose half size is
 * `core`. */
static void
paint_box (const PwRaster *self, PwRect rect, double radius, const PwPaint *paint)
{
  PwPoint centre = to_pixels (self, pw_rect_centre (rect));
  PwPoint core =
      pw_point_scale ((PwPoint){ rect.width / 2 - radius, rect.height / 2 - radius }, self->scale);
  double width = paint->width * self->scale, reach = width / 2 + 0.5;
  Ink fill = get_ink (paint->fill), stroke = get_ink (paint->stroke);

  radius *= self->scale;

  double outer = radius + reach;
  int bottom = pixel_after (centre.y + core.y + outer, self->top, self->bottom);

  for (int y = pixel_after (centre.y - core.y - outer, self->top, self->bottom); y < bottom; y++) {
    guint32 *row = self->pixels + y * self->stride;
    double dy = fabs (y + 0.5 - centre.y) - core.y;
    double half_span = core.x + (dy > 0 ? sqrt (MAX (outer * outer - dy * dy, 0)) : outer);
    int end = pixel_after (centre.x + half_span, self->left, self->right);

    for (int x = pixel_after (centre.x - half_span, self->left, self->right); x < end; x++) {
      double dx = fabs (x + 0.5 - centre.x) - core.x;
      double distance = (dx > 0 && dy > 0 ? sqrt (dx * dx + dy * dy) : MAX (dx, dy)) - radius;

      if (distance <= -reach) {
        /* This pixel is inside the outline. By symmetry, so is the row up to its mirror image. */
        int last = pixel_after (2 * centre.x - (x + 0.5), x + 1, end);

        fill_span (row, x, last, fill);
        x = last - 1;
      } else {
        cover (&row[x], fill, 0.5 - distance);
        if (paint->gap > 0) {
          double way = distance_along_outline ((PwPoint){ x + 0.5 - centre.x, y + 0.5 - centre.y },
                                               core, radius);
          double to_dash = self->scale * distance_to_dash (way / self->scale, paint);

          distance = hypot (distance, fmin (to_dash, 2 * half_perimeter (core, radius) - way));
        }
        cover (&row[x], stroke, MIN (reach - fabs (distance), width));
      }
    }
  }
}

typedef float Areas[LARGEST_POLYGON + 1];

/* Accumulates the signed area that one side of a polygon covers in each pixel, stored as the
 * difference from the pixel on its left. The side is treated as vertical within each quarter of a
 * row. */
static void
sweep_side (Areas *areas, PwPoint a, PwPoint b)
{
  double sign = a.y < b.y ? 1 : -1, y = MIN (a.y, b.y), bottom = MAX (a.y, b.y);

  for (int quarter = (int) (4 * y); y < bottom; quarter++) {
    double next = MIN ((quarter + 1) / 4.0, bottom), height = sign * (next - y);
    double x = a.x + (b.x - a.x) * ((y + next) / 2 - a.y) / (b.y - a.y);
    int column = (int) x;

    areas[quarter / 4][column] += height * (column + 1 - x);
    areas[quarter / 4][column + 1] += height * (x - column);
    y = next;
  }
}

static gboolean
paint_polygon (const PwRaster *self, const PwShape *shape)
{
  PwRect bounds = pw_shape_get_reach (shape);
  PwPoint corner = to_pixels (self, (PwPoint){ bounds.x, bounds.y });
  guint n = shape->polygon.n_points;
  Ink ink = get_ink (shape->paint.fill);
  Areas areas[LARGEST_POLYGON];

  if (shape->paint.width > 0 ||
      MAX (bounds.width, bounds.height) * self->scale >= LARGEST_POLYGON - 2)
    return FALSE;

  int left = (int) floor (corner.x), top = (int) floor (corner.y);
  int width = (int) (bounds.width * self->scale) + 2;
  int height = (int) (bounds.height * self->scale) + 2;
  PwPoint origin = { left, top };

  memset (areas, 0, height * sizeof (Areas));
  for (guint i = 0; i < n; i++)
    sweep_side (areas, pw_point_sub (to_pixels (self, shape->polygon.points[i]), origin),
                pw_point_sub (to_pixels (self, shape->polygon.points[(i + 1) % n]), origin));

  for (int y = MAX (top, self->top); y < MIN (top + height, self->bottom); y++) {
    double area = 0;

    for (int x = left; x < MIN (left + width, self->right); x++) {
      area += areas[y - top][x - left];
      if (x >= self->left)
        cover (self->pixels + y * self->stride + x, ink, fabs (area));
    }
  }
  return TRUE;
}

static gboolean
paint_text (const PwRaster *self, const PwShape *shape)
{
  PwTextStyle style = shape->text.style;
  PwPoint corner = to_pixels (self, shape->text.at);
  Ink ink = get_ink (style.color);

  style.size *= self->scale;
  style.max_width *= self->scale;

  cairo_surface_t *mask = pw_font_get_mask (shape->text.line, &style, &corner.x, &corner.y);

  if (mask == NULL)
    return FALSE;

  const guint8 *data = cairo_image_surface_get_data (mask);
  gsize stride = cairo_image_surface_get_stride (mask);
  int left = (int) corner.x, top = (int) corner.y;
  int right = MIN (left + cairo_image_surface_get_width (mask), self->right);
  int bottom = MIN (top + cairo_image_surface_get_height (mask), self->bottom);

  for (int y = MAX (top, self->top); y < bottom; y++)
    for (int x = MAX (left, self->left); x < right; x++)
      blend (self->pixels + y * self->stride + x, ink.rgb,
             data[(y - top) * stride + (x - left)] * (guint32) ink.alpha / 255);
  return TRUE;
}

gboolean
pw_raster_paint (const PwRaster *self, const PwShape *shape)
{
  if (shape->paint.gap > 0 && shape->kind != PW_SHAPE_BOX)
    return FALSE;
  if (shape->kind == PW_SHAPE_TEXT)
    return paint_text (self, shape);
  if (shape->kind == PW_SHAPE_POLYGON)
    return paint_polygon (self, shape);

  if (shape->kind == PW_SHAPE_BOX)
    paint_box (self, shape->box.rect, shape->box.radius, &shape->paint);
  else
    paint_curve (self, &shape->curve, &shape->paint);
  return TRUE;
}

static gboolean
take_clip (PwRaster *self, cairo_t *cr, cairo_surface_t *image)
{
  cairo_rectangle_list_t *list = cairo_copy_clip_rectangle_list (cr);
  gboolean simple = list->status == CAIRO_STATUS_SUCCESS && list->num_rectangles == 1;

  if (simple) {
    const cairo_rectangle_t *r = list->rectangles;
    PwPoint low = to_pixels (self, (PwPoint){ r->x, r->y });
    PwPoint high = to_pixels (self, (PwPoint){ r->x + r->width, r->y + r->height });
    int width = cairo_image_surface_get_width (image);
    int height = cairo_image_surface_get_height (image);

    self->left = pixel_after (low.x, 0, width);
    self->right = pixel_after (high.x, 0, width);
    self->top = pixel_after (low.y, 0, height);
    self->bottom = pixel_after (high.y, 0, height);
  }
  cairo_rectangle_list_destroy (list);
  return simple;
}

gboolean
pw_raster_init (PwRaster *self, cairo_t *cr)
{
  cairo_surface_t *target = cairo_get_group_target (cr);
  cairo_matrix_t m;
  PwPoint scale, offset;

  if (cairo_surface_get_type (target) != CAIRO_SURFACE_TYPE_IMAGE ||
      cairo_image_surface_get_data (target) == NULL ||
      (cairo_image_surface_get_format (target) != CAIRO_FORMAT_ARGB32 &&
       cairo_image_surface_get_format (target) != CAIRO_FORMAT_RGB24))
    return FALSE;

  cairo_get_matrix (cr, &m);
  cairo_surface_get_device_scale (target, &scale.x, &scale.y);
  cairo_surface_get_device_offset (target, &offset.x, &offset.y);
  if (m.xy != 0 || m.yx != 0 || m.xx <= 0 || m.xx * scale.x != m.yy * scale.y)
    return FALSE;

  cairo_surface_flush (target);
  self->pixels = (guint32 *) cairo_image_surface_get_data (target);
  self->stride = cairo_image_surface_get_stride (target) / sizeof (guint32);
  self->offset = (PwPoint){ m.x0 * scale.x + offset.x, m.y0 * scale.y + offset.y };
  self->scale = m.xx * scale.x;
  return take_clip (self, cr, target);
}
