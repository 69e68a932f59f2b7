/* A worked solution on A4 pages. Each page is a scene, painted when it is full. Lengths are in
 * pixels, as on the screen. */

#include <cairo-pdf.h>

#include "pw-export-format.h"
#include "pw-paint.h"
#include "pw-pdf.h"
#include "pw-solution-printer.h"
#include "pw-stage.h"
#include "pw-typeset.h"

#define PAGE_WIDTH 793.7
#define PAGE_HEIGHT 1122.5
#define MARGIN 76.0
#define TEXT_WIDTH (PAGE_WIDTH - 2 * MARGIN)
#define TEXT_HEIGHT (PAGE_HEIGHT - 2 * MARGIN - 12)
#define INDENT 32.0 /* Leaves room for the steps' numbers. */
#define TITLE_FONT_SIZE 24.0
#define CAPTION_HEIGHT 22.0
#define STEP_GAP 5.0
#define BLOCK_GAP 12.0
#define FIGURE_SCALE 0.8
#define TALL_FIGURE 290.0 /* A taller figure shrinks, but not below TALL_SCALE. */
#define TALL_SCALE 0.6
#define LEGIBLE_SCALE 0.33
#define SQUEEZE 0.8 /* How far a figure may shrink to fit the rest of a page. */
#define LONGEST_UNBROKEN (TEXT_HEIGHT / 3) /* A shorter table stays on one page. */

PwLessonWriter pw_solution_write_pdf;

typedef struct {
  cairo_t *cr;
  PwPen pen;
  const char *title;
  guint page;
  double y; /* From the top of the text. */
} Writer;

static void
finish_page (Writer *self)
{
  PwTextStyle style = { 11, self->pen.theme->muted, PW_ALIGN_LEFT, .max_width = TEXT_WIDTH - 60 };
  g_autofree char *number = g_strdup_printf ("%u", ++self->page);
  g_autoptr (PwScene) scene = g_steal_pointer (&self->pen.scene);

  pw_scene_add_text (scene, self->title, (PwPoint){ 0, TEXT_HEIGHT + 32 }, &style);
  style.align = PW_ALIGN_RIGHT;
  pw_scene_add_text (scene, number, (PwPoint){ TEXT_WIDTH, TEXT_HEIGHT + 32 }, &style);
  pw_scene_paint (scene, self->cr, PW_PAINT_VECTOR);
  cairo_show_page (self->cr);
}

/* Leaves a gap, and starts a new page unless `height` fits below it. Returns TRUE if it started
 * one. */
static gboolean
make_room (Writer *self, double gap, double height)
{
  if (self->y == 0)
    return FALSE;
  self->y += gap;
  if (self->y + height <= TEXT_HEIGHT + 0.01)
    return FALSE;
  finish_page (self);
  self->pen.scene = pw_scene_new ();
  self->y = 0;
  return TRUE;
}

static void
add_lines (Writer *self, GStrv lines, double x, const PwTextStyle *style)
{
  double leading = PW_BODY_LEADING * style->size / PW_BODY_FONT_SIZE;

  for (char **line = lines; *line != NULL; line++) {
    make_room (self, 0, leading);
    pw_scene_add_text (self->pen.scene, *line, (PwPoint){ x, self->y + leading / 2 }, style);
    self->y += leading;
  }
}

static void
write_step (gpointer data, guint number, const char *heading, const char *sentence)
{
  Writer *self = data;
  PwTextStyle body = pw_typeset_style (self->pen.theme->ink, FALSE);
  PwTextStyle bold = pw_typeset_style (self->pen.theme->ink, TRUE);
  PwTextStyle margin = { PW_BODY_FONT_SIZE, self->pen.theme->muted, PW_ALIGN_RIGHT };
  g_auto (GStrv) head = pw_font_wrap (heading != NULL ? heading : "", &bold, TEXT_WIDTH - INDENT);
  g_auto (GStrv) lines = pw_font_wrap (sentence, &body, TEXT_WIDTH - INDENT);
  g_autofree char *label = g_strdup_printf ("%u.", number);
  guint n_kept = g_strv_length (head) + MIN (g_strv_length (lines), 4);

  make_room (self, heading != NULL ? BLOCK_GAP : STEP_GAP, n_kept * PW_BODY_LEADING);
  add_lines (self, head, INDENT, &bold);
  pw_scene_add_text (self->pen.scene, label, (PwPoint){ INDENT - 8, self->y + PW_BODY_LEADING / 2 },
                     &margin);
  add_lines (self, lines, INDENT, &body);
}

static void
write_working (gpointer data, const char *line)
{
  Writer *self = data;
  PwTextStyle style = pw_typeset_style (self->pen.theme->ink, FALSE);
  g_auto (GStrv) lines = pw_font_wrap (line, &style, TEXT_WIDTH - INDENT);

  make_room (self, 0, PW_BODY_LEADING);
  add_lines (self, lines, INDENT, &style);
}

