/* Subset construction as a lesson: what is worked out, and in which order.
 *
 * The whole DFA is computed and laid out first, so a state never moves once it is shown. A lesson
 * is then a list of tasks, one for each state and symbol, in which every state is found before its
 * own tasks. That list gives the step that makes each state and fills each cell, and so the picture
 * at any step. Planning costs the size of the table. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-closure.h"
#include "pw-conversion-lessons.h"
#include "pw-convert.h"
#include "pw-label.h"
#include "pw-word.h"

/* In a larger alphabet, as a range makes one, symbols that lead to the same set share a step. */
#define MOST_SEPARATE_SYMBOLS 5
#define LONGEST_TYPED_WORD 100U

static void
clear_construction (gpointer data)
{
  PwConstruction *self = data;

  pw_lesson_input_clear (&self->nfa);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->wide, pw_diagram_free);
  g_clear_pointer (&self->result, pw_diagram_free);
  g_clear_pointer (&self->dfa, pw_automaton_free);
  g_ptr_array_unref (self->subsets);
  g_array_unref (self->nothing);
  g_ptr_array_unref (self->set_texts);
  g_ptr_array_unref (self->cell_texts);
}

static void
release_construction (PwConstruction *self)
{
  g_atomic_rc_box_release_full (self, clear_construction);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwConstruction, release_construction)

static const GArray *
get_subset (const PwConstruction *self, guint32 state)
{
  return state != PW_NO_STATE ? self->subsets->pdata[state] : self->nothing;
}

static void
describe_cells (PwConstruction *self, guint32 state, PwStepper *stepper, const PwNotation *notation)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->nfa.names, notation);
  g_autoptr (GArray) moved = pw_state_set_new ();

  for (guint32 a = 0; a < self->dfa->n_symbols; a++) {
    const GArray *set = get_subset (self, pw_automaton_step (self->dfa, state, a));

    pw_stepper_move (stepper, get_subset (self, state), a, moved);
    g_ptr_array_add (self->cell_texts,
                     moved->len == set->len
                         /* Translators: %s is a set of states, such as {3,8}. */
                         ? g_strdup_printf (_ ("move %s"), pw_phrases_set (phrases, moved))
                         /* Translators: each %s is a set of states, such as {3,8}. */
                         : g_strdup_printf (_ ("move %s, closure %s"),
                                            pw_phrases_set (phrases, moved),
                                            pw_phrases_set (phrases, set)));
  }
}

static gboolean
draw (PwConstruction *self, const PwStateNames *names, const PwBudget *budget, GError **error)
{
  self->diagram =
      pw_diagram_draw_automaton (self->dfa, (const char *const *) names->names, budget, error);
  if (self->diagram == NULL || !pw_draw_wide (self->diagram, &self->wide, budget, error))
    return FALSE;
  self->result = names->captions != NULL ? pw_diagram_draw_named (self->dfa, names, budget, error)
                                         : pw_diagram_copy (self->diagram);
  return self->result != NULL;
}

static gboolean
construct (PwConstruction *self, const PwDiagram *diagram, const PwNotation *notation,
           const PwBudget *budget, GError **error)
{
  g_autoptr (PwSubsets) subsets = NULL;

  if (!pw_lesson_input_init (&self->nfa, diagram, budget, error))
    return FALSE;

  PwAutomaton *partial = pw_lesson_input_determinize (&self->nfa, &subsets, budget, error);

  if (partial == NULL)
    return FALSE;

  guint32 n_subsets = partial->n_states;
  g_auto (PwStateNames) names = { 0 };

  self->dfa = pw_convert_finish_dfa (partial, subsets, &(PwStateNames){ self->nfa.names }, notation,
                                     &names, budget, error);
  if (self->dfa == NULL || !draw (self, &names, budget, error))
    return FALSE;

  g_autoptr (PwPhrases) phrases = pw_phrases_new (self->nfa.names, notation);

  self->has_epsilon = pw_automaton_get_kind (self->nfa.automaton) == PW_KIND_EPSILON_NFA;
  self->is_named =
      notation->names == PW_NAMES_AUTO ? names.captions != NULL : notation->names != PW_NAMES_SETS;
  for (guint32 q = 0; q < self->dfa->n_states; q++) {
    GArray *set = pw_state_set_new ();

    if (q < n_subsets)
      pw_subsets_get (subsets, q, set);
    g_ptr_array_add (self->subsets, set);
    g_ptr_array_add (self->set_texts, g_strdup (pw_phrases_set (phrases, set)));
  }

  g_autoptr (PwStepper) stepper = pw_stepper_new (self->nfa.automaton);

  for (guint32 q = 0; q < self->dfa->n_states; q++)
    describe_cells (self, q, stepper, notation);
  return TRUE;
}

