/* A step's text: its heading, tape and key in one row, and below them its sentence and its working,
 * side by side if there is room. One function both measures and draws, with a pen that has no scene
 * when it measures. */

#include "pw-stage-private.h"

#define MARGIN 16.0
#define TOP_MARGIN 6.0
#define BOTTOM_MARGIN 8.0
#define HEADING_HEIGHT 30.0
#define LEADING 1.36 /* In font sizes. */
#define GAP 28.0
#define TWO_COLUMNS_WIDTH 780.0
#define SENTENCE_SHARE 0.44
#define WIDEST_SENTENCE 1000.0
#define KEY_FONT_SIZE 12.0
#define KEY_HEIGHT 21.0
#define KEY_SWATCH 21.0
#define KEY_GAP 14.0
#define FADE_SECONDS 0.25

static void
add_text (const PwPen *pen, const char *text, PwPoint at, const PwTextStyle *style)
{
  if (pen->scene != NULL)
    pw_scene_add_text (pen->scene, text, at, style);
}

/* Each returns the y below what it adds. */

static double
add_sentence (const PwPen *pen, const char *sentence, PwPoint corner, double width,
              double font_size)
{
  PwTextStyle style = { font_size, pen->theme->ink, PW_ALIGN_LEFT };
  g_auto (GStrv) lines = pw_font_wrap (sentence, &style, MIN (width, WIDEST_SENTENCE));

  for (char **line = lines; *line != NULL; line++) {
    add_text (pen, *line, (PwPoint){ corner.x, corner.y + LEADING * font_size / 2 }, &style);
    corner.y += LEADING * font_size;
  }
  return corner.y;
}

/* Where the next span of a line of working goes. */
typedef struct {
  PwPoint at;
  double left, width, font_size, opacity;
} Flow;

static void
break_line (Flow *flow)
{
  flow->at = (PwPoint){ flow->left + flow->font_size, flow->at.y + LEADING * flow->font_size };
}

static void
add_span (const PwPen *pen, const PwSpan *span, Flow *flow)
{
  PwColor color = span->tone != PW_TONE_NONE ? pen->theme->tones[span->tone] : pen->theme->ink;
  PwTextStyle style = { flow->font_size, pw_color_fade (color, flow->opacity), PW_ALIGN_LEFT,
                        span->tone != PW_TONE_NONE };
  double padding = span->color != 0 ? 4 : 0,
         room = MAX (flow->width - flow->font_size, 3 * flow->font_size);
  g_auto (GStrv) lines = pw_font_measure (span->text, &style) > room
                             ? pw_font_wrap (span->text, &style, room)
                             : g_strsplit (span->text, "\n", -1);

  for (char **line = lines; *line != NULL; line++) {
    double width = pw_font_measure (*line, &style) + 2 * padding;

    /* A comma or a closing brace hangs in the margin rather than begin a line. */
    if (line > lines || (flow->at.x + width > flow->left + flow->width && flow->at.x > flow->left &&
                         !g_str_equal (*line, ",") && !g_str_equal (*line, "}")))
      break_line (flow);
    if (span->color != 0 && pen->scene != NULL)
      pw_scene_add_box (
          pen->scene,
          (PwRect){ flow->at.x, flow->at.y - 0.62 * style.size, width, 1.24 * style.size }, 5,
          &(PwPaint){
              .fill = pw_color_fade (pw_theme_region (pen->theme, span->color), flow->opacity) });
    add_text (pen, *line, (PwPoint){ flow->at.x + padding, flow->at.y }, &style);
    flow->at.x += width;
  }
}

static double
add_working (const PwPen *pen, const PwStep *step, double t, PwPoint corner, double width,
             double font_size)
{
  for (guint i = 0; i < step->working->len; i++) {
    const PwWorkingLine *line = &g_array_index (step->working, PwWorkingLine, i);
    Flow flow = { { corner.x, corner.y + LEADING * font_size / 2 },
                  corner.x,
                  width,
                  font_size,
                  pw_progress (t, line->shown - FADE_SECONDS / step->duration, line->shown) };

    for (guint k = 0; k < line->spans->len; k++)
      add_span (pen, &g_array_index (line->spans, PwSpan, k), &flow);
    corner.y = flow.at.y + LEADING * font_size / 2;
  }
  return corner.y;
}

static double
measure_key_entry (const PwSpan *entry)
{
  return KEY_SWATCH + pw_font_measure (entry->text, &(PwTextStyle){ KEY_FONT_SIZE }) + KEY_GAP;
}

