/* A scene as text, for comparing two. */

#include "pw-ascii-printf.h"
#include "pw-render-test.h"

static void
append_color (GString *text, const char *name, PwColor color)
{
  if (color.alpha > 0)
    pw_ascii_printf (text, " %s=#%x/%f", name, pw_color_to_hex (color), (double) color.alpha);
}

static void
append_rect (GString *text, const char *name, PwRect r)
{
  pw_ascii_printf (text, "%s %f,%f %fx%f", name, r.x, r.y, r.width, r.height);
}

static void
append_points (GString *text, const char *name, const PwPoint *points, guint n_points)
{
  g_string_append (text, name);
  for (guint i = 0; i < n_points; i++)
    pw_ascii_printf (text, " %p", points[i]);
}

static void
append_shape (GString *text, const PwShape *shape)
{
  const PwTextStyle *style = &shape->text.style;

  switch (shape->kind) {
  case PW_SHAPE_BOX:
    append_rect (text, "box", shape->box.rect);
    pw_ascii_printf (text, " radius=%f", shape->box.radius);
    break;
  case PW_SHAPE_POLYGON:
    append_points (text, "polygon", shape->polygon.points, shape->polygon.n_points);
    break;
  case PW_SHAPE_CURVE:
    append_points (text, "curve", shape->curve.p, G_N_ELEMENTS (shape->curve.p));
    break;
  case PW_SHAPE_TEXT:
    pw_ascii_printf (text, "text \"%s\" %p size=%f align=%u bold=%u within=%f", shape->text.line,
                     shape->text.at, style->size, style->align, style->bold, style->max_width);
    append_color (text, "color", style->color);
    break;
  case PW_SHAPE_PUSH:
    pw_ascii_printf (text, "push %p scale=%f%% opacity=%f", shape->group.offset,
                     100 * shape->group.scale, shape->group.opacity);
    append_rect (text, " clip", shape->group.clip);
    break;
  case PW_SHAPE_POP:
    g_string_append (text, "pop");
    break;
  }
}

char *
pw_scene_to_string (const PwScene *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_scene_n_shapes (self); i++) {
    const PwShape *shape = pw_scene_shape_at (self, i);
    const PwPaint *paint = &shape->paint;

    append_shape (text, shape);
    append_color (text, "fill", paint->fill);
    append_color (text, "stroke", paint->stroke);
    if (paint->width > 0)
      pw_ascii_printf (text, " width=%f dash=%f,%f", paint->width, paint->dash, paint->gap);
    g_string_append_c (text, '\n');
  }
  return g_string_free (text, FALSE);
}
