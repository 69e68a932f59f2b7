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
#define BACKING 0.85
#define STAGE_BACKING 0.35 /* Fainter, since it may lie on the tinted region of a group. */
#define NAME_MARGIN 3.0    /* The least room on each side of a name that has been enlarged. */

/* The zooms below which each is left out. */
#define TEXT_ZOOM 0.3
#define ENLARGED_TEXT_ZOOM 0.5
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

void
pw_look_blend_tone (PwLook *self, const PwTheme *theme, PwTone tone, double progress)
{
  self->solid += ((tone == PW_TONE_MOVE) - self->solid) * progress;
  if (progress > 0.5 || self->lit == 0) {
    self->dashed = tone == PW_TONE_CLOSURE;
    self->dotted = tone == PW_TONE_OTHER;
  }
  if (tone == PW_TONE_NONE) {
    self->lit *= 1 - progress;
  } else if (progress > 0) {
    self->lit += (1 - self->lit) * progress;
    self->accent = pw_color_mix (self->accent, theme->tones[tone], progress / self->lit);
  }
}

/* The size at which text of the usual `size` is drawn. */
static double
get_text_size (const PwPen *pen, double size, double lit)
{
  double least = PW_SMALLEST_TEXT + (PW_SMALLEST_LIT_TEXT - PW_SMALLEST_TEXT) * lit;

  return pen->keeps_text_legible ? MAX (size, least / pen->zoom) : size;
}

static gboolean
shows (const PwPen *pen, double least_zoom)
{
  return pen->zoom <= 0 || pen->zoom >= least_zoom;
}

gboolean
pw_pen_shows_text (const PwPen *self)
{
  return shows (self, self->keeps_text_legible ? ENLARGED_TEXT_ZOOM : TEXT_ZOOM);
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
                    .dash = look->dashed ? 5 : 0,
                    .gap = look->dashed   ? 5.5
                           : look->dotted ? 5
                                          : 0 };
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

  fill = pw_color_mix (fill, look->accent, look->solid);
  fill.alpha = look->opacity;
  return fill;
}

/* Returns the state's outline, which is larger than usual if the name had to be enlarged. */
static PwRect
fit_name (const PwPen *pen, const PwState *state, const char *name, const PwLook *look,
          PwTextStyle *style)
{
  PwRect box = scale_rect (pw_state_get_bounds (state), look->scale);
  double usual = PW_NAME_FONT_SIZE * (g_str_equal (name, "∅") ? EMPTY_SET_SCALE : 1) * look->scale;
  PwColor color = look->solid > 0.5 ? pen->theme->background : pen->theme->ink;

  *style = (PwTextStyle){ get_text_size (pen, usual, look->lit),
                          pw_color_fade (color, look->opacity), .bold = look->solid > 0.5 };
  if (!pen->keeps_text_legible) {
    style->max_width = box.width - 12 * look->scale;
    return box;
  }

  double margin = 2 * (NAME_MARGIN + (state->accepting ? RING_INSET : 0));
  PwPoint needed = { pw_font_measure (name, style) + margin,
                     pw_text_measure (name, style->size).y + margin };

  return pw_rect_around (state->position,
                         (PwPoint){ MAX (box.width, needed.x), MAX (box.height, needed.y) });
}

void
pw_figure_add_state (const PwPen *pen, const PwState *state, const PwLook *look)
{
  look = or_plain (look);
  if (look->opacity <= 0 || look->scale <= 0)
    return;

  const PwTheme *theme = pen->theme;
  g_autofree char *name =
      pw_pen_shows_text (pen) ? pw_figure_get_name (state->name, pen->notation) : NULL;
  PwTextStyle style = { 0 };
  PwRect box = name != NULL ? fit_name (pen, state, name, look, &style)
                            : scale_rect (pw_state_get_bounds (state), look->scale);
  double radius = PW_STATE_RADIUS * look->scale, inset = RING_INSET * look->scale;
  PwPaint paint = line_paint (pen, theme->state_outline, look);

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
                      &(PwPaint){ .stroke = look->solid > 0.5 ? style.color : paint.stroke,
                                  .width = line_paint (pen, theme->ink, or_plain (NULL)).width });
  }
  if (name != NULL)
    pw_scene_add_text (pen->scene, name, state->position, &style);
}

/* The background again, behind text, so that a line which passes there does not cross the text. */
static void
add_backing (const PwPen *pen, PwPoint centre, PwPoint size, const PwLook *look)
{
  pw_scene_add_box (
      pen->scene, pw_rect_around (centre, size), pen->keeps_text_legible ? 5 : 0,
      &(PwPaint){ .fill = pw_color_fade (pen->theme->background,
                                         (pen->keeps_text_legible ? STAGE_BACKING : BACKING) *
                                             look->opacity) });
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
  gboolean is_word, is_lit;
} LabelRun;

