/* Drawing the states and edges of a pane as they are at one moment. */
#include "pw-stage-private.h"

#define DIMMED 0.22
#define FUSING                                                                                     \
  0.8 /* How far a merged state moves before it fades into the state that replaces it. */
#define DECORATION 40.0 /* How far a ring, a badge or a caption reaches from its item. */

#define LEGIBLE_ZOOM 0.62
#define ILLEGIBLE_ZOOM 0.45
#define MOST_ENLARGED 8

typedef struct {
  const PwPaneAnimation *animation;
  guint pane;
  const PwFrame *frame;
  PwRect viewport;
  const PwPen *pen;
} Painter;

/* A state on its way from one group to another; a cue is NULL for no group. */
typedef struct {
  const PwCue *from, *to;
  double progress;
} GroupChange;

typedef struct {
  const PwAnimatedItem *animated;
  PwEdgeShape shape;
  PwLook look;
} PlacedEdge;

static gboolean
in_view (const Painter *self, PwRect bounds)
{
  return pw_rect_is_empty (self->viewport) ||
         pw_rect_overlaps (self->viewport, pw_rect_grow (bounds, DECORATION));
}

static gboolean
is_pointed (const Painter *self, PwId id)
{
  const GArray *pointed = self->frame->pointed;

  for (guint i = 0; pointed != NULL && i < pointed->len; i++)
    if (g_array_index (pointed, PwRef, i).id == id &&
        g_array_index (pointed, PwRef, i).pane == self->pane)
      return TRUE;
  return FALSE;
}

static void
light (PwLook *look, const PwTheme *theme, PwTone tone, double progress)
{
  if (tone == PW_TONE_NONE) {
    pw_look_light (look, look->accent, look->lit * (1 - progress));
    return;
  }

  double lit = look->lit + (1 - look->lit) * progress;

  if (lit > 0)
    pw_look_light (look, pw_color_mix (look->accent, theme->tones[tone], progress / lit), lit);
}

static PwLook
get_look (const Painter *self, const PwAnimatedItem *animated, GroupChange *grouping)
{
  PwLook look = PW_LOOK_PLAIN;

  for (guint i = 0; animated->cues != NULL && i < animated->cues->len; i++) {
    const PwCue *cue = animated->cues->pdata[i];
    double progress = pw_ease (self->frame->t, cue->start, cue->end);

    if (progress <= 0)
      continue;
    if (cue->kind == PW_CUE_LIGHT)
      light (&look, self->pen->theme, cue->tone, progress);
    else if (cue->kind == PW_CUE_DIM)
      look.opacity = MIN (look.opacity, 1 - (1 - DIMMED) * progress);
    else if (grouping != NULL)
      *grouping = (GroupChange){ grouping->to, cue->number != 0 ? cue : NULL, progress };
  }
  if (is_pointed (self, animated->id)) {
    pw_look_light (&look, self->pen->theme->selection, 1);
    look.opacity = 1;
  }
  return look;
}

/* How much of a state is there, from 0 to 1. */
static double
get_presence (const PwAnimatedItem *state, double t)
{
  double change = pw_animated_item_get_change (state, t);

  if (state->into != NULL)
    return 1 - pw_progress (change, FUSING, 1);
  return state->state[0] == NULL ? change : state->state[1] == NULL ? 1 - change : 1;
}

static GArray *
place_edges (const Painter *self)
{
  GArray *placed =
      g_array_sized_new (FALSE, FALSE, sizeof (PlacedEdge), self->animation->edges->len);

  for (guint i = 0; i < self->animation->edges->len; i++) {
    const PwAnimatedItem *animated = self->animation->edges->pdata[i];
    PlacedEdge edge = { animated, pw_animated_item_get_shape (animated, self->frame->t) };
    double change = pw_animated_item_get_change (animated, self->frame->t);

    if (!in_view (self, pw_rect_union (pw_curve_bounds (&edge.shape.curve), edge.shape.label)))
      continue;
    edge.look = get_look (self, animated, NULL);
    if (animated->edge[1] == NULL)
      edge.look.opacity *= 1 - (animated->into != NULL ? pw_progress (change, 0.97, 1) : change);
    else if (animated->edge[0] == NULL && animated->fused)
      edge.look.opacity *= pw_progress (change, 0.97, 1);
    else if (animated->edge[0] == NULL)
      edge.look.drawn = change;
    g_array_append_val (placed, edge);
  }
  return placed;
}