static guint32
get_target (const PwConstruction *self, PwTask task)
{
  if (task.state == PW_NO_STATE)
    return self->dfa->start;
  return task.symbol == PW_NO_SYMBOL ? task.state
                                     : pw_automaton_step (self->dfa, task.state, task.symbol);
}

static void
add_task (PwSubsetLesson *self, PwTask task)
{
  guint index = self->first_task + self->tasks->len, k = self->construction->dfa->n_symbols;
  guint32 target = get_target (self->construction, task);

  g_array_append_val (self->tasks, task);
  for (guint32 a = 0; task.state != PW_NO_STATE && a < k; a++)
    if (a == task.symbol || task.symbol == PW_NO_SYMBOL ||
        (k > MOST_SEPARATE_SYMBOLS &&
         pw_automaton_step (self->construction->dfa, task.state, a) == target))
      self->filled[task.state * k + a] = index;
  if (target != PW_NO_STATE && self->made[target] == 0) {
    self->made[target] = index;
    g_array_append_val (self->found, target);
  }
}

/* Adds the remaining tasks in the order in which their states were found, as textbooks do. */
static PwLesson *
finish_plan (PwSubsetLesson *self)
{
  guint k = self->construction->dfa->n_symbols;

  for (guint i = 0; i < self->found->len; i++) {
    guint32 state = g_array_index (self->found, guint32, i);
    gboolean is_trap = get_subset (self->construction, state)->len == 0;

    for (guint32 a = 0; a < k; a++)
      if (self->filled[state * k + a] == 0)
        add_task (self, (PwTask){ state, is_trap ? PW_NO_SYMBOL : a });
  }
  self->summary = self->first_task + self->tasks->len;
  self->first_closing = self->summary + 1;
  self->lesson.n_steps =
      self->first_closing + pw_subset_count_run_steps (self->construction, self->closing_word);
  return &self->lesson;
}

static PwTable *
build_table (const PwLesson *lesson, guint index)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  if (index < self->first_task)
    return index >= self->first_opening
               ? pw_subset_build_opening_table (self, index - self->first_opening)
               : NULL;
  if (index >= self->first_closing)
    return pw_subset_build_closing_table (self, index - self->first_closing);
  return pw_subset_build_table (self, index + 1, index);
}

static guint
get_part (const PwLesson *lesson, guint index)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;

  return (index >= self->first_opening) + (index >= self->first_task);
}

static guint
trace (const PwLesson *lesson, guint index, PwRef state, GArray *related)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;
  const PwConstruction *construction = self->construction;

  if (state.pane != PW_DFA_PANE || pw_diagram_get_state (construction->diagram, state.id) == NULL)
    return G_MAXUINT;

  guint32 q = pw_diagram_index_of (construction->diagram, state.id);
  const GArray *set = get_subset (construction, q);

  for (guint i = 0; i < set->len; i++) {
    PwRef member = pw_ref_state (PW_NFA_PANE, construction->nfa.diagram, pw_state_set_at (set, i));

    g_array_append_val (related, member);
  }
  return self->made[q];
}

