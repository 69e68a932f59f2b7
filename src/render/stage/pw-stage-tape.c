/* The tape: the word that is being read, with a head between what has been read and what has not.
 */
#include "pw-stage-private.h"

#include "pw-label.h"

#define CELL 32.0
#define TOP 14.0
#define MARGIN 24.0
#define FONT_SIZE 18.0

/* The number of symbols read, with a fraction while the head moves. */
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

static void
add_cell (const PwPen *pen, double x, const char *text, double read)
{
  const PwTheme *theme = pen->theme;
  PwColor tone = theme->tones[PW_TONE_MOVE];
  PwRect cell = { x + 1.5, TOP, CELL - 3, CELL };

  pw_scene_add_box (pen->scene, cell, 5,
                    &(PwPaint){ pw_color_mix (theme->state_fill, pw_theme_tint (theme, tone), read),
                                pw_color_mix (theme->word_outline, tone, read), 1.2 });
  pw_scene_add_text (pen->scene, text, pw_rect_centre (cell),
                     &(PwTextStyle){ FONT_SIZE, theme->ink, .max_width = cell.width - 2 });
}

void
pw_stage_add_tape (const PwStage *self, double t, double width, const PwPen *pen)
{
  double head = find_head (self->step, t), length = self->tape_length * CELL;
  double left = (width - length) / 2;

  if (self->tape_length == 0) {
    pw_scene_add_text (pen->scene, pw_notation_empty_word (pen->notation),
                       (PwPoint){ width / 2, TOP + CELL / 2 },
                       &(PwTextStyle){ FONT_SIZE, pen->theme->muted });
    return;
  }

  /* A long word slides past, with the head in the middle. */
  if (left < MARGIN)
    left = CLAMP (width / 2 - head * CELL, width - MARGIN - length, MARGIN);
  for (glong i = MAX (-left / CELL, 0); i < self->tape_length && left + i * CELL < width; i++) {
    g_autofree char *text = pw_symbol_to_text (self->tape[i]);

    add_cell (pen, left + i * CELL, text, CLAMP (head - i, 0, 1));
  }

  PwPoint tip = { left + head * CELL, TOP + CELL + 2 };
  PwPoint pointer[] = { tip, { tip.x + 7, tip.y + 11 }, { tip.x - 7, tip.y + 11 } };

  pw_scene_add_polygon (pen->scene, pointer, G_N_ELEMENTS (pointer),
                        &(PwPaint){ .fill = pen->theme->tones[PW_TONE_MOVE] });
}
