/* Why subset construction works. The lesson opens by running a word on the NFA, whose sets of live
 * states turn out to be the DFA's states. It closes by running a word on both automata in step. */

#include "pw-subset-private.h"

#include <glib/gi18n.h>

#define GATHER_TIME 0.9 /* Seconds. */
#define REST 0.4

/* One step of a run. Step 0 is the start, and the conclusion repeats the last move. */
typedef struct {
  const PwSubsetLesson *lesson;
  const GArray *word;
  guint n_read;
  gboolean is_conclusion;
  PwTaskResult result;
  PwPhrases *phrases;
  const char *text, *empty_word; /* The whole word, and ε or λ. */
} Moment;

static gboolean
is_dead (const PwConstruction *construction, guint32 state)
{
  return state == PW_NO_STATE || ((const GArray *) construction->subsets->pdata[state])->len == 0;
}

/* The move that reads symbol number `n_read`, counting from 1; for 0, the start. */
static PwTask
get_task (const PwConstruction *construction, const GArray *word, guint n_read)
{
  PwTask task = { PW_NO_STATE, PW_NO_SYMBOL };

  for (guint i = 0; i < n_read; i++)
    task = (PwTask){ i == 0 ? construction->dfa->start
                            : pw_automaton_step (construction->dfa, task.state, task.symbol),
                     g_array_index (word, guint32, i) };
  return task;
}

guint
pw_subset_count_run_steps (const PwConstruction *construction, const GArray *word)
{
  guint n_read = 0;

  for (guint32 q = construction->dfa->start; n_read < word->len && !is_dead (construction, q);
       n_read++)
    q = pw_automaton_step (construction->dfa, q, g_array_index (word, guint32, n_read));
  return n_read + 2;
}

static char *
spell (const PwAutomaton *dfa, const GArray *word, guint length)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < length; i++)
    g_string_append_unichar (text, dfa->symbols[g_array_index (word, guint32, i)]);
  return g_string_free (text, FALSE);
}

static Moment
get_moment (const PwSubsetLesson *lesson, const GArray *word, guint index)
{
  const PwConstruction *construction = lesson->construction;
  guint last = pw_subset_count_run_steps (construction, word) - 1;
  g_autofree char *text = spell (construction->dfa, word, word->len);
  Moment self = { lesson, word, MIN (index, last - 1), index == last };

  self.result = pw_subset_work_out_task (construction, get_task (construction, word, self.n_read));
  self.phrases = pw_phrases_new (construction->nfa.names, &lesson->lesson.notation);
  self.text = pw_phrases_word (self.phrases, text);
  self.empty_word = pw_notation_empty_word (&lesson->lesson.notation);
  return self;
}

static void
clear_moment (Moment *self)
{
  pw_task_result_clear (&self->result);
  pw_phrases_free (self->phrases);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Moment, clear_moment)

static double
get_arrival (const Moment *self)
{
  return self->is_conclusion ? 0 : pw_subset_time_move (&self->result).gather + GATHER_TIME;
}

static const char *
get_symbol (const Moment *self)
{
  return pw_phrases_symbol (self->phrases, self->lesson->construction->dfa,
                            self->result.task.symbol);
}

/* The tape and the NFA. At the conclusion the live states are lit from the start. */
static void
show_nfa (const Moment *self, PwStep *step)
{
  PwMoveTiming timing = pw_subset_time_move (&self->result);

  step->is_example = TRUE;
  step->tape = spell (self->lesson->construction->dfa, self->word, self->word->len);
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, 0, 0)->number =
      self->n_read - (self->n_read > 0 && !self->is_conclusion);
  if (self->is_conclusion) {
    pw_subset_light (self->lesson, self->result.moved, PW_TONE_MOVE, 0, 0, step);
    pw_subset_light (self->lesson, self->result.added, PW_TONE_CLOSURE, 0, 0, step);
    return;
  }
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, timing.move - 0.4, timing.move)->number =
      self->n_read;
  pw_subset_show_move (self->lesson, &self->result, self->phrases, step);
}