static void
add_edges (const Painter *self, const GArray *edges, gboolean lit)
{
  for (guint i = 0; i < edges->len; i++) {
    const PlacedEdge *edge = &g_array_index (edges, PlacedEdge, i);

    if ((edge->look.lit > 0) == lit)
      pw_figure_add_edge (self->pen, &edge->shape.curve, &edge->look);
  }
}

/* A changed label fades out and in again, and a new edge gets its label once it is half drawn. */
static void
add_label (const Painter *self, const PlacedEdge *placed)
{
  const PwAnimatedItem *animated = placed->animated;
  double change = pw_animated_item_get_change (animated, self->frame->t);
  double turn = animated->fused || animated->into != NULL ? FUSING : 0.5;
  gboolean same = animated->edge[0] != NULL && animated->edge[1] != NULL &&
                  g_strv_equal (animated->edge[0]->labels, animated->edge[1]->labels);
  guint side = animated->edge[0] == NULL || (animated->edge[1] != NULL && change >= turn);
  PwRect box = animated->shape[side].label;
  PwLook look = placed->look;

  if (!same && side == 1)
    look.opacity *= pw_progress (change, turn, 1);
  else if (!same && (animated->edge[1] != NULL || animated->into != NULL))
    look.opacity *= 1 - pw_progress (change, turn - 0.3, turn);
  box = pw_rect_around (pw_rect_centre (placed->shape.label), (PwPoint){ box.width, box.height });
  pw_figure_add_label (self->pen, animated->edge[side]->labels, box, &look);
}

static void
add_start_arrows (const Painter *self)
{
  const PwPaneAnimation *animation = self->animation;
  double t = self->frame->t;
  gboolean follows = animation->start[0] != NULL && animation->start[1] != NULL &&
                     (animation->start[0] == animation->start[1] ||
                      animation->start[0]->into == animation->start[1]);

  for (guint side = 0; side < (follows ? 1 : 2); side++) {
    const PwAnimatedItem *state = animation->start[side];

    if (state == NULL)
      continue;

    double change = pw_animated_item_get_change (state, t);
    PwCurve arrow = animation->start_arrow[side];
    PwPoint shift =
        pw_point_sub (pw_animated_item_get_state (state, t).position, state->state[side]->position);
    PwLook look = PW_LOOK_PLAIN;

    for (guint i = 0; i < G_N_ELEMENTS (arrow.p); i++)
      arrow.p[i] = follows ? pw_point_lerp (arrow.p[i], animation->start_arrow[1].p[i], change)
                           : pw_point_add (arrow.p[i], shift);
    look.opacity = get_look (self, state, NULL).opacity;
    if (!follows)
      look.opacity *= side == 0 ? 1 - change : change;
    pw_figure_add_edge (self->pen, &arrow, &look);
  }
}

static PwColor
get_group_fill (const PwTheme *theme, const GroupChange *grouping)
{
  const PwCue *from = grouping->from, *to = grouping->to;

  if (from == NULL && to == NULL)
    return (PwColor){ 0 };

  PwColor first = pw_theme_tint (theme, pw_theme_group (theme, (from != NULL ? from : to)->number));
  PwColor last = pw_theme_tint (theme, pw_theme_group (theme, (to != NULL ? to : from)->number));

  first.alpha = from != NULL;
  last.alpha = to != NULL;
  return pw_color_mix (first, last, grouping->progress);
}

static void
add_group (const Painter *self, const PwState *state, const GroupChange *grouping, PwLook look)
{
  const PwCue *from = grouping->from, *to = grouping->to;
  gboolean stays = from != NULL && to != NULL && from->number == to->number;
  PwLook leaving = look;

  leaving.opacity *= 1 - grouping->progress;
  if (from != NULL && !stays && leaving.opacity > 0)
    pw_figure_add_group (self->pen, state, from->number, from->text, &leaving);
  if (!stays) {
    look.opacity *= grouping->progress;
    look.scale *= 1 + 0.5 * (1 - grouping->progress);
  }
  if (to != NULL)
    pw_figure_add_group (self->pen, state, to->number, to->text, &look);
}

static void
add_ring (const Painter *self, const PwState *state, double margin, PwPaint paint)
{
  if (self->pen->zoom > 0)
    paint.width = MAX (paint.width, 1.5 / self->pen->zoom);
  pw_scene_add_box (self->pen->scene, pw_rect_grow (pw_state_get_bounds (state), margin),
                    PW_STATE_RADIUS + margin, &paint);
}

static gboolean
looks_different (const PwState *a, const PwState *b)
{
  return a != NULL && b != NULL && a != b &&
         (a->accepting != b->accepting || !g_str_equal (a->name, b->name) ||
          g_strcmp0 (a->caption, b->caption) != 0);
}

