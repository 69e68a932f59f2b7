/* The states and edges of a pane, matched up between how they are before and after a step, and
 * where each is in between. An edge's ends move in time with its states, so it stays attached. */
#include "pw-stage-private.h"

static void
free_item (gpointer data)
{
  PwAnimatedItem *animated = data;

  g_clear_pointer (&animated->cues, g_ptr_array_unref);
  g_free (animated);
}

static PwAnimatedItem *
find (const PwPaneAnimation *self, PwId id)
{
  return g_hash_table_lookup (self->by_id, GUINT_TO_POINTER (id));
}

const PwAnimatedItem *
pw_pane_animation_find (const PwPaneAnimation *self, PwId id)
{
  return find (self, id);
}

static PwAnimatedItem *
find_or_add (PwPaneAnimation *self, GPtrArray *items, PwId id)
{
  PwAnimatedItem *animated = find (self, id);

  if (animated == NULL) {
    animated = g_new0 (PwAnimatedItem, 1);
    animated->id = id;
    animated->change = self->usual;
    g_ptr_array_add (items, animated);
    g_hash_table_insert (self->by_id, GUINT_TO_POINTER (id), animated);
  }
  return animated;
}

static GArray *
list_start_arrows (PwPaneAnimation *self, const PwDiagram *diagram)
{
  GArray *arrows = g_array_new (FALSE, FALSE, sizeof (PwStartArrow));
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 0; i < n_starts; i++) {
    PwStartArrow arrow = { find (self, starts[i]),
                           pw_diagram_get_start_arrow (diagram, starts[i]) };

    g_array_append_val (arrows, arrow);
  }
  return arrows;
}

static void
add_side (PwPaneAnimation *self, const PwDiagram *diagram, guint side)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    find_or_add (self, self->states, state->id)->state[side] = state;
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwAnimatedItem *animated = find_or_add (self, self->edges, edge->id);

    animated->edge[side] = edge;
    animated->shape[side] = pw_diagram_get_edge_shape (diagram, edge);
    if (animated->edge[!side] == NULL) {
      animated->shape[!side] = animated->shape[side];
      animated->ends[0] = find (self, edge->from);
      animated->ends[1] = find (self, edge->to);
    }
  }
  self->start_arrows[side] = list_start_arrows (self, diagram);
}

static void
set_change (PwAnimatedItem *animated, const PwCue *cue)
{
  animated->change = (PwInterval){ cue->start, cue->end };
  animated->timed = TRUE;
}

static void
take_cue (PwPaneAnimation *self, const PwCue *cue)
{
  PwAnimatedItem *animated = find (self, cue->item.id);

  if (animated == NULL)
    return;
  if (cue->kind == PW_CUE_CHANGE || (cue->kind == PW_CUE_MERGE && !animated->timed))
    set_change (animated, cue);
  if (cue->kind == PW_CUE_LIGHT || cue->kind == PW_CUE_DIM || cue->kind == PW_CUE_GROUP) {
    if (animated->cues == NULL)
      animated->cues = g_ptr_array_new ();
    g_ptr_array_add (animated->cues, (gpointer) cue);
  }
  for (guint i = 0; cue->kind == PW_CUE_MERGE && cue->sources != NULL && i < cue->sources->len;
       i++) {
    PwAnimatedItem *source = find (self, g_array_index (cue->sources, PwRef, i).id);

    if (source != NULL && source->state[1] == NULL && animated->state[1] != NULL) {
      source->into = animated;
      set_change (source, cue);
    }
  }
}

static PwId
get_final_id (const PwAnimatedItem *state)
{
  return state->into != NULL ? state->into->id : state->id;
}

/* When one of an edge's states is merged, the edge moves toward the edge that replaces it. */
static void
fuse (PwPaneAnimation *self, PwAnimatedItem *edge)
{
  const PwAnimatedItem *merging = edge->ends[0]->into != NULL ? edge->ends[0] : edge->ends[1];

  if (edge->edge[1] != NULL || merging->into == NULL)
    return;

  const PwEdge *replacement = pw_diagram_find_edge (self->after, get_final_id (edge->ends[0]),
                                                    get_final_id (edge->ends[1]));

  edge->change = merging->change;
  if (replacement != NULL) {
    PwAnimatedItem *into = find (self, replacement->id);

    edge->into = into;
    edge->shape[1] = into->shape[1];
    into->fused = TRUE;
    if (!into->timed)
      into->change = merging->change;
  }
}

