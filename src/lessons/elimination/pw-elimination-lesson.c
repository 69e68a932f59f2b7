/* The engine's elimination is replayed once, and the diagram after each move is kept. The drawing
 * is the user's, spread out to make room for expressions on its edges. */
#include "pw-elimination-lesson.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-eliminate.h"
#include "pw-geometry.h"
#include "pw-gnfa.h"
#include "pw-lesson-private.h"
#include "pw-regex-print.h"
#include "pw-route.h"

#define ROOMY_EDGE 170.0  /* The drawing is scaled toward edges this long, */
#define MOST_SPREAD 1.8   /* but by no more than this, */
#define ROOMY_WIDTH 700.0 /* and to no more than this, which still fits on the stage. */
#define MOST_STEPS 500U
#define LONGEST_LABEL 26
#define LONGEST_IN_SENTENCE 60
#define LONGEST_RESULT 400

/* Times in seconds. */
#define TRAVEL_TIME 0.7
#define CHANGE_TIME 0.8

typedef enum {
  MOVE_PREPARE, /* Add the new start and end. */
  MOVE_BYPASS,
  MOVE_REMOVE,
  MOVE_FINISH,
} MoveKind;

typedef struct {
  MoveKind kind;
  guint32 state; /* The one being eliminated. */
  PwBypass bypass;
  gboolean is_first; /* Of that state's moves. */
  PwDiagram *after;
} Move;

typedef struct {
  PwLesson parent;
  PwDiagram *original;
  PwRegex *regex;    /* Holds the terms of the moves. */
  PwRegex *shortest; /* What pw_automaton_to_regex () gives. */
  GArray *moves;     /* Of Move: one a step. */
  GPtrArray *names;  /* Of the GNFA's states, */
  PwId *ids;         /* and their ids. */
  guint n_useless;
  PwRect extent;
} EliminationLesson;

static const Move *
move_at (const EliminationLesson *self, guint index)
{
  return &g_array_index (self->moves, Move, index);
}

static const char *
name_of (const EliminationLesson *self, guint32 state)
{
  return self->names->pdata[state];
}

static char *
print (const EliminationLesson *self, const PwTerm *term, guint max_length)
{
  return pw_term_print_short (term, self->parent.notation.lambda ? PW_PRINT_LAMBDA : 0, max_length);
}

static PwRef
state_ref (const EliminationLesson *self, guint32 state)
{
  return (PwRef){ 0, self->ids[state] };
}

static PwRef
edge_ref (const EliminationLesson *self, const PwDiagram *diagram, guint32 from, guint32 to)
{
  return (PwRef){ 0, pw_diagram_find_edge (diagram, self->ids[from], self->ids[to])->id };
}

static void
show_preparing (const EliminationLesson *self, PwStep *step)
{
  guint32 start = self->names->len - 2, end = start + 1;

  pw_step_set_heading (step, _ ("Getting ready"));
  /* Translators: two states, then ε or λ. */
  pw_step_say (
      step,
      _ ("Edges may now read whole expressions. A new start %s and a single new end %s are joined on by %s edges; every state between them will be eliminated."),
      name_of (self, start), name_of (self, end), pw_notation_empty_word (&self->parent.notation));
  if (self->n_useless > 0)
    pw_step_say (step,
                 ngettext ("%u state lies on no accepting path and simply goes.",
                           "%u states lie on no accepting path and simply go.", self->n_useless),
                 self->n_useless);
  pw_step_light (step, state_ref (self, start), PW_TONE_CLOSURE, 0, 0);
  pw_step_light (step, state_ref (self, end), PW_TONE_CLOSURE, 0, 0);
}

static void
say_bypass (const EliminationLesson *self, const Move *move, PwStep *step)
{
  const PwBypass *bypass = &move->bypass;
  const char *from = name_of (self, bypass->from), *via = name_of (self, move->state);
  const char *to = name_of (self, bypass->to);
  g_autofree char *in = print (self, bypass->in, LONGEST_IN_SENTENCE);
  g_autofree char *loop = print (self, bypass->loop, LONGEST_IN_SENTENCE);
  g_autofree char *out = print (self, bypass->out, LONGEST_IN_SENTENCE);
  g_autofree char *before = print (self, bypass->before, LONGEST_IN_SENTENCE);
  g_autofree char *after = print (self, bypass->after, LONGEST_IN_SENTENCE);

  if (move->is_first)
    pw_step_say (step, _ ("Before %s can go, each path through it needs an edge of its own."), via);
  if (bypass->loop->kind == PW_TERM_EMPTY_SET)
    /* Translators: three states, then two expressions. */
    pw_step_say (step, _ ("%s → %s → %s reads %s, then %s."), from, via, to, in, out);
  else
    /* Translators: three states, then three expressions. */
    pw_step_say (step, _ ("%s → %s → %s reads %s, then %s any number of times, then %s."), from,
                 via, to, in, loop, out);

  if (bypass->before->kind == PW_TERM_EMPTY_SET)
    pw_step_say (step, _ ("So the new edge reads %s."), after);
  else
    pw_step_say (step, _ ("Joined with the %s that is there already, the edge reads %s."), before,
                 after);
}

