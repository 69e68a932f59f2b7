/* Fragments appear where they will stay, with one exception: the second operand of a concatenation
 * is built a little to the right, starting from a duplicate of the state that it will share with
 * the first, and then slides into place. Each step's diagram is a part of one that holds every
 * state and every duplicate. */
#include "pw-thompson-lesson.h"

#include <glib/gi18n.h>

#include "pw-geometry.h"
#include "pw-lesson-private.h"
#include "pw-regex-drawing.h"
#include "pw-regex-print.h"
#include "pw-thompson.h"

#define JOINT_GAP 70.0
#define LONGEST_TEXT 40

/* Times in seconds. */
#define APPEAR_TIME 0.5
#define EDGE_TIME 0.45
#define SLIDE_TIME 1.2

typedef struct {
  char *text;
  guint parent;   /* PW_NO_FRAGMENT for the whole. */
  guint joint;    /* The concatenation that shares this fragment's start, or PW_NO_FRAGMENT. */
  PwId duplicate; /* Of a concatenation. */
} Part;

typedef struct {
  PwLesson parent;
  GArray *fragments; /* The children of their terms are gone; `parts` has their text. */
  Part *parts;
  GArray *links; /* Of Link, by fragment. */
  PwDiagram *everything;
  PwRect extent;
} ThompsonLesson;

/* An edge, and the fragment that adds it. */
typedef struct {
  guint fragment;
  guint32 from, to;
} Link;

static const PwFragment *
fragment_at (const ThompsonLesson *self, guint index)
{
  return &g_array_index (self->fragments, PwFragment, index);
}

static PwId
state_id (const ThompsonLesson *self, guint32 state)
{
  return pw_diagram_state_at (self->everything, state)->id;
}

/* In all that follows, `n_built` fragments have been built. */
static PwId
start_id (const ThompsonLesson *self, guint index, guint n_built)
{
  guint joint = self->parts[index].joint;

  if (joint != PW_NO_FRAGMENT && joint >= n_built)
    return self->parts[joint].duplicate;
  return state_id (self, fragment_at (self, index)->start);
}

static PwId
link_id (const ThompsonLesson *self, const Link *link, guint n_built)
{
  PwId from = link->from == fragment_at (self, link->fragment)->start
                  ? start_id (self, link->fragment, n_built)
                  : state_id (self, link->from);

  return pw_diagram_find_edge (self->everything, from, state_id (self, link->to))->id;
}

static double
get_shift (const ThompsonLesson *self, guint index, guint n_built)
{
  double shift = 0;

  for (guint up; (up = self->parts[index].parent) != PW_NO_FRAGMENT; index = up)
    if (up >= n_built && self->parts[up].duplicate != PW_NO_ID &&
        fragment_at (self, up)->right == index)
      shift += JOINT_GAP;
  return shift;
}

static void
copy_state (const ThompsonLesson *self, PwId id, double shift, gboolean accepting, PwDiagram *to)
{
  PwState state = *pw_diagram_get_state (self->everything, id);

  state.position.x += shift;
  state.accepting = accepting;
  pw_diagram_put_state (to, &state);
}

/* A fragment that is not yet part of a larger one accepts at its end, as an NFA of its own. */
static PwDiagram *
draw (const ThompsonLesson *self, guint n_built)
{
  PwDiagram *diagram = pw_diagram_new ();

  for (guint i = 0; i < n_built; i++) {
    double shift = get_shift (self, i, n_built);

    copy_state (self, start_id (self, i, n_built), shift, FALSE, diagram);
    copy_state (self, state_id (self, fragment_at (self, i)->end), shift,
                self->parts[i].parent >= n_built, diagram);
  }
  for (guint i = 0; i < self->links->len; i++) {
    const Link *link = &g_array_index (self->links, Link, i);

    if (link->fragment < n_built)
      pw_diagram_put_edge (diagram,
                           pw_diagram_get_edge (self->everything, link_id (self, link, n_built)));
  }
  if (n_built == self->fragments->len)
    pw_diagram_set_start (diagram, state_id (self, 0));
  return diagram;
}

static const char *
name_of (const ThompsonLesson *self, PwId id)
{
  return pw_diagram_get_state (self->everything, id)->name;
}