void
pw_pane_animation_init (PwPaneAnimation *self, const PwStep *step, guint pane, PwDiagram *before,
                        PwDiagram *after, PwInterval usual)
{
  *self = (PwPaneAnimation){ before,
                             after,
                             g_ptr_array_new_with_free_func (free_item),
                             g_ptr_array_new_with_free_func (free_item),
                             g_hash_table_new (NULL, NULL),
                             .usual = usual };
  add_side (self, self->before, 0);
  add_side (self, self->after, 1);
  for (guint i = 0; i < step->cues->len; i++)
    if (g_array_index (step->cues, PwCue, i).item.pane == pane)
      take_cue (self, &g_array_index (step->cues, PwCue, i));
  for (guint i = 0; i < self->edges->len; i++)
    fuse (self, self->edges->pdata[i]);
  pw_pane_animation_link_regions (self);
  pw_pane_animation_place_badges (self, step, pane);
}

void
pw_pane_animation_clear (PwPaneAnimation *self)
{
  g_ptr_array_unref (self->states);
  g_ptr_array_unref (self->edges);
  g_hash_table_unref (self->by_id);
  g_array_unref (self->start_arrows[0]);
  g_array_unref (self->start_arrows[1]);
  g_array_unref (self->links);
  pw_diagram_free (self->before);
  pw_diagram_free (self->after);
}

double
pw_animated_item_get_change (const PwAnimatedItem *self, double t)
{
  return pw_ease (t, self->change.start, self->change.end);
}

double
pw_animated_item_get_presence (const PwAnimatedItem *self, double t)
{
  double change = pw_animated_item_get_change (self, t);

  if (self->into != NULL)
    return 1 - pw_progress (change, PW_MERGE_FADE, 1);
  return self->state[0] == NULL ? change : self->state[1] == NULL ? 1 - change : 1;
}

static const PwState *
get_first (const PwAnimatedItem *state)
{
  return state->state[state->state[0] == NULL];
}

static const PwState *
get_last (const PwAnimatedItem *state)
{
  return state->into != NULL ? state->into->state[1] : state->state[state->state[1] != NULL];
}

PwState
pw_animated_item_get_state (const PwAnimatedItem *self, double t)
{
  PwState state = *get_first (self);
  double change = pw_animated_item_get_change (self, t);

  state.position = pw_point_lerp (state.position, get_last (self)->position, change);
  state.size = pw_point_lerp (state.size, get_last (self)->size, change);
  return state;
}

static gboolean
moves (const PwAnimatedItem *state)
{
  const PwState *first = get_first (state), *last = get_last (state);

  return first != last && (pw_point_distance (first->position, last->position) > 0 ||
                           pw_point_distance (first->size, last->size) > 0);
}

PwEdgeShape
pw_animated_item_get_shape (const PwAnimatedItem *self, double t)
{
  gboolean lasts = self->edge[0] != NULL && (self->edge[1] != NULL || self->into != NULL);
  double change[2];
  PwPoint shift[2] = { 0 };
  PwEdgeShape shape;

  for (guint i = 0; i < 2; i++) {
    const PwAnimatedItem *end = self->ends[i];
    const PwAnimatedItem *timing = moves (end)              ? end
                                   : moves (self->ends[!i]) ? self->ends[!i]
                                                            : self;

    change[i] = pw_animated_item_get_change (timing, t);
    /* An edge that comes or goes has one shape, which is shifted as its states move. */
    if (!lasts && timing == end)
      shift[i] =
          pw_point_sub (pw_animated_item_get_state (end, t).position,
                        (self->edge[0] != NULL ? get_first (end) : get_last (end))->position);
  }
  for (guint i = 0; i < 4; i++) {
    PwPoint p = pw_point_lerp (self->shape[0].curve.p[i], self->shape[1].curve.p[i], change[i / 2]);

    shape.curve.p[i] = pw_point_add (p, pw_point_lerp (shift[0], shift[1], i / 3.0));
  }
  for (gsize i = 0; i < 2; i++)
    if (change[i] > 0 && change[i] < 1 && (moves (self->ends[0]) || moves (self->ends[1]))) {
      PwState state = pw_animated_item_get_state (self->ends[i], t);

      if (pw_state_distance (&state, shape.curve.p[3 * i]) < 0)
        shape.curve.p[3 * i] = pw_state_get_rim (&state, shape.curve.p[3 * i]);
    }
  shape.label =
      pw_rect_lerp (self->shape[0].label, self->shape[1].label, (change[0] + change[1]) / 2);
  shape.label.x += (shift[0].x + shift[1].x) / 2;
  shape.label.y += (shift[0].y + shift[1].y) / 2;
  return shape;
}
