/* The engine's trace of the word, shown: this file makes the cues and the table. */
#include "pw-word-lesson.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-phrases.h"
#include "pw-state-set.h"
#include "pw-symbol.h"
#include "pw-word-lesson-private.h"

/* Times in seconds. */
#define PAUSE 0.3
#define FADE 0.2
#define MOVE_TIME 0.9
#define HOP_TIME 0.5 /* Along an ε edge, or one edge of the accepting path. */
#define LONGEST_WALK 5.0

#define LONGEST_TITLE_WORD 24
#define MOST_TOKENS 2000000 /* That the trace of an NFA may have to hold. */

static PwRef
state_ref (const PwWordRun *run, guint32 state)
{
  return pw_ref_state (run->pane, run->diagram, state);
}

static PwRef
edge_ref (const PwWordRun *run, guint32 from, guint32 to)
{
  return pw_ref_edge (run->pane, run->diagram, from, to);
}

static void
light_set (PwStep *step, const PwWordRun *run, const GArray *set, PwTone tone, double start,
           double end)
{
  for (guint i = 0; i < set->len; i++)
    pw_step_light (step, state_ref (run, pw_state_set_at (set, i)), tone, start, end);
}

/* Two runs in one pane keep their own tones throughout, so that they can be told apart. */
static PwTone
tone_for (const PwWordLesson *self, const PwWordRun *run, PwTone usual)
{
  return self->n_runs > self->n_panes ? run->tone : usual;
}

/* Each returns the time at which it ends. */
static double
show_closure (const PwWordLesson *self, const PwWordRun *run, guint n_read, double start,
              PwStep *step)
{
  g_autoptr (GArray) hops = pw_trace_get_epsilon_moves (run->trace, run->automaton, n_read);
  g_autofree guint *depths = g_new0 (guint, run->automaton->n_states);
  PwTone tone = tone_for (self, run, PW_TONE_CLOSURE);
  guint deepest = 0;

  for (guint i = 0; i < hops->len; i++) {
    PwHop hop = g_array_index (hops, PwHop, i);

    deepest = depths[hop.to] = depths[hop.from] + 1;
  }

  double pace = MIN (HOP_TIME, LONGEST_WALK / MAX (deepest, 1));

  for (guint i = 0; i < hops->len; i++) {
    PwHop hop = g_array_index (hops, PwHop, i);
    double arrival = start + depths[hop.to] * pace;

    pw_step_travel (step, edge_ref (run, hop.from, hop.to), tone,
                    pw_notation_empty_word (&self->parent.notation), arrival - pace, arrival);
    pw_step_light (step, state_ref (run, hop.to), tone, arrival - pace / 4, arrival + pace / 4);
  }
  return start + deepest * pace;
}

static double
show_symbol (const PwWordLesson *self, const PwWordRun *run, guint index, PwStep *step)
{
  const GArray *from = run->trace->closed->pdata[index - 1];
  gunichar character = pw_word_lesson_symbol (self, index);
  guint32 symbol = pw_automaton_find_symbol (run->automaton, character);
  g_autofree char *text = pw_symbol_to_text (character);
  PwTone tone = tone_for (self, run, PW_TONE_MOVE);
  double arrival = PAUSE + MOVE_TIME;

  light_set (step, run, from, run->tone, 0, 0);
  if (index <= run->trace->verdict.n_read)
    light_set (step, run, from, PW_TONE_NONE, PAUSE, PAUSE + FADE);

  for (guint i = 0; i < from->len; i++) {
    guint32 state = pw_state_set_at (from, i), n_moves = 0;
    const PwMove *moves = symbol != PW_NO_SYMBOL
                              ? pw_automaton_get_moves (run->automaton, state, symbol, &n_moves)
                              : NULL;

    if (n_moves == 0)
      pw_step_add_cue (step, PW_CUE_PERISH, state_ref (run, state), PAUSE, arrival)->tone =
          run->tone;
    for (guint32 m = 0; m < n_moves; m++)
      pw_step_travel (step, edge_ref (run, state, moves[m].target), tone, text, PAUSE, arrival);
  }

  if (index > run->trace->verdict.n_read) {
    light_set (step, run, from, PW_TONE_BAD, arrival - FADE, arrival);
    return arrival;
  }
  light_set (step, run, run->trace->moved->pdata[index], tone, arrival - FADE, arrival);
  return show_closure (self, run, index, arrival, step);
}

