/* The steps that end either method of minimization: equivalent states glide together, and what is
 * left moves to the places of the result. */
#include "pw-minimization.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-geometry.h"
#include "pw-layout.h"
#include "pw-route.h"

#define MOST_NAMED_CLASSES 5
#define LEAST_GAP 30 /* Between a merged state with its new name and any other. */

/* Walks the DFA and the result side by side. */
static void
find_classes (PwMinimization *self, const PwAutomaton *minimal)
{
  const PwAutomaton *dfa = self->dfa;
  g_autofree guint32 *queue = g_new (guint32, dfa->n_states);
  guint n_queued = 0;

  self->class_of = g_new (guint32, dfa->n_states);
  memset (self->class_of, self->is_empty ? 0 : 0xff, dfa->n_states * sizeof (guint32));
  self->class_of[dfa->start] = minimal->start;
  queue[n_queued++] = dfa->start;
  for (guint i = 0; i < n_queued; i++)
    for (guint32 m = dfa->first_move[queue[i]]; m < dfa->first_move[queue[i] + 1]; m++) {
      PwMove move = dfa->moves[m];

      if (self->class_of[move.target] == PW_NO_STATE) {
        self->class_of[move.target] =
            pw_automaton_step (minimal, self->class_of[queue[i]], move.symbol);
        queue[n_queued++] = move.target;
      }
    }
}

/* The id of the first member of each class. */
static PwId *
find_representatives (const PwMinimization *self)
{
  PwId *representatives = g_new0 (PwId, pw_diagram_n_states (self->result));

  for (guint32 q = self->dfa->n_states; q-- > 0;)
    representatives[self->class_of[q]] = pw_minimization_get_ref (self, q).id;
  return representatives;
}

static PwId
get_representative (const PwMinimization *self, const PwId *representatives, PwId state)
{
  return representatives[self->class_of[pw_diagram_index_of (self->diagram, state)]];
}

static gboolean
is_crowded (const PwDiagram *diagram, PwId id)
{
  PwRect room = pw_rect_grow (pw_state_get_bounds (pw_diagram_get_state (diagram, id)), LEAST_GAP);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *other = pw_diagram_state_at (diagram, i);

    if (other->id != id && pw_rect_overlaps (room, pw_state_get_bounds (other)))
      return TRUE;
  }
  return FALSE;
}

/* A state with no room for its new name gets it in the next step. */
static void
rename_merged (PwMinimization *self, PwId id)
{
  guint32 class = self->class_of[pw_diagram_index_of (self->diagram, id)];
  PwState state = *pw_diagram_get_state (self->diagram, id);

  state.name = pw_diagram_state_at (self->result, class)->name;
  pw_diagram_put_state (self->merged, &state);
  if (is_crowded (self->merged, id))
    pw_diagram_put_state (self->merged, pw_diagram_get_state (self->diagram, id));
}

static void
merge_classes (PwMinimization *self, const PwId *representatives)
{
  g_autoptr (GArray) gone = g_array_new (FALSE, FALSE, sizeof (PwId));
  g_autoptr (GArray) grown = pw_state_set_new ();

  self->merged = pw_diagram_copy (self->diagram);
  for (guint32 q = 0; q < self->dfa->n_states; q++) {
    PwId id = pw_minimization_get_ref (self, q).id;

    if (representatives[self->class_of[q]] != id) {
      g_array_append_val (gone, id);
      pw_state_set_add (grown, representatives[self->class_of[q]]);
    }
  }
  pw_diagram_remove (self->merged, (const PwId *) gone->data, gone->len);
  pw_diagram_set_start (self->merged, representatives[self->class_of[self->dfa->start]]);
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->diagram, i);

    pw_diagram_add_transitions (self->merged,
                                get_representative (self, representatives, edge->from),
                                get_representative (self, representatives, edge->to), edge->labels);
  }
  for (guint i = 0; i < grown->len && !self->abbreviated; i++)
    rename_merged (self, pw_state_set_at (grown, i));
  if (grown->len > 0)
    pw_route_near (self->merged, (const PwId *) grown->data, grown->len);
}

