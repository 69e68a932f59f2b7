/* Building the merged DFA's table oneself: its start state, its accepting states and its moves.
 * A merged state goes by its first member, both as a row and as the value of an option. */
#include "pw-minimization-practice.h"

#include <glib/gi18n.h>

#include "pw-naming.h"

#define N_HEADINGS 2
#define LONGEST_BADGE 7 /* Characters. */

enum {
  PHASE_START,
  PHASE_ACCEPTING,
  PHASE_MOVES
};

/* All that a question is about. */
typedef struct {
  const PwMinimization *minimization;
  const PwAutomaton *dfa;
  GArray *rows;
  PwPhrases *phrases;
  guint32 state, symbol; /* Of the cell that is asked for. */
} Merging;

static const PwMinimizationPracticeClass *
get_class (const PwLesson *lesson)
{
  return (const PwMinimizationPracticeClass *) lesson->lesson_class->practice_class;
}

const PwDiagram *
pw_minimization_practice_get_diagram (const PwLesson *lesson)
{
  return get_class (lesson)->get_minimization (lesson)->diagram;
}

gboolean
pw_attempt_is_open (const PwAttempt *self, const PwAutomaton *dfa, guint cell)
{
  return pw_automaton_step (dfa, cell / dfa->n_symbols, cell % dfa->n_symbols) != PW_NO_STATE &&
         !pw_state_set_has (self->filled, cell);
}

gboolean
pw_attempt_find_open_cell (PwAttempt *self, const PwAutomaton *dfa, const GArray *rows)
{
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < rows->len; i++)
      for (guint32 a = 0; a < dfa->n_symbols; a++) {
        guint cell = pw_state_set_at (rows, i) * dfa->n_symbols + a;

        if ((pass > 0 || cell >= self->cell) && pw_attempt_is_open (self, dfa, cell)) {
          self->cell = cell;
          return TRUE;
        }
      }
  return FALSE;
}

static guint32
get_first_member (const PwMinimization *minimization, guint32 state)
{
  guint32 first = 0;

  while (minimization->class_of[first] != minimization->class_of[state])
    first++;
  return first;
}

static Merging
open_merging (const PwAttempt *attempt)
{
  const PwMinimization *minimization =
      get_class (attempt->lesson)->get_minimization (attempt->lesson);
  guint n_symbols = MAX (minimization->dfa->n_symbols, 1);
  Merging self = { minimization,
                   minimization->dfa,
                   pw_state_set_new (),
                   pw_phrases_new (minimization->names, &minimization->notation),
                   attempt->cell / n_symbols,
                   attempt->cell % n_symbols };

  for (guint32 q = 0; q < self.dfa->n_states; q++)
    if (get_first_member (minimization, q) == q)
      g_array_append_val (self.rows, q);
  return self;
}

static void
close_merging (Merging *self)
{
  g_array_unref (self->rows);
  pw_phrases_free (self->phrases);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Merging, close_merging)

/* The name of the merged state that holds `state`, as the step that merges them gives it. */
static const char *
get_label (const Merging *self, guint32 state)
{
  const PwMinimization *minimization = self->minimization;

  return minimization->abbreviated
             ? minimization->names[get_first_member (minimization, state)]
             : pw_diagram_state_at (minimization->result, minimization->class_of[state])->name;
}

static const char *
get_name (const Merging *self, guint32 state)
{
  return pw_phrases_name (self->phrases, get_label (self, state));
}

static GArray *
list_members (const Merging *self, guint32 state)
{
  GArray *members = pw_state_set_new ();

  for (guint32 q = 0; q < self->dfa->n_states; q++)
    if (self->minimization->class_of[q] == self->minimization->class_of[state])
      g_array_append_val (members, q);
  return members;
}

