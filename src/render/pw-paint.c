#include "pw-paint.h"

#include "pw-raster.h"

#define ARC_HANDLE 0.5523 /* Of a cubic that stands for a quarter circle, in radii. */

void
pw_cairo_set_color (cairo_t *cr, PwColor color)
{
  cairo_set_source_rgba (cr, color.red, color.green, color.blue, color.alpha);
}

static void
trace_box (cairo_t *cr, PwRect box, double r)
{
  double left = box.x, top = box.y, right = left + box.width, bottom = top + box.height;
  double k = r * (1 - ARC_HANDLE);

  if (r <= 0) {
    cairo_rectangle (cr, left, top, box.width, box.height);
    return;
  }
  cairo_move_to (cr, right - r, top);
  cairo_curve_to (cr, right - k, top, right, top + k, right, top + r);
  cairo_line_to (cr, right, bottom - r);
  cairo_curve_to (cr, right, bottom - k, right - k, bottom, right - r, bottom);
  cairo_line_to (cr, left + r, bottom);
  cairo_curve_to (cr, left + k, bottom, left, bottom - k, left, bottom - r);
  cairo_line_to (cr, left, top + r);
  cairo_curve_to (cr, left, top + k, left + k, top, left + r, top);
  cairo_close_path (cr);
}

static void
trace (cairo_t *cr, const PwShape *shape)
{
  if (shape->kind == PW_SHAPE_BOX) {
    trace_box (cr, shape->box.rect, shape->box.radius);
  } else if (shape->kind == PW_SHAPE_POLYGON) {
    for (guint i = 0; i < shape->polygon.n_points; i++)
      cairo_line_to (cr, shape->polygon.points[i].x, shape->polygon.points[i].y);
    cairo_close_path (cr);
  } else {
    const PwPoint *p = shape->curve.p;

    cairo_move_to (cr, p[0].x, p[0].y);
    cairo_curve_to (cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
  }
}

static void
paint_path (cairo_t *cr, const PwShape *shape)
{
  const PwPaint *paint = &shape->paint;

  trace (cr, shape);
  if (paint->fill.alpha > 0) {
    pw_cairo_set_color (cr, paint->fill);
    cairo_fill_preserve (cr);
  }
  if (paint->stroke.alpha > 0) {
    pw_cairo_set_color (cr, paint->stroke);
    cairo_set_line_width (cr, paint->width);
    cairo_set_dash (cr, (double[]){ paint->dash, paint->gap }, paint->gap > 0 ? 2 : 0, 0);
    cairo_stroke_preserve (cr);
  }
  cairo_new_path (cr);
}

typedef struct {
  cairo_t *cr;
  PwPaintMode mode;
  PwRect clip;
  gboolean direct; /* `raster` can be used. */
  PwRaster raster;
} Painter;

/* To be called whenever the context's target, transform or clip has changed. */
static void
update_target (Painter *self)
{
  double left, top, right, bottom;

  cairo_clip_extents (self->cr, &left, &top, &right, &bottom);
  self->clip = (PwRect){ left, top, right - left, bottom - top };
  self->direct = self->mode == PW_PAINT_SCREEN && pw_raster_init (&self->raster, self->cr);

  /* Cairo skips work on an image that it believes is still clear. */
  if (self->direct)
    cairo_surface_mark_dirty (cairo_get_group_target (self->cr));
}

static PwPoint
snap_to_pixel (cairo_t *cr, PwPoint p)
{
  cairo_user_to_device (cr, &p.x, &p.y);
  p = (PwPoint){ round (p.x), round (p.y) };
  cairo_device_to_user (cr, &p.x, &p.y);
  return p;
}

static void
enter_group (Painter *self, const PwGroup *group)
{
  cairo_t *cr = self->cr;
  PwPoint low = { group->clip.x, group->clip.y };
  PwPoint high = { low.x + group->clip.width, low.y + group->clip.height };

  cairo_save (cr);
  if (self->mode != PW_PAINT_VECTOR) {
    low = snap_to_pixel (cr, low);
    high = snap_to_pixel (cr, high);
  }
  if (!pw_rect_is_empty (group->clip)) {
    cairo_rectangle (cr, low.x, low.y, high.x - low.x, high.y - low.y);
    cairo_clip (cr);
  }
  if (group->opacity < 1)
    cairo_push_group (cr);
  cairo_translate (cr, group->offset.x, group->offset.y);
  cairo_scale (cr, group->scale, group->scale);
  update_target (self);
}

static void
leave_group (Painter *self, const PwGroup *group)
{
  if (group->opacity < 1) {
    cairo_pop_group_to_source (self->cr);
    cairo_paint_with_alpha (self->cr, group->opacity);
  }
  cairo_restore (self->cr);
  update_target (self);
}

static void
paint_shape (const Painter *self, const PwShape *shape)
{
  if (!pw_rect_overlaps (self->clip, pw_shape_get_reach (shape)) ||
      (self->direct && pw_raster_paint (&self->raster, shape)))
    return;

  if (shape->kind == PW_SHAPE_TEXT) {
    pw_cairo_set_color (self->cr, shape->text.style.color);
    pw_font_show (self->cr, shape->text.line, shape->text.at.x, shape->text.at.y,
                  &shape->text.style, self->mode == PW_PAINT_IMAGE);
  } else {
    paint_path (self->cr, shape);
  }
}

void
pw_scene_paint (const PwScene *self, cairo_t *cr, PwPaintMode mode)
{
  g_autoptr (GPtrArray) groups = g_ptr_array_new ();
  Painter painter = { cr, mode };

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_tolerance (cr, mode == PW_PAINT_SCREEN ? 0.15 : 0.05);
  update_target (&painter);
  for (guint i = 0; i < pw_scene_n_shapes (self); i++) {
    const PwShape *shape = pw_scene_shape_at (self, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_ptr_array_add (groups, (gpointer) &shape->group);
      enter_group (&painter, &shape->group);
    } else if (shape->kind == PW_SHAPE_POP) {
      leave_group (&painter, g_ptr_array_steal_index (groups, groups->len - 1));
    } else {
      paint_shape (&painter, shape);
    }
  }
  cairo_restore (cr);
}
