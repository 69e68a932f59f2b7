/* The tape: the word that is being read, with the symbols that have been read filled in. */

#include "pw-stage-private.h"

#include "pw-label.h"

#define CELL_HEIGHT 24.0
#define FONT_SIZE 15.0

/* The number of symbols read, with a fraction while one is being read. */
static double
find_head (const PwStep *step, double t)
{
  double head = 0;

  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);

    if (cue->kind == PW_CUE_READ)
      head += (cue->number - head) * pw_ease (t, cue->start, cue->end);
  }
  return head;
}

/* All cells are as wide as the widest symbol needs. */
static double
measure_cell (const char *word)
{
  double width = CELL_HEIGHT;

  for (const char *p = word; *p != '\0'; p = g_utf8_next_char (p)) {
    g_autofree char *text = pw_symbol_to_text (g_utf8_get_char (p));

    width = MAX (width, pw_font_measure (text, &(PwTextStyle){ FONT_SIZE, .bold = TRUE }) + 12);
  }
  return ceil (width);
}

double
pw_stage_measure_tape (const PwStep *step)
{
  return MAX (g_utf8_strlen (step->tape, -1), 1) * measure_cell (step->tape);
}

static void
add_cell (const PwPen *pen, PwRect cell, const char *text, double read)
{
  const PwTheme *theme = pen->theme;
  PwColor tone = theme->tones[PW_TONE_MOVE];

  pw_scene_add_box (pen->scene, pw_rect_grow (cell, -1), 4,
                    &(PwPaint){ pw_color_mix (theme->background, tone, read),
                                pw_color_mix (theme->word_outline, tone, read), 1.2 });
  pw_scene_add_text (
      pen->scene, text, pw_rect_centre (cell),
      &(PwTextStyle){ FONT_SIZE, read > 0.5 ? theme->background : theme->ink, .bold = TRUE });
}

void
pw_stage_add_tape (const PwStep *step, double t, PwRect area, const PwPen *pen)
{
  double head = find_head (step, t), width = measure_cell (step->tape);
  double hidden = pw_stage_measure_tape (step) - area.width;
  /* A long word slides past, with the symbol that is being read in the middle. */
  PwRect cell = { area.x - CLAMP (head * width - area.width / 2, 0, MAX (hidden, 0)),
                  area.y + (area.height - CELL_HEIGHT) / 2, width, CELL_HEIGHT };
  guint index = 0;

  pw_scene_push (pen->scene, &(PwGroup){ .scale = 1, .opacity = 1, .clip = area });
  if (*step->tape == '\0')
    pw_scene_add_text (pen->scene, pw_notation_empty_word (pen->notation), pw_rect_centre (cell),
                       &(PwTextStyle){ FONT_SIZE, pen->theme->muted });
  for (const char *p = step->tape; *p != '\0'; p = g_utf8_next_char (p), index++) {
    g_autofree char *text =
        pw_rect_overlaps (cell, area) ? pw_symbol_to_text (g_utf8_get_char (p)) : NULL;

    if (text != NULL)
      add_cell (pen, cell, text, CLAMP (head - index, 0, 1));
    cell.x += width;
  }
  pw_scene_pop (pen->scene);
}