static void
clear_run (gpointer run)
{
  g_string_free (((LabelRun *) run)->text, TRUE);
}

static void
add_to_runs (GArray *runs, const char *text, gboolean is_word, gboolean is_lit)
{
  const LabelRun *last = runs->len > 0 ? &g_array_index (runs, LabelRun, runs->len - 1) : NULL;

  if (is_word || last == NULL || last->is_word || last->is_lit != is_lit)
    g_array_append_vals (runs, &(LabelRun){ g_string_new (NULL), is_word, is_lit }, 1);
  g_string_append (g_array_index (runs, LabelRun, runs->len - 1).text, text);
}

static PwTextStyle
get_run_style (const PwPen *pen, const LabelRun *run, double size, const PwLook *look)
{
  PwLook part = *look;

  part.lit *= run->is_lit;
  return (PwTextStyle){ get_text_size (pen, size, part.lit), ink (pen->theme->ink, &part),
                        .bold = part.lit > 0.5 };
}

static double
measure_run (const LabelRun *run, const PwTextStyle *style)
{
  return pw_font_measure (run->text->str, style) +
         (run->is_word ? 2 * PW_WORD_PADDING * style->size / PW_LABEL_FONT_SIZE : 0);
}

static void
add_label_line (const PwPen *pen, const GArray *runs, PwPoint centre, double room,
                const PwLook *look)
{
  PwPaint word = { pw_color_fade (pen->theme->word_fill, look->opacity),
                   ink (pen->theme->word_outline, look), 0.8 };
  double font_size = PW_LABEL_FONT_SIZE * look->scale, width = 0;

  for (guint i = 0; i < runs->len; i++) {
    PwTextStyle style = get_run_style (pen, &g_array_index (runs, LabelRun, i), font_size, look);

    width += measure_run (&g_array_index (runs, LabelRun, i), &style);
  }
  if (width > room && !pen->keeps_text_legible) {
    font_size *= room / width;
    width = room;
  }

  add_backing (pen, centre, (PwPoint){ width + 2, 0.9 * font_size }, look);
  centre.x -= width / 2;
  for (guint i = 0; i < runs->len; i++) {
    const LabelRun *run = &g_array_index (runs, LabelRun, i);
    PwTextStyle style = get_run_style (pen, run, font_size, look);
    PwPoint size = { measure_run (run, &style), 1.14 * style.size };

    centre.x += size.x / 2;
    if (run->is_word)
      pw_scene_add_box (pen->scene, pw_rect_around (centre, size), 4, &word);
    /* Most labels are small letters, whose middle is lower than that of a line. */
    pw_scene_add_text (pen->scene, run->text->str,
                       (PwPoint){ centre.x, centre.y - 0.03 * style.size }, &style);
    centre.x += size.x / 2;
  }
}

static gboolean
is_piece_lit (const PwLabelPiece *piece, const PwLook *look)
{
  for (const char *const *symbol = look->lit_symbols; symbol != NULL && *symbol != NULL; symbol++)
    if (pw_label_piece_shows (piece, *symbol))
      return TRUE;
  return look->lit_symbols == NULL;
}

void
pw_figure_add_label (const PwPen *pen, const char *const *labels, PwRect box, const PwLook *look)
{
  look = or_plain (look);
  if (look->opacity <= 0 || look->scale <= 0 || !pw_pen_shows_text (pen))
    return;

  g_autoptr (GArray) pieces = pw_labels_get_pieces (labels, pen->notation);
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (LabelRun));
  double leading = PW_LINE_HEIGHT * PW_LABEL_FONT_SIZE * look->scale;

  box = scale_rect (box, look->scale);

  PwPoint centre = { box.x + box.width / 2, box.y + leading / 2 };

  g_array_set_clear_func (runs, clear_run);
  for (guint i = 0; i < pieces->len; i++) {
    const PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);
    gboolean is_last = i + 1 == pieces->len, ends_line = is_last || piece[1].starts_line;

    add_to_runs (runs, piece->text, piece->kind == PW_PIECE_WORD, is_piece_lit (piece, look));
    if (!is_last)
      add_to_runs (runs, ends_line ? "," : PW_LABEL_SEPARATOR, FALSE, look->lit_symbols == NULL);
    if (ends_line) {
      add_label_line (pen, runs, centre, box.width + 4 * look->scale, look);
      g_array_set_size (runs, 0);
      centre.y += leading;
    }
  }
}
