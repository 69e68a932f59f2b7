/* A remark is a balloon whose tail points at its state. It goes only where neither it nor its tail
 * touches a state or a label. Where there is no such place it is left out, since the step's text
 * says the same and the state is lit. */

#include "pw-stage-private.h"

#include "pw-text.h"

#define FONT_SIZE 13.0 /* Pixels, as are the next four. */
#define PADDING 7.0
#define TAIL 10.0
#define TAIL_WIDTH 5.0
#define FARTHEST 46.0
#define N_DIRECTIONS 16

static const double widths[] = { 230, 150, 340 };

static PwPoint
find_nearest (PwRect box, PwPoint point)
{
  return (PwPoint){ CLAMP (point.x, box.x, box.x + box.width),
                    CLAMP (point.y, box.y, box.y + box.height) };
}

static gboolean
touches (PwRect obstacle, PwRect box, PwPoint root, PwPoint tip)
{
  for (guint i = 1; i < 6; i++)
    if (pw_rect_contains (pw_rect_grow (obstacle, 2), pw_point_lerp (tip, root, i / 6.0)))
      return TRUE;
  return pw_rect_overlaps (obstacle, box);
}

/* The number of edges that the balloon would lie on; G_MAXUINT if it would hide a state or a label.
 */
static guint
count_hidden (const PwPaneAnimation *animation, const PwState *state, PwRect box)
{
  PwPoint root = find_nearest (box, state->position), tip = pw_state_get_rim (state, root);
  guint n_edges = 0;

  if (pw_rect_overlaps (box, pw_state_get_bounds (state)))
    return G_MAXUINT;
  for (guint i = 0; i < animation->states->len; i++) {
    PwState other = pw_animated_item_get_state (animation->states->pdata[i], 1);

    if (other.id != state->id &&
        touches (pw_rect_grow (pw_state_get_bounds (&other), 8), box, root, tip))
      return G_MAXUINT;
  }
  for (guint i = 0; i < animation->edges->len; i++) {
    const PwEdgeShape *shape = &((const PwAnimatedItem *) animation->edges->pdata[i])->shape[1];
    gboolean crosses = FALSE;

    if (touches (shape->label, box, root, tip))
      return G_MAXUINT;
    for (guint k = 0; k <= 8; k++)
      crosses |= pw_rect_contains (box, pw_curve_point (&shape->curve, k / 8.0));
    n_edges += crosses;
  }
  return n_edges;
}

/* Tries `text` at one width all round the state, and keeps it if it hides fewer than `*least`
 * edges. */
static void
try_width (PwBalloon *best, guint *least, const PwStagePane *pane, const PwState *state,
           PwRect viewport, double width)
{
  double unit = best->font_size / FONT_SIZE;
  PwTextStyle style = { best->font_size, .bold = TRUE };
  g_auto (GStrv) lines = pw_font_wrap (best->cue->text, &style, width * unit);
  g_autofree char *text = g_strjoinv ("\n", lines);
  PwPoint size = { pw_font_measure (text, &style) + 2 * PADDING * unit,
                   g_strv_length (lines) * PW_LINE_HEIGHT * style.size + PADDING * unit };

  for (guint i = 0; i<2 * N_DIRECTIONS && * least> 0; i++) {
    double angle = 2 * G_PI * (i % N_DIRECTIONS) / N_DIRECTIONS,
           gap = (i < N_DIRECTIONS ? TAIL : FARTHEST) * unit;
    PwPoint toward = { CLAMP (1.5 * sin (angle), -1, 1), CLAMP (-1.5 * cos (angle), -1, 1) };
    PwRect box = pw_rect_around (
        (PwPoint){ state->position.x + toward.x * ((state->size.x + size.x) / 2 + gap),
                   state->position.y + toward.y * ((state->size.y + size.y) / 2 + gap) },
        size);
    gboolean is_inside =
        pw_rect_contains (viewport, (PwPoint){ box.x, box.y }) &&
        pw_rect_contains (viewport, (PwPoint){ box.x + box.width, box.y + box.height });
    guint n_hidden = is_inside ? count_hidden (&pane->animation, state, box) : G_MAXUINT;

    if (n_hidden < *least) {
      *least = n_hidden;
      best->box = box;
      g_free (best->text);
      best->text = g_strdup (text);
    }
  }
}

static void
clear_balloon (gpointer data)
{
  g_free (((PwBalloon *) data)->text);
}

GArray *
pw_stage_place_balloons (const PwStage *self)
{
  GArray *balloons = g_array_new (FALSE, FALSE, sizeof (PwBalloon));

  g_array_set_clear_func (balloons, clear_balloon);
  for (guint i = 0; i < self->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->step->cues, PwCue, i);
    const PwStagePane *pane = &self->panes[cue->item.pane];
    const PwAnimatedItem *item =
        cue->kind == PW_CUE_REMARK ? pw_pane_animation_find (&pane->animation, cue->item.id) : NULL;

    if (item == NULL || item->state[1] == NULL || cue->text == NULL)
      continue;

    PwPaneView view = pw_stage_get_view (self, cue->item.pane, 1);
    PwBalloon balloon = { cue, .font_size = FONT_SIZE / view.scale };
    guint least = 2; /* It may lie on one edge, but not on more. */

    for (guint k = 0; k < G_N_ELEMENTS (widths); k++)
      try_width (&balloon, &least, pane, item->state[1],
                 pw_pane_view_unmap (&view, pw_pane_get_room (view.area)), widths[k]);
    if (balloon.text != NULL)
      g_array_append_val (balloons, balloon);
  }
  return balloons;
}

static void
add_balloon (const PwPanePainter *self, const PwBalloon *balloon)
{
  const PwTheme *theme = self->pen->theme;
  const PwState *state = pw_pane_animation_find (self->animation, balloon->cue->item.id)->state[1];
  double opacity = pw_ease (self->frame->t, balloon->cue->start, balloon->cue->end),
         unit = balloon->font_size / FONT_SIZE;
  PwPaint paint = { .fill = pw_color_fade (theme->tones[balloon->cue->tone], opacity) };
  PwPoint root = find_nearest (pw_rect_grow (balloon->box, -PADDING * unit), state->position);
  PwPoint tip = pw_state_get_rim (state, root);
  double spread = TAIL_WIDTH * unit / MAX (pw_point_distance (root, tip), 1);
  PwPoint across = { (tip.y - root.y) * spread, (root.x - tip.x) * spread };
  PwPoint tail[] = { pw_point_add (root, across), tip, pw_point_sub (root, across) };

  pw_scene_add_box (self->pen->scene, balloon->box, PADDING * unit, &paint);
  pw_scene_add_polygon (self->pen->scene, tail, G_N_ELEMENTS (tail), &paint);
  pw_scene_add_text (self->pen->scene, balloon->text, pw_rect_centre (balloon->box),
                     &(PwTextStyle){ balloon->font_size, pw_color_fade (theme->background, opacity),
                                     .bold = TRUE });
}

void
pw_stage_add_balloons (const PwPanePainter *self)
{
  for (guint i = 0; self->balloons != NULL && i < self->balloons->len; i++) {
    const PwBalloon *balloon = &g_array_index (self->balloons, PwBalloon, i);

    /* It is left out while the camera or the user has zoomed out from where it was placed. */
    if (balloon->cue->item.pane == self->pane &&
        balloon->font_size * self->pen->zoom >= PW_SMALLEST_TEXT)
      add_balloon (self, balloon);
  }
}
