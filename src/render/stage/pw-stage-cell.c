/* Drawing one cell of a step's table. A tone has the shape here that it has on a state. */

#include "pw-stage-private.h"

static gboolean
is_pointed (const PwCell *cell, const GArray *pointed)
{
  return cell->refs != NULL && cell->refs->len == 1 &&
         pw_refs_contain (pointed, g_array_index (cell->refs, PwRef, 0));
}

static void
add_background (const PwPen *pen, const PwCell *cell, PwRect box, gboolean is_heading,
                gboolean is_filled)
{
  const PwTheme *theme = pen->theme;
  PwColor fill =
      is_heading ? pw_color_mix (theme->background, theme->state_fill, 0.8) : (PwColor){ 0 };

  if (cell->color != 0 && is_filled)
    fill = pw_theme_region (theme, cell->color);
  pw_scene_add_box (pen->scene, box, 0, &(PwPaint){ .fill = fill });
  pw_scene_add_box (pen->scene, (PwRect){ box.x, box.y + box.height - 1, box.width, 1 }, 0,
                    &(PwPaint){ .fill = theme->rule });
  pw_scene_add_box (pen->scene, (PwRect){ box.x + box.width - 1, box.y, 1, box.height }, 0,
                    &(PwPaint){ .fill = theme->rule });
}

/* Returns the colour for the cell's text. A cell that has a group's colour keeps it. */
static PwColor
add_tone (const PwPen *pen, const PwCell *cell, PwRect box, gboolean is_filled)
{
  PwColor tone = pen->theme->tones[cell->tone];
  gboolean solid =
      cell->tone == PW_TONE_MOVE && is_filled && cell->text != NULL && cell->color == 0;
  PwPaint paint = { .stroke = tone, .width = 2 };

  if (cell->color == 0 || !is_filled)
    paint.fill = solid ? tone : pw_theme_tint (pen->theme, tone);
  if (cell->tone == PW_TONE_CLOSURE || cell->tone == PW_TONE_OTHER) {
    paint.dash = cell->tone == PW_TONE_CLOSURE ? 4 : 0;
    paint.gap = 4;
  }
  pw_scene_add_box (pen->scene, (PwRect){ box.x + 1, box.y + 1, box.width - 3, box.height - 3 }, 2,
                    &paint);
  return solid ? pen->theme->background : pen->theme->ink;
}

static PwAlign
get_alignment (const PwTable *table, PwCellPlace place)
{
  const char *text = pw_table_cell (table, place.row, place.column)->text;

  if (place.column == 0 && table->n_heading_columns > 0)
    return PW_ALIGN_RIGHT;
  return place.column < table->n_heading_columns && *text == '{' ? PW_ALIGN_LEFT : PW_ALIGN_CENTRE;
}

void
pw_stage_add_cell (const PwPen *pen, const PwTable *table, PwCellPlace place, PwRect box,
                   double font_size, const PwTableFrame *frame)
{
  const PwCell *cell = pw_table_cell (table, place.row, place.column);
  gboolean is_heading = place.row == 0 || place.column < table->n_heading_columns;
  gboolean is_filled = cell->shown <= frame->t, is_lit = cell->tone != PW_TONE_NONE;
  PwTextStyle style = { is_lit ? MAX (font_size, PW_SMALLEST_LIT_TEXT) : font_size, pen->theme->ink,
                        .bold = is_lit || place.row == 0 };
  double padding = 0.35 * font_size;

  if (cell->hole)
    return;
  add_background (pen, cell, box, is_heading, is_filled);
  if (place.row > 0 && pw_table_cell (table, place.row - 1, place.column)->hole)
    pw_scene_add_box (pen->scene, (PwRect){ box.x, box.y - 1, box.width, 1 }, 0,
                      &(PwPaint){ .fill = pen->theme->rule });
  if (is_heading && is_pointed (cell, frame->pointed))
    pw_scene_add_box (pen->scene, box, 0,
                      &(PwPaint){ .fill = pw_color_fade (pen->theme->ink, 0.14) });
  if (is_lit)
    style.color = add_tone (pen, cell, box, is_filled);
  if (frame->has_cursor && frame->cursor.row == place.row && frame->cursor.column == place.column)
    pw_scene_add_box (pen->scene, pw_rect_grow (box, -1), 3,
                      &(PwPaint){ .stroke = pen->theme->ink, .width = 2 });
  if (cell->text == NULL || !is_filled)
    return;

  g_autofree char *text = pw_font_shorten (cell->text, &style, box.width - 2 * padding + 2);
  PwPoint at = pw_rect_centre (box);

  style.align = get_alignment (table, place);
  if (style.align != PW_ALIGN_CENTRE)
    at.x += (style.align == PW_ALIGN_LEFT ? -1 : 1) * (box.width / 2 - padding);
  pw_scene_add_text (pen->scene, text, (PwPoint){ at.x - 0.5, at.y - 0.5 }, &style);
}