static void
tidy (PwMinimization *self, const PwDiagram *result, const PwId *representatives)
{
  PwPoint shift = pw_point_sub (pw_rect_centre (pw_diagram_get_bounds (self->merged)),
                                pw_rect_centre (pw_diagram_get_bounds (result)));
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (PwId));

  self->tidied = pw_diagram_copy (self->merged);
  for (guint i = 0; i < pw_diagram_n_states (result); i++) {
    PwState state = *pw_diagram_state_at (result, i);

    state.id = representatives[i];
    state.position = pw_point_add (state.position, shift);
    pw_diagram_put_state (self->tidied, &state);
  }

  /* Only the one state of the empty language can gain or lose an edge here. */
  if (pw_diagram_n_edges (result) == 0)
    for (guint i = 0; i < pw_diagram_n_edges (self->merged); i++)
      g_array_append_val (edges, pw_diagram_edge_at (self->merged, i)->id);
  pw_diagram_remove (self->tidied, (const PwId *) edges->data, edges->len);
  for (guint i = 0; i < pw_diagram_n_edges (result); i++) {
    PwEdge edge = *pw_diagram_edge_at (result, i);

    edge.from = representatives[pw_diagram_index_of (result, edge.from)];
    edge.to = representatives[pw_diagram_index_of (result, edge.to)];
    edge.id = pw_diagram_add_transitions (self->tidied, edge.from, edge.to, edge.labels);
    pw_diagram_put_edge (self->tidied, &edge);
  }
}

/* The stage shows no captions, so a result that has them is laid out again without. */
static PwDiagram *
draw_without_captions (const PwDiagram *result, const PwBudget *budget, GError **error)
{
  g_autoptr (PwDiagram) plain = pw_diagram_copy (result);
  gboolean had_caption = FALSE;

  for (guint i = 0; i < pw_diagram_n_states (result); i++) {
    PwState state = *pw_diagram_state_at (result, i);

    had_caption |= state.caption != NULL;
    state.caption = NULL;
    pw_diagram_put_state (plain, &state);
  }
  return !had_caption || pw_layout (plain, PW_LAYOUT_LAYERED, budget, error)
             ? g_steal_pointer (&plain)
             : NULL;
}

gboolean
pw_minimization_merge (PwMinimization *self, const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) minimal = pw_diagram_compile (self->result, error);

  g_autoptr (PwDiagram) plain =
      minimal != NULL ? draw_without_captions (self->result, budget, error) : NULL;

  if (plain == NULL)
    return FALSE;
  find_classes (self, minimal);

  g_autofree PwId *representatives = find_representatives (self);

  merge_classes (self, representatives);
  tidy (self, plain, representatives);
  self->minimal = pw_diagram_compile (self->tidied, error);
  return self->minimal != NULL;
}

gboolean
pw_minimization_is_merge (const PwMinimization *self, guint index)
{
  return index == 0 && self->minimal->n_states < self->dfa->n_states;
}

guint
pw_minimization_n_closings (const PwMinimization *self)
{
  return pw_minimization_is_merge (self, 0) + 1 + (self->minimal->n_states > 1 ? 2 : 0);
}

static void
build_merge (const PwMinimization *self, const PwGroupTag *groups, PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->names, &self->notation);
  guint n_merged = 0;

  pw_minimization_set_scene (self, self->merged, step);
  pw_minimization_show_groups (self, groups, 0, 0, step);
  pw_step_set_heading (step, _ ("Merging"));
  for (guint32 class = 0; class < pw_diagram_n_states (self->result); class ++) {
    g_autoptr (GArray) members = pw_state_set_new ();

    for (guint32 q = 0; q < self->dfa->n_states; q++)
      if (self->class_of[q] == class)
        pw_state_set_add (members, q);
    if (members->len < 2)
      continue;

    PwCue *merge = pw_step_add_cue (
        step, PW_CUE_MERGE, pw_minimization_get_ref (self, pw_state_set_at (members, 0)), 0.5, 2.9);

    for (guint i = 1; i < members->len; i++)
      pw_cue_add_source (merge, pw_minimization_get_ref (self, pw_state_set_at (members, i)));
    const char *name = self->abbreviated ? self->names[pw_state_set_at (members, 0)]
                                         : pw_diagram_state_at (self->result, class)->name;

    if (++n_merged > MOST_NAMED_CLASSES)
      continue;
    pw_step_begin_line (step, 0);
    pw_step_write_group (step, groups != NULL ? groups[pw_state_set_at (members, 0)].color : 0,
                         pw_phrases_list (phrases, members));
    pw_step_write (step, PW_TONE_NONE, "  →  %s", pw_phrases_name (phrases, name));
  }

  if (n_merged > MOST_NAMED_CLASSES) {
    pw_step_begin_line (step, 0);
    pw_step_write (step, PW_TONE_NONE,
                   ngettext ("and %u more", "and %u more", n_merged - MOST_NAMED_CLASSES),
                   n_merged - MOST_NAMED_CLASSES);
  }
  pw_step_say (
      step,
      _ ("Equivalent states become one state. Their edges come with them, and edges that now join the same two states become one."));
  pw_step_set_seconds (step, 3.2);
}