static void
write_live_states (const Moment *self, PwStep *step)
{
  if (self->n_read > 0) {
    pw_step_begin_line (step, 0);
    /* Translators: before a set of states, such as {1,2}. */
    pw_step_write (step, PW_TONE_NONE, "%s  ", _ ("Live before:"));
    pw_step_write (step, PW_TONE_FOCUS, "%s", pw_phrases_set (self->phrases, self->result.source));
  }
  pw_step_begin_line (step, pw_subset_time_move (&self->result).gather);
  /* Translators: before a set of states, such as {1,2}. */
  pw_step_write (step, PW_TONE_NONE, "%s  ", _ ("Live now:"));
  pw_subset_write_set (&self->result, self->phrases, step);
}

static void
say_opening_start (const Moment *self, PwStep *step)
{
  const char *start = pw_phrases_list (self->phrases, self->result.moved);

  pw_step_set_heading (step, _ ("First, run a word on the NFA"));
  pw_step_say (step, _ ("An NFA can be in several states at once: call them the live states."));
  if (self->result.added->len > 0)
    /* Translators: a word, the start states, then ε or λ. */
    pw_step_say (
        step,
        ngettext (
            "Before “%s” is read, they are the start state %s and all that it reaches by %s moves, which read nothing.",
            "Before “%s” is read, they are the start states %s and all that those reach by %s moves, which read nothing.",
            self->result.moved->len),
        self->text, start, self->empty_word);
  else
    /* Translators: a word, then the start states. */
    pw_step_say (step,
                 ngettext ("Before “%s” is read, only the start state %s is live.",
                           "Before “%s” is read, the start states %s are live.",
                           self->result.moved->len),
                 self->text, start);
}

static void
say_opening_move (const Moment *self, PwStep *step)
{
  /* Translators: %s is a symbol. */
  pw_step_set_heading (step, _ ("The NFA reads %s"), get_symbol (self));
  pw_step_say (
      step,
      _ ("Each live state follows all its edges that read %s. A state with no such edge drops out."),
      get_symbol (self));
  if (self->result.added->len > 0)
    /* Translators: %s is ε or λ. */
    pw_step_say (step, _ ("Then %s moves add more."), self->empty_word);
}

static void
say_opening_conclusion (const Moment *self, PwStep *step)
{
  pw_step_set_heading (step, _ ("These sets are the DFA’s states"));
  pw_step_say (
      step,
      _ ("The next set of live states depends only on the present set and the symbol, just as in a DFA. So make a DFA state for each set that some word leads to."));
  if (pw_automaton_is_deterministic (self->lesson->construction->nfa.automaton))
    pw_step_say (
        step,
        _ ("This automaton is deterministic already, so no set will hold more than one state."));
}

void
pw_subset_build_opening (const PwSubsetLesson *self, guint index, PwStep *step)
{
  g_auto (Moment) moment = get_moment (self, self->opening_word, index);

  pw_subset_add_nfa_pane (self, step);
  show_nfa (&moment, step);
  if (moment.is_conclusion) {
    say_opening_conclusion (&moment, step);
  } else {
    pw_subset_show_gathering (self, &moment.result, (PwRef){ PW_NFA_PANE, PW_NO_ID },
                              get_arrival (&moment), moment.phrases, step);
    write_live_states (&moment, step);
    (index == 0 ? say_opening_start : say_opening_move) (&moment, step);
  }
  pw_step_set_seconds (step, get_arrival (&moment) + (moment.is_conclusion ? 1 : REST));
}

