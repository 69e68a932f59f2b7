#include "pw-typeset.h"

#define CELL_FONT_SIZE 12.5
#define CELL_LEADING 16.0
#define CELL_PADDING 7.0
#define ROW_PADDING 3.5
#define NARROWEST_CELL 30.0
#define MOST_CELL_LINES 24 /* So that a row, and the headings above it, fit a page. */

PwTextStyle
pw_typeset_style (PwColor color, gboolean bold)
{
  return (PwTextStyle){ PW_BODY_FONT_SIZE, color, PW_ALIGN_LEFT, bold };
}

static double
measure_cell (const char *text, gboolean is_heading)
{
  PwTextStyle style = { CELL_FONT_SIZE, .bold = is_heading };

  return fmax (ceil (pw_font_measure (text, &style)) + 2 * CELL_PADDING, NARROWEST_CELL);
}

GArray *
pw_typeset_fit_table (const PwTable *table, double page_width)
{
  return pw_table_fit (table, measure_cell, page_width);
}

double
pw_typeset_get_width (const PwTablePart *part)
{
  double width = 0;

  for (guint column = 0; column < part->widths->len; column++)
    width += g_array_index (part->widths, double, column);
  return width;
}

static gboolean
is_heading (const PwTablePart *part, guint row, guint column)
{
  return row == 0 || column < part->table->n_heading_columns;
}

/* The cell's lines, at a size that keeps them few enough. */
static GStrv
wrap_cell (const PwTablePart *part, guint row, guint column, PwTextStyle *style)
{
  const char *text = pw_table_part_cell (part, row, column)->text;
  double room = g_array_index (part->widths, double, column) - 2 * CELL_PADDING;

  *style = (PwTextStyle){ CELL_FONT_SIZE, .bold = is_heading (part, row, column) };
  if (text == NULL || !part->wraps || pw_font_measure (text, style) <= room)
    return g_strsplit (text != NULL ? text : "", "\n", -1);

  for (;;) {
    GStrv lines = pw_font_wrap (text, style, room);

    if (g_strv_length (lines) * style->size <= MOST_CELL_LINES * CELL_FONT_SIZE)
      return lines;
    g_strfreev (lines);
    style->size *= 0.8;
  }
}

static PwColor
cell_fill (const PwTheme *theme, const PwCell *cell, gboolean heading)
{
  if (cell->color != 0)
    return pw_theme_region (theme, cell->color);
  if (cell->tone != PW_TONE_NONE)
    return pw_theme_tint (theme, theme->tones[cell->tone]);
  return heading ? theme->state_fill : theme->background;
}

/* Returns the height that the cell needs. It is added only when `box` has a height. */
static double
set_cell (const PwPen *pen, const PwTablePart *part, guint row, guint column, PwRect box)
{
  const PwCell *cell = pw_table_part_cell (part, row, column);
  PwTextStyle style;
  g_auto (GStrv) lines = wrap_cell (part, row, column, &style);
  double leading = CELL_LEADING * style.size / CELL_FONT_SIZE;
  gboolean flush = pw_table_part_is_flush (part, column);

  if (box.height > 0 && !cell->hole) {
    PwPoint at = { box.x + (flush ? CELL_PADDING : box.width / 2), box.y + ROW_PADDING };

    pw_scene_add_box (
        pen->scene, box, 0,
        &(PwPaint){ cell_fill (pen->theme, cell, style.bold), pen->theme->word_outline, 0.7 });
    style.color = pen->theme->ink;
    style.align = flush ? PW_ALIGN_LEFT : PW_ALIGN_CENTRE;
    for (guint i = 0; lines[i] != NULL; i++)
      pw_scene_add_text (pen->scene, lines[i], (PwPoint){ at.x, at.y + (i + 0.5) * leading },
                         &style);
  }
  return MAX (g_strv_length (lines), 1) * leading + 2 * ROW_PADDING;
}

double
pw_typeset_row (const PwPen *pen, const PwTablePart *part, guint row, PwPoint corner)
{
  PwRect box = { corner.x, corner.y };

  for (guint column = 0; column < part->columns->len; column++)
    box.height = fmax (box.height, set_cell (pen, part, row, column, (PwRect){ 0 }));
  for (guint column = 0; pen->scene != NULL && column < part->columns->len; column++) {
    box.width = g_array_index (part->widths, double, column);
    set_cell (pen, part, row, column, box);
    box.x += box.width;
  }
  return box.height;
}