static void
build_result (const PwMinimization *self, const PwGroupTag *groups, PwStep *step)
{
  guint n_states = pw_diagram_n_states (self->result);
  guint n_drawn = pw_diagram_n_states (self->input.drawn);

  pw_pane_set_layouts (pw_step_add_pane (step, _ ("Minimal DFA"), self->merged, self->tidied),
                       self->tidied, NULL);
  pw_minimization_show_groups (self, groups, 0, 0, step);
  for (guint32 q = 0; groups != NULL && q < self->dfa->n_states; q++)
    pw_step_add_cue (step, PW_CUE_GROUP, pw_minimization_get_ref (self, q), 0.05, 0.3);
  /* The cues on states that have merged away have nothing to act on. */
  for (guint i = step->cues->len; i-- > 0;)
    if (!pw_diagram_contains (self->merged, g_array_index (step->cues, PwCue, i).item.id))
      g_array_remove_index (step->cues, i);

  pw_step_set_heading (step, _ ("The minimal DFA"));
  if (pw_automaton_is_deterministic (self->input.automaton) && self->n_given > n_drawn)
    pw_step_say (step,
                 ngettext ("The drawing has %u state, and splitting its labels made that %u.",
                           "The drawing has %u states, and splitting its labels made that %u.",
                           n_drawn),
                 n_drawn, self->n_given);
  if (n_states == self->n_given && n_states == self->dfa->n_states)
    pw_step_say (step, _ ("This DFA is already minimal: it has no state to spare."));
  else if (n_states < self->n_given)
    pw_step_say (step,
                 ngettext ("The minimal DFA has %u state instead of %u.",
                           "The minimal DFA has %u states instead of %u.", n_states),
                 n_states, self->n_given);
  else
    pw_step_say (step,
                 ngettext ("With its trap, the minimal DFA has %u state.",
                           "With its trap, the minimal DFA has %u states.", n_states),
                 n_states);
  if (self->is_empty)
    pw_step_say (step, _ ("It rejects every word: the language is empty."));

  if (self->abbreviated)
    pw_step_say (step, _ ("The states have their full names again."));

  step->duration = 2;
  step->milestone = TRUE;
}

void
pw_minimization_build_closing (const PwMinimization *self, guint index, const PwGroupTag *groups,
                               const PwId pair[2], PwStep *step)
{
  guint result = pw_minimization_is_merge (self, 0);

  if (index <= result) {
    (index < result ? build_merge : build_result) (self, groups, step);
    return;
  }

  pw_pane_set_layouts (pw_step_add_pane (step, _ ("Minimal DFA"), self->tidied, NULL), self->tidied,
                       NULL);
  step->is_example = TRUE;
  if (index == result + 1)
    pw_minimization_build_reached (self, step);
  else
    pw_minimization_build_separated (self, pair, step);
}

PwTable *
pw_minimization_build_closing_table (const PwMinimization *self, guint index, const PwId pair[2])
{
  guint result = pw_minimization_is_merge (self, 0);
  PwTable *table = pw_minimization_build_result_table (self, index > result);
  guint32 states[2];

  if (table == NULL || index != result + 2)
    return table;
  pw_minimization_resolve_pair (self, pair, states);
  for (guint i = 0; i < 2 && states[i] != PW_NO_STATE; i++)
    pw_table_cell (table, states[i] + 1, 0)->tone = pw_table_cell (table, states[i] + 1, 1)->tone =
        PW_TONE_FOCUS;
  return table;
}
