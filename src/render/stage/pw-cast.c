/* The states and edges of a pane, matched up between how they are before and after a step, and
 * where each is in between. An edge's ends move in time with its states, so it stays attached. */
#include "pw-stage-private.h"

static void
free_actor (gpointer data)
{
  PwActor *actor = data;

  g_clear_pointer (&actor->cues, g_ptr_array_unref);
  g_free (actor);
}

static PwActor *
find (const PwCast *self, PwId id)
{
  return g_hash_table_lookup (self->by_id, GUINT_TO_POINTER (id));
}

const PwActor *
pw_cast_find (const PwCast *self, PwId id)
{
  return find (self, id);
}

static PwActor *
hire (PwCast *self, GPtrArray *actors, PwId id)
{
  PwActor *actor = find (self, id);

  if (actor == NULL) {
    actor = g_new0 (PwActor, 1);
    actor->id = id;
    actor->change = (PwSpan){ 0.1, 0.9 };
    g_ptr_array_add (actors, actor);
    g_hash_table_insert (self->by_id, GUINT_TO_POINTER (id), actor);
  }
  return actor;
}

static void
add_side (PwCast *self, const PwDiagram *diagram, guint side)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    hire (self, self->states, state->id)->state[side] = state;
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwActor *actor = hire (self, self->edges, edge->id);

    actor->edge[side] = edge;
    actor->shape[side] = pw_diagram_get_edge_shape (diagram, edge);
    if (actor->edge[!side] == NULL) {
      actor->shape[!side] = actor->shape[side];
      actor->ends[0] = find (self, edge->from);
      actor->ends[1] = find (self, edge->to);
    }
  }
  self->start[side] = find (self, pw_diagram_get_start (diagram));
  if (self->start[side] != NULL)
    self->start_arrow[side] = pw_diagram_get_start_arrow (diagram);
}

static void
set_change (PwActor *actor, const PwCue *cue)
{
  actor->change = (PwSpan){ cue->start, cue->end };
  actor->timed = TRUE;
}

static void
take_cue (PwCast *self, const PwCue *cue)
{
  PwActor *actor = find (self, cue->item.id);

  if (actor == NULL)
    return;
  if (cue->kind == PW_CUE_CHANGE || (cue->kind == PW_CUE_MERGE && !actor->timed))
    set_change (actor, cue);
  if (cue->kind == PW_CUE_LIGHT || cue->kind == PW_CUE_DIM || cue->kind == PW_CUE_GROUP) {
    if (actor->cues == NULL)
      actor->cues = g_ptr_array_new ();
    g_ptr_array_add (actor->cues, (gpointer) cue);
  }
  for (guint i = 0; cue->kind == PW_CUE_MERGE && cue->sources != NULL && i < cue->sources->len;
       i++) {
    PwActor *source = find (self, g_array_index (cue->sources, PwRef, i).id);

    if (source != NULL && source->state[1] == NULL && actor->state[1] != NULL) {
      source->into = actor;
      set_change (source, cue);
    }
  }
}

static PwId
get_final_id (const PwActor *state)
{
  return state->into != NULL ? state->into->id : state->id;
}

/* An edge that loses an end to a merge heads for the edge that takes its place. */
static void
fuse (PwCast *self, PwActor *edge)
{
  const PwActor *merging = edge->ends[0]->into != NULL ? edge->ends[0] : edge->ends[1];

  if (edge->edge[1] != NULL || merging->into == NULL)
    return;

  const PwEdge *heir = pw_diagram_find_edge (self->pane->after, get_final_id (edge->ends[0]),
                                             get_final_id (edge->ends[1]));

  edge->change = merging->change;
  if (heir != NULL) {
    PwActor *into = find (self, heir->id);

    edge->into = into;
    edge->shape[1] = into->shape[1];
    into->fused = TRUE;
    if (!into->timed)
      into->change = merging->change;
  }
}

void
pw_cast_init (PwCast *self, const PwStep *step, guint pane)
{
  *self = (PwCast){ &step->panes[pane], g_ptr_array_new_with_free_func (free_actor),
                    g_ptr_array_new_with_free_func (free_actor), g_hash_table_new (NULL, NULL) };
  add_side (self, self->pane->before, 0);
  add_side (self, self->pane->after, 1);
  for (guint i = 0; i < step->cues->len; i++)
    if (g_array_index (step->cues, PwCue, i).item.pane == pane)
      take_cue (self, &g_array_index (step->cues, PwCue, i));
  for (guint i = 0; i < self->edges->len; i++)
    fuse (self, self->edges->pdata[i]);
}

void
pw_cast_clear (PwCast *self)
{
  g_ptr_array_unref (self->states);
  g_ptr_array_unref (self->edges);
  g_hash_table_unref (self->by_id);
}

double
pw_actor_get_change (const PwActor *self, double t)
{
  return pw_ease (t, self->change.start, self->change.end);
}

static const PwState *
get_first (const PwActor *state)
{
  return state->state[state->state[0] == NULL];
}

static const PwState *
get_last (const PwActor *state)
{
  return state->into != NULL ? state->into->state[1] : state->state[state->state[1] != NULL];
}

PwState
pw_actor_get_state (const PwActor *self, double t)
{
  PwState state = *get_first (self);
  double change = pw_actor_get_change (self, t);

  state.position = pw_point_lerp (state.position, get_last (self)->position, change);
  state.size = pw_point_lerp (state.size, get_last (self)->size, change);
  return state;
}

static gboolean
moves (const PwActor *state)
{
  const PwState *first = get_first (state), *last = get_last (state);

  return first != last && (pw_point_distance (first->position, last->position) > 0 ||
                           pw_point_distance (first->size, last->size) > 0);
}

PwEdgeShape
pw_actor_get_shape (const PwActor *self, double t)
{
  gboolean lasts = self->edge[0] != NULL && (self->edge[1] != NULL || self->into != NULL);
  double change[2];
  PwPoint shift[2] = { 0 };
  PwEdgeShape shape;

  for (guint i = 0; i < 2; i++) {
    const PwActor *end = self->ends[i];
    const PwActor *pacer = moves (end) ? end : moves (self->ends[!i]) ? self->ends[!i] : self;

    change[i] = pw_actor_get_change (pacer, t);
    /* An edge that comes or goes has one shape, which its states drag along. */
    if (!lasts && pacer == end)
      shift[i] =
          pw_point_sub (pw_actor_get_state (end, t).position,
                        (self->edge[0] != NULL ? get_first (end) : get_last (end))->position);
  }
  for (guint i = 0; i < 4; i++) {
    PwPoint p = pw_point_lerp (self->shape[0].curve.p[i], self->shape[1].curve.p[i], change[i / 2]);

    shape.curve.p[i] = pw_point_add (p, pw_point_lerp (shift[0], shift[1], i / 3.0));
  }
  for (gsize i = 0; i < 2; i++)
    if (change[i] > 0 && change[i] < 1 && (moves (self->ends[0]) || moves (self->ends[1]))) {
      PwState state = pw_actor_get_state (self->ends[i], t);

      if (pw_state_distance (&state, shape.curve.p[3 * i]) < 0)
        shape.curve.p[3 * i] = pw_state_get_rim (&state, shape.curve.p[3 * i]);
    }
  shape.label =
      pw_rect_lerp (self->shape[0].label, self->shape[1].label, (change[0] + change[1]) / 2);
  shape.label.x += (shift[0].x + shift[1].x) / 2;
  shape.label.y += (shift[0].y + shift[1].y) / 2;
  return shape;
}