static void
fill_opening_row (const Moment *now, guint n_read, PwTable *table)
{
  const PwConstruction *construction = now->lesson->construction;
  g_auto (Moment) then = get_moment (now->lesson, now->word, n_read);
  g_autofree char *read = spell (construction->dfa, now->word, n_read);
  guint step = now->lesson->first_opening + n_read;
  PwCell *cell = pw_table_cell (table, n_read + 1, 1);

  pw_table_set (table, n_read + 1, 0, pw_phrases_word (then.phrases, read))->step = cell->step =
      step;
  if (n_read > now->n_read)
    return;

  cell->text = g_strdup (pw_phrases_set (then.phrases, then.result.set));
  for (guint i = 0; i < then.result.set->len; i++)
    pw_cell_add_ref (cell, pw_ref_state (PW_NFA_PANE, construction->nfa.diagram,
                                         pw_state_set_at (then.result.set, i)));
  if (now->is_conclusion && construction->is_named) {
    pw_table_set (table, n_read + 1, 2,
                  pw_subset_get_name (now->lesson, then.phrases, then.result.target))
        ->shown = 0.3;
  } else if (!now->is_conclusion && n_read + 1 >= now->n_read) {
    cell->tone = n_read == now->n_read ? PW_TONE_MOVE : PW_TONE_FOCUS;
    cell->shown = n_read == now->n_read ? get_arrival (now) / (get_arrival (now) + REST) : 0;
  }
}

PwTable *
pw_subset_build_opening_table (const PwSubsetLesson *self, guint index)
{
  g_auto (Moment) moment = get_moment (self, self->opening_word, index);
  guint n_rows = self->first_task - self->first_opening;
  PwTable *table =
      pw_table_new (_ ("The run so far"), n_rows, self->construction->is_named ? 3 : 2, 1);

  /* Translators: the heading of a column of the symbols that have been read. */
  pw_table_set (table, 0, 0, _ ("After"));
  pw_table_set (table, 0, 1, _ ("Live states"));
  if (self->construction->is_named)
    pw_table_set (table, 0, 2, _ ("DFA state"));
  for (guint n_read = 0; n_read + 1 < n_rows; n_read++)
    fill_opening_row (&moment, n_read, table);
  return table;
}

static void
show_dfa (const Moment *self, PwStep *step)
{
  const PwDiagram *dfa = self->lesson->construction->diagram;
  PwMoveTiming timing =
      self->is_conclusion ? (PwMoveTiming){ 0 } : pw_subset_time_move (&self->result);
  guint32 source = self->is_conclusion ? PW_NO_STATE : self->result.task.state,
          target = self->result.target;

  if (source != PW_NO_STATE)
    pw_step_light (step, pw_ref_state (PW_DFA_PANE, dfa, source), PW_TONE_FOCUS, 0, 0.3);
  if (target == PW_NO_STATE)
    return;
  if (source != PW_NO_STATE)
    pw_step_travel (step, pw_ref_edge (PW_DFA_PANE, dfa, source, target), PW_TONE_MOVE,
                    get_symbol (self), timing.move, timing.closure - 0.2);
  pw_step_light (step, pw_ref_state (PW_DFA_PANE, dfa, target), PW_TONE_MOVE,
                 MAX (timing.closure - 0.3, 0), MAX (timing.closure - 0.05, 0));
}

static void
write_both (const Moment *self, PwStep *step)
{
  const PwConstruction *construction = self->lesson->construction;
  guint32 target = self->result.target;

  pw_step_begin_line (step, self->is_conclusion ? 0 : pw_subset_time_move (&self->result).gather);
  /* Translators: before the set of states that the NFA is in. */
  pw_step_write (step, PW_TONE_NONE, "%s  ", _ ("NFA:"));
  pw_subset_write_set (&self->result, self->phrases, step);
  if (target == PW_NO_STATE)
    return;
  pw_step_begin_line (step, self->is_conclusion ? 0 : pw_subset_time_move (&self->result).gather);
  /* Translators: before the state that the DFA is in. */
  pw_step_write (step, PW_TONE_NONE, "%s  ", _ ("DFA:"));
  pw_step_write (step, PW_TONE_MOVE, "%s",
                 pw_subset_get_name (self->lesson, self->phrases, target));
  if (construction->is_named && self->result.set->len > 0)
    pw_step_write (step, PW_TONE_NONE, " = %s",
                   (const char *) construction->set_texts->pdata[target]);
}

