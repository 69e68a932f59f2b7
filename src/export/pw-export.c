#include "pw-export.h"

#include "pw-drawing.h"
#include "pw-edit.h"
#include "pw-picture-embed.h"
#include "pw-slides.h"

#define MARGIN 12.0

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
  g_autoptr (PwDiagram) bare =
      options->hide_captions ? pw_diagram_copy_without_captions (diagram) : NULL;

  pw_drawing_add (&pen, bare != NULL ? bare : diagram, (PwRect){ 0 }, NULL, NULL);
  return pen.scene;
}

PwRect
pw_export_get_area (const PwScene *scene)
{
  PwRect r = pw_rect_grow (pw_scene_get_bounds (scene), MARGIN);
  double x = floor (r.x), y = floor (r.y);

  return (PwRect){ x, y, ceil (r.x + r.width) - x, ceil (r.y + r.height) - y };
}

static GBytes *
write_scene (const PwExportFormat *format, const PwScene *scene, const PwExportOptions *options,
             const PwBudget *budget, GError **error)
{
  PwExportPicture picture = {
    .scene = scene,
    .area = pw_export_get_area (scene),
    .scale = options->scale > 0 ? options->scale : 1,
    .background = pw_export_get_theme (options).background,
  };

  return format->write_picture (&picture, budget, error);
}

GBytes *
pw_export_write_diagram (const PwExportFormat *format, const PwDiagram *diagram,
                         const PwExportOptions *options, const PwBudget *budget, GError **error)
{
  g_return_val_if_fail (format->holds & (PW_EXPORT_DIAGRAM | PW_EXPORT_GRAMMAR), NULL);

  if (format->write_diagram != NULL) {
    g_autoptr (PwDiagram) bare =
        options->hide_captions ? pw_diagram_copy_without_captions (diagram) : NULL;

    return format->write_diagram (bare != NULL ? bare : diagram, options, budget, error);
  }

  g_autoptr (PwScene) scene = pw_export_build_scene (diagram, options);
  g_autoptr (GBytes) picture = write_scene (format, scene, options, budget, error);

  if (picture != NULL && options->embed && (format->options & PW_EXPORT_OPTION_EMBED))
    return pw_picture_embed (picture, diagram, error);
  return g_steal_pointer (&picture);
}

GBytes *
pw_export_write_step (const PwExportFormat *format, const PwLesson *lesson, guint index,
                      const PwExportOptions *options, const PwBudget *budget, GError **error)
{
  g_return_val_if_fail (format->holds & PW_EXPORT_STEP, NULL);

  PwTheme theme = pw_export_get_theme (options);
  g_autoptr (PwComposer) composer = pw_slides_new_composer (lesson);
  g_autoptr (PwScene) scene = pw_slides_build_scene (composer, index, &theme);

  return write_scene (format, scene, options, budget, error);
}

GBytes *
pw_export_write_lesson (const PwExportFormat *format, const PwLesson *lesson,
                        const PwBudget *budget, GError **error)
{
  g_return_val_if_fail (format->write_lesson != NULL, NULL);

  return format->write_lesson (lesson, budget, error);
}
