#include "pw-figure.h"

#include "pw-label.h"
#include "pw-text.h"

#define RING_INSET 3.6 /* From an accepting state's outline to its inner ring. */
#define HEAD_LENGTH 10.5
#define HEAD_WIDTH 8.0
#define HEAD_NOTCH 0.76 /* Where the line meets the head, in lengths of the head from its tip. */
#define GLOW_WIDTH 5.0
#define GLOW_OPACITY 0.2
#define LIT_THICKENING 1.0
#define EMPTY_SET_SCALE 1.4 /* The font's ∅ is no taller than a small letter. */
#define BAND_WIDTH 3.6      /* Round a state in a group. */
#define BADGE_FONT_SIZE 10.0

/* The zooms below which each is left out. */
#define TEXT_ZOOM 0.3
#define HEAD_ZOOM 0.2
#define OUTLINE_ZOOM 0.1
#define THINNEST_LINE 0.6 /* In screen pixels. */

static const PwLook *
or_plain (const PwLook *look)
{
  static const PwLook plain = { .opacity = 1, .scale = 1, .drawn = 1 };

  return look != NULL ? look : &plain;
}

void
pw_look_light (PwLook *self, PwColor accent, double amount)
{
  self->accent = accent;
  self->lit = amount;
  self->glow = amount;
}

static gboolean
shows (const PwPen *pen, double least_zoom)
{
  return pen->zoom <= 0 || pen->zoom >= least_zoom;
}

gboolean
pw_pen_shows_text (const PwPen *self)
{
  return shows (self, TEXT_ZOOM);
}

static PwColor
ink (PwColor plain, const PwLook *look)
{
  return pw_color_fade (pw_color_mix (plain, look->accent, look->lit), look->opacity);
}

static PwColor
glow_color (const PwLook *look)
{
  return pw_color_fade (look->accent, GLOW_OPACITY * look->glow * look->opacity);
}

static PwPaint
line_paint (const PwPen *pen, PwColor plain, const PwLook *look)
{
  double width = pen->theme->line_width;

  if (pen->zoom > 0)
    width = MAX (width, THINNEST_LINE / pen->zoom);
  return (PwPaint){ .stroke = ink (plain, look),
                    .width = width * (1 + look->lit * LIT_THICKENING / pen->theme->line_width),
                    .dash = look->dashed ? 4 : 0,
                    .gap = look->dashed ? 5 : 0 };
}

static PwRect
scale_rect (PwRect r, double scale)
{
  return pw_rect_around (pw_rect_centre (r), (PwPoint){ r.width * scale, r.height * scale });
}

char *
pw_figure_get_name (const char *name, const PwNotation *notation)
{
  g_autofree char *folded = pw_text_fold_name (name);

  if (notation == NULL || !notation->subscripts)
    return g_steal_pointer (&folded);

  GString *text = g_string_new (NULL);
  gboolean after_letter = FALSE;

  for (const char *p = folded; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    if (after_letter && g_ascii_isdigit (*p))
      c += 0x2080 - '0';
    else
      after_letter = g_unichar_isalpha (c);
    g_string_append_unichar (text, c);
  }
  return g_string_free (text, FALSE);
}

static PwColor
state_fill (const PwTheme *theme, const PwLook *look)
{
  PwColor fill = pw_color_mix (theme->state_fill, pw_theme_tint (theme, look->accent), look->lit);

  fill = pw_color_mix (fill, look->fill, look->fill.alpha);
  fill.alpha = look->opacity;
  return fill;
}

