/* Builds the links of a grid layout and chooses their bends. The costs are in
 * pw-grid-layout-cost.c. */

#include "pw-grid-layout.h"

#include "pw-spacing.h"

/* Factors for the cost of a link's length; an ordinary link has 1. States joined both ways are kept
 * closer together, and links into a trap are stretched before others are. */
#define TWO_WAY_WEIGHT 1.6
#define TRAP_WEIGHT 0.45

/* Factors for the cost of a link that does not point right, which trades against its length. */
#define FLOW_WITHIN_CYCLE 1.4 /* It is on a cycle and leads away from the start. */
#define FLOW_ONE_WAY 2.0      /* It is on no cycle. */
#define FLOW_INTO_TRAP 0.1
#define FLOW_TWO_WAY_FACTOR 0.3 /* One of the two edges points left in any case. */

/* Other bends are tried only when a link costs this much more than its least possible cost. Higher
 * values save time and miss some better bends. */
#define LOOP_TOLERANCE 0.3
#define ARC_TOLERANCE 1.0
#define GUESS_TOLERANCE 3.0
#define GUESS_BLOCKED_REDUCTION 2.0 /* Taken off GUESS_TOLERANCE when a state is in the way. */

#define LONGEST_MAIN_PATH 7
#define LOOP_TIP 26.0        /* Pixels from the state's outline. */
#define LOOP_LABEL_ROOM 12.0 /* Pixels beyond the tip. */
#define RETURN_BEND 1.6      /* Of a bent two-way link, the second edge bends this much more. */

static const double HEIGHTS[PW_GRID_BENDS + 1] = { 0, 0.09, 0.18, 0.3 }; /* In chord lengths. */
static const PwPoint SIDES[PW_GRID_SIDES] = { { 0, -1 }, { 0, 1 }, { 1, 0 }, { -1, 0 } };

static double
weigh_flow (const PwGraph *graph, guint from, guint to)
{
  if (graph->component[from] == graph->component[to])
    return graph->depth[to] > graph->depth[from] ? FLOW_WITHIN_CYCLE : 0;
  if (pw_graph_is_trap (graph, to))
    return FLOW_INTO_TRAP;
  return pw_graph_is_start (graph, to) ? 0 : FLOW_ONE_WAY;
}