static void
finalize (PwLesson *lesson)
{
  PwSubsetLesson *self = (PwSubsetLesson *) lesson;

  release_construction (self->construction);
  g_array_unref (self->opening_word);
  g_array_unref (self->closing_word);
  g_array_unref (self->tasks);
  g_array_unref (self->found);
  g_free (self->made);
  g_free (self->filled);
}

static PwLesson *with_word (const PwLesson *lesson, const char *word, guint *index, GError **error);

static PwSubsetLesson *
begin_plan (PwConstruction *construction, const PwNotation *notation, GArray *opening_word,
            GArray *closing_word)
{
  static const PwLessonClass lesson_class = { pw_subset_build_step, build_table, trace,    finalize,
                                              &pw_subset_practice,  get_part,    with_word };
  PwSubsetLesson *self =
      pw_lesson_alloc (sizeof *self, &lesson_class, _ ("Subset Construction"), notation);
  const PwAutomaton *dfa = construction->dfa;

  self->lesson.result = pw_diagram_copy (construction->result);
  self->construction = g_atomic_rc_box_acquire (construction);
  self->opening_word = g_array_ref (opening_word);
  self->closing_word = g_array_ref (closing_word);
  self->first_opening = pw_lesson_input_needs_splitting (&construction->nfa) ? 1 : 0;
  self->first_task = self->first_opening + pw_subset_count_run_steps (construction, opening_word);
  self->tasks = g_array_new (FALSE, FALSE, sizeof (PwTask));
  self->found = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->made = g_new0 (guint, dfa->n_states);
  self->filled = g_new0 (guint, dfa->n_states * dfa->n_symbols + 1);
  return self;
}

/* The indices of the word's symbols. */
static GArray *
parse_word (const PwAutomaton *dfa, const char *word, GError **error)
{
  g_autoptr (GArray) symbols = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree char *parsed = pw_word_parse (dfa, word);

  for (const char *p = parsed; *p != '\0'; p = g_utf8_next_char (p)) {
    guint32 symbol = pw_automaton_find_symbol (dfa, g_utf8_get_char (p));
    g_autofree char *text = pw_symbol_to_text (g_utf8_get_char (p));

    if (symbol == PW_NO_SYMBOL) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                   _ ("Symbol %u of the word, %s, is not in the alphabet."), symbols->len + 1,
                   text);
      return NULL;
    }
    if (symbols->len == LONGEST_TYPED_WORD) {
      g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                   _ ("This word is too long to play: the limit is %u symbols."),
                   LONGEST_TYPED_WORD);
      return NULL;
    }
    g_array_append_val (symbols, symbol);
  }
  return g_steal_pointer (&symbols);
}

static PwLesson *
with_word (const PwLesson *lesson, const char *word, guint *index, GError **error)
{
  const PwSubsetLesson *self = (const PwSubsetLesson *) lesson;
  g_autoptr (GArray) symbols = parse_word (self->construction->dfa, word, error);

  if (symbols == NULL)
    return NULL;

  PwSubsetLesson *variant =
      begin_plan (self->construction, &lesson->notation, self->opening_word, symbols);

  for (guint i = 0; i < self->tasks->len; i++)
    add_task (variant, g_array_index (self->tasks, PwTask, i));
  *index = self->first_closing;
  return finish_plan (variant);
}

PwLesson *
pw_subset_lesson_new (const PwDiagram *diagram, const PwNotation *notation, const PwBudget *budget,
                      GError **error)
{
  g_autoptr (PwConstruction) construction = g_atomic_rc_box_new0 (PwConstruction);
  PwNotation chosen = notation != NULL ? *notation : (PwNotation){ 0 };

  construction->subsets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  construction->nothing = pw_state_set_new ();
  construction->set_texts = g_ptr_array_new_with_free_func (g_free);
  construction->cell_texts = g_ptr_array_new_with_free_func (g_free);
  if (!construct (construction, diagram, &chosen, budget, error))
    return NULL;

  g_autoptr (GArray) opening_word = pw_subset_choose_word (construction, NULL);
  g_autoptr (GArray) closing_word = pw_subset_choose_word (construction, opening_word);
  PwSubsetLesson *self = begin_plan (construction, &chosen, opening_word, closing_word);

  add_task (self, (PwTask){ PW_NO_STATE, PW_NO_SYMBOL });
  return finish_plan (self);
}

