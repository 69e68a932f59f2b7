/* Drawing the states and edges of a pane as they are at one moment. */
#include "pw-stage-private.h"

#define DIMMED 0.25
#define DECORATION 40.0 /* How far a region, a badge or a caption reaches from its item. */

typedef struct {
  const PwAnimatedItem *animated;
  PwEdgeShape shape;
  PwLook look;
} PlacedEdge;

gboolean
pw_pane_painter_sees (const PwPanePainter *self, PwRect bounds)
{
  return pw_rect_is_empty (self->viewport) ||
         pw_rect_overlaps (self->viewport, pw_rect_grow (bounds, DECORATION));
}

static gboolean
is_pointed (const PwPanePainter *self, const PwAnimatedItem *animated)
{
  return pw_refs_contain (self->frame->pointed, (PwRef){ self->pane, animated->id });
}

static PwLook
get_look (const PwPanePainter *self, const PwAnimatedItem *animated)
{
  PwLook look = PW_LOOK_PLAIN;

  for (guint i = 0; animated->cues != NULL && i < animated->cues->len; i++) {
    const PwCue *cue = animated->cues->pdata[i];
    double progress = pw_ease (self->frame->t, cue->start, cue->end);

    if (cue->kind == PW_CUE_LIGHT && progress > 0)
      pw_look_blend_tone (&look, self->pen->theme, cue->tone, progress);
    else if (cue->kind == PW_CUE_DIM)
      look.opacity = MIN (look.opacity, 1 - (1 - DIMMED) * progress);
  }
  if (is_pointed (self, animated)) {
    look.opacity = 1;
    if (look.lit == 0)
      look.accent = self->pen->theme->ink;
    look.lit = 1;
  }
  return look;
}

/* The symbols of an edge's label that are lit at this moment, or NULL for all. Free the array with
 * g_free (). */
static const char **
list_lit_symbols (const PwPanePainter *self, const PwAnimatedItem *edge)
{
  g_autofree const char **symbols =
      edge->cues != NULL ? g_new0 (const char *, edge->cues->len + 1) : NULL;
  guint n = 0;

  for (guint i = 0; symbols != NULL && i < edge->cues->len; i++) {
    const PwCue *cue = edge->cues->pdata[i];

    if (cue->kind != PW_CUE_LIGHT ||
        self->frame->t < (cue->tone == PW_TONE_NONE ? cue->end : cue->start))
      continue;
    if (cue->tone != PW_TONE_NONE && cue->text == NULL)
      return NULL;
    n = cue->tone != PW_TONE_NONE ? n + 1 : 0;
    symbols[n] = NULL;
    if (n > 0)
      symbols[n - 1] = cue->text;
  }
  return n > 0 ? g_steal_pointer (&symbols) : NULL;
}