static void
show_bypass (const EliminationLesson *self, const Move *move, PwStep *step)
{
  const PwDiagram *before = step->panes[0].before;
  guint32 stops[] = { move->bypass.from, move->state, move->state, move->bypass.to };
  PwRef edge = edge_ref (self, move->after, move->bypass.from, move->bypass.to);
  double time = 0;

  say_bypass (self, move, step);
  /* Translators: in the key to a lesson's colours: a state that is being eliminated. */
  pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("the state that goes"));
  /* Translators: in the key to a lesson's colours: a path through a state. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("the path through it"));
  /* Translators: in the key to a lesson's colours: the edge that replaces a path. */
  pw_step_add_key (step, PW_TONE_GOOD, 0, _ ("the edge that replaces it"));
  pw_step_light (step, state_ref (self, move->state), PW_TONE_FOCUS, 0, 0);
  for (guint i = 0; i < 3; i++)
    if (i != 1 || move->bypass.loop->kind != PW_TERM_EMPTY_SET) {
      pw_step_travel (step, edge_ref (self, before, stops[i], stops[i + 1]), PW_TONE_MOVE, NULL,
                      time, time + TRAVEL_TIME);
      time += TRAVEL_TIME;
    }
  pw_step_add_cue (step, PW_CUE_CHANGE, edge, time, time + CHANGE_TIME);
  pw_step_light (step, edge, PW_TONE_GOOD, time, time);
  pw_step_set_seconds (step, time + CHANGE_TIME);
}

static void
show_result (const EliminationLesson *self, PwStep *step)
{
  const PwTerm *own = pw_regex_get_root (self->regex), *best = pw_regex_get_root (self->shortest);
  g_autofree char *text = print (self, own, LONGEST_RESULT);
  g_autofree char *shorter = print (self, best, LONGEST_RESULT);

  pw_step_set_heading (step, _ ("Result"));
  if (own->kind == PW_TERM_EMPTY_SET) {
    pw_step_say (step, _ ("No edge joins the start to the end, so the expression is ∅."));
    return;
  }
  pw_step_say (step, _ ("One edge is left, and it reads the whole language: %s"), text);
  if (best->size < own->size)
    pw_step_say (step, _ ("(An equivalent automaton gives the shorter %s.)"), shorter);
  pw_step_light (step,
                 edge_ref (self, step->panes[0].after, self->names->len - 2, self->names->len - 1),
                 PW_TONE_GOOD, 0, 0.3);
}

static void
build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const EliminationLesson *self = (const EliminationLesson *) lesson;
  const Move *move = move_at (self, index);
  PwPane *pane =
      pw_step_add_pane (step, _ ("Your automaton"),
                        index > 0 ? move_at (self, index - 1)->after : self->original, move->after);

  pane->extent = pw_rect_union (pane->extent, self->extent);
  step->milestone = move->kind == MOVE_PREPARE || move->kind == MOVE_REMOVE;
  if (move->kind == MOVE_BYPASS || move->kind == MOVE_REMOVE)
    pw_step_set_heading (step, _ ("Eliminating %s"), name_of (self, move->state));

  switch (move->kind) {
  case MOVE_PREPARE:
    show_preparing (self, step);
    break;
  case MOVE_BYPASS:
    show_bypass (self, move, step);
    break;
  case MOVE_REMOVE:
    pw_step_say (step, _ ("No word needs to pass through %s now, so it goes with its edges."),
                 name_of (self, move->state));
    pw_step_light (step, state_ref (self, move->state), PW_TONE_FOCUS, 0, 0);
    break;
  case MOVE_FINISH:
    show_result (self, step);
    break;
  }
}

/* The edges that eliminating the current state has made so far; in the last step, those of the last
 * state. */