static const char *
describe_rule (PwTermKind kind)
{
  static const char *const rules[] = {
    [PW_TERM_EMPTY_SET] = N_ ("Empty set"), [PW_TERM_EMPTY_WORD] = N_ ("Empty word"),
    [PW_TERM_SYMBOL] = N_ ("Symbol"),       [PW_TERM_CLASS] = N_ ("Class of symbols"),
    [PW_TERM_UNION] = N_ ("Union"),         [PW_TERM_CONCAT] = N_ ("Concatenation"),
    [PW_TERM_STAR] = N_ ("Star"),           [PW_TERM_PLUS] = N_ ("One or more"),
    [PW_TERM_OPTION] = N_ ("Option"),
  };

  return _ (rules[kind]);
}

static void
narrate (const ThompsonLesson *self, guint index, PwStep *step)
{
  const PwFragment *fragment = fragment_at (self, index);
  const char *text = self->parts[index].text;
  const char *empty = pw_notation_empty_word (&self->parent.notation);
  const char *start = name_of (self, start_id (self, index, index + 1));
  const char *end = name_of (self, state_id (self, fragment->end));
  const char *left = fragment->left != PW_NO_FRAGMENT ? self->parts[fragment->left].text : NULL;
  const char *right = fragment->right != PW_NO_FRAGMENT ? self->parts[fragment->right].text : NULL;

  pw_step_set_heading (step, "%s", describe_rule (fragment->term.kind));
  if (index == 0 && self->fragments->len > 1)
    pw_step_say (
        step,
        _ ("Each part of %s becomes a small NFA with one start and one end, innermost first."),
        self->parts[self->fragments->len - 1].text);

  switch (fragment->term.kind) {
  case PW_TERM_EMPTY_SET:
    pw_step_say (step, _ ("∅ matches no word, so no edge joins %s to %s."), start, end);
    break;
  case PW_TERM_UNION:
    /* Translators: an expression, a state, ε or λ, the expression's two operands, and a state. */
    pw_step_say (
        step,
        _ ("%s is a choice. From the new start %s, %s edges lead into %s and into %s, and both lead on to the new end %s."),
        text, start, empty, left, right, end);
    break;
  case PW_TERM_CONCAT:
    /* Translators: an expression, its two operands, and a state. */
    pw_step_say (
        step,
        _ ("%s is %s followed by %s. The end of the first and the start of the second become one state, %s."),
        text, left, right,
        name_of (self, state_id (self, fragment_at (self, fragment->left)->end)));
    break;
  case PW_TERM_STAR:
    /* Translators: an expression, its operand, ε or λ, and two states. */
    pw_step_say (
        step,
        _ ("%s is %s any number of times. One %s edge goes back for another round, and one goes straight from %s to %s for none at all."),
        text, left, empty, start, end);
    break;
  case PW_TERM_PLUS:
    /* Translators: an expression, its operand, and ε or λ. */
    pw_step_say (
        step,
        _ ("%s is %s at least once. One %s edge goes back for another round, and there is no way past."),
        text, left, empty);
    break;
  case PW_TERM_OPTION:
    /* Translators: an expression, its operand, ε or λ, and two states. */
    pw_step_say (step, _ ("%s is %s or nothing. One %s edge goes straight from %s to %s."), text,
                 left, empty, start, end);
    break;
  default:
    pw_step_say (step, _ ("%s needs just one edge, from %s to %s."), text, start, end);
  }
}

/* The states and edges of a fragment, as they are once `n_built` are built. */
static void
light_fragment (const ThompsonLesson *self, guint index, guint n_built, PwTone tone, PwStep *step)
{
  guint first = fragment_at (self, index)->first;

  for (guint i = first; i <= index; i++) {
    pw_step_light (step, (PwRef){ 0, start_id (self, i, n_built) }, tone, 0, 0);
    pw_step_light (step, (PwRef){ 0, state_id (self, fragment_at (self, i)->end) }, tone, 0, 0);
  }
  for (guint i = 0; i < self->links->len; i++) {
    const Link *link = &g_array_index (self->links, Link, i);

    if (link->fragment >= first && link->fragment <= index)
      pw_step_light (step, (PwRef){ 0, link_id (self, link, n_built) }, tone, 0, 0);
  }
}

static void
introduce (PwStep *step, PwId id, PwTone tone, double start, double end)
{
  pw_step_add_cue (step, PW_CUE_CHANGE, (PwRef){ 0, id }, start, end);
  pw_step_light (step, (PwRef){ 0, id }, tone, start, start);
}