static void
remark (PwStep *step, PwRef state, PwTone tone, const char *text, double start)
{
  PwCue *cue = pw_step_add_cue (step, PW_CUE_REMARK, state, start, start + FADE);

  cue->tone = tone;
  cue->text = g_strdup (text);
}

static void
read_to (PwStep *step, guint n_read, double start, double end)
{
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, start, end)->number = n_read;
}

/* The start state in which the accepting path begins. An empty path is in one that accepts. */
static guint32
find_path_start (const PwWordRun *run)
{
  const GArray *starts = run->trace->moved->pdata[0];
  guint i = 0;

  if (run->trace->path->len > 0)
    return g_array_index (run->trace->path, PwHop, 0).from;
  while (!run->automaton->accepting[pw_state_set_at (starts, i)])
    i++;
  return pw_state_set_at (starts, i);
}

/* One token walks the accepting path. When it is the only run, the tape is read again with it. */
static double
show_path (const PwWordLesson *self, const PwWordRun *run, PwStep *step)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (run->names, &self->parent.notation);
  const GArray *path = run->trace->path;
  guint32 state = find_path_start (run);
  double pace = MIN (HOP_TIME, LONGEST_WALK / MAX (path->len, 1)), time = PAUSE;
  guint n_read = 0;

  pw_step_light (step, state_ref (run, state), PW_TONE_GOOD, 0, PAUSE);
  for (guint i = 0; i < path->len; i++) {
    PwHop hop = g_array_index (path, PwHop, i);

    state = hop.to;
    pw_step_travel (step, edge_ref (run, hop.from, hop.to), PW_TONE_GOOD,
                    pw_phrases_symbol (phrases, run->automaton, hop.symbol), time, time + pace);
    pw_step_light (step, state_ref (run, state), PW_TONE_GOOD, time + pace / 2, time + pace);
    if (hop.symbol != PW_EPSILON && self->n_runs == 1)
      read_to (step, ++n_read, time, time + pace);
    time += pace;
  }
  remark (step, state_ref (run, state), PW_TONE_GOOD, _ ("Accepted"), time);
  return time;
}

static double
show_verdict (const PwWordLesson *self, const PwWordRun *run, PwStep *step)
{
  const GArray *last = run->trace->closed->pdata[run->trace->verdict.n_read];

  if (pw_word_run_accepts (run))
    return show_path (self, run, step);
  light_set (step, run, last, PW_TONE_BAD, 0, PAUSE);
  remark (step, state_ref (run, pw_state_set_at (last, last->len - 1)), PW_TONE_BAD, _ ("Rejected"),
          PAUSE);
  return PAUSE;
}

static void
add_key (const PwWordLesson *self, PwStep *step)
{
  /* Translators: in the key to a lesson's colours; %s is ε or λ. */
  g_autofree char *closure =
      g_strdup_printf (_ ("added by %s moves"), pw_notation_empty_word (&self->parent.notation));
  gboolean has_epsilon = FALSE;

  if (self->n_runs > self->n_panes) {
    for (guint i = 0; i < self->n_runs; i++)
      pw_step_add_key (step, self->runs[i].tone, 0, self->runs[i].title);
    return;
  }
  for (guint i = 0; i < self->n_runs; i++)
    has_epsilon |= pw_automaton_get_kind (self->runs[i].automaton) == PW_KIND_EPSILON_NFA;
  /* Translators: in the key to a lesson's colours: the states that a move arrives in. */
  pw_step_add_key (step, PW_TONE_MOVE, 0, _ ("arriving in"));
  if (has_epsilon)
    pw_step_add_key (step, PW_TONE_CLOSURE, 0, closure);
}

