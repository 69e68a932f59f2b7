/* What moves over the diagrams: tokens on edges, and the sets that they gather into. */

#include "pw-stage-private.h"

#define TOKEN_RADIUS 6.0
#define SMALLEST_TOKEN 5.0 /* In screen pixels. */
#define SET_FONT_SIZE 14.0
#define SET_HEIGHT 23.0

/* The parts of a gathering: tokens meet, the set stands to be read, and then a token takes it away.
 */
#define GATHERED 0.4
#define TAKE_OFF 0.68

static gboolean
is_running (const PwCue *cue, double t)
{
  return t > cue->start && t < cue->end;
}

static void
add_token (const PwPen *pen, PwPoint centre, double radius, PwTone tone)
{
  pw_scene_add_circle (
      pen->scene, centre, radius,
      &(PwPaint){ pen->theme->tones[tone], pen->theme->background, 0.25 * radius });
}

void
pw_stage_add_tokens (const PwPanePainter *self)
{
  double t = self->frame->t, radius = pw_pen_at_least (self->pen, TOKEN_RADIUS, SMALLEST_TOKEN);

  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);

    if (cue->kind != PW_CUE_TOKEN || cue->item.pane != self->pane || !is_running (cue, t))
      continue;

    const PwAnimatedItem *edge = pw_pane_animation_find (self->animation, cue->item.id);
    double p = pw_progress (t, cue->start, cue->end);

    if (edge != NULL && edge->ends[0] != NULL) {
      PwEdgeShape shape = pw_animated_item_get_shape (edge, t);

      add_token (self->pen, pw_curve_point (&shape.curve, pw_ease (p, 0, 1)),
                 radius * pw_ease (p, 0, 0.12) * (1 - pw_ease (p, 0.92, 1)), cue->tone);
    }
  }
}

/* Where a set goes that makes no state: the cell that the step fills in. Empty if there is none. */
static PwRect
find_filled_cell (const PwStage *self, const PwFrame *frame)
{
  const PwTable *table = self->step->table;

  for (guint row = 1; table != NULL && row < table->n_rows; row++)
    for (guint column = table->n_heading_columns; column < table->n_columns; column++)
      if (pw_table_cell (table, row, column)->shown > 0)
        return pw_stage_locate_cell (self, frame, (PwCellPlace){ row, column });
  return (PwRect){ 0 };
}

/* The set stands in the row of its pane's title, where it hides nothing. Returns where it is. */
static PwRect
add_set (const PwCue *cue, PwRect area, double opacity, const PwPen *pen)
{
  PwColor tone = pen->theme->tones[cue->tone];
  PwTextStyle style = { SET_FONT_SIZE, pw_color_fade (pen->theme->ink, opacity), .bold = TRUE };
  g_autofree char *text = pw_font_shorten (cue->text, &style, area.width - 140);
  PwRect pill =
      pw_rect_around ((PwPoint){ area.x + area.width / 2, area.y + PW_TITLE_HEIGHT / 2 + 1 },
                      (PwPoint){ pw_font_measure (text, &style) + SET_HEIGHT, SET_HEIGHT });

  pw_scene_add_box (pen->scene, pill, SET_HEIGHT,
                    &(PwPaint){ pw_color_fade (pw_theme_tint (pen->theme, tone), opacity),
                                pw_color_fade (tone, opacity), 1.5 });
  pw_scene_add_text (pen->scene, text, pw_rect_centre (pill), &style);
  return pill;
}

static void
add_gathering (const PwStage *self, const PwPaneView *views, const PwCue *cue, const PwFrame *frame,
               const PwPen *pen)
{
  double p = pw_progress (frame->t, cue->start, cue->end);
  double opacity = pw_progress (p, GATHERED - 0.15, GATHERED) * (1 - pw_progress (p, 0.88, 1));
  gboolean makes_state = cue->item.id != PW_NO_ID;
  PwRect set = makes_state ? add_set (cue, views[cue->item.pane].area, opacity, pen)
                           : find_filled_cell (self, frame);
  double met = makes_state ? pw_ease (p, 0, GATHERED) : pw_ease (p, 0, 1);
  guint n = cue->sources != NULL && !pw_rect_is_empty (set) && met < 1 ? cue->sources->len : 0;

  for (guint i = 0; i < n; i++) {
    PwPoint from = pw_rect_centre (
        pw_stage_find_item (self, views, frame->t, g_array_index (cue->sources, PwRef, i)));
    PwPoint to = { set.x + set.width * (i + 1) / (n + 1), set.y + set.height / 2 };

    add_token (pen, pw_point_lerp (from, to, met), TOKEN_RADIUS * (1 - pw_progress (met, 0.9, 1)),
               cue->tone);
  }
  if (makes_state && p > TAKE_OFF)
    add_token (
        pen,
        pw_point_lerp ((PwPoint){ pw_rect_centre (set).x, set.y + set.height },
                       pw_rect_centre (pw_stage_find_item (self, views, frame->t, cue->item)),
                       pw_ease (p, TAKE_OFF, 0.96)),
        1.5 * TOKEN_RADIUS * pw_ease (p, TAKE_OFF, TAKE_OFF + 0.06), cue->tone);
}

void
pw_stage_add_gatherings (const PwStage *self, const PwPaneView *views, const PwFrame *frame,
                         const PwPen *pen)
{
  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);

    if (cue->kind == PW_CUE_GATHER && is_running (cue, frame->t))
      add_gathering (self, views, cue, frame, pen);
  }
}
