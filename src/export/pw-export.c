#include "pw-export.h"

#include "pw-drawing.h"
#include "pw-picture.h"
#include "pw-writers.h"

#define MARGIN 12.0

static const char *const suffixes[PW_N_EXPORT_FORMATS] = { "png", "svg", "pdf", "tex", "dot" };

const char *
pw_export_format_get_suffix (PwExportFormat format)
{
  return suffixes[format];
}

guint
pw_find_suffix (const char *path, const char *const *known, guint n_known)
{
  const char *dot = strrchr (path, '.');
  guint i = 0;

  while (i < n_known && (dot == NULL || g_ascii_strcasecmp (dot + 1, known[i]) != 0))
    i++;
  return i;
}

gboolean
pw_export_format_from_path (const char *path, PwExportFormat *format)
{
  guint found = pw_find_suffix (path, suffixes, PW_N_EXPORT_FORMATS);

  if (found < PW_N_EXPORT_FORMATS)
    *format = found;
  return found < PW_N_EXPORT_FORMATS;
}

PwTheme
pw_export_get_theme (const PwExportOptions *options)
{
  PwTheme theme = *pw_theme_get (options->monochrome ? PW_THEME_PRINT : PW_THEME_LIGHT);

  theme.background.alpha = options->transparent ? 0 : 1;
  return theme;
}

PwScene *
pw_export_build_scene (const PwDiagram *diagram, const PwExportOptions *options)
{
  PwTheme theme = pw_export_get_theme (options);
  PwPen pen = { pw_scene_new (), &theme, &options->notation };

  pw_drawing_add (&pen, diagram, (PwRect){ 0 }, NULL, NULL);
  return pen.scene;
}

PwRect
pw_export_get_area (const PwScene *scene)
{
  PwRect r = pw_rect_grow (pw_scene_get_bounds (scene), MARGIN);
  double x = floor (r.x), y = floor (r.y);

  return (PwRect){ x, y, ceil (r.x + r.width) - x, ceil (r.y + r.height) - y };
}

GBytes *
pw_export_scene (const PwScene *scene, const PwExportOptions *options, const PwBudget *budget,
                 GError **error)
{
  g_return_val_if_fail (options->format <= PW_EXPORT_PDF, NULL);

  PwRect area = pw_export_get_area (scene);
  PwColor background = pw_export_get_theme (options).background;
  double scale = options->scale > 0 ? options->scale : 1;

  if (options->format == PW_EXPORT_PNG)
    return pw_png_write (scene, area, scale, background, budget, error);
  if (options->format == PW_EXPORT_SVG)
    return pw_svg_write (scene, area, scale, background);
  return pw_pdf_write (scene, area, scale, background, error);
}

GBytes *
pw_export_diagram (const PwDiagram *diagram, const PwExportOptions *options, const PwBudget *budget,
                   GError **error)
{
  if (options->format == PW_EXPORT_TIKZ || options->format == PW_EXPORT_DOT) {
    char *text = options->format == PW_EXPORT_TIKZ ? pw_tikz_write (diagram, options)
                                                   : pw_dot_write (diagram, options);

    return g_bytes_new_take (text, strlen (text));
  }

  g_autoptr (PwScene) scene = pw_export_build_scene (diagram, options);
  g_autoptr (GBytes) picture = pw_export_scene (scene, options, budget, error);

  if (picture != NULL && options->embed && options->format != PW_EXPORT_PDF)
    return pw_picture_embed (picture, diagram, error);
  return g_steal_pointer (&picture);
}