static void
say_verdict (const Moment *self, PwStep *step)
{
  g_autoptr (GArray) accepting = pw_subset_find_accepting (self->lesson, self->result.set);

  pw_step_set_heading (step, accepting->len > 0 ? _ ("Both accept") : _ ("Both reject"));
  if (accepting->len > 0)
    /* Translators: an NFA state, then a DFA state. */
    pw_step_say (
        step,
        _ ("The accepting state %s is live, so the NFA accepts; and for that very reason %s accepts in the DFA."),
        pw_phrases_state (self->phrases, pw_state_set_at (accepting, 0)),
        pw_subset_get_name (self->lesson, self->phrases, self->result.target));
  else if (self->result.set->len > 0)
    /* Translators: %s is a DFA state. */
    pw_step_say (
        step,
        _ ("No live state accepts, so the NFA rejects; and for that very reason %s does not accept in the DFA."),
        pw_subset_get_name (self->lesson, self->phrases, self->result.target));
  else
    pw_step_say (step, _ ("No state is live any more, so both reject, whatever comes next."));
  pw_step_say (step, _ ("They keep in step on every word, so they accept the same language."));
}

static void
say_closing_move (const Moment *self, PwStep *step)
{
  const char *target = self->result.target != PW_NO_STATE
                           ? pw_subset_get_name (self->lesson, self->phrases, self->result.target)
                           : NULL;

  if (self->n_read == 0) {
    pw_step_set_heading (step, _ ("Now run a word on both"));
    /* Translators: a word, then a DFA state. */
    pw_step_say (
        step,
        _ ("Both automata will read “%s”. The DFA starts in %s, which stands for the NFA’s live states."),
        self->text, target);
    return;
  }

  /* Translators: %s is a symbol. */
  pw_step_set_heading (step, _ ("Both read %s"), get_symbol (self));
  if (target == NULL)
    pw_step_say (step, _ ("No live state has a move on %s, and neither has the DFA."),
                 get_symbol (self));
  else
    /* Translators: %s is a DFA state. */
    pw_step_say (
        step,
        _ ("The DFA takes one edge, to %s. Again that state stands for exactly the NFA’s live states."),
        target);
}

void
pw_subset_build_closing (const PwSubsetLesson *self, guint index, PwStep *step)
{
  g_auto (Moment) moment = get_moment (self, self->closing_word, index);

  pw_subset_set_scene (self, self->first_closing, self->first_closing, step);
  show_nfa (&moment, step);
  show_dfa (&moment, step);
  write_both (&moment, step);
  (moment.is_conclusion ? say_verdict : say_closing_move) (&moment, step);
  step->prompt = PW_PROMPT_WORD;
  pw_step_set_seconds (
      step, (moment.is_conclusion ? 0 : pw_subset_time_move (&moment.result).gather) + REST);
}

static guint
find_row (const PwSubsetLesson *self, guint32 state)
{
  guint row = 1;

  while (g_array_index (self->found, guint32, row - 1) != state)
    row++;
  return row;
}

PwTable *
pw_subset_build_closing_table (const PwSubsetLesson *self, guint index)
{
  g_auto (Moment) moment = get_moment (self, self->closing_word, index);
  PwTable *table = pw_subset_build_table (self, self->first_closing, self->summary);
  PwTask task = moment.result.task;

  if (task.state != PW_NO_STATE && !moment.is_conclusion) {
    pw_table_cell (table, find_row (self, task.state), 0)->tone = PW_TONE_FOCUS;
    pw_table_cell (table, find_row (self, task.state), table->n_heading_columns + task.symbol)
        ->tone = PW_TONE_MOVE;
  } else if (moment.result.target != PW_NO_STATE) {
    pw_table_cell (table, find_row (self, moment.result.target), 0)->tone = PW_TONE_MOVE;
  }
  return table;
}
