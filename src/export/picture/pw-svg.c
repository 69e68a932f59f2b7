/* Cairo's SVG turns text into outlines, so we write our own: an element for each shape. */

#include "pw-ascii-printf.h"
#include "pw-export-format.h"
#include "pw-text.h"

PwPictureWriter pw_svg_write;

static void
append_color (GString *svg, const char *property, PwColor color)
{
  if (color.alpha > 0)
    pw_ascii_printf (svg, " %s=\"#%x\"", property, pw_color_to_hex (color));
  if (color.alpha > 0 && color.alpha < 1)
    pw_ascii_printf (svg, " %s-opacity=\"%f\"", property, (double) color.alpha);
}

/* Ends the element. */
static void
append_paint (GString *svg, const PwPaint *paint)
{
  append_color (svg, "fill", paint->fill);
  append_color (svg, "stroke", paint->stroke);
  if (paint->width > 0)
    pw_ascii_printf (svg, " stroke-width=\"%f\"", paint->width);
  if (paint->gap > 0)
    pw_ascii_printf (svg, " stroke-dasharray=\"%f %f\"", MAX (paint->dash, 0.01), paint->gap);
  g_string_append (svg, "/>\n");
}

static void
append_box (GString *svg, PwRect box, double radius, const PwPaint *paint)
{
  if (2 * radius >= MAX (box.width, box.height))
    pw_ascii_printf (svg, "<circle cx=\"%f\" cy=\"%f\" r=\"%f\"", box.x + radius, box.y + radius,
                     radius);
  else
    pw_ascii_printf (svg, "<rect x=\"%f\" y=\"%f\" width=\"%f\" height=\"%f\" rx=\"%f\"", box.x,
                     box.y, box.width, box.height, radius);
  append_paint (svg, paint);
}

static void
append_text (GString *svg, const char *line, PwPoint at, const PwTextStyle *style)
{
  static const char *const anchors[] = { "middle", "start", "end" };
  g_autofree char *clean = pw_text_clean (line);
  g_autofree char *escaped = g_markup_escape_text (clean, -1);
  double size = pw_font_fit (line, style);

  pw_ascii_printf (svg, "<text x=\"%f\" y=\"%f\" font-size=\"%f\" text-anchor=\"%s\"%s", at.x,
                   at.y + PW_BASELINE_DROP * size, size, anchors[style->align],
                   style->bold ? " font-weight=\"600\"" : "");
  append_color (svg, "fill", style->color);
  pw_ascii_printf (svg, ">%s</text>\n", escaped);
}

/* Opens two elements, since the clip is in the coordinates outside the transform. */
static void
append_group (GString *svg, const PwGroup *group, guint id)
{
  char scale[G_ASCII_DTOSTR_BUF_SIZE];

  if (pw_rect_is_empty (group->clip)) {
    g_string_append (svg, "<g");
  } else {
    pw_ascii_printf (svg, "<clipPath id=\"clip%u\">", id);
    append_box (svg, group->clip, 0, &(PwPaint){ 0 });
    pw_ascii_printf (svg, "</clipPath>\n<g clip-path=\"url(#clip%u)\"", id);
  }
  if (group->opacity < 1)
    pw_ascii_printf (svg, " opacity=\"%f\"", group->opacity);
  pw_ascii_printf (svg, "><g transform=\"translate(%p) scale(%s)\">\n", group->offset,
                   g_ascii_formatd (scale, sizeof scale, "%.7g", group->scale));
}

static void
append_shape (GString *svg, const PwShape *shape, guint index)
{
  const PwPoint *p = shape->curve.p;

  switch (shape->kind) {
  case PW_SHAPE_BOX:
    append_box (svg, shape->box.rect, shape->box.radius, &shape->paint);
    break;
  case PW_SHAPE_POLYGON:
    g_string_append (svg, "<polygon points=\"");
    for (guint i = 0; i < shape->polygon.n_points; i++)
      pw_ascii_printf (svg, i > 0 ? " %p" : "%p", shape->polygon.points[i]);
    g_string_append_c (svg, '"');
    append_paint (svg, &shape->paint);
    break;
  case PW_SHAPE_CURVE:
    pw_ascii_printf (svg, "<path d=\"M%p C%p %p %p\"", p[0], p[1], p[2], p[3]);
    append_paint (svg, &shape->paint);
    break;
  case PW_SHAPE_TEXT:
    append_text (svg, shape->text.line, shape->text.at, &shape->text.style);
    break;
  case PW_SHAPE_PUSH:
    append_group (svg, &shape->group, index);
    break;
  case PW_SHAPE_POP:
    g_string_append (svg, "</g></g>\n");
    break;
  }
}

GBytes *
pw_svg_write (const PwExportPicture *picture, const PwBudget *budget, GError **error)
{
  PwRect area = picture->area;
  GString *svg = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  pw_ascii_printf (svg,
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%f\" height=\"%f\" "
                   "viewBox=\"%f %f %f %f\">\n",
                   area.width * picture->scale, area.height * picture->scale, area.x, area.y,
                   area.width, area.height);
  if (picture->background.alpha > 0)
    append_box (svg, area, 0, &(PwPaint){ .fill = picture->background });
  g_string_append (svg, "<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
                        "font-family=\"" PW_FONT_FAMILY ", Helvetica, Arial, sans-serif\" "
                        "style=\"font-feature-settings: 'calt' 0, 'liga' 0, 'cv05', 'cv08'; "
                        "white-space: pre\" xml:space=\"preserve\">\n");
  for (guint i = 0; i < pw_scene_n_shapes (picture->scene); i++)
    append_shape (svg, pw_scene_shape_at (picture->scene, i), i);
  g_string_append (svg, "</g>\n</svg>\n");
  return g_string_free_to_bytes (svg);
}
