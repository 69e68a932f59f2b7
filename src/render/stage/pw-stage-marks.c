/* What is added to a state: a square behind it, and a badge beside it with its group's name or a
 * sign. A badge stays outside the outline, so it hides neither the name nor the accepting ring. */

#include "pw-stage-private.h"

#define SQUARE_REACH 6.5
#define BADGE_FONT_SIZE 11.5
/* In the diagram's units, at about the smallest scale. */
#define PLANNED_BADGE ((PwPoint){ 34, 19 })
#define OVERHANG 10.0 /* How far past the drawing a badge still lies within the pane. */
#define N_SIDES 16
#define MOST_EDGES_AVOIDED 200

static PwRect
get_badge_box (const PwState *state, PwPoint side, PwPoint size)
{
  PwPoint rim = pw_state_get_rim (state, pw_point_add (state->position, side));
  double reach = fabs (side.x) * (size.x - size.y) / 2 + size.y / 2;

  return pw_rect_around (pw_point_add (rim, pw_point_scale (side, reach + 0.5)), size);
}

/* Covering a label or a state is worst, then an arrowhead, then a line. */
static double
get_badge_cost (const PwPaneAnimation *self, const PwAnimatedItem *item, PwRect box)
{
  PwPoint centre = pw_rect_centre (box);
  double cost = 0;

  for (guint i = 0; i < self->states->len; i++) {
    const PwAnimatedItem *other = self->states->pdata[i];
    PwState state = pw_animated_item_get_state (other, 1);

    if (other != item && other->state[1] != NULL &&
        pw_rect_overlaps (pw_rect_grow (pw_state_get_bounds (&state), 6), box))
      cost += 20;
  }
  for (guint i = 0; i < self->edges->len; i++) {
    const PwAnimatedItem *edge = self->edges->pdata[i];
    const PwEdgeShape *shape = &edge->shape[1];

    if (edge->edge[1] == NULL)
      continue;
    cost += 30 * pw_rect_overlaps (shape->label, box) +
            6 * pw_rect_contains (pw_rect_grow (box, 4), shape->curve.p[3]);
    if (pw_rect_overlaps (pw_rect_grow (pw_curve_bounds (&shape->curve), 2), box))
      cost += 0.3 * MAX (box.width / 2 - pw_curve_distance (&shape->curve, centre), 0);
  }
  for (guint i = 0; i < self->start_arrows[1]->len; i++)
    cost +=
        0.5 * MAX (box.width / 2 -
                       pw_curve_distance (
                           &g_array_index (self->start_arrows[1], PwStartArrow, i).curve, centre),
                   0);
  return cost;
}

static gboolean
needs_badge (const PwCue *cue)
{
  return cue->kind == PW_CUE_GROUP || cue->kind == PW_CUE_PERISH ||
         (cue->kind == PW_CUE_LIGHT && (cue->tone == PW_TONE_GOOD || cue->tone == PW_TONE_BAD));
}

static void
place_badge (const PwPaneAnimation *self, PwAnimatedItem *item, PwRect room)
{
  PwState state = pw_animated_item_get_state (item, item->into == NULL);
  double least = INFINITY;

  /* From the top right, to either side in turn. */
  for (int i = 0; i < (self->edges->len <= MOST_EDGES_AVOIDED ? N_SIDES : 1) && least > 1e-6; i++) {
    int turns = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
    double angle = G_PI_4 + turns * 2 * G_PI / N_SIDES;
    PwPoint side = { sin (angle), -cos (angle) };
    PwRect box = get_badge_box (&state, side, PLANNED_BADGE), both = pw_rect_union (room, box);
    double cost = get_badge_cost (self, item, box) +
                  3 * (both.width - room.width + both.height - room.height);

    if (cost < least) {
      least = cost;
      item->badge_side = side;
    }
  }
}

void
pw_pane_animation_place_badges (PwPaneAnimation *self, const PwStep *step, guint pane)
{
  PwRect room = pw_rect_grow (pw_diagram_get_bounds (self->after), OVERHANG);

  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);
    PwAnimatedItem *item = (PwAnimatedItem *) pw_pane_animation_find (self, cue->item.id);

    if (cue->item.pane == pane && needs_badge (cue) && item != NULL && item->ends[0] == NULL &&
        item->badge_side.x == 0 && item->badge_side.y == 0)
      place_badge (self, item, room);
  }
}

/* How far a state has taken `tone`. Only PW_TONE_NONE ends the focus; any other tone ends the rest.
 */
static double
get_tone_amount (const PwAnimatedItem *item, PwTone tone, double t)
{
  double amount = 0;

  for (guint i = 0; item->cues != NULL && i < item->cues->len; i++) {
    const PwCue *cue = item->cues->pdata[i];

    if (cue->kind == PW_CUE_LIGHT &&
        (tone != PW_TONE_FOCUS || cue->tone == tone || cue->tone == PW_TONE_NONE))
      amount += ((cue->tone == tone) - amount) * pw_ease (t, cue->start, cue->end);
  }
  return amount * pw_animated_item_get_presence (item, t);
}

static void
add_square (const PwPen *pen, PwRect box, PwColor color, double amount)
{
  pw_scene_add_box (pen->scene, box, 0.14 * box.height,
                    &(PwPaint){ pw_color_fade (color, 0.2 * amount),
                                pw_color_fade (color, 0.75 * amount),
                                pw_pen_at_least (pen, 1.1, 1) });
}

