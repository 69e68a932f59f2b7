#include "pw-paint.h"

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

static void
enter_group (cairo_t *cr, const PwGroup *group)
{
  cairo_save (cr);
  if (!pw_rect_is_empty (group->clip)) {
    trace_box (cr, group->clip, 0);
    cairo_clip (cr);
  }
  if (group->opacity < 1)
    cairo_push_group (cr);
  cairo_translate (cr, group->offset.x, group->offset.y);
  cairo_scale (cr, group->scale, group->scale);
}

static void
leave_group (cairo_t *cr, const PwGroup *group)
{
  if (group->opacity < 1) {
    cairo_pop_group_to_source (cr);
    cairo_paint_with_alpha (cr, group->opacity);
  }
  cairo_restore (cr);
}

static PwRect
get_clip (cairo_t *cr)
{
  double left, top, right, bottom;

  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  return (PwRect){ left, top, right - left, bottom - top };
}

void
pw_scene_paint (const PwScene *self, cairo_t *cr, PwPaintMode mode)
{
  g_autoptr (GPtrArray) groups = g_ptr_array_new ();
  PwRect clip = get_clip (cr);

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_tolerance (cr, mode == PW_PAINT_SCREEN ? 0.15 : 0.05);
  for (guint i = 0; i < pw_scene_n_shapes (self); i++) {
    const PwShape *shape = pw_scene_shape_at (self, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_ptr_array_add (groups, (gpointer) &shape->group);
      enter_group (cr, &shape->group);
      clip = get_clip (cr);
    } else if (shape->kind == PW_SHAPE_POP) {
      leave_group (cr, g_ptr_array_steal_index (groups, groups->len - 1));
      clip = get_clip (cr);
    } else if (!pw_rect_overlaps (clip, pw_shape_get_reach (shape))) {
      continue;
    } else if (shape->kind == PW_SHAPE_TEXT) {
      pw_cairo_set_color (cr, shape->text.style.color);
      pw_font_show (cr, shape->text.line, shape->text.at.x, shape->text.at.y, &shape->text.style,
                    mode == PW_PAINT_IMAGE);
    } else {
      paint_path (cr, shape);
    }
  }
  cairo_restore (cr);
}