static void
build_step (const PwLesson *lesson, guint index, PwStep *step)
{
  const PwWordLesson *self = (const PwWordLesson *) lesson;
  gboolean is_last = index + 1 == lesson->n_steps;
  double end = MOVE_TIME;

  step->tape = g_strdup (self->word);
  step->milestone = is_last;
  for (guint i = 0; i < self->n_panes; i++)
    pw_pane_set_layouts (
        pw_step_add_pane (step, self->n_panes > 1 ? self->runs[i].title : _ ("Your automaton"),
                          self->runs[i].diagram, NULL),
        self->runs[i].diagram, NULL);

  if (is_last && self->n_runs == 1 && pw_word_run_accepts (&self->runs[0]))
    read_to (step, 0, 0, 0);
  else
    read_to (step, index > 0 ? index - 1 : 0, 0, 0);
  if (index > 0 && !is_last)
    read_to (step, index, PAUSE, PAUSE + MOVE_TIME);

  for (const PwWordRun *run = self->runs; run < self->runs + self->n_runs; run++) {
    double time = 0;

    if (is_last) {
      time = show_verdict (self, run, step);
    } else if (index == 0) {
      light_set (step, run, run->trace->moved->pdata[0], tone_for (self, run, PW_TONE_MOVE), 0,
                 PAUSE);
      time = show_closure (self, run, 0, PAUSE, step);
    } else if (index <= run->trace->verdict.n_read + 1) {
      time = show_symbol (self, run, index, step);
    } else {
      light_set (step, run, run->trace->closed->pdata[run->trace->verdict.n_read], PW_TONE_BAD, 0,
                 0);
    }
    end = MAX (end, time);
  }
  if (!is_last)
    add_key (self, step);
  pw_step_set_seconds (step, end + PAUSE);
  pw_word_lesson_narrate (self, index, step);
}

static void
fill_cell (const PwWordLesson *self, const PwWordRun *run, guint n_read, guint index, PwCell *cell)
{
  cell->step = n_read;
  if (n_read > index)
    return;

  cell->text = pw_word_run_format (run, n_read);
  if (n_read == index) {
    cell->tone = tone_for (self, run, PW_TONE_MOVE);
    cell->shown = 0.7;
  } else if (n_read + 2 == self->parent.n_steps) {
    cell->tone = pw_word_run_accepts (run) ? PW_TONE_GOOD : PW_TONE_BAD;
  }
  if (n_read <= run->trace->verdict.n_read) {
    const GArray *set = run->trace->closed->pdata[n_read];

    for (guint i = 0; i < set->len; i++)
      pw_cell_add_ref (cell, state_ref (run, pw_state_set_at (set, i)));
  }
}

static PwTable *
build_table (const PwLesson *lesson, guint index)
{
  const PwWordLesson *self = (const PwWordLesson *) lesson;
  PwTable *table = pw_table_new (_ ("Where the tokens are"), lesson->n_steps, 1 + self->n_runs, 1);

  /* Translators: the heading of a column of the symbols that have been read. */
  pw_table_set (table, 0, 0, _ ("After"));
  for (guint n_read = 0; n_read + 1 < lesson->n_steps; n_read++) {
    g_autofree char *read = n_read > 0 ? pw_symbol_to_text (pw_word_lesson_symbol (self, n_read))
                                       : pw_word_to_text ("", &lesson->notation);

    pw_table_set (table, n_read + 1, 0, read)->step = n_read;
  }
  for (guint r = 0; r < self->n_runs; r++) {
    pw_table_set (table, 0, r + 1, self->n_runs > 1 ? self->runs[r].title : _ ("States"));
    for (guint n_read = 0; n_read + 1 < lesson->n_steps; n_read++)
      fill_cell (self, &self->runs[r], n_read, index, pw_table_cell (table, n_read + 1, r + 1));
  }
  return table;
}

static void
finalize (PwLesson *lesson)
{
  PwWordLesson *self = (PwWordLesson *) lesson;

  for (PwWordRun *run = self->runs; run < self->runs + self->n_runs; run++) {
    g_free (run->title);
    g_clear_pointer (&run->diagram, pw_diagram_free);
    g_clear_pointer (&run->automaton, pw_automaton_free);
    g_strfreev (run->names);
    pw_trace_free (run->trace);
  }
  g_free (self->word);
}

static const PwLessonClass word_class = {
  .build_step = build_step,
  .build_table = build_table,
  .finalize = finalize,
};