static GArray *
place_edges (const PwPanePainter *self)
{
  GArray *placed =
      g_array_sized_new (FALSE, FALSE, sizeof (PlacedEdge), self->animation->edges->len);

  for (guint i = 0; i < self->animation->edges->len; i++) {
    const PwAnimatedItem *animated = self->animation->edges->pdata[i];
    PlacedEdge edge = { animated, pw_animated_item_get_shape (animated, self->frame->t) };
    double change = pw_animated_item_get_change (animated, self->frame->t);

    if (!pw_pane_painter_sees (
            self, pw_rect_union (pw_curve_bounds (&edge.shape.curve), edge.shape.label)))
      continue;
    edge.look = get_look (self, animated);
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
add_edges (const PwPanePainter *self, const GArray *edges, gboolean lit)
{
  for (guint i = 0; i < edges->len; i++) {
    const PlacedEdge *edge = &g_array_index (edges, PlacedEdge, i);

    if ((edge->look.lit > 0) == lit)
      pw_figure_add_edge (self->pen, &edge->shape.curve, &edge->look);
  }
}

/* A changed label fades out and in again, and a new edge gets its label once it is half drawn. */
static void
add_label (const PwPanePainter *self, const PlacedEdge *placed)
{
  const PwAnimatedItem *animated = placed->animated;
  double change = pw_animated_item_get_change (animated, self->frame->t);
  double turn = animated->fused || animated->into != NULL ? PW_MERGE_FADE : 0.5;
  gboolean same = animated->edge[0] != NULL && animated->edge[1] != NULL &&
                  g_strv_equal (animated->edge[0]->labels, animated->edge[1]->labels);
  guint side = animated->edge[0] == NULL || (animated->edge[1] != NULL && change >= turn);
  PwRect box = animated->shape[side].label;
  g_autofree const char **lit_symbols = list_lit_symbols (self, animated);
  PwLook look = placed->look;

  look.lit_symbols = lit_symbols;
  if (!same && side == 1)
    look.opacity *= pw_progress (change, turn, 1);
  else if (!same && (animated->edge[1] != NULL || animated->into != NULL))
    look.opacity *= 1 - pw_progress (change, turn - 0.3, turn);
  box = pw_rect_around (pw_rect_centre (placed->shape.label), (PwPoint){ box.width, box.height });
  pw_figure_add_label (self->pen, animated->edge[side]->labels, box, &look);
}

/* The arrow on the other side of the step that has the same state, or the state that it is merged
 * with; or NULL. */
static const PwStartArrow *
find_counterpart (const PwPaneAnimation *animation, const PwStartArrow *arrow, guint side)
{
  for (guint i = 0; i < animation->start_arrows[!side]->len; i++) {
    const PwStartArrow *other = &g_array_index (animation->start_arrows[!side], PwStartArrow, i);

    if (other->state == arrow->state ||
        (side == 0 ? arrow->state->into == other->state : other->state->into == arrow->state))
      return other;
  }
  return NULL;
}

/* An arrow moves to its counterpart. One that has none fades out, or in. */
static void
add_start_arrow (const PwPanePainter *self, const PwStartArrow *arrow, guint side)
{
  const PwStartArrow *other = find_counterpart (self->animation, arrow, side);
  const PwAnimatedItem *state = arrow->state;
  double t = self->frame->t, change = pw_animated_item_get_change (state, t);
  PwPoint shift =
      pw_point_sub (pw_animated_item_get_state (state, t).position, state->state[side]->position);
  PwCurve curve = arrow->curve;
  PwLook look = PW_LOOK_PLAIN;

  if (other != NULL && side == 1)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (curve.p); i++)
    curve.p[i] = other != NULL ? pw_point_lerp (curve.p[i], other->curve.p[i], change)
                               : pw_point_add (curve.p[i], shift);
  look.opacity = get_look (self, state).opacity;
  if (other == NULL)
    look.opacity *= side == 0 ? 1 - change : change;
  pw_figure_add_edge (self->pen, &curve, &look);
}

static void
add_start_arrows (const PwPanePainter *self)
{
  for (guint side = 0; side < 2; side++)
    for (guint i = 0; i < self->animation->start_arrows[side]->len; i++)
      add_start_arrow (self, &g_array_index (self->animation->start_arrows[side], PwStartArrow, i),
                       side);
}

static gboolean
looks_different (const PwState *a, const PwState *b)
{
  return a != NULL && b != NULL && a != b &&
         (a->accepting != b->accepting || !g_str_equal (a->name, b->name));
}

static void
add_state (const PwPanePainter *self, const PwAnimatedItem *animated)
{
  double t = self->frame->t, presence = pw_animated_item_get_presence (animated, t);
  PwState state = pw_animated_item_get_state (animated, t);

  if (presence <= 0 || !pw_pane_painter_sees (self, pw_state_get_bounds (&state)))
    return;

  PwLook look = get_look (self, animated);
  double renewed = looks_different (animated->state[0], animated->state[1])
                       ? pw_progress (pw_animated_item_get_change (animated, t), 0.55, 0.95)
                       : 0;

  look.opacity *= presence;
  if (animated->into == NULL)
    look.scale = 0.6 + 0.4 * presence;
  for (guint side = renewed >= 1; side <= (renewed > 0); side++) {
    PwState shown = side == 0 ? state : *animated->state[1];
    PwLook faded = look;

    shown.position = state.position;
    shown.size = state.size;
    faded.opacity *= side == 0 ? 1 : renewed;
    pw_figure_add_state (self->pen, &shown, &faded);
  }
  if (self->frame->cursor.id == animated->id && self->frame->cursor.pane == self->pane)
    pw_scene_add_box (self->pen->scene, pw_rect_grow (pw_state_get_bounds (&state), 9), 9,
                      &(PwPaint){ .stroke = self->pen->theme->ink,
                                  .width = pw_pen_at_least (self->pen, 2, 1.5) });
}

void
pw_stage_add_diagram (const PwPanePainter *self)
{
  g_autoptr (GArray) edges = place_edges (self);

  pw_stage_add_regions (self);
  pw_stage_add_squares (self);
  add_edges (self, edges, FALSE);
  add_edges (self, edges, TRUE);
  add_start_arrows (self);
  pw_stage_add_tokens (self);
  pw_stage_add_balloons (self);

  /* A state that merges slides in under the one that stays. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < self->animation->states->len; i++) {
      const PwAnimatedItem *state = self->animation->states->pdata[i];

      if ((state->into == NULL) == pass)
        add_state (self, state);
    }
  if (!pw_pen_shows_text (self->pen))
    return;
  pw_stage_add_badges (self);
  for (guint i = 0; i < edges->len; i++)
    if (pw_pane_painter_sees (self, g_array_index (edges, PlacedEdge, i).shape.label))
      add_label (self, &g_array_index (edges, PlacedEdge, i));
}