static void
find_links (PwGridLayout *self, gboolean loops)
{
  const PwGraph *graph = self->graph;

  for (guint i = 0; i < pw_diagram_n_edges (graph->diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (graph->diagram, i);
    guint a = pw_diagram_index_of (graph->diagram, edge->from);
    guint b = pw_diagram_index_of (graph->diagram, edge->to);
    if ((a == b) != loops)
      continue;

    gboolean is_two_way = a != b && pw_diagram_find_edge (graph->diagram, edge->to, edge->from);

    double weight = is_two_way ? TWO_WAY_WEIGHT : pw_graph_is_trap (graph, b) ? TRAP_WEIGHT : 1;

    if (!is_two_way ||
        (graph->depth[a] != graph->depth[b] ? graph->depth[a] < graph->depth[b] : a < b))
      self->links[self->n_links++] =
          (PwLink){ a, b, is_two_way, weight,
                    weigh_flow (graph, a, b) * (is_two_way ? FLOW_TWO_WAY_FACTOR : 1) };
  }
}

static void
index_links (PwGridLayout *self)
{
  guint n = 0;

  for (guint v = 0; v < self->graph->n; v++) {
    for (guint i = 0; i < self->n_links; i++)
      if (self->links[i].a == v || self->links[i].b == v)
        self->links_at.items[n++] = i;
    self->links_at.first[v + 1] = n;
  }
}

static void
find_chains (PwGridLayout *self)
{
  for (guint v = 0; v < self->graph->n; v++) {
    guint others[2] = { 0 }, n_others = 0;

    for (guint k = self->links_at.first[v]; k < self->links_at.first[v + 1]; k++) {
      const PwLink *link = &self->links[self->links_at.items[k]];

      if (link->a != link->b && !pw_graph_is_trap (self->graph, link->b))
        others[n_others++ % 2] = link->a == v ? link->b : link->a;
    }
    if (n_others == 2 && !pw_graph_is_start (self->graph, v))
      self->chains[self->n_chains++] = (PwTriple){ v, others[0], others[1] };
  }
}

static guint
degree (const PwAdjacency *edges, guint state)
{
  return edges->first[state + 1] - edges->first[state];
}

static void
find_forks (PwGridLayout *self, const PwAdjacency *onward, const PwAdjacency *back)
{
  for (guint v = 0; v < self->graph->n; v++) {
    const guint *next = &onward->items[onward->first[v]];

    if (degree (onward, v) == 2 && degree (back, next[0]) == 1 && degree (back, next[1]) == 1 &&
        MIN (degree (onward, next[0]), 1) == MIN (degree (onward, next[1]), 1))
      self->forks[self->n_forks++] = (PwTriple){ v, next[0], next[1] };
  }
}

/* The link by which the state is first reached, or NULL unless there is exactly one. */
static PwLink *
find_only_way_in (const PwGridLayout *self, guint state)
{
  PwLink *found = NULL;
  guint n_found = 0;

  for (guint k = self->links_at.first[state]; k < self->links_at.first[state + 1]; k++) {
    PwLink *link = &self->links[self->links_at.items[k]];

    if (link->b == state && self->graph->depth[link->a] + 1 == self->graph->depth[state]) {
      found = link;
      n_found++;
    }
  }
  return n_found == 1 ? found : NULL;
}

/* Marks the main path, that of the shortest accepted word, which textbooks draw along one row.
 * There is one only if it is unique and visits at least two thirds of the states. */
static void
find_main_path (PwGridLayout *self)
{
  const PwGraph *graph = self->graph;
  guint goal = graph->start, n_goals = 0;

  for (guint i = 1; i < graph->n; i++) {
    guint v = graph->by_depth[i];

    if (pw_diagram_state_at (graph->diagram, v)->accepting &&
        (n_goals == 0 || graph->depth[v] == graph->depth[goal])) {
      goal = v;
      n_goals++;
    }
  }
  if (n_goals != 1 || graph->depth[goal] < 2 || graph->depth[goal] > LONGEST_MAIN_PATH ||
      3 * (graph->depth[goal] + 1) < 2 * graph->n)
    return;

  PwLink *main_path[LONGEST_MAIN_PATH];
  guint length = 0;
  for (guint v = goal; !pw_graph_is_start (graph, v); v = main_path[length++]->a) {
    main_path[length] = find_only_way_in (self, v);
    if (main_path[length] == NULL)
      return;
  }
  while (length > 0)
    main_path[--length]->is_on_main_path = TRUE;
}

PwGridLayout *
pw_grid_layout_new (const PwGraph *graph)
{
  guint n_edges = pw_diagram_n_edges (graph->diagram);
  PwGridLayout *self = g_new (PwGridLayout, 1);

  *self = (PwGridLayout){
    .graph = graph,
    .half_step = pw_point_scale (pw_spacing_get_step (graph), 0.5),
    .cells = g_new0 (PwGridPoint, graph->n),
    .chains = g_new0 (PwTriple, graph->n),
    .forks = g_new0 (PwTriple, 2 * graph->n),
    .scratch = g_new0 (guint, graph->n + n_edges + 1),
    .links = g_new0 (PwLink, n_edges + 1),
    .links_at = { g_new0 (guint, graph->n + 1), g_new0 (guint, 2 * n_edges + 1) },
  };
  find_links (self, FALSE);
  find_links (self, TRUE);
  index_links (self);
  find_chains (self);
  find_forks (self, &graph->out, &graph->in);
  find_forks (self, &graph->in, &graph->out);
  find_main_path (self);
  return self;
}

void
pw_grid_layout_free (PwGridLayout *self)
{
  g_free (self->cells);
  g_free (self->links);
  g_free (self->chains);
  g_free (self->forks);
  g_free (self->scratch);
  g_free (self->links_at.first);
  g_free (self->links_at.items);
  g_free (self);
}

static double
relative_height (const PwLink *link)
{
  return link->bend < 0 ? -HEIGHTS[-link->bend] : HEIGHTS[link->bend];
}

/* A loop is approximated by a line segment that points away from its state. */
static void
trace_loop (const PwGridLayout *self, PwLink *link)
{
  PwPoint room = self->graph->room[link->a];

  link->along = link->leaving[0] = link->leaving[1] = SIDES[link->bend];
  link->length = (link->bend < 2 ? room.y : room.x) / 2 + LOOP_TIP + LOOP_LABEL_ROOM;
  link->height = 0;
  link->n_points = 2;
  link->points[0] = link->origin;
  link->points[1] = pw_point_add (link->origin, pw_point_scale (link->along, link->length));
}

static void
trace_arc (const PwGridLayout *self, PwLink *link)
{
  static const double stops[] = { 0, 0.16, 0.38, 0.62, 0.84, 1 };
  PwGridPoint a = self->cells[link->a], b = self->cells[link->b];
  PwPoint chord = { (b.x - a.x) * self->half_step.x, (b.y - a.y) * self->half_step.y };
  double slope = 4 * relative_height (link), cosine = 1 / sqrt (1 + slope * slope);

  link->length = sqrt (pw_point_dot (chord, chord));
  link->along = pw_point_scale (chord, 1 / link->length);
  link->height = relative_height (link) * link->length;

  PwPoint left = { link->along.y, -link->along.x };
  PwPoint ahead = pw_point_scale (link->along, cosine),
          aside = pw_point_scale (left, slope * cosine);
  link->leaving[0] = pw_point_add (aside, ahead);
  link->leaving[1] = pw_point_sub (aside, ahead);
  link->n_points = link->bend == 0 ? 2 : G_N_ELEMENTS (stops);
  for (guint i = 0; i < link->n_points; i++) {
    double t = link->bend == 0 ? i : stops[i], out = 4 * link->height * t * (1 - t);

    link->points[i] = (PwPoint){ link->origin.x + t * chord.x + out * left.x,
                                 link->origin.y + t * chord.y + out * left.y };
  }
}

void
pw_grid_layout_trace (const PwGridLayout *self, PwLink *link)
{
  PwGridPoint a = self->cells[link->a];

  link->origin = (PwPoint){ a.x * self->half_step.x, a.y * self->half_step.y };
  if (link->a == link->b)
    trace_loop (self, link);
  else
    trace_arc (self, link);

  link->low = link->high = link->origin;
  for (guint i = 1; i < link->n_points; i++) {
    PwPoint p = link->points[i];

    link->low = (PwPoint){ MIN (link->low.x, p.x), MIN (link->low.y, p.y) };
    link->high = (PwPoint){ MAX (link->high.x, p.x), MAX (link->high.y, p.y) };
  }
  /* Enlarge the box slightly, so that the boxes of links that share a state overlap despite
   * rounding. */
  link->high = pw_point_add (link->high, (PwPoint){ 0.5, 0.5 });
}

/* If the link costs less than `*bound` with this bend, updates `*bound` and `*best`. */
static void
try_bend (PwGridLayout *self, PwLink *link, int bend, int *best, double *bound)
{
  link->bend = bend;
  pw_grid_layout_trace (self, link);

  double cost = pw_grid_layout_link_cost (self, link, *bound);
  if (cost < *bound) {
    *bound = cost;
    *best = bend;
  }
}

static void
set_bend (const PwGridLayout *self, PwLink *link, int bend)
{
  if (link->bend != bend) {
    link->bend = bend;
    pw_grid_layout_trace (self, link);
  }
}

double
pw_grid_layout_choose_bend (PwGridLayout *self, PwLink *link, double bound)
{
  static const int arcs[] = { 0, 2, -2, 1, -1, 3, -3 };
  gboolean is_loop = link->a == link->b;
  double good_enough =
      pw_grid_layout_span_cost (self, link) + (is_loop ? LOOP_TOLERANCE : ARC_TOLERANCE);
  int best = 0;

  try_bend (self, link, 0, &best, &bound);
  for (guint i = 1; i < (is_loop ? PW_GRID_SIDES : G_N_ELEMENTS (arcs)) && bound > good_enough; i++)
    try_bend (self, link, is_loop ? (int) i : arcs[i], &best, &bound);
  set_bend (self, link, best);
  return bound;
}

double
pw_grid_layout_guess_bend (PwGridLayout *self, PwLink *link, double bound)
{
  if (link->a == link->b)
    return pw_grid_layout_choose_bend (self, link, bound);

  double good_enough = pw_grid_layout_span_cost (self, link) + GUESS_TOLERANCE;
  int previous = link->bend, best = 0;

  try_bend (self, link, 0, &best, &bound);
  if (bound > good_enough - GUESS_BLOCKED_REDUCTION && pw_grid_layout_is_blocked (self, link)) {
    try_bend (self, link, previous != 0 ? previous : 2, &best, &bound);
    if (bound > good_enough)
      try_bend (self, link, previous >= 0 ? -2 : 2, &best, &bound);
  } else if (bound > good_enough && previous != 0) {
    try_bend (self, link, previous, &best, &bound);
  }
  set_bend (self, link, best);
  return bound;
}

void
pw_grid_layout_load (PwGridLayout *self, const PwGridPoint *cells)
{
  memmove (self->cells, cells, self->graph->n * sizeof (PwGridPoint));
  for (guint i = 0; i < self->n_links; i++)
    self->links[i].is_detached = TRUE;
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < self->n_links; i++) {
      self->links[i].is_detached = TRUE;
      pw_grid_layout_choose_bend (self, &self->links[i], G_MAXDOUBLE);
      self->links[i].is_detached = FALSE;
    }
}

static void
suggest (PwDiagram *diagram, guint from, guint to, const PwRoute *route)
{
  const PwEdge *edge = pw_diagram_find_edge (diagram, pw_diagram_state_at (diagram, from)->id,
                                             pw_diagram_state_at (diagram, to)->id);

  pw_diagram_set_route (diagram, edge->id, route);
}

void
pw_grid_layout_suggest_routes (const PwGridLayout *self, PwDiagram *diagram)
{
  static const double angles[PW_GRID_SIDES] = { 0, G_PI, G_PI_2, -G_PI_2 };

  for (guint i = 0; i < self->n_links; i++) {
    const PwLink *link = &self->links[i];

    if (link->bend == 0)
      continue;
    if (link->a == link->b) {
      suggest (diagram, link->a, link->a,
               &(PwRoute){ PW_BEND_AUTO, .loop_angle = angles[link->bend] });
      continue;
    }

    double bend = 2 * relative_height (link);
    suggest (diagram, link->a, link->b, &(PwRoute){ PW_BEND_AUTO, { 0, bend } });
    if (link->is_two_way)
      suggest (diagram, link->b, link->a, &(PwRoute){ PW_BEND_AUTO, { 0, -RETURN_BEND * bend } });
  }
}
