/* What moves over the diagrams: tokens, the sets that they gather into, and remarks. */
#include "pw-stage-private.h"

#include "pw-text.h"

#define TOKEN_RADIUS 10.0
#define SMALLEST_TOKEN 6.0 /* In screen pixels. */
#define SET_FONT_SIZE 16.0
#define REMARK_FONT_SIZE 14.0
#define REMARK_WIDTH 270.0
#define REMARK_PADDING 9.0
#define REMARK_TAIL 9.0

/* The parts of a gathering: tokens meet, the set stands to be read, and then it flies. */
#define GATHERED 0.42
#define TAKE_OFF 0.6

static gboolean
is_running (const PwCue *cue, double t)
{
  return t > cue->start && t < cue->end;
}

/* A pill that is as wide as its text needs. */
static PwPoint
measure_token (const char *text, double radius)
{
  PwTextStyle style = { 1.25 * radius, .bold = TRUE };
  double width = text != NULL ? pw_font_measure (text, &style) + radius : 0;

  return (PwPoint){ MAX (width, 2 * radius), 2 * radius };
}

static void
add_token (const PwPen *pen, PwPoint centre, double radius, double scale, PwColor color,
           const char *text)
{
  PwColor paper = pw_color_fade (pen->theme->background, color.alpha);
  PwPoint size = measure_token (text, radius);

  if (scale <= 0)
    return;

  /* Scaled as a group, so that the text is shaped at one size only. */
  pw_scene_push (pen->scene, &(PwGroup){ centre, scale, 1 });
  pw_scene_add_box (pen->scene, pw_rect_around ((PwPoint){ 0 }, size), radius,
                    &(PwPaint){ color, paper, 0.15 * radius });
  if (text != NULL)
    pw_scene_add_text (pen->scene, text, (PwPoint){ 0, -0.04 * radius },
                       &(PwTextStyle){ 1.25 * radius, paper, .bold = TRUE });
  pw_scene_pop (pen->scene);
}

void
pw_stage_add_tokens (const PwStage *self, guint pane, double t, const PwPen *pen)
{
  double radius = pen->zoom > 0 ? MAX (TOKEN_RADIUS, SMALLEST_TOKEN / pen->zoom) : TOKEN_RADIUS;

  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);

    if (cue->item.pane != pane || (cue->kind != PW_CUE_PICK && !is_running (cue, t)))
      continue;

    const PwActor *actor = pw_cast_find (&self->casts[pane], cue->item.id);
    double p = pw_progress (t, cue->start, cue->end);
    PwColor color = cue->tone != PW_TONE_NONE ? pen->theme->tones[cue->tone] : pen->theme->muted;

    if (actor != NULL && cue->kind == PW_CUE_TOKEN && actor->ends[0] != NULL) {
      PwEdgeShape shape = pw_actor_get_shape (actor, t);

      add_token (pen, pw_curve_point (&shape.curve, pw_ease (p, 0.04, 0.96)), radius,
                 pw_ease (p, 0, 0.12) * (1 - pw_ease (p, 0.9, 1)), color, cue->text);
    } else if (actor != NULL && cue->kind == PW_CUE_PERISH && actor->ends[0] == NULL) {
      PwState state = pw_actor_get_state (actor, t);
      PwPoint corner = { state.size.x / 2 - 3, state.size.y / 2 - 5 + 12 * pw_ease (p, 0.5, 1) };

      add_token (pen, pw_point_add (state.position, corner), 0.8 * radius, pw_ease (p, 0, 0.15),
                 pw_color_fade (color, 1 - pw_ease (p, 0.5, 1)), "×");
    } else if (actor != NULL && cue->kind == PW_CUE_PICK) {
      PwState state = pw_actor_get_state (actor, t);
      PwPoint corner = { state.size.x / 2 - 2, state.size.y / 2 - 4 };

      add_token (pen, pw_point_add (state.position, corner), radius, 1, pen->theme->ink, "✓");
    }
  }
}