void
pw_figure_add_state (const PwPen *pen, const PwState *state, const PwLook *look)
{
  look = or_plain (look);

  const PwTheme *theme = pen->theme;
  PwRect box = scale_rect (pw_state_get_bounds (state), look->scale);
  double radius = PW_STATE_RADIUS * look->scale, inset = RING_INSET * look->scale;
  PwPaint paint = line_paint (pen, theme->state_outline, look);

  if (look->opacity <= 0 || look->scale <= 0)
    return;
  if (!shows (pen, OUTLINE_ZOOM)) {
    pw_scene_add_box (pen->scene, box, radius, &(PwPaint){ .fill = paint.stroke });
    return;
  }

  if (look->glow > 0)
    pw_scene_add_box (pen->scene, pw_rect_grow (box, 1 + GLOW_WIDTH / 2),
                      radius + 1 + GLOW_WIDTH / 2,
                      &(PwPaint){ .stroke = glow_color (look), .width = GLOW_WIDTH });
  paint.fill = state_fill (theme, look);
  pw_scene_add_box (pen->scene, box, radius, &paint);
  if (state->accepting) {
    inset = MAX (inset, 1.6 * paint.width);
    pw_scene_add_box (pen->scene, pw_rect_grow (box, -inset), radius - inset,
                      &(PwPaint){ .stroke = paint.stroke,
                                  .width = line_paint (pen, theme->ink, or_plain (NULL)).width });
  }

  if (pw_pen_shows_text (pen)) {
    g_autofree char *name = pw_figure_get_name (state->name, pen->notation);
    double size = PW_NAME_FONT_SIZE * (g_str_equal (name, "∅") ? EMPTY_SET_SCALE : 1);

    pw_scene_add_text (pen->scene, name, state->position,
                       &(PwTextStyle){ .size = size * look->scale,
                                       .color = pw_color_fade (theme->ink, look->opacity),
                                       .max_width = box.width - 12 * look->scale });
  }
}

/* The background again, behind text, so that a line which passes there does not cross the text. */
static void
add_backing (const PwPen *pen, PwPoint centre, PwPoint size, const PwLook *look)
{
  pw_scene_add_box (
      pen->scene, pw_rect_around (centre, size), 0,
      &(PwPaint){ .fill = pw_color_fade (pen->theme->background, 0.85 * look->opacity) });
}

void
pw_figure_add_caption (const PwPen *pen, const PwState *state, const PwLook *look)
{
  if (state->caption == NULL || !pw_pen_shows_text (pen))
    return;

  PwRect box = pw_state_get_caption_bounds (state);
  PwTextStyle style = { .size = PW_NOTE_FONT_SIZE, .max_width = box.width + 4 };

  look = or_plain (look);
  style.color = ink (pen->theme->muted, look);
  add_backing (pen, pw_rect_centre (box), (PwPoint){ box.width, box.height - 2 }, look);
  pw_scene_add_text (pen->scene, state->caption, pw_rect_centre (box), &style);
}

void
pw_figure_add_note (const PwPen *pen, const PwNote *note, const PwLook *look)
{
  look = or_plain (look);

  PwRect box = scale_rect (pw_note_get_bounds (note), look->scale);
  double padding = PW_NOTE_PADDING * look->scale;
  PwPaint paint = line_paint (pen, pen->theme->note_outline, look);

  pw_scene_add_box (pen->scene, pw_rect_grow (box, GLOW_WIDTH), 4 + GLOW_WIDTH,
                    &(PwPaint){ .fill = glow_color (look) });
  paint.fill = pw_color_fade (pen->theme->note_fill, look->opacity);
  paint.width *= 0.7;
  pw_scene_add_box (pen->scene, box, 4, &paint);
  if (pw_pen_shows_text (pen))
    pw_scene_add_text (pen->scene, note->text, (PwPoint){ box.x + padding, box.y + box.height / 2 },
                       &(PwTextStyle){ .size = PW_NOTE_FONT_SIZE * look->scale,
                                       .color = pw_color_fade (pen->theme->ink, look->opacity),
                                       .align = PW_ALIGN_LEFT,
                                       .max_width = box.width - 1.5 * padding });
}

/* The parameter at which the curve is `distance` from its end, or 0 if it never is. */
static double
back_from_end (const PwCurve *curve, double distance)
{
  double speed = 3 * pw_point_distance (curve->p[2], curve->p[3]);
  double back = speed > distance ? distance / speed : 0.5;

  for (guint i = 0; i < 2; i++) {
    double reached = pw_point_distance (pw_curve_point (curve, 1 - back), curve->p[3]);

    back = reached > distance * back ? back * distance / reached : 1;
  }
  return 1 - back;
}