static PwTable *
build_table (const PwLesson *lesson, guint index)
{
  const EliminationLesson *self = (const EliminationLesson *) lesson;
  guint first = CLAMP (index, 1, MAX (lesson->n_steps, 3) - 2), n_rows = 0;

  if (move_at (self, first)->kind == MOVE_FINISH)
    return NULL;
  while (!move_at (self, first)->is_first)
    first--;
  while (move_at (self, first + n_rows)->kind == MOVE_BYPASS)
    n_rows++;

  const char *via = name_of (self, move_at (self, first)->state);
  g_autofree char *title = g_strdup_printf (_ ("Paths through %s"), via);
  PwTable *table = pw_table_new (title, n_rows + 1, 2, 1);

  pw_table_set (table, 0, 0, _ ("Edge"));
  pw_table_set (table, 0, 1, _ ("Now reads"));
  for (guint row = 1, i = first; row <= n_rows; row++, i++) {
    const PwBypass *bypass = &move_at (self, i)->bypass;
    g_autofree char *ends =
        g_strdup_printf ("%s → %s", name_of (self, bypass->from), name_of (self, bypass->to));
    PwCell *cell = pw_table_cell (table, row, 1);

    pw_table_set (table, row, 0, ends)->step = cell->step = i;
    if (i > index)
      continue;
    cell->text = print (self, bypass->after, LONGEST_LABEL);
    if (g_str_has_suffix (cell->text, "…"))
      cell->detail = print (self, bypass->after, LONGEST_RESULT);
    cell->tone = i == index ? PW_TONE_GOOD : PW_TONE_NONE;
    cell->shown = i == index ? 0.8 : 0;
    pw_cell_add_ref (cell, edge_ref (self, move_at (self, i)->after, bypass->from, bypass->to));
  }
  return table;
}

static void
finalize (PwLesson *lesson)
{
  EliminationLesson *self = (EliminationLesson *) lesson;

  for (guint i = 0; i < self->moves->len; i++)
    pw_diagram_free (move_at (self, i)->after);
  g_array_unref (self->moves);
  g_ptr_array_unref (self->names);
  g_free (self->ids);
  pw_regex_free (self->regex);
  pw_regex_free (self->shortest);
  pw_diagram_free (self->original);
}

static void
add_move (EliminationLesson *self, Move move, const PwDiagram *diagram)
{
  move.after = pw_diagram_copy (diagram);
  self->extent = pw_rect_union (self->extent, pw_diagram_get_bounds (diagram));
  g_array_append_val (self->moves, move);
  self->parent.n_steps++;
}

/* Returns the edge. Its route is left to be chosen. */
static PwId
set_edge (const EliminationLesson *self, PwDiagram *diagram, PwArc arc)
{
  g_autofree char *text = print (self, arc.term, LONGEST_LABEL);
  const char *labels[] = { arc.term->kind == PW_TERM_EMPTY_WORD ? "" : text, NULL };
  PwId id = pw_diagram_add_transitions (diagram, self->ids[arc.from], self->ids[arc.to], labels);
  PwEdge edge = *pw_diagram_get_edge (diagram, id);

  edge.labels = labels;
  pw_diagram_put_edge (diagram, &edge);
  return id;
}

/* An edge that went round a state straightens once that state has gone. */
static void
route_afresh (PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    pw_diagram_set_route (diagram, pw_diagram_edge_at (diagram, i)->id, &(PwRoute){ 0 });
  pw_route_all (diagram);
}

/* Scales the drawing about its centre, and returns the box round the states' centres. */
static PwRect
spread (PwDiagram *diagram)
{
  PwRect bounds = pw_diagram_get_bounds (diagram);
  PwPoint centre = pw_rect_centre (bounds);
  double most = CLAMP (ROOMY_WIDTH / MAX (bounds.width, bounds.height), 1, MOST_SPREAD);
  PwRect box = { 0 };
  double scale = 1;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    double length = pw_point_distance (pw_diagram_get_state (diagram, edge->from)->position,
                                       pw_diagram_get_state (diagram, edge->to)->position);

    if (length > 0)
      scale = CLAMP (ROOMY_EDGE / length, scale, most);
  }
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    PwState state = *pw_diagram_state_at (diagram, i);

    state.position = pw_point_lerp (centre, state.position, scale);
    state.accepting = FALSE;
    pw_diagram_put_state (diagram, &state);
    box = pw_rect_union (box, pw_state_get_bounds (&state));
  }
  return box;
}

static PwId
add_terminal (EliminationLesson *self, PwDiagram *diagram, const char *wanted, PwPoint position)
{
  GString *name = g_string_new (wanted);

  while (g_ptr_array_find_with_equal_func (self->names, name->str, g_str_equal, NULL))
    g_string_append_c (name, '\'');

  PwId id = pw_diagram_add_state (diagram, name->str, position);

  self->ids[self->names->len] = id;
  g_ptr_array_add (self->names, g_string_free (name, FALSE));
  return id;
}

/* The mean y of the start states. */
static double
find_start_height (const PwDiagram *diagram)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);
  double sum = 0;

  for (guint i = 0; i < n_starts; i++)
    sum += pw_diagram_get_state (diagram, starts[i])->position.y;
  return sum / n_starts;
}