static void
add_caption (Writer *self, const char *caption)
{
  PwTextStyle style = { 12, self->pen.theme->muted, .bold = TRUE, .max_width = TEXT_WIDTH };

  pw_scene_add_text (self->pen.scene, caption != NULL ? caption : "",
                     (PwPoint){ TEXT_WIDTH / 2, self->y + 8 }, &style);
  self->y += CAPTION_HEIGHT;
}

static void
write_part (Writer *self, const PwTablePart *part)
{
  const PwPen ruler = { NULL, self->pen.theme };
  guint n_rows = part->rows->len;
  g_autofree double *heights = g_new0 (double, n_rows + 1);
  double x = (TEXT_WIDTH - pw_typeset_get_width (part)) / 2, total = CAPTION_HEIGHT;

  for (guint row = 0; row < n_rows; row++) {
    heights[row] = pw_typeset_row (&ruler, part, row, (PwPoint){ 0 });
    total += heights[row];
  }
  make_room (self, BLOCK_GAP,
             fmax (MIN (total, LONGEST_UNBROKEN), CAPTION_HEIGHT + heights[0] + heights[1]));
  for (guint row = 1; row < n_rows; row++) {
    if (row == 1 || make_room (self, 0, heights[row])) {
      add_caption (self, part->table->title);
      self->y += pw_typeset_row (&self->pen, part, 0, (PwPoint){ x, self->y });
    }
    self->y += pw_typeset_row (&self->pen, part, row, (PwPoint){ x, self->y });
  }
  self->y += STEP_GAP;
}

static void
write_table (gpointer data, const PwTable *table)
{
  g_autoptr (GArray) parts = pw_typeset_fit_table (table, TEXT_WIDTH);

  for (guint i = 0; i < parts->len; i++)
    write_part (data, &g_array_index (parts, PwTablePart, i));
}

static gboolean
write_figure (gpointer data, const PwStep *step, guint pane)
{
  Writer *self = data;
  g_autoptr (PwScene) figure = pw_scene_new ();

  pw_stage_add_lone_pane (step, pane, &(PwPen){ figure, self->pen.theme, self->pen.notation });

  PwRect bounds = pw_rect_grow (pw_scene_get_bounds (figure), 1);
  double wanted = fmin (FIGURE_SCALE, fmax (TALL_FIGURE / bounds.height, TALL_SCALE));
  double scale = fmin (fmin (wanted, TEXT_WIDTH / bounds.width),
                       (TEXT_HEIGHT - CAPTION_HEIGHT) / bounds.height);
  double to_finish = (TEXT_HEIGHT - self->y - BLOCK_GAP - CAPTION_HEIGHT) / bounds.height;

  if (to_finish >= SQUEEZE * scale && to_finish >= LEGIBLE_SCALE)
    scale = MIN (scale, to_finish);
  make_room (self, BLOCK_GAP, CAPTION_HEIGHT + scale * bounds.height);
  add_caption (self, step->panes[pane].title);

  PwPoint offset = { TEXT_WIDTH / 2 - scale * pw_rect_centre (bounds).x,
                     self->y - scale * bounds.y };

  pw_scene_push (self->pen.scene, &(PwGroup){ offset, scale, 1 });
  pw_scene_append (self->pen.scene, figure);
  pw_scene_pop (self->pen.scene);
  self->y += scale * bounds.height + STEP_GAP;
  return scale >= LEGIBLE_SCALE;
}

static void
write_title (Writer *self)
{
  PwTextStyle style = { TITLE_FONT_SIZE, self->pen.theme->ink, PW_ALIGN_LEFT, TRUE };
  g_auto (GStrv) lines = pw_font_wrap (self->title, &style, TEXT_WIDTH);

  cairo_pdf_surface_set_metadata (cairo_get_target (self->cr), CAIRO_PDF_METADATA_TITLE,
                                  self->title);
  add_lines (self, lines, 0, &style);
  self->y += STEP_GAP;
  pw_scene_add_line (self->pen.scene, (PwPoint){ 0, self->y }, (PwPoint){ TEXT_WIDTH, self->y },
                     &(PwPaint){ .stroke = self->pen.theme->rule, .width = 1 });
  self->y += STEP_GAP;
}

GBytes *
pw_solution_write_pdf (const PwLesson *lesson, const PwBudget *budget, GError **error)
{
  static const PwSolutionPrinter printer = { write_step, write_working, write_table, write_figure,
                                             TRUE };
  Writer self = {
    pw_pdf_begin (PAGE_WIDTH * PW_POINTS_PER_PIXEL, PAGE_HEIGHT * PW_POINTS_PER_PIXEL),
    { pw_scene_new (), pw_theme_get (PW_THEME_LIGHT), pw_lesson_get_notation (lesson) },
    pw_lesson_get_title (lesson),
  };

  cairo_scale (self.cr, PW_POINTS_PER_PIXEL, PW_POINTS_PER_PIXEL);
  cairo_translate (self.cr, MARGIN, MARGIN);
  write_title (&self);

  gboolean done = pw_solution_print (lesson, &printer, &self, budget, error);

  finish_page (&self);

  g_autoptr (GBytes) pdf = pw_pdf_finish (self.cr, done ? error : NULL);
  return done ? g_steal_pointer (&pdf) : NULL;
}
