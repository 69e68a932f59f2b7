/* Cairo turns every stroke into a polygon and scans it, which is most of the cost of a frame with
 * no GPU. A diagram's shapes are simple enough that a pixel's coverage follows from its distance to
 * the outline, so the cost here is that of the pixels that change. */

#include "pw-raster.h"

#define FLATNESS 0.08 /* How far, in pixels, a curve's segments may stray from it. */
#define MOST_SEGMENTS 512
#define HAIRLINE 1.0       /* In pixels. */
#define LARGEST_POLYGON 64 /* In pixels a side. */

/* Packs a colour for blend (): opaque, with its alpha apart and out of 256. */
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

/* Wu's method: each step along the longer axis shares its ink between two pixels. */
static void
paint_hairline (const PwRaster *self, PwPoint a, PwPoint b, double width, Ink ink)
{
  gboolean steep = fabs (b.y - a.y) > fabs (b.x - a.x);
  gsize along = steep ? self->stride : 1, across = steep ? 1 : self->stride;
  int first = steep ? self->top : self->left, last = steep ? self->bottom : self->right;
  int low = steep ? self->left : self->top, high = steep ? self->right : self->bottom;

  if (steep) {
    a = (PwPoint){ a.y, a.x };
    b = (PwPoint){ b.y, b.x };
  }

  int start = pixel_after (MIN (a.x, b.x), first, last);
  int end = pixel_after (MAX (a.x, b.x), first, last);

  if (start == end || MAX (a.y, b.y) < low - 1 || MIN (a.y, b.y) > high + 1)
    return;

  double slope = (b.y - a.y) / (b.x - a.x);
  guint32 weight = (guint32) (ink.alpha * fmin (1, width * sqrt (1 + slope * slope)));
  gint64 y = (gint64) ((a.y + slope * (start + 0.5 - a.x) - 0.5) * 65536);
  gint64 step = (gint64) (slope * 65536);

  for (int x = start; x < end; x++, y += step) {
    gint64 row = y >> 16;
    guint32 second = weight * (guint32) (y & 0xFFFF) >> 16;

    if (row >= low && row < high)
      blend (self->pixels + x * along + row * across, ink.rgb, weight - second);
    if (row + 1 >= low && row + 1 < high)
      blend (self->pixels + x * along + (row + 1) * across, ink.rgb, second);
  }
}

/* One end of a segment of a curve. */
typedef struct {
  PwPoint at;
  PwPoint heading; /* The curve's; zero at its ends, which are round. */
} Joint;

/* Paints the pixels between the curve's normals at the two joints, so that no pixel is painted
 * twice and a translucent line has no knots. */
static void
paint_segment (const PwRaster *self, Joint a, Joint b, double width, Ink ink)
{
  double reach = width / 2 + 0.5, length = pw_point_distance (a.at, b.at);
  int left = pixel_after (MIN (a.at.x, b.at.x) - reach, self->left, self->right);
  int right = pixel_after (MAX (a.at.x, b.at.x) + reach, self->left, self->right);
  int top = pixel_after (MIN (a.at.y, b.at.y) - reach, self->top, self->bottom);
  int bottom = pixel_after (MAX (a.at.y, b.at.y) + reach, self->top, self->bottom);

  if (left == right || length < 1e-6)
    return;

  PwPoint along = pw_point_scale (pw_point_sub (b.at, a.at), 1 / length);
  gboolean level = fabs (along.y) < 1e-4;
  double slope = level ? 0 : along.x / along.y;
  double half_span = level ? G_MAXFLOAT : reach / fabs (along.y);

  for (int y = top; y < bottom; y++) {
    guint32 *row = self->pixels + y * self->stride;
    double middle = a.at.x + slope * (y + 0.5 - a.at.y);
    int end = pixel_after (middle + half_span, left, right);

    for (int x = pixel_after (middle - half_span, left, right); x < end; x++) {
      PwPoint centre = { x + 0.5, y + 0.5 };
      PwPoint from_a = pw_point_sub (centre, a.at), from_b = pw_point_sub (centre, b.at);
      double side = along.x * from_a.y - along.y * from_a.x, ahead = dot (along, from_a);
      double beyond = MAX (-ahead, ahead - length);

      if (dot (from_a, a.heading) >= 0 && dot (from_b, b.heading) <= 0)
        cover (&row[x], ink,
               reach - (beyond > 0 ? sqrt (side * side + beyond * beyond) : fabs (side)));
    }
  }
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
    if (width <= HAIRLINE)
      paint_hairline (self, a.at, b.at, width, ink);
    else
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

/* How far round a box's outline the place nearest to `p` is, clockwise from the start of the top
 * right corner. `p` is from the centre. */
static double
way_round (PwPoint p, PwPoint core, double radius)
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

/* A box is all within its radius of a rectangle, its core. */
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
        /* Clear of the outline, as the row is until the mirror image of this pixel. */
        int last = pixel_after (2 * centre.x - (x + 0.5), x + 1, end);

        fill_span (row, x, last, fill);
        x = last - 1;
      } else {
        cover (&row[x], fill, 0.5 - distance);
        if (paint->gap > 0) {
          double way =
              way_round ((PwPoint){ x + 0.5 - centre.x, y + 0.5 - centre.y }, core, radius);
          double to_dash = self->scale * distance_to_dash (way / self->scale, paint);

          distance = hypot (distance, fmin (to_dash, 2 * half_perimeter (core, radius) - way));
        }
        cover (&row[x], stroke, MIN (reach - fabs (distance), width));
      }
    }
  }
}

typedef float Areas[LARGEST_POLYGON + 1];

/* Adds the area that a side sweeps in each pixel, as the difference from the pixel on its left. The
 * side is taken a quarter of a row at a time, as if upright in each. */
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
      cover (self->pixels + y * self->stride + x, ink,
             data[(y - top) * stride + (x - left)] * (1 / 255.0));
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