/* The GNFA, drawn. `order` holds the states that it keeps. */
static PwDiagram *
prepare (EliminationLesson *self, const PwGnfa *gnfa, const GArray *order)
{
  PwDiagram *diagram = pw_diagram_copy (self->original);
  guint n_states = pw_diagram_n_states (diagram);
  g_autoptr (GArray) arcs = pw_gnfa_get_arcs (gnfa);
  g_autofree guint8 *useful = g_new0 (guint8, n_states);
  PwRect box = spread (diagram);
  double start_y = find_start_height (diagram);

  self->ids = g_new (PwId, n_states + 2);
  self->n_useless = n_states - order->len;
  for (guint i = 0; i < order->len; i++)
    useful[g_array_index (order, guint32, i)] = TRUE;
  for (guint q = 0; q < n_states; q++) {
    self->ids[q] = pw_diagram_state_at (self->original, q)->id;
    g_ptr_array_add (self->names, g_strdup (pw_diagram_state_at (self->original, q)->name));
    if (!useful[q])
      pw_diagram_remove (diagram, &self->ids[q], 1);
  }

  PwPoint left = { box.x - ROOMY_EDGE / 2, start_y };
  PwPoint right = { box.x + box.width + ROOMY_EDGE / 2, pw_rect_centre (box).y };

  pw_diagram_set_start (diagram, add_terminal (self, diagram, "s", left));
  pw_diagram_set_accepting (diagram, add_terminal (self, diagram, "f", right), TRUE);
  for (guint i = 0; i < arcs->len; i++)
    set_edge (self, diagram, g_array_index (arcs, PwArc, i));
  route_afresh (diagram);
  return diagram;
}

static gboolean
refuse (GError **error)
{
  g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
               _ ("State elimination is shown step by step for up to %u states and %u steps."),
               PW_ELIMINATION_MAX_STATES, MOST_STEPS);
  return FALSE;
}

static gboolean
replay (EliminationLesson *self, const PwAutomaton *automaton, const GArray *order,
        const PwBudget *budget, GError **error)
{
  g_autoptr (PwGnfa) gnfa = pw_gnfa_new (automaton, self->regex, NULL);
  g_autoptr (PwDiagram) diagram = prepare (self, gnfa, order);

  add_move (self, (Move){ MOVE_PREPARE }, diagram);
  for (guint i = 0; i < order->len; i++) {
    guint32 state = g_array_index (order, guint32, i);
    g_autoptr (GArray) bypasses = g_array_new (FALSE, FALSE, sizeof (PwBypass));

    if (!pw_gnfa_eliminate (gnfa, state, bypasses, error))
      return FALSE;
    if (self->moves->len + bypasses->len > MOST_STEPS)
      return refuse (error);
    for (guint k = 0; k < bypasses->len; k++) {
      PwBypass bypass = g_array_index (bypasses, PwBypass, k);
      PwId edge = set_edge (self, diagram, (PwArc){ bypass.from, bypass.to, bypass.after });

      if (!pw_budget_report (budget, _ ("Eliminating states"), i, order->len, error))
        return FALSE;
      pw_route_near (diagram, &edge, 1);
      add_move (self, (Move){ MOVE_BYPASS, state, bypass, k == 0 }, diagram);
    }
    pw_diagram_remove (diagram, &self->ids[state], 1);
    route_afresh (diagram);
    add_move (self, (Move){ MOVE_REMOVE, state }, diagram);
  }
  add_move (self, (Move){ MOVE_FINISH }, diagram);
  return TRUE;
}

PwLesson *
pw_elimination_lesson_new (const PwDiagram *diagram, const PwNotation *notation,
                           const PwBudget *budget, GError **error)
{
  static const PwLessonClass elimination_class = {
    .build_step = build_step,
    .build_table = build_table,
    .finalize = finalize,
  };
  g_autoptr (PwDiagram) split = pw_diagram_split_labels (diagram, error);
  g_autoptr (PwAutomaton) automaton = split != NULL ? pw_diagram_compile (split, error) : NULL;

  if (automaton == NULL)
    return NULL;
  if (automaton->n_states > PW_ELIMINATION_MAX_STATES) {
    refuse (error);
    return NULL;
  }

  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (PwLesson) lesson = pw_lesson_alloc (sizeof (EliminationLesson), &elimination_class,
                                                 _ ("State Elimination"), notation);
  EliminationLesson *self = (EliminationLesson *) lesson;

  self->original = g_steal_pointer (&split);
  self->moves = g_array_new (FALSE, FALSE, sizeof (Move));
  self->names = g_ptr_array_new_with_free_func (g_free);
  self->regex = pw_eliminate_states (automaton, order, budget, error);
  self->shortest = self->regex != NULL ? pw_automaton_to_regex (automaton, budget, error) : NULL;
  if (self->shortest == NULL || !replay (self, automaton, order, budget, error))
    return NULL;
  return g_steal_pointer (&lesson);
}
