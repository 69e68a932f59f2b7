#include "pw-step-picture.h"

#include "pw-stage.h"
#include "pw-typeset.h"

#define PANE_MARGIN 60.0
#define TAPE_HEIGHT 70.0
#define NARROWEST 520.0
#define WIDEST_ROW 1500.0    /* Two panes that are wider together go one above the other. */
#define LARGEST_STAGE 3000.0 /* A larger stage is cropped to the step's focus. */
#define WIDEST_TABLE 700.0
#define WIDEST_TEXT 900.0
#define MOST_CELLS 900
#define GAP 14.0
#define TEXT_SCALE 1.2

/* A size at which the panes' diagrams are about as large as on the canvas. */
static PwPoint
measure_stage (const PwStep *step)
{
  PwPoint beside = { 0 }, stacked = { 0 };

  for (guint i = 0; i < step->n_panes; i++) {
    PwRect room = pw_rect_grow (step->panes[i].extent, PANE_MARGIN / 2);

    beside = (PwPoint){ beside.x + room.width, MAX (beside.y, room.height) };
    stacked = (PwPoint){ MAX (stacked.x, room.width), stacked.y + room.height };
  }

  PwPoint size = beside.x <= MAX (WIDEST_ROW, stacked.y) ? beside : stacked;

  size.y += step->tape != NULL ? TAPE_HEIGHT : 0;
  return (PwPoint){ ceil (CLAMP (size.x, NARROWEST, LARGEST_STAGE)),
                    ceil (MIN (size.y, LARGEST_STAGE)) };
}

/* Returns the y below the paragraph. */
static double
add_paragraph (const PwPen *pen, const char *text, const PwTextStyle *style, PwPoint corner,
               double width)
{
  g_auto (GStrv) lines = pw_font_wrap (text != NULL ? text : "", style, width);
  double leading = PW_BODY_LEADING * style->size / PW_BODY_FONT_SIZE;

  for (char **line = lines; *line != NULL; line++) {
    pw_scene_add_text (pen->scene, *line, (PwPoint){ corner.x, corner.y + leading / 2 }, style);
    corner.y += leading;
  }
  return corner.y;
}

static void
add_table (const PwPen *pen, const PwTable *table, PwPoint corner)
{
  g_autoptr (GArray) parts = pw_typeset_fit_table (table, WIDEST_TABLE);
  PwTextStyle style = pw_typeset_style (pen->theme->muted, TRUE);

  corner.y = add_paragraph (pen, table->title, &style, corner, WIDEST_TABLE / 2) + GAP / 2;
  for (guint i = 0; i < parts->len; i++) {
    const PwTablePart *part = &g_array_index (parts, PwTablePart, i);

    for (guint row = 0; row < part->rows->len; row++)
      corner.y += pw_typeset_row (pen, part, row, corner);
    corner.y += GAP;
  }
}

PwScene *
pw_step_picture_build_scene (const PwLesson *lesson, guint index, const PwTheme *theme)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = pw_stage_new (step, pw_lesson_get_notation (lesson));
  PwFrame frame = { 1, measure_stage (step), theme };
  PwPen pen = { pw_stage_build_scene (stage, &frame), theme };
  PwTextStyle style = pw_typeset_style (theme->ink, TRUE);
  PwPoint corner = { GAP, frame.size.y + GAP };
  const PwTable *table = step->table;

  if (table != NULL && table->n_rows > 1 && table->n_rows * table->n_columns <= MOST_CELLS)
    add_table (&pen, table, (PwPoint){ frame.size.x + GAP, 8 });

  double width = fmin (frame.size.x - GAP, WIDEST_TEXT);

  style.size *= TEXT_SCALE;
  corner.y = add_paragraph (&pen, step->heading, &style, corner, width);
  style.bold = FALSE;
  add_paragraph (&pen, step->sentence, &style, corner, width);
  return pen.scene;
}