static void
pose (const PwAttempt *attempt, PwQuestion *question)
{
  g_auto (Merging) self = open_merging (attempt);

  for (guint i = 0; i < self.rows->len; i++)
    pw_question_add_option (question, get_label (&self, pw_state_set_at (self.rows, i)),
                            pw_state_set_at (self.rows, i));
  if (attempt->phase == PHASE_ACCEPTING)
    question->submit = _ ("Check");
  question->topic = attempt->phase == PHASE_MOVES
                        ? _ ("Moves of the merged DFA")
                        : _ ("Start and accepting states of the merged DFA");
  question->number = attempt->phase == PHASE_MOVES ? attempt->cell : attempt->phase;
}

static void
fill_headings (const Merging *self, const PwAttempt *attempt, guint32 q, guint color, PwCell *cells)
{
  g_autoptr (GArray) members = list_members (self, q);
  gboolean is_start =
      attempt->phase > PHASE_START && q == get_first_member (self->minimization, self->dfa->start);

  cells[0].text = pw_format_row_heading (
      get_label (self, q), is_start, attempt->phase > PHASE_ACCEPTING && self->dfa->accepting[q]);
  cells[0].color = color;
  cells[0].tone = pw_state_set_has (attempt->picked, q) ? PW_TONE_MOVE : PW_TONE_NONE;

  g_autoptr (GString) marked = g_string_new (NULL);

  for (guint i = 0; i < members->len; i++) {
    guint32 member = pw_state_set_at (members, i);
    g_autofree char *name =
        pw_mark_name (self->dfa, member, pw_phrases_state (self->phrases, member));

    g_string_append_printf (marked, "%s%s", i > 0 ? ", " : "", name);
    pw_cell_add_ref (&cells[0], pw_minimization_get_ref (self->minimization, member));
    pw_cell_add_ref (&cells[1], pw_minimization_get_ref (self->minimization, member));
  }
  cells[1].text = g_strdup (marked->str);
}

static PwTable *
build_table (const Merging *self, const PwAttempt *attempt, const PwGroupTag *groups)
{
  const PwAutomaton *dfa = self->dfa;
  PwTable *table = pw_table_new (_ ("The merged DFA"), self->rows->len + 1,
                                 N_HEADINGS + dfa->n_symbols, N_HEADINGS);

  table->stands_alone = TRUE;
  pw_table_set (table, 0, 0, _ ("State"));
  pw_table_set (table, 0, 1, _ ("Members"));
  for (guint32 a = 0; a < dfa->n_symbols; a++)
    pw_table_set (table, 0, N_HEADINGS + a, pw_phrases_symbol (self->phrases, dfa, a));
  for (guint i = 0; i < self->rows->len; i++) {
    guint32 q = pw_state_set_at (self->rows, i);

    fill_headings (self, attempt, q, groups[q].color, pw_table_cell (table, i + 1, 0));
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);

      if (!pw_attempt_is_open (attempt, dfa, q * dfa->n_symbols + a))
        pw_table_set (table, i + 1, N_HEADINGS + a,
                      target != PW_NO_STATE ? get_label (self, target) : "–");
      else if (attempt->phase == PHASE_MOVES && q == self->state && a == self->symbol)
        pw_table_set (table, i + 1, N_HEADINGS + a, "?")->tone = PW_TONE_FOCUS;
    }
  }
  return table;
}

/* Only states that merge are shown in a group, which has the merged state's name, cut short.
 * Takes the others out of `groups`. */
static void
show_groups (const Merging *self, PwGroupTag *groups, PwStep *step)
{
  for (guint i = 0; i < self->rows->len; i++) {
    guint32 q = pw_state_set_at (self->rows, i);
    g_autoptr (GArray) members = list_members (self, q);

    if (members->len == 1)
      groups[q] = (PwGroupTag){ 0 };
    else if (step->key->len < PW_N_GROUP_COLORS)
      pw_step_add_key (step, PW_TONE_NONE, groups[q].color, get_name (self, q));
  }

  pw_minimization_show_groups (self->minimization, groups, 0, 0, step);
  for (guint i = 0; i < step->cues->len; i++) {
    PwCue *cue = &g_array_index (step->cues, PwCue, i);
    const char *label =
        get_label (self, pw_diagram_index_of (self->minimization->diagram, cue->item.id));
    g_autofree char *head =
        g_utf8_substring (label, 0, MIN (g_utf8_strlen (label, -1), LONGEST_BADGE - 2));

    g_free (cue->text);
    cue->text = g_utf8_strlen (label, -1) <= LONGEST_BADGE ? g_strdup (label)
                                                           : g_strconcat (head, "…", NULL);
  }
}

