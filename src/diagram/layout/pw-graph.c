/* Three linear searches: breadth-first for depths, depth-first for a reverse postorder, and
 * backward in that order for the strongly connected components (Kosaraju). */

#include "pw-graph.h"

#include "pw-counting-sort.h"
#include "pw-geometry.h"

#define UNSEEN G_MAXUINT

static guint *
new_unseen (guint n)
{
  return memset (g_new (guint, n), 0xFF, n * sizeof (guint));
}

static PwAdjacency
group_by (const guint *keys, const guint *values, guint n_pairs, guint n)
{
  PwAdjacency self = { g_new0 (guint, n + 1), g_new0 (guint, n_pairs + 1) };

  for (guint i = 0; i < n_pairs; i++)
    pw_counting_sort_count (self.first, keys[i]);
  pw_counting_sort_sum (self.first, n);
  for (guint i = 0; i < n_pairs; i++)
    self.items[pw_counting_sort_place (self.first, keys[i])] = values[i];
  pw_counting_sort_finish (self.first, n);
  return self;
}

static void
read_edges (PwGraph *self)
{
  guint n_edges = pw_diagram_n_edges (self->diagram), n_pairs = 0;
  g_autofree guint *index =
      g_new0 (guint, pw_diagram_state_at (self->diagram, self->n - 1)->id + 1);
  g_autofree guint *from = g_new0 (guint, n_edges + 1);
  g_autofree guint *to = g_new0 (guint, n_edges + 1);

  for (guint v = 0; v < self->n; v++)
    index[pw_diagram_state_at (self->diagram, v)->id] = v;
  for (guint i = 0; i < n_edges; i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->diagram, i);

    from[n_pairs] = index[edge->from];
    to[n_pairs] = index[edge->to];
    n_pairs += edge->from != edge->to;
  }
  self->start = index[pw_diagram_get_start (self->diagram)];
  self->out = group_by (from, to, n_pairs, self->n);
  self->in = group_by (to, from, n_pairs, self->n);
}

static void
measure_room (PwGraph *self)
{
  for (guint v = 0; v < self->n; v++) {
    const PwState *state = pw_diagram_state_at (self->diagram, v);
    PwRect caption = pw_state_get_caption_bounds (state);

    self->room[v] = (PwPoint){ MAX (state->size.x, caption.width - PW_STATE_RADIUS),
                               state->size.y + 2 * caption.height };
  }
}

static void
meet_neighbours (PwGraph *self, const PwAdjacency *neighbours, guint v, guint depth, guint *n_met)
{
  for (guint i = neighbours->first[v]; i < neighbours->first[v + 1]; i++)
    if (self->depth[neighbours->items[i]] == UNSEEN) {
      self->depth[neighbours->items[i]] = depth;
      self->by_depth[(*n_met)++] = neighbours->items[i];
    }
}

/* Breadth-first search. When no new state can be reached, it follows edges backward. When that
 * finds none either, it starts on the next disconnected part, one level below the deepest state so
 * far. */
static void
find_depths (PwGraph *self)
{
  guint n_met = 0, forward = 0, backward = 0, spare = 0, deepest = 0;

  for (guint v = 0; v < self->n; v++)
    if (v == self->start ||
        pw_diagram_is_start (self->diagram, pw_diagram_state_at (self->diagram, v)->id)) {
      self->depth[v] = 0;
      self->by_depth[n_met++] = v;
    }
  while (n_met < self->n) {
    if (forward < n_met) {
      guint v = self->by_depth[forward++];

      deepest = MAX (deepest, self->depth[v]);
      meet_neighbours (self, &self->out, v, self->depth[v] + 1, &n_met);
    } else if (backward < n_met) {
      guint v = self->by_depth[backward++];

      meet_neighbours (self, &self->in, v, MAX (self->depth[v], 2) - 1, &n_met);
    } else {
      while (self->depth[spare] != UNSEEN)
        spare++;
      self->depth[spare] = deepest + 1;
      self->by_depth[n_met++] = spare;
    }
  }
}

/* Reverse postorder. */
static void
find_flow (PwGraph *self)
{
  g_autofree guint *next = new_unseen (self->n);
  g_autofree guint *stack = g_new (guint, self->n);
  guint n_left = self->n;

  for (guint i = 0; i < self->n; i++) {
    guint root = self->by_depth[i], height = 0;

    if (next[root] != UNSEEN)
      continue;
    next[root] = self->out.first[root];
    stack[height++] = root;
    while (height > 0) {
      guint v = stack[height - 1];

      if (next[v] == self->out.first[v + 1]) {
        self->by_flow[--n_left] = stack[--height];
        continue;
      }

      guint w = self->out.items[next[v]++];
      if (next[w] == UNSEEN) {
        next[w] = self->out.first[w];
        stack[height++] = w;
      }
    }
  }
}

static void
find_components (PwGraph *self)
{
  g_autofree guint *stack = g_new (guint, self->n);

  for (guint i = 0; i < self->n; i++) {
    guint root = self->by_flow[i], height = 0;

    if (self->component[root] != UNSEEN)
      continue;
    self->component[root] = i;
    stack[height++] = root;
    while (height > 0) {
      guint v = stack[--height];

      for (guint k = self->in.first[v]; k < self->in.first[v + 1]; k++)
        if (self->component[self->in.items[k]] == UNSEEN) {
          self->component[self->in.items[k]] = i;
          stack[height++] = self->in.items[k];
        }
    }
  }
}

PwGraph *
pw_graph_new (const PwDiagram *diagram)
{
  guint n = pw_diagram_n_states (diagram);
  PwGraph *self = g_new (PwGraph, 1);

  g_assert (n > 0);
  *self = (PwGraph){
    .diagram = diagram,
    .n = n,
    .room = g_new (PwPoint, n),
    .depth = new_unseen (n),
    .by_depth = g_new0 (guint, n),
    .by_flow = g_new0 (guint, n),
    .component = new_unseen (n),
  };
  read_edges (self);
  measure_room (self);
  find_depths (self);
  find_flow (self);
  find_components (self);
  return self;
}

void
pw_graph_free (PwGraph *self)
{
  g_free (self->out.first);
  g_free (self->out.items);
  g_free (self->in.first);
  g_free (self->in.items);
  g_free (self->room);
  g_free (self->depth);
  g_free (self->by_depth);
  g_free (self->by_flow);
  g_free (self->component);
  g_free (self);
}

gboolean
pw_graph_is_trap (const PwGraph *self, guint state)
{
  return self->out.first[state] == self->out.first[state + 1] &&
         self->in.first[state + 1] - self->in.first[state] > 1 &&
         !pw_diagram_state_at (self->diagram, state)->accepting;
}