static void
animate (const ThompsonLesson *self, guint index, PwStep *step)
{
  const PwFragment *fragment = fragment_at (self, index);
  double time = APPEAR_TIME;

  if (fragment->left != PW_NO_FRAGMENT) {
    light_fragment (self, fragment->left, index, PW_TONE_FOCUS, step);
    /* Translators: in the key to a lesson's colours: a part of an expression. */
    pw_step_add_key (step, PW_TONE_FOCUS, 0, _ ("first part"));
  }
  if (fragment->right != PW_NO_FRAGMENT) {
    light_fragment (self, fragment->right, index, PW_TONE_OTHER, step);
    /* Translators: in the key to a lesson's colours: a part of an expression. */
    pw_step_add_key (step, PW_TONE_OTHER, 0, _ ("second part"));
  }

  if (fragment->term.kind == PW_TERM_CONCAT) {
    PwRef joint = { 0, state_id (self, fragment_at (self, fragment->left)->end) };

    pw_cue_add_source (pw_step_add_cue (step, PW_CUE_MERGE, joint, 0, SLIDE_TIME),
                       (PwRef){ 0, self->parts[index].duplicate });
    for (guint i = 0; i < self->links->len; i++) {
      const Link *link = &g_array_index (self->links, Link, i);

      if (link->fragment < index && state_id (self, link->from) == joint.id)
        pw_step_light (step, (PwRef){ 0, link_id (self, link, index + 1) }, PW_TONE_OTHER, 0, 0);
    }
    pw_step_set_seconds (step, SLIDE_TIME);
    return;
  }

  /* Translators: in the key to a lesson's colours: the states and edges that a step adds. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("added now"));
  introduce (step, start_id (self, index, index + 1), PW_TONE_MOVE, 0, time);
  introduce (step, state_id (self, fragment->end), PW_TONE_MOVE, 0, time);
  for (guint i = 0; i < self->links->len; i++) {
    const Link *link = &g_array_index (self->links, Link, i);

    if (link->fragment == index) {
      introduce (step, link_id (self, link, index + 1), PW_TONE_MOVE, time, time + EDGE_TIME);
      time += EDGE_TIME;
    }
  }
  pw_step_set_seconds (step, time);
}

static void
build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const ThompsonLesson *self = (const ThompsonLesson *) lesson;
  guint n_fragments = self->fragments->len, n_states = pw_diagram_n_states (lesson->result);
  const char *whole = self->parts[n_fragments - 1].text;
  g_autoptr (PwDiagram) before = draw (self, index);
  g_autoptr (PwDiagram) after = draw (self, MIN (index + 1, n_fragments));

  pw_step_add_pane (step, whole, before, after)->extent = self->extent;
  if (index < n_fragments) {
    narrate (self, index, step);
    animate (self, index, step);
    return;
  }

  step->milestone = TRUE;
  pw_step_set_heading (step, _ ("Result"));
  pw_step_say (step,
               ngettext ("This NFA of %u state accepts exactly the words of %s.",
                         "This NFA of %u states accepts exactly the words of %s.", n_states),
               n_states, whole);
  pw_step_say (step, _ ("Minimize turns it into its minimal DFA."));
}

static PwTable *
build_table (const PwLesson *lesson, guint index)
{
  const ThompsonLesson *self = (const ThompsonLesson *) lesson;
  PwTable *table = pw_table_new (_ ("Parts of the expression"), self->fragments->len + 1, 3, 1);
  guint n_built = MIN (index + 1, self->fragments->len);

  pw_table_set (table, 0, 0, _ ("Part"));
  pw_table_set (table, 0, 1, C_ ("state of a fragment", "Start"));
  pw_table_set (table, 0, 2, C_ ("state of a fragment", "End"));
  for (guint i = 0; i < self->fragments->len; i++) {
    PwId ends[] = { start_id (self, i, n_built), state_id (self, fragment_at (self, i)->end) };

    for (guint column = 0; column < 3; column++) {
      const char *text = column == 0  ? self->parts[i].text
                         : i <= index ? name_of (self, ends[column - 1])
                                      : NULL;
      PwCell *cell = pw_table_set (table, i + 1, column, text);

      cell->step = i;
      cell->tone = i == index ? PW_TONE_MOVE : PW_TONE_NONE;
      for (guint k = 0; k < 2 && i <= index; k++)
        if (column == 0 || column == k + 1)
          pw_cell_add_ref (cell, (PwRef){ 0, ends[k] });
    }
  }
  return table;
}

static void
finalize (PwLesson *lesson)
{
  ThompsonLesson *self = (ThompsonLesson *) lesson;

  for (guint i = 0; i < self->fragments->len; i++)
    g_free (self->parts[i].text);
  g_free (self->parts);
  g_array_unref (self->fragments);
  g_array_unref (self->links);
  pw_diagram_free (self->everything);
}

/* A class has many moves on its one edge. */
static void
add_link (guint32 from, gunichar symbol, guint32 to, gpointer data)
{
  ThompsonLesson *self = data;
  Link link = { self->parent.n_steps, from, to };

  if (self->links->len == 0 ||
      memcmp (&link, &g_array_index (self->links, Link, self->links->len - 1), sizeof link) != 0)
    g_array_append_val (self->links, link);
}

static void
add_duplicate (ThompsonLesson *self, guint joint)
{
  guint right = fragment_at (self, joint)->right;
  const PwState *shared =
      pw_diagram_state_at (self->parent.result, fragment_at (self, right)->start);
  g_autofree char *name = g_strconcat (shared->name, "′", NULL);
  PwId duplicate = pw_diagram_add_state (self->everything, name, shared->position);

  self->parts[joint].duplicate = duplicate;
  for (guint i = fragment_at (self, right)->first; i <= right; i++)
    if (fragment_at (self, i)->start == fragment_at (self, right)->start)
      self->parts[i].joint = joint;

  for (guint i = 0; i < pw_diagram_n_edges (self->parent.result); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->parent.result, i);

    if (edge->from == shared->id)
      pw_diagram_set_route (
          self->everything,
          pw_diagram_add_transitions (self->everything, duplicate, edge->to, edge->labels),
          &edge->route);
  }
}