static double
measure_key (const GArray *key)
{
  double width = 0;

  for (guint i = 0; i < key->len; i++)
    width += measure_key_entry (&g_array_index (key, PwSpan, i));
  return width;
}

static double
add_key (const PwPen *pen, const GArray *key, PwPoint corner, double width)
{
  PwPoint at = { corner.x, corner.y + KEY_HEIGHT / 2 };

  for (guint i = 0; i < key->len; i++) {
    const PwSpan *entry = &g_array_index (key, PwSpan, i);

    if (at.x > corner.x && at.x + measure_key_entry (entry) - KEY_GAP > corner.x + width)
      at = (PwPoint){ corner.x, at.y + KEY_HEIGHT };
    if (pen->scene != NULL)
      pw_stage_add_swatch (pen, entry, (PwPoint){ at.x + 8, at.y });
    add_text (pen, entry->text, (PwPoint){ at.x + KEY_SWATCH, at.y },
              &(PwTextStyle){ KEY_FONT_SIZE, pen->theme->muted, PW_ALIGN_LEFT });
    at.x += measure_key_entry (entry);
  }
  return key->len > 0 ? at.y + KEY_HEIGHT / 2 : corner.y;
}

/* Returns whether the key had room in the row too. */
static gboolean
add_heading_row (const PwPen *pen, const PwStep *step, double t, PwRect row, double font_size)
{
  PwTextStyle style = { font_size + 1, pen->theme->ink, PW_ALIGN_LEFT, TRUE };
  double tape = step->tape != NULL ? MIN (pw_stage_measure_tape (step), 0.6 * row.width) : 0;
  g_autofree char *heading =
      pw_font_shorten (step->heading, &style, row.width - tape - (tape > 0 ? MARGIN : 0));
  double used = pw_font_measure (heading, &style) + MARGIN, key = measure_key (step->key) - KEY_GAP;
  gboolean holds_key = used + tape + GAP + key <= row.width;

  add_text (pen, heading, (PwPoint){ row.x, row.y + row.height / 2 }, &style);
  if (step->tape != NULL && pen->scene != NULL)
    pw_stage_add_tape (step, t, (PwRect){ row.x + used, row.y, tape, row.height }, pen);
  if (holds_key)
    add_key (pen, step->key,
             (PwPoint){ row.x + row.width - key, row.y + (row.height - KEY_HEIGHT) / 2 },
             row.width);
  return holds_key;
}

/* Returns the height that it needs. */
static double
add_all (const PwPen *pen, const PwStep *step, double t, PwRect area, double font_size)
{
  double width = MAX (area.width - 2 * MARGIN, 4 * font_size), bottom;
  PwPoint corner = { area.x + MARGIN, area.y + TOP_MARGIN + HEADING_HEIGHT };
  gboolean key_is_placed = add_heading_row (
      pen, step, t, (PwRect){ corner.x, area.y + TOP_MARGIN, width, HEADING_HEIGHT }, font_size);

  if (width >= TWO_COLUMNS_WIDTH && step->working->len > 0) {
    double left = round (SENTENCE_SHARE * width);

    bottom = fmax (add_sentence (pen, step->sentence, corner, left, font_size),
                   add_working (pen, step, t, (PwPoint){ corner.x + left + GAP, corner.y },
                                width - left - GAP, font_size));
  } else {
    bottom = add_sentence (pen, step->sentence, corner, width, font_size);
    bottom =
        add_working (pen, step, t, (PwPoint){ corner.x, bottom + (step->working->len > 0 ? 5 : 0) },
                     width, font_size);
  }

  if (!key_is_placed) {
    double height = add_key (&(PwPen){ .theme = pen->theme }, step->key, (PwPoint){ 0 }, width);

    bottom = add_key (
        pen, step->key,
        (PwPoint){ corner.x, MAX (bottom + 2, area.y + area.height - BOTTOM_MARGIN - height) },
        width);
  }
  return bottom + BOTTOM_MARGIN - area.y;
}

double
pw_stage_measure_text (const PwStep *step, double width, double font_size)
{
  return ceil (add_all (&(PwPen){ .theme = pw_theme_get (PW_THEME_LIGHT) }, step, 1,
                        (PwRect){ 0, 0, width, 0 }, font_size));
}

void
pw_stage_add_text (const PwStep *step, double t, PwRect area, double font_size, const PwPen *pen)
{
  add_all (pen, step, t, area, font_size);
}