static PwLesson *
lesson_new (const char *word, guint n_panes, const PwNotation *notation)
{
  g_autofree char *valid =
      pw_word_has_names (word) ? g_strdup (word) : g_utf8_make_valid (word, -1);
  g_autofree char *shown = pw_word_to_text (valid, notation);
  /* Translators: %s is the word that the automaton reads. */
  g_autofree char *title = g_strdup_printf (_ ("Reading %s"), shown);
  gboolean fits = g_utf8_strlen (shown, -1) <= LONGEST_TITLE_WORD;
  PwWordLesson *self =
      pw_lesson_alloc (sizeof *self, &word_class, fits ? title : _ ("Reading a word"), notation);

  self->word = g_steal_pointer (&valid);
  self->n_panes = n_panes;
  return &self->parent;
}

/* `start` is PW_NO_ID for the diagram's own; with a NULL `title`, the run is named after it. */
static gboolean
add_run (PwLesson *lesson, const PwDiagram *diagram, PwId start, const char *title, GError **error)
{
  PwWordLesson *self = (PwWordLesson *) lesson;
  gsize length = g_utf8_strlen (self->word, -1);
  PwWordRun *run = &self->runs[self->n_runs];

  if (length > PW_MAX_PLAYED_WORD) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("This word is too long to play: the limit is %u symbols."), PW_MAX_PLAYED_WORD);
    return FALSE;
  }

  run->pane = self->n_runs % self->n_panes;
  run->tone = self->n_runs++ == run->pane ? PW_TONE_FOCUS : PW_TONE_OTHER;
  run->diagram = pw_diagram_split_labels (diagram, error);
  /* Comparing a diagram of characters with one of names gives a word of names, which both read. */
  if (run->diagram != NULL && pw_word_has_names (self->word))
    pw_diagram_set_named_symbols (run->diagram, TRUE);
  run->automaton = run->diagram != NULL ? pw_diagram_compile (run->diagram, error) : NULL;
  if (run->automaton == NULL ||
      (start == PW_NO_ID && !pw_automaton_check_start (run->automaton, error)))
    return FALSE;

  if (!pw_automaton_is_deterministic (run->automaton) &&
      length * run->automaton->n_states > MOST_TOKENS) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_LIMIT,
                         _ ("This word is too long to play on an NFA this large."));
    return FALSE;
  }

  guint32 from = start != PW_NO_ID ? pw_diagram_index_of (run->diagram, start) : PW_NO_STATE;

  run->names = pw_diagram_name_states (run->diagram);
  run->title = g_strdup (
      title != NULL ? title : run->names[from != PW_NO_STATE ? from : run->automaton->start]);
  run->trace = pw_trace_new (run->automaton, from, self->word);
  lesson->n_steps = MAX (lesson->n_steps, MIN (run->trace->verdict.n_read + 1, length) + 2);
  return TRUE;
}

PwLesson *
pw_word_lesson_new (const PwDiagram *diagram, const char *word, const PwNotation *notation,
                    GError **error)
{
  g_autoptr (PwLesson) lesson = lesson_new (word, 1, notation);

  return add_run (lesson, diagram, PW_NO_ID, NULL, error) ? g_steal_pointer (&lesson) : NULL;
}

PwLesson *
pw_word_lesson_new_both (const PwDiagram *const diagrams[2], const char *const titles[2],
                         const char *word, const PwNotation *notation, GError **error)
{
  g_autoptr (PwLesson) lesson = lesson_new (word, 2, notation);

  for (guint i = 0; i < 2; i++)
    if (!add_run (lesson, diagrams[i], PW_NO_ID, titles[i], error))
      return NULL;
  return g_steal_pointer (&lesson);
}

PwLesson *
pw_word_lesson_new_from (const PwDiagram *diagram, const char *word, const PwId states[2],
                         const PwNotation *notation, GError **error)
{
  g_autoptr (PwLesson) lesson = lesson_new (word, 1, notation);

  for (guint i = 0; i < 2; i++)
    if (!add_run (lesson, diagram, states[i], NULL, error))
      return NULL;
  return g_steal_pointer (&lesson);
}