void
pw_stage_add_squares (const PwPanePainter *self)
{
  for (guint i = 0; i < self->animation->states->len; i++) {
    const PwAnimatedItem *item = self->animation->states->pdata[i];
    double amount = get_tone_amount (item, PW_TONE_FOCUS, self->frame->t);
    gboolean is_pointed = pw_refs_contain (self->frame->pointed, (PwRef){ self->pane, item->id });

    if (amount <= 0 && !is_pointed)
      continue;

    PwState state = pw_animated_item_get_state (item, self->frame->t);
    PwRect bounds = pw_state_get_bounds (&state);

    if (is_pointed)
      pw_scene_add_box (self->pen->scene, pw_rect_grow (bounds, 12), PW_STATE_RADIUS + 12,
                        &(PwPaint){ .fill = pw_color_fade (self->pen->theme->ink,
                                                           0.2 * pw_animated_item_get_presence (
                                                                     item, self->frame->t)) });
    add_square (self->pen, pw_rect_grow (bounds, SQUARE_REACH),
                self->pen->theme->tones[PW_TONE_FOCUS], amount);
  }
}

static void
add_badge (const PwPanePainter *self, const PwAnimatedItem *item, const char *text, PwColor fill,
           PwColor ink, double opacity)
{
  PwState state = pw_animated_item_get_state (item, self->frame->t);
  PwTextStyle style = { pw_pen_at_least (self->pen, BADGE_FONT_SIZE, PW_SMALLEST_TEXT),
                        pw_color_fade (ink, opacity), .bold = TRUE };

  if (opacity <= 0 || text == NULL || !pw_pane_painter_sees (self, pw_state_get_bounds (&state)))
    return;

  PwPoint size = { MAX (pw_font_measure (text, &style) + 0.55 * style.size, 1.25 * style.size),
                   1.25 * style.size };
  PwRect box = get_badge_box (&state, item->badge_side, size);

  pw_scene_add_box (self->pen->scene, box, size.y,
                    &(PwPaint){ .fill = pw_color_fade (fill, opacity) });
  pw_scene_add_text (self->pen->scene, text, pw_rect_centre (box), &style);
}

static void
add_sign (const PwPanePainter *self, const PwAnimatedItem *item, const char *sign, PwTone tone,
          double opacity)
{
  add_badge (self, item, sign, self->pen->theme->tones[tone], self->pen->theme->background,
             opacity);
}

/* The old name fades out, and then the new one fades in. */
static void
add_group_name (const PwPanePainter *self, const PwAnimatedItem *item)
{
  PwGroupChange change = pw_animated_item_get_group (item, self->frame->t);
  const PwCue *cue = change.progress < 0.5 ? change.from : change.to;

  if (cue != NULL)
    add_badge (self, item, cue->text, pw_theme_region (self->pen->theme, cue->color),
               self->pen->theme->ink,
               fabs (2 * change.progress - 1) *
                   pw_animated_item_get_presence (item, self->frame->t));
}

void
pw_stage_add_badges (const PwPanePainter *self)
{
  double t = self->frame->t;

  for (guint i = 0; i < self->animation->states->len; i++) {
    const PwAnimatedItem *item = self->animation->states->pdata[i];

    if (pw_animated_item_get_group (item, t).to == NULL) {
      add_sign (self, item, "✓", PW_TONE_GOOD, get_tone_amount (item, PW_TONE_GOOD, t));
      add_sign (self, item, "✕", PW_TONE_BAD, get_tone_amount (item, PW_TONE_BAD, t));
    }
    add_group_name (self, item);
  }

  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);
    const PwAnimatedItem *item = cue->item.pane == self->pane
                                     ? pw_pane_animation_find (self->animation, cue->item.id)
                                     : NULL;
    double p = pw_progress (t, cue->start, cue->end);

    if (item != NULL && cue->kind == PW_CUE_PERISH &&
        pw_animated_item_get_group (item, t).to == NULL)
      add_sign (self, item, "✕", PW_TONE_NONE, pw_ease (p, 0, 0.15) * (1 - pw_ease (p, 0.6, 1)));
  }
}

void
pw_stage_add_swatch (const PwPen *pen, const PwSpan *entry, PwPoint centre)
{
  const PwTheme *theme = pen->theme;
  PwColor color = theme->tones[entry->tone];
  PwPaint paint = { entry->tone == PW_TONE_MOVE ? color : pw_theme_tint (theme, color), color,
                    1.6 };

  if (entry->tone == PW_TONE_FOCUS) {
    add_square (pen, pw_rect_around (centre, (PwPoint){ 14, 14 }), color, 1);
  } else if (entry->tone == PW_TONE_GOOD || entry->tone == PW_TONE_BAD) {
    pw_scene_add_circle (pen->scene, centre, 7.5, &(PwPaint){ .fill = color });
    pw_scene_add_text (pen->scene, entry->tone == PW_TONE_GOOD ? "✓" : "✕", centre,
                       &(PwTextStyle){ PW_SMALLEST_TEXT, theme->background, .bold = TRUE });
  } else if (entry->tone == PW_TONE_NONE) {
    pw_scene_add_circle (
        pen->scene, centre, 8,
        &(PwPaint){ pw_theme_region (theme, entry->color), pw_color_fade (theme->muted, 0.5), 1 });
  } else {
    paint.dash = entry->tone == PW_TONE_CLOSURE ? 2.6 : 0;
    paint.gap = entry->tone == PW_TONE_MOVE ? 0 : 3.7;
    pw_scene_add_circle (pen->scene, centre, 6.5, &paint);
  }
}