PwLesson *
pw_subset_branch (const PwSubsetLesson *self, guint index, PwTask task)
{
  PwSubsetLesson *branch = begin_plan (self->construction, &self->lesson.notation,
                                       self->opening_word, self->closing_word);

  for (guint i = 0; self->first_task + i < index; i++)
    add_task (branch, g_array_index (self->tasks, PwTask, i));
  add_task (branch, task);
  return finish_plan (branch);
}

static void
follow_moves (PwTaskResult *self, const PwAutomaton *nfa, guint32 from, guint32 symbol, guint wave)
{
  guint32 n_moves;
  const PwMove *moves = pw_automaton_get_moves (nfa, from, symbol, &n_moves);

  for (guint32 m = 0; m < n_moves; m++) {
    PwArrival arrival = { from, moves[m].target, wave };

    if (wave > 0 &&
        (pw_state_set_has (self->moved, arrival.to) || pw_state_set_has (self->added, arrival.to)))
      continue;
    pw_state_set_add (wave == 0 ? self->moved : self->added, arrival.to);
    g_array_append_val (self->arrivals, arrival);
    self->n_waves = wave;
  }
}

PwTaskResult
pw_subset_work_out_task (const PwConstruction *construction, PwTask task)
{
  const PwAutomaton *nfa = construction->nfa.automaton;
  guint32 target = get_target (construction, task);
  PwTaskResult result = {
    .task = task,
    .source = get_subset (construction, task.state),
    .set = get_subset (construction, target),
    .target = target,
    .moved = pw_state_set_new (),
    .added = pw_state_set_new (),
    .arrivals = g_array_new (FALSE, FALSE, sizeof (PwArrival)),
  };

  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (nfa, &n_starts);

  if (task.state == PW_NO_STATE)
    g_array_append_vals (result.moved, starts, n_starts);
  for (guint i = 0; i < result.source->len; i++)
    follow_moves (&result, nfa, pw_state_set_at (result.source, i), task.symbol, 0);

  guint n_moves = result.arrivals->len;

  for (guint i = 0; i < result.moved->len; i++)
    follow_moves (&result, nfa, pw_state_set_at (result.moved, i), PW_EPSILON, 1);
  for (guint i = n_moves; i < result.arrivals->len; i++) {
    PwArrival last = g_array_index (result.arrivals, PwArrival, i);

    follow_moves (&result, nfa, last.to, PW_EPSILON, last.wave + 1);
  }
  return result;
}

PwTaskResult
pw_subset_work_out (const PwSubsetLesson *self, guint index)
{
  PwTaskResult result = pw_subset_work_out_task (
      self->construction, g_array_index (self->tasks, PwTask, index - self->first_task));

  result.is_new = result.target != PW_NO_STATE && self->made[result.target] == index;
  return result;
}

void
pw_task_result_clear (PwTaskResult *self)
{
  g_array_unref (self->moved);
  g_array_unref (self->added);
  g_array_unref (self->arrivals);
}

GArray *
pw_subset_find_accepting (const PwSubsetLesson *self, const GArray *set)
{
  GArray *accepting = pw_state_set_new ();

  for (guint i = 0; i < set->len; i++)
    if (self->construction->nfa.automaton->accepting[pw_state_set_at (set, i)])
      pw_state_set_add (accepting, pw_state_set_at (set, i));
  return accepting;
}

const char *
pw_subset_get_name (const PwSubsetLesson *self, PwPhrases *phrases, guint32 state)
{
  return pw_phrases_name (phrases, pw_diagram_state_at (self->construction->diagram, state)->name);
}
