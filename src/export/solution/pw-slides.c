#include "pw-slides.h"

#include <glib/gi18n.h>

#include "pw-export-format.h"
#include "pw-paint.h"
#include "pw-pdf.h"

#define FOOTER_HEIGHT 28.0
#define FOOTER_FONT_SIZE 12.0
#define FOOTER_MARGIN 16.0

PwLessonWriter pw_slides_write;

PwComposer *
pw_slides_new_composer (const PwLesson *lesson)
{
  return pw_composer_new (lesson,
                          (PwPoint){ ceil (PW_SLIDE_WIDTH), PW_SLIDE_HEIGHT - FOOTER_HEIGHT });
}

PwScene *
pw_slides_build_scene (PwComposer *composer, guint index, const PwTheme *theme)
{
  const PwLesson *lesson = pw_composer_get_lesson (composer);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = pw_stage_new (composer, index, step);
  g_autofree char *place =
      g_strdup_printf (_ ("Step %u of %u"), index + 1, pw_lesson_get_n_steps (lesson));
  PwScene *scene = pw_stage_build_scene (stage, &(PwFrame){ 1, theme });
  double top = PW_SLIDE_HEIGHT - FOOTER_HEIGHT;

  pw_scene_add_box (scene, (PwRect){ 0, top, PW_SLIDE_WIDTH, 1 }, 0,
                    &(PwPaint){ .fill = theme->rule });
  pw_scene_add_text (scene, pw_lesson_get_title (lesson),
                     (PwPoint){ FOOTER_MARGIN, top + FOOTER_HEIGHT / 2 },
                     &(PwTextStyle){ FOOTER_FONT_SIZE, theme->muted, PW_ALIGN_LEFT });
  pw_scene_add_text (scene, place,
                     (PwPoint){ PW_SLIDE_WIDTH - FOOTER_MARGIN, top + FOOTER_HEIGHT / 2 },
                     &(PwTextStyle){ FOOTER_FONT_SIZE, theme->muted, PW_ALIGN_RIGHT });
  return scene;
}

GBytes *
pw_slides_write (const PwLesson *lesson, const PwBudget *budget, GError **error)
{
  g_autoptr (PwComposer) composer = pw_slides_new_composer (lesson);
  cairo_t *cr =
      pw_pdf_begin (PW_SLIDE_WIDTH * PW_POINTS_PER_PIXEL, PW_SLIDE_HEIGHT * PW_POINTS_PER_PIXEL);
  guint n_steps = pw_lesson_get_n_steps (lesson), index = 0;

  cairo_scale (cr, PW_POINTS_PER_PIXEL, PW_POINTS_PER_PIXEL);
  for (;
       index < n_steps && pw_budget_report (budget, _ ("Writing the steps"), index, n_steps, error);
       index++) {
    g_autoptr (PwScene) scene =
        pw_slides_build_scene (composer, index, pw_theme_get (PW_THEME_LIGHT));

    pw_scene_paint (scene, cr, PW_PAINT_VECTOR);
    cairo_show_page (cr);
  }

  g_autoptr (GBytes) pdf = pw_pdf_finish (cr, index == n_steps ? error : NULL);

  return index == n_steps ? g_steal_pointer (&pdf) : NULL;
}
