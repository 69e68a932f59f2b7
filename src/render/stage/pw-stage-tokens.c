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
#define REMARK_GRID 13 /* Places tried each way, when there is no room beside the item. */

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

    const PwAnimatedItem *animated = pw_pane_animation_find (&self->animations[pane], cue->item.id);
    double p = pw_progress (t, cue->start, cue->end);
    PwColor color = cue->tone != PW_TONE_NONE ? pen->theme->tones[cue->tone] : pen->theme->muted;

    if (animated != NULL && cue->kind == PW_CUE_TOKEN && animated->ends[0] != NULL) {
      PwEdgeShape shape = pw_animated_item_get_shape (animated, t);

      add_token (pen, pw_curve_point (&shape.curve, pw_ease (p, 0.04, 0.96)), radius,
                 pw_ease (p, 0, 0.12) * (1 - pw_ease (p, 0.9, 1)), color, cue->text);
    } else if (animated != NULL && cue->kind == PW_CUE_PERISH && animated->ends[0] == NULL) {
      PwState state = pw_animated_item_get_state (animated, t);
      PwPoint corner = { state.size.x / 2 - 3, state.size.y / 2 - 5 + 12 * pw_ease (p, 0.5, 1) };

      add_token (pen, pw_point_add (state.position, corner), 0.8 * radius, pw_ease (p, 0, 0.15),
                 pw_color_fade (color, 1 - pw_ease (p, 0.5, 1)), "×");
    } else if (animated != NULL && cue->kind == PW_CUE_PICK) {
      PwState state = pw_animated_item_get_state (animated, t);
      PwPoint corner = { state.size.x / 2 - 2, state.size.y / 2 - 4 };

      add_token (pen, pw_point_add (state.position, corner), 0.75 * radius, 1,
                 pen->theme->tones[PW_TONE_MOVE], NULL);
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
find_meeting_place (const PwStage *self, const PwPaneView *views, const PwCue *cue, PwPoint size)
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
add_meeting_tokens (const PwStage *self, const PwPaneView *views, const PwCue *cue, double t,
                    PwRect set, const PwPen *pen)
{
  double p = pw_progress (t, cue->start, cue->end);

  for (guint i = 0; cue->sources != NULL && i < cue->sources->len && p < GATHERED; i++) {
    PwRef source = g_array_index (cue->sources, PwRef, i);
    const PwAnimatedItem *animated =
        pw_pane_animation_find (&self->animations[source.pane], source.id);
    PwPoint from = pw_rect_centre (pw_stage_find_item (self, views, t, source));
    PwPoint to = { set.x + set.width * (i + 1) / (cue->sources->len + 1), set.y + set.height / 2 };

    if (animated == NULL)
      continue;

    g_autofree char *name =
        pw_figure_get_name (pw_animated_item_get_state (animated, t).name, pen->notation);

    add_token (pen, pw_point_lerp (from, to, pw_ease (p, 0.04, GATHERED - 0.06)), TOKEN_RADIUS + 1,
               pw_ease (p, 0, 0.08),
               pw_color_fade (pen->theme->tones[cue->tone],
                              1 - pw_progress (p, GATHERED - 0.07, GATHERED)),
               g_utf8_strlen (name, -1) <= 6 && cue->sources->len <= 24 ? name : NULL);
  }
}

static void
add_gathering (const PwStage *self, const PwPaneView *views, const PwCue *cue, double t,
               PwPoint size, const PwPen *pen)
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

/* A remark, laid out. */
typedef struct {
  char *text;
  PwRect box;
  guint n_hidden;
  double distance;
} Balloon;

/* Of PwRect: the states and labels that a balloon should leave in sight. */
static GArray *
find_obstacles (const PwStage *self, const PwPaneView *views)
{
  GArray *obstacles = g_array_new (FALSE, FALSE, sizeof (PwRect));

  for (guint pane = 0; pane < self->step->n_panes; pane++) {
    const GPtrArray *items[] = { self->animations[pane].states, self->animations[pane].edges };

    for (guint k = 0; k < G_N_ELEMENTS (items); k++)
      for (guint i = 0; i < items[k]->len; i++) {
        const PwAnimatedItem *animated = items[k]->pdata[i];
        PwRect rect = pw_stage_find_item (self, views, 1, (PwRef){ pane, animated->id });

        if (pw_rect_overlaps (rect, views[pane].area))
          g_array_append_val (obstacles, rect);
      }
  }
  return obstacles;
}

static PwPoint
find_nearest (PwRect box, PwPoint point)
{
  return (PwPoint){ CLAMP (point.x, box.x, box.x + box.width),
                    CLAMP (point.y, box.y, box.y + box.height) };
}

/* Tries above and below the item, centred or to either side, and then all over the frame. */
static Balloon
place_balloon (const char *text, double width, PwRect item, const GArray *obstacles, PwPoint size)
{
  PwTextStyle style = { REMARK_FONT_SIZE, .bold = TRUE };
  g_auto (GStrv) lines = pw_font_wrap (text, &style, MAX (MIN (width, size.x - 40), 60));
  Balloon best = { g_strjoinv ("\n", lines), .n_hidden = G_MAXUINT };
  PwPoint extent = { MAX (pw_font_measure (best.text, &style), style.size) + 2 * REMARK_PADDING,
                     g_strv_length (lines) * PW_LINE_HEIGHT * style.size + 1.4 * REMARK_PADDING };
  PwPoint middle = pw_rect_centre (item);
  PwPoint reach = { MAX (extent.x / 2 - 24, 0), (item.height + extent.y) / 2 + REMARK_TAIL + 5 };

  for (guint i = 0; i < 6 + REMARK_GRID * REMARK_GRID && (i > 6 || best.n_hidden > 0); i++) {
    static const PwPoint sides[] = {
      { 0, -1 }, { 0, 1 }, { 1, -1 }, { 1, 1 }, { -1, -1 }, { -1, 1 }
    };
    guint row = (i - 6) / REMARK_GRID, column = (i - 6) % REMARK_GRID;
    PwPoint centre =
        i < 6 ? (PwPoint){ middle.x + sides[i].x * reach.x, middle.y + sides[i].y * reach.y }
              : (PwPoint){ size.x * column / (REMARK_GRID - 1), size.y * row / (REMARK_GRID - 1) };
    PwRect box = pw_rect_around ((PwPoint){ keep_within (centre.x, extent.x, 4, size.x - 8),
                                            keep_within (centre.y, extent.y, 4, size.y - 8) },
                                 extent);
    double distance = pw_point_distance (middle, find_nearest (box, middle));
    guint n_hidden = 0;

    for (guint k = 0; k < obstacles->len && n_hidden <= best.n_hidden; k++)
      n_hidden += pw_rect_overlaps (box, g_array_index (obstacles, PwRect, k));
    if (n_hidden < best.n_hidden || (n_hidden == best.n_hidden && distance < best.distance))
      best = (Balloon){ best.text, box, n_hidden, distance };
  }
  return best;
}

/* Where nothing else fits and the step's sentence says the same, the balloon shows only "!". */
static Balloon
choose_balloon (const PwStage *self, const PwPaneView *views, const PwCue *cue, PwRect item,
                PwPoint size)
{
  static const double widths[] = { REMARK_WIDTH, 0.6 * REMARK_WIDTH, 2 * REMARK_WIDTH };
  g_autoptr (GArray) obstacles = find_obstacles (self, views);
  Balloon best = { .n_hidden = G_MAXUINT };

  for (guint i = 0; i < G_N_ELEMENTS (widths) && best.n_hidden > 0; i++) {
    Balloon next = place_balloon (cue->text, widths[i], item, obstacles, size);

    g_free (next.n_hidden < best.n_hidden ? best.text : next.text);
    if (next.n_hidden < best.n_hidden)
      best = next;
  }
  if (best.n_hidden == 0 || self->step->sentence == NULL ||
      strstr (self->step->sentence, cue->text) == NULL)
    return best;
  g_free (best.text);
  return place_balloon ("!", REMARK_WIDTH, item, obstacles, size);
}

static void
add_remark (const PwStage *self, const PwPaneView *views, const PwCue *cue, double t, PwPoint size,
            const PwPen *pen)
{
  double opacity = pw_ease (t, cue->start, cue->end);
  PwRect item = pw_stage_find_item (self, views, t, cue->item);
  PwTextStyle style = { REMARK_FONT_SIZE, pw_color_fade (pen->theme->background, opacity),
                        .bold = TRUE };

  if (opacity <= 0 || pw_rect_is_empty (item) || cue->text == NULL)
    return;

  Balloon balloon = choose_balloon (self, views, cue, item, size);
  PwPaint paint = { .fill = pw_color_fade (pen->theme->tones[cue->tone], opacity) };
  PwPoint root = find_nearest (pw_rect_grow (balloon.box, -REMARK_TAIL), pw_rect_centre (item));
  PwPoint tip = find_nearest (pw_rect_grow (item, 2), root);
  double length = MAX (pw_point_distance (root, tip), 1);

  /* A long tail is thin, so that it hides little. */
  double spread = (length > 4 * REMARK_TAIL ? 3 : REMARK_TAIL) / length;
  PwPoint across = { (tip.y - root.y) * spread, (root.x - tip.x) * spread };
  PwPoint tail[] = { pw_point_add (root, across), tip, pw_point_sub (root, across) };

  pw_scene_add_box (pen->scene, balloon.box, 8, &paint);
  pw_scene_add_polygon (pen->scene, tail, G_N_ELEMENTS (tail), &paint);
  pw_scene_add_text (pen->scene, balloon.text, pw_rect_centre (balloon.box), &style);
  g_free (balloon.text);
}

void
pw_stage_add_overlays (const PwStage *self, const PwPaneView *views, double t, PwPoint size,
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