static double
keep_within (double centre, double size, double start, double room)
{
  return size >= room ? start + room / 2
                      : CLAMP (centre, start + size / 2, start + room - size / 2);
}

/* Above the middle of the sources where there is room, so as not to hide them. */
static PwPoint
find_meeting_place (const PwStage *self, const PwView *views, const PwCue *cue, PwPoint size)
{
  guint n = cue->sources != NULL ? cue->sources->len : 0;
  PwRect area = views[n > 0 ? g_array_index (cue->sources, PwRef, 0).pane : 0].area;
  PwRect all = n > 0 ? (PwRect){ 0 } : pw_rect_around (pw_rect_centre (area), (PwPoint){ 1, 1 });

  for (guint i = 0; i < n; i++)
    all = pw_rect_union (
        all, pw_stage_find_item (self, views, cue->end, g_array_index (cue->sources, PwRef, i)));
  area = pw_rect_grow (area, -6);
  return (PwPoint){ keep_within (pw_rect_centre (all).x, size.x, area.x, area.width),
                    keep_within (all.y - size.y, size.y, area.y, area.height) };
}

static void
add_meeting_tokens (const PwStage *self, const PwView *views, const PwCue *cue, double t,
                    PwRect set, const PwPen *pen)
{
  double p = pw_progress (t, cue->start, cue->end);

  for (guint i = 0; cue->sources != NULL && i < cue->sources->len && p < GATHERED; i++) {
    PwRef source = g_array_index (cue->sources, PwRef, i);
    const PwActor *actor = pw_cast_find (&self->casts[source.pane], source.id);
    PwPoint from = pw_rect_centre (pw_stage_find_item (self, views, t, source));
    PwPoint to = { set.x + set.width * (i + 1) / (cue->sources->len + 1), set.y + set.height / 2 };

    if (actor == NULL)
      continue;

    g_autofree char *name = pw_figure_get_name (pw_actor_get_state (actor, t).name, pen->notation);

    add_token (pen, pw_point_lerp (from, to, pw_ease (p, 0.04, GATHERED - 0.06)), TOKEN_RADIUS + 1,
               pw_ease (p, 0, 0.08),
               pw_color_fade (pen->theme->tones[cue->tone],
                              1 - pw_progress (p, GATHERED - 0.07, GATHERED)),
               g_utf8_strlen (name, -1) <= 6 && cue->sources->len <= 24 ? name : NULL);
  }
}

static void
add_gathering (const PwStage *self, const PwView *views, const PwCue *cue, double t, PwPoint size,
               const PwPen *pen)
{
  double p = pw_progress (t, cue->start, cue->end), flown = pw_ease (p, TAKE_OFF, 0.95);
  double opacity =
      pw_progress (p, GATHERED - 0.12, GATHERED - 0.03) * (1 - pw_progress (p, 0.9, 1));
  PwColor tone = pen->theme->tones[cue->tone];
  PwTextStyle style = { SET_FONT_SIZE, pw_color_fade (pen->theme->ink, opacity), .bold = TRUE,
                        .max_width = 0.6 * size.x };
  const char *text = cue->text != NULL ? cue->text : "";
  PwPoint pill = { MIN (pw_font_measure (text, &style), style.max_width) + 1.5 * style.size,
                   2.1 * style.size };
  PwPoint from = find_meeting_place (self, views, cue, pill);
  PwRect target = pw_stage_find_item (self, views, t, cue->item);
  PwPoint at = pw_point_lerp (from, pw_rect_centre (target), flown);
  double landed = MIN (target.width / pill.x, 1);

  at.y -= sin (G_PI * flown) * CLAMP (at.y - pill.y, 0, 40);
  pw_scene_push (pen->scene, &(PwGroup){ at, 1 + (landed - 1) * pw_ease (flown, 0.7, 1), 1 });
  pw_scene_add_box (pen->scene, pw_rect_around ((PwPoint){ 0 }, pill), pill.y,
                    &(PwPaint){ pw_color_fade (pw_theme_tint (pen->theme, tone), opacity),
                                pw_color_fade (tone, opacity), 2 });
  pw_scene_add_text (pen->scene, text, (PwPoint){ 0 }, &style);
  pw_scene_pop (pen->scene);
  add_meeting_tokens (self, views, cue, t, pw_rect_around (from, pill), pen);
}