/* The head lies along the last stretch of the curve and not along its tangent, so that on a tight
 * loop the line still enters the middle of its back. */
static void
add_head (const PwPen *pen, PwPoint notch, PwPoint tip, PwColor color)
{
  PwPoint length = pw_point_scale (pw_point_sub (notch, tip), 1 / HEAD_NOTCH);
  PwPoint back = pw_point_add (tip, length);
  PwPoint side = pw_point_scale ((PwPoint){ length.y, -length.x }, HEAD_WIDTH / HEAD_LENGTH / 2);
  PwPoint points[] = { tip, pw_point_add (back, side), notch, pw_point_sub (back, side) };

  pw_scene_add_polygon (pen->scene, points, G_N_ELEMENTS (points), &(PwPaint){ .fill = color });
}

void
pw_figure_add_edge (const PwPen *pen, const PwCurve *curve, const PwLook *look)
{
  look = or_plain (look);
  if (look->opacity <= 0 || look->drawn <= 0)
    return;

  PwCurve line = look->drawn < 1 ? pw_curve_slice (curve, 0, look->drawn) : *curve;
  PwPaint paint = line_paint (pen, pen->theme->edge, look);

  if (look->glow > 0) {
    PwCurve band = pw_curve_slice (&line, 0, back_from_end (&line, GLOW_WIDTH));

    pw_scene_add_curve (
        pen->scene, &band,
        &(PwPaint){ .stroke = glow_color (look), .width = paint.width + 1.2 * GLOW_WIDTH });
  }
  if (!shows (pen, HEAD_ZOOM)) {
    pw_scene_add_curve (pen->scene, &line, &paint);
    return;
  }

  double head = HEAD_NOTCH * (HEAD_LENGTH + 2 * (MIN (paint.width, 3) - 1.4));
  PwCurve shaft = pw_curve_slice (&line, 0, back_from_end (&line, head));

  pw_scene_add_curve (pen->scene, &shaft, &paint);
  add_head (pen, shaft.p[3], line.p[3], paint.stroke);
}

/* Part of a line of a label: a word, or plain pieces joined by their separators. */
typedef struct {
  GString *text;
  gboolean is_word;
} Span;

static void
clear_span (gpointer span)
{
  g_string_free (((Span *) span)->text, TRUE);
}

static void
add_to_spans (GArray *spans, const char *text, gboolean is_word)
{
  if (is_word || spans->len == 0 || g_array_index (spans, Span, spans->len - 1).is_word)
    g_array_append_vals (spans, &(Span){ g_string_new (NULL), is_word }, 1);
  g_string_append (g_array_index (spans, Span, spans->len - 1).text, text);
}

static double
span_width (const Span *span, const PwTextStyle *style)
{
  return pw_font_measure (span->text->str, style) +
         (span->is_word ? 2 * PW_WORD_PADDING * style->size / PW_LABEL_FONT_SIZE : 0);
}

static void
add_label_line (const PwPen *pen, const GArray *spans, PwPoint centre, double room,
                const PwLook *look)
{
  PwTextStyle style = { PW_LABEL_FONT_SIZE * look->scale, ink (pen->theme->ink, look) };
  PwPaint word = { pw_color_fade (pen->theme->word_fill, look->opacity),
                   ink (pen->theme->word_outline, look), 0.8 };
  double width = 0;

  style.bold = look->lit > 0.5;
  for (guint i = 0; i < spans->len; i++)
    width += span_width (&g_array_index (spans, Span, i), &style);
  if (width > room) {
    style.size *= room / width;
    width = room;
  }
  add_backing (pen, centre, (PwPoint){ width + 2, 0.9 * style.size }, look);

  centre.x -= width / 2;
  for (guint i = 0; i < spans->len; i++) {
    const Span *span = &g_array_index (spans, Span, i);
    PwPoint size = { span_width (span, &style), 1.14 * style.size };

    centre.x += size.x / 2;
    if (span->is_word)
      pw_scene_add_box (pen->scene, pw_rect_around (centre, size), 4, &word);
    /* Most labels are small letters, whose middle is lower than that of a line. */
    pw_scene_add_text (pen->scene, span->text->str,
                       (PwPoint){ centre.x, centre.y - 0.03 * style.size }, &style);
    centre.x += size.x / 2;
  }
}