static gboolean
uses_posix (const GArray *fragments)
{
  for (guint i = 0; i < fragments->len; i++) {
    PwTermKind kind = g_array_index (fragments, PwFragment, i).term.kind;

    if (kind == PW_TERM_CLASS || kind == PW_TERM_PLUS || kind == PW_TERM_OPTION)
      return TRUE;
  }
  return FALSE;
}

/* Each fragment is a step, which `n_steps` counts as they are added. */
static void
add_parts (ThompsonLesson *self)
{
  PwPrintFlags flags = (self->parent.notation.lambda ? PW_PRINT_LAMBDA : 0) |
                       (uses_posix (self->fragments) ? PW_PRINT_POSIX : 0);
  PwRect bounds = pw_diagram_get_bounds (self->parent.result);
  double widest_shift = 0;

  for (guint i = 0; i < self->fragments->len; i++, self->parent.n_steps++) {
    const PwFragment *fragment = fragment_at (self, i);

    self->parts[i] = (Part){ pw_term_print_short (&fragment->term, flags, LONGEST_TEXT),
                             PW_NO_FRAGMENT, PW_NO_FRAGMENT };
    if (fragment->left != PW_NO_FRAGMENT)
      self->parts[fragment->left].parent = i;
    if (fragment->right != PW_NO_FRAGMENT)
      self->parts[fragment->right].parent = i;
    if (fragment->term.kind == PW_TERM_CONCAT)
      add_duplicate (self, i);
    pw_thompson_foreach_move (self->fragments, i, add_link, self);
  }

  for (guint i = 0; i < self->fragments->len; i++)
    widest_shift = MAX (widest_shift, get_shift (self, i, 0));
  bounds.width += widest_shift;
  self->extent = bounds;
}

PwLesson *
pw_thompson_lesson_new (const PwRegex *regex, const PwNotation *notation, GError **error)
{
  static const PwLessonClass thompson_class = {
    .build_step = build_step,
    .build_table = build_table,
    .finalize = finalize,
  };
  g_autoptr (PwDiagram) nfa = pw_diagram_from_regex (regex, error);

  if (nfa == NULL)
    return NULL;
  if (pw_diagram_n_states (nfa) > PW_LESSON_MAX_STATES) {
    g_set_error (error, PW_ERROR, PW_ERROR_TOO_LONG,
                 _ ("This expression’s NFA has more than %u states, too many to step through."),
                 PW_LESSON_MAX_STATES);
    return NULL;
  }

  ThompsonLesson *self =
      pw_lesson_alloc (sizeof *self, &thompson_class, _ ("Thompson’s Construction"), notation);

  self->everything = pw_diagram_copy (nfa);
  self->parent.result = g_steal_pointer (&nfa);
  self->fragments = pw_thompson_get_fragments (regex);
  self->parts = g_new0 (Part, self->fragments->len);
  self->links = g_array_new (FALSE, FALSE, sizeof (Link));
  add_parts (self);
  self->parent.n_steps++;
  return &self->parent;
}