/* How much of the pane's states a balloon would hide. */
static double
measure_hidden (const PwStage *self, const PwView *views, guint pane, PwRect box)
{
  const GPtrArray *states = self->casts[pane].states;
  double hidden = 0;

  for (guint i = 0; i < states->len; i++) {
    PwState state = pw_actor_get_state (states->pdata[i], 1);

    hidden += pw_rect_overlaps (box, pw_view_map (&views[pane], pw_state_get_bounds (&state)));
  }
  return hidden;
}

static PwRect
place_remark (const PwStage *self, const PwView *views, PwRef about, PwRect item, PwPoint balloon,
              PwPoint size)
{
  PwRect best = { 0 };
  double least = INFINITY;

  /* Above or below, and centred or to either side. */
  for (guint i = 0; i < 6; i++) {
    double side = i < 2   ? 0
                  : i < 4 ? 1
                          : -1,
           reach = (item.height + balloon.y) / 2 + REMARK_TAIL + 5;
    PwPoint centre =
        pw_point_add (pw_rect_centre (item),
                      (PwPoint){ side * MAX (balloon.x / 2 - 24, 0), i % 2 ? reach : -reach });
    PwPoint kept = { keep_within (centre.x, balloon.x, 4, size.x - 8),
                     keep_within (centre.y, balloon.y, 4, size.y - 8) };
    PwRect box = pw_rect_around (kept, balloon);
    double cost = measure_hidden (self, views, about.pane, box) + fabs (kept.y - centre.y);

    if (cost < least) {
      least = cost;
      best = box;
    }
  }
  return best;
}

static void
add_remark (const PwStage *self, const PwView *views, const PwCue *cue, double t, PwPoint size,
            const PwPen *pen)
{
  double opacity = pw_ease (t, cue->start, cue->end);
  PwRect item = pw_stage_find_item (self, views, t, cue->item);
  PwTextStyle style = { REMARK_FONT_SIZE, pw_color_fade (pen->theme->background, opacity),
                        .bold = TRUE };

  if (opacity <= 0 || pw_rect_is_empty (item) || cue->text == NULL)
    return;

  g_auto (GStrv) lines =
      pw_font_wrap (cue->text, &style, MAX (MIN (REMARK_WIDTH, size.x - 40), 60));
  g_autofree char *text = g_strjoinv ("\n", lines);
  PwPoint balloon = { pw_font_measure (text, &style) + 2 * REMARK_PADDING,
                      g_strv_length (lines) * PW_LINE_HEIGHT * style.size + 1.4 * REMARK_PADDING };
  PwRect box = place_remark (self, views, cue->item, item, balloon, size);
  PwPaint paint = { .fill = pw_color_fade (pen->theme->tones[cue->tone], opacity) };
  gboolean above = box.y < item.y;
  double x = keep_within (pw_rect_centre (item).x, 4 * REMARK_TAIL, box.x, box.width);
  double y = above ? box.y + box.height - 0.5 : box.y + 0.5;
  PwPoint tail[] = { { x - REMARK_TAIL, y },
                     { x, y + (above ? REMARK_TAIL : -REMARK_TAIL) },
                     { x + REMARK_TAIL, y } };

  pw_scene_add_box (pen->scene, box, 8, &paint);
  pw_scene_add_polygon (pen->scene, tail, G_N_ELEMENTS (tail), &paint);
  pw_scene_add_text (pen->scene, text, pw_rect_centre (box), &style);
}

void
pw_stage_add_overlays (const PwStage *self, const PwView *views, double t, PwPoint size,
                       const PwPen *pen)
{
  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);

    if (cue->kind == PW_CUE_GATHER && is_running (cue, t))
      add_gathering (self, views, cue, t, size, pen);
    else if (cue->kind == PW_CUE_REMARK)
      add_remark (self, views, cue, t, size, pen);
  }
}