static void
add_state (const Painter *self, const PwAnimatedItem *animated)
{
  const PwTheme *theme = self->pen->theme;
  double t = self->frame->t, presence = get_presence (animated, t);
  PwState state = pw_animated_item_get_state (animated, t);
  GroupChange grouping = { 0 };

  if (presence <= 0 || !in_view (self, pw_state_get_bounds (&state)))
    return;

  PwLook look = get_look (self, animated, &grouping);
  double renewed = looks_different (animated->state[0], animated->state[1])
                       ? pw_progress (pw_animated_item_get_change (animated, t), 0.55, 0.95)
                       : 0;

  look.opacity *= presence;
  look.fill = get_group_fill (theme, &grouping);
  if (animated->into == NULL)
    look.scale = 0.6 + 0.4 * presence;

  /* A patch behind the state, since a ring round it would make it seem to accept. */
  if (is_pointed (self, animated->id))
    pw_scene_add_box (self->pen->scene, pw_rect_grow (pw_state_get_bounds (&state), 9), 12,
                      &(PwPaint){ .fill = pw_color_fade (theme->selection, 0.3) });
  for (guint side = renewed >= 1; side <= (renewed > 0); side++) {
    PwState shown = side == 0 ? state : *animated->state[1];
    PwLook faded = look;

    shown.position = state.position;
    shown.size = state.size;
    faded.opacity *= side == 0 ? 1 : renewed;
    pw_figure_add_state (self->pen, &shown, &faded);
    faded.opacity *= side == 0 ? 1 - renewed : 1;
    pw_figure_add_caption (self->pen, &shown, &faded);
  }
  add_group (self, &state, &grouping, look);
  if (self->frame->cursor.id == animated->id && self->frame->cursor.pane == self->pane)
    add_ring (self, &state, 12, (PwPaint){ .stroke = theme->ink, .width = 2, .dash = 5, .gap = 5 });
}

/* From far away, the few states that are lit or pointed at are enlarged until their names can be
 * read. */
static void
enlarge_lit_states (const Painter *self)
{
  const PwAnimatedItem *lit[MOST_ENLARGED];
  guint n_lit = 0;
  Painter close = *self;
  PwPen pen = *self->pen;

  for (guint i = 0; i < self->animation->states->len; i++) {
    if (get_look (self, self->animation->states->pdata[i], NULL).lit <= 0)
      continue;
    if (n_lit == MOST_ENLARGED)
      return;
    lit[n_lit++] = self->animation->states->pdata[i];
  }

  close.pen = &pen;
  for (guint i = 0; i < n_lit; i++) {
    PwState state = pw_animated_item_get_state (lit[i], self->frame->t);
    double scale = 1 + (LEGIBLE_ZOOM / self->pen->zoom - 1) * get_look (self, lit[i], NULL).lit;

    pen.zoom = self->pen->zoom * scale;
    pw_scene_push (pen.scene, &(PwGroup){ pw_point_scale (state.position, 1 - scale), scale, 1 });
    add_state (&close, lit[i]);
    pw_scene_pop (pen.scene);
  }
}

void
pw_stage_add_diagram (const PwStage *stage, guint pane, const PwFrame *frame, PwRect viewport,
                      const PwPen *pen)
{
  Painter self = { &stage->animations[pane], pane, frame, viewport, pen };
  g_autoptr (GArray) edges = place_edges (&self);
  const PwDiagram *after = self.animation->pane->after;

  for (guint i = 0; i < pw_diagram_n_notes (after); i++)
    pw_figure_add_note (pen, pw_diagram_note_at (after, i), NULL);
  add_edges (&self, edges, FALSE);
  add_edges (&self, edges, TRUE);
  add_start_arrows (&self);

  /* A state that merges slides in under the one that stays. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < self.animation->states->len; i++) {
      const PwAnimatedItem *state = self.animation->states->pdata[i];

      if ((state->into == NULL) == pass)
        add_state (&self, state);
    }
  for (guint i = 0; i < edges->len && pw_pen_shows_text (pen); i++)
    if (in_view (&self, g_array_index (edges, PlacedEdge, i).shape.label))
      add_label (&self, &g_array_index (edges, PlacedEdge, i));
  if (pen->zoom > 0 && pen->zoom < ILLEGIBLE_ZOOM)
    enlarge_lit_states (&self);
  pw_stage_add_tokens (stage, pane, frame->t, pen);
}