void
pw_figure_add_label (const PwPen *pen, const char *const *labels, PwRect box, const PwLook *look)
{
  look = or_plain (look);
  if (look->opacity <= 0 || look->scale <= 0 || !pw_pen_shows_text (pen))
    return;

  g_autoptr (GArray) pieces = pw_labels_get_pieces (labels, pen->notation);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (Span));
  double leading = PW_LINE_HEIGHT * PW_LABEL_FONT_SIZE * look->scale;

  box = scale_rect (box, look->scale);
  PwPoint centre = { box.x + box.width / 2, box.y + leading / 2 };

  g_array_set_clear_func (spans, clear_span);
  for (guint i = 0; i < pieces->len; i++) {
    const PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);
    gboolean is_last = i + 1 == pieces->len, ends_line = is_last || piece[1].starts_line;

    add_to_spans (spans, piece->text, piece->kind == PW_PIECE_WORD);
    if (!is_last)
      add_to_spans (spans, ends_line ? "," : PW_LABEL_SEPARATOR, FALSE);
    if (ends_line) {
      add_label_line (pen, spans, centre, box.width + 4 * look->scale, look);
      g_array_set_size (spans, 0);
      centre.y += leading;
    }
  }
}

void
pw_figure_add_group (const PwPen *pen, const PwState *state, guint group, const char *text,
                     const PwLook *look)
{
  /* Five patterns to eight colours: a pair of them first repeats at the forty-first group. */
  static const double dashes[][2] = { { 0, 0 }, { 6, 8 }, { 0, 6 }, { 22, 10 }, { 0, 12 } };
  const double *dash = dashes[(group - 1) % G_N_ELEMENTS (dashes)];

  look = or_plain (look);

  PwColor color = pw_color_fade (pw_theme_group (pen->theme, group), look->opacity);
  PwColor paper = pw_color_fade (pen->theme->background, look->opacity);
  /* The band covers the outline, as two rings would make the state seem to accept. It moves out
   * only to let the tone of a lit outline show. */
  double outset = BAND_WIDTH / 2 + pen->theme->line_width * (look->lit - 0.5) - 0.3;
  PwRect ring = scale_rect (pw_rect_grow (pw_state_get_bounds (state), outset), look->scale);
  double radius = (PW_STATE_RADIUS + outset) * look->scale, period = dash[0] + dash[1];
  double length = 2 * (ring.width + ring.height) + (2 * G_PI - 8) * radius;
  double stretch = period > 0 ? length / (period * ceil (length / period + 0.01)) : 0;

  pw_scene_add_box (pen->scene, ring, radius,
                    &(PwPaint){ .stroke = color,
                                .width = BAND_WIDTH,
                                .dash = dash[0] * stretch,
                                .gap = dash[1] * stretch });
  if (text == NULL || !pw_pen_shows_text (pen))
    return;

  PwTextStyle style = { BADGE_FONT_SIZE * look->scale, paper, .bold = TRUE };
  PwPoint size = { pw_font_measure (text, &style) + 0.8 * style.size, 1.3 * style.size };

  /* The badge keeps within the band where the name leaves room, so that it hides no arrowhead. */
  double sunk = state->size.y > 2 * PW_STATE_RADIUS ? 0 : size.y / 2 - BAND_WIDTH / 2;
  PwPoint centre = { state->position.x, ring.y + sunk };

  pw_scene_add_box (pen->scene, pw_rect_around (centre, size), size.y, &(PwPaint){ .fill = color });
  pw_scene_add_text (pen->scene, text, centre, &style);
}