static void
ask_move (const Merging *self, PwStep *step)
{
  g_autoptr (GArray) members = list_members (self, self->state);
  const char *symbol = pw_phrases_symbol (self->phrases, self->dfa, self->symbol);

  /* Translators: a state, then a symbol. */
  pw_step_say (step, _ ("Which merged state does %s go to on %s?"), get_name (self, self->state),
               symbol);
  for (guint i = 0; i < members->len; i++)
    pw_step_light (step, pw_minimization_get_ref (self->minimization, pw_state_set_at (members, i)),
                   PW_TONE_FOCUS, 0, 0);
}

static void
ask (const PwAttempt *attempt, PwStep *step)
{
  g_auto (Merging) self = open_merging (attempt);
  g_autofree PwGroupTag *groups = get_class (attempt->lesson)->list_groups (attempt->lesson);

  pw_minimization_set_scene (self.minimization, NULL, step);
  show_groups (&self, groups, step);
  step->table = build_table (&self, attempt, groups);
  for (guint32 q = 0; q < self.dfa->n_states; q++)
    if (pw_state_set_has (attempt->picked, get_first_member (self.minimization, q)))
      pw_step_light (step, pw_minimization_get_ref (self.minimization, q), PW_TONE_MOVE, 0, 0);

  pw_step_set_heading (step, _ ("The merged DFA"));
  if (attempt->phase == PHASE_START)
    pw_step_say (
        step,
        _ ("Equivalent states become one state. Which of the merged states is the start state?"));
  else if (attempt->phase == PHASE_ACCEPTING)
    pw_step_say (step, _ ("Pick every merged state that accepts."));
  else
    ask_move (&self, step);
}

static PwCheckResult
check_start (const Merging *self, PwAttempt *attempt, PwReply *reply)
{
  guint32 start = self->dfa->start;

  if (attempt->choice != get_first_member (self->minimization, start)) {
    pw_reply_point (reply, pw_minimization_get_ref (self->minimization, start), _ ("starts here"));
    /* Translators: a merged state, then a state. */
    return pw_reply_reject (
        reply, _ ("Wrong start state"), _ ("%s does not hold the old start state, %s."),
        get_name (self, attempt->choice), pw_phrases_state (self->phrases, start));
  }
  pw_reply_say (reply, _ ("%s is the start state."), get_name (self, start));
  pw_attempt_set_phase (attempt, PHASE_ACCEPTING);
  return PW_CHECK_PARTLY;
}

static PwCheckResult
go_to_next_move (const Merging *self, PwAttempt *attempt)
{
  pw_attempt_set_phase (attempt, PHASE_MOVES);
  return pw_attempt_find_open_cell (attempt, self->dfa, self->rows) ? PW_CHECK_PARTLY
                                                                    : PW_CHECK_RIGHT;
}

static PwCheckResult
check_accepting (const Merging *self, PwAttempt *attempt, PwReply *reply)
{
  for (guint i = 0; i < self->rows->len; i++) {
    guint32 q = pw_state_set_at (self->rows, i);
    gboolean accepts = self->dfa->accepting[q] != 0;

    if (accepts == pw_state_set_has (attempt->picked, q))
      continue;
    pw_reply_point (reply, pw_minimization_get_ref (self->minimization, q),
                    accepts ? _ ("accepts") : _ ("does not accept"));
    return pw_reply_reject (reply, _ ("Wrong accepting states"),
                            accepts ? _ ("%s is missing: its members accept.")
                                    : _ ("%s does not belong: its members do not accept."),
                            get_name (self, q));
  }
  pw_reply_say (reply, _ ("The accepting states now have a ∗ in the table."));
  return go_to_next_move (self, attempt);
}

static PwCheckResult
check_move (const Merging *self, PwAttempt *attempt, PwReply *reply)
{
  guint32 target = pw_automaton_step (self->dfa, self->state, self->symbol);
  const char *symbol = pw_phrases_symbol (self->phrases, self->dfa, self->symbol);

  if (attempt->choice != get_first_member (self->minimization, target)) {
    pw_minimization_show_move (self->minimization, self->state, self->symbol, PW_TONE_BAD, 0.2, 1,
                               reply->step);
    pw_reply_point (reply, pw_minimization_get_ref (self->minimization, target), _ ("leads here"));
    reply->place = g_strdup_printf (_ ("From %s on %s"), get_name (self, self->state), symbol);
    /* Translators: a symbol, two states, and a merged state. */
    return pw_reply_reject (reply, _ ("Wrong move in the merged DFA"),
                            _ ("On %s, %s goes to %s, which is not a member of %s."), symbol,
                            pw_phrases_state (self->phrases, self->state),
                            pw_phrases_state (self->phrases, target),
                            get_name (self, attempt->choice));
  }
  /* Translators: a symbol, a state, and the state or the group that it goes to. */
  pw_reply_say (reply, _ ("On %s, %s goes to %s."), symbol, get_name (self, self->state),
                get_name (self, target));
  pw_state_set_add (attempt->filled, attempt->cell);
  return go_to_next_move (self, attempt);
}

static PwCheckResult
check (PwAttempt *attempt, PwReply *reply)
{
  g_auto (Merging) self = open_merging (attempt);

  if (attempt->phase == PHASE_START)
    return check_start (&self, attempt, reply);
  return (attempt->phase == PHASE_ACCEPTING ? check_accepting : check_move) (&self, attempt, reply);
}

static void
hint (const PwAttempt *attempt, PwReply *reply)
{
  g_auto (Merging) self = open_merging (attempt);

  if (attempt->phase == PHASE_START) {
    pw_reply_say (reply, _ ("Hint: it is the one that holds the old start state."));
  } else if (attempt->phase == PHASE_ACCEPTING) {
    pw_reply_say (reply, _ ("Hint: a merged state accepts if its members do."));
  } else {
    pw_reply_say (
        reply, _ ("Hint: find the row that has %s among its members."),
        pw_phrases_state (self.phrases, pw_automaton_step (self.dfa, self.state, self.symbol)));
    pw_minimization_show_move (self.minimization, self.state, self.symbol, PW_TONE_OTHER, 0, 1,
                               reply->step);
  }
}

static void
solve (PwAttempt *attempt)
{
  g_auto (Merging) self = open_merging (attempt);

  if (attempt->phase != PHASE_ACCEPTING) {
    attempt->choice = get_first_member (
        self.minimization, attempt->phase == PHASE_START
                               ? self.dfa->start
                               : pw_automaton_step (self.dfa, self.state, self.symbol));
    return;
  }
  g_array_set_size (attempt->picked, 0);
  for (guint i = 0; i < self.rows->len; i++)
    if (self.dfa->accepting[pw_state_set_at (self.rows, i)])
      pw_state_set_add (attempt->picked, pw_state_set_at (self.rows, i));
  attempt->choice = PW_CHOICE_SUBMIT;
}

static guint
pick_state (PwAttempt *attempt, guint32 state)
{
  return get_first_member (get_class (attempt->lesson)->get_minimization (attempt->lesson), state);
}

static guint
pick_cell (PwAttempt *attempt, guint row, guint column)
{
  g_auto (Merging) self = open_merging (attempt);

  if (row == 0)
    return PW_CHOICE_NONE;

  guint32 q = pw_state_set_at (self.rows, row - 1);

  if (column < N_HEADINGS)
    return q;

  guint cell = q * self.dfa->n_symbols + column - N_HEADINGS;

  if (attempt->phase == PHASE_MOVES && pw_attempt_is_open (attempt, self.dfa, cell))
    attempt->cell = cell;
  return PW_CHOICE_NONE;
}

const PwExercise pw_merging_exercise = {
  pw_minimization_practice_get_diagram, pose, ask, check, hint, solve, pick_state, pick_cell,
};
