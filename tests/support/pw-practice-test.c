#include "pw-practice-test.h"

#include "pw-compile.h"

#define BIT(i) (G_GUINT64_CONSTANT (1) << (i))

/* What the learner sees, and the answers that they have found. */
typedef struct {
  const PwLesson *lesson;
  const PwQuestion *question;
  const PwStep *step;
  const PwTable *table;
  const PwAutomaton *automaton; /* Of pane 0. */
  GArray *answers;
} View;

static void
add (const View *view, guint64 answer)
{
  g_array_append_val (view->answers, answer);
}

static const PwOption *
option_at (const View *view, guint position)
{
  return &g_array_index (view->question->options, PwOption, position);
}

static void
add_label (const View *view, const char *label)
{
  for (guint i = 0; i < view->question->options->len; i++)
    if (g_str_equal (option_at (view, i)->label, label))
      add (view, BIT (i));
}

static guint32
index_of (const View *view, PwId state)
{
  return pw_diagram_index_of (view->step->panes[0].after, state);
}

/* The options that are these states. */
static guint64
to_options (const View *view, guint64 states)
{
  guint64 options = 0;

  for (guint i = 0; i < view->question->options->len; i++)
    options |= (states >> index_of (view, option_at (view, i)->state) & 1) << i;
  return options;
}

static guint64
to_states (const View *view, const GArray *refs)
{
  guint64 states = 0;

  for (guint i = 0; i < refs->len; i++)
    states |= BIT (index_of (view, g_array_index (refs, PwRef, i).id));
  return states;
}

static guint64
get_starts (const View *view)
{
  guint64 states = 0;

  for (guint32 q = 0; q < view->automaton->n_states; q++)
    states |= pw_automaton_is_start (view->automaton, q) ? BIT (q) : 0;
  return states;
}

static guint64
get_accepting (const View *view)
{
  guint64 states = 0;

  for (guint32 q = 0; q < view->automaton->n_states; q++)
    states |= view->automaton->accepting[q] ? BIT (q) : 0;
  return states;
}

/* The cell in the body of the table that has `tone`, with `column` counted from the first there. */
static gboolean
find_lit_cell (const View *view, PwTone tone, guint *row, guint *column)
{
  const PwTable *table = view->table;

  for (*row = 1; *row < table->n_rows; ++*row)
    for (*column = 0; *column + table->n_heading_columns < table->n_columns; ++*column)
      if (pw_table_cell (table, *row, *column + table->n_heading_columns)->tone == tone)
        return TRUE;
  return FALSE;
}

static guint64
follow (const PwAutomaton *automaton, guint64 states, guint32 symbol)
{
  guint64 reached = 0;

  for (guint32 q = 0; q < automaton->n_states; q++)
    for (guint32 m = automaton->first_move[q];
         (states >> q & 1) && m < automaton->first_move[q + 1]; m++)
      reached |= automaton->moves[m].symbol == symbol ? BIT (automaton->moves[m].target) : 0;
  return reached;
}

/* The set that a row of subset construction stands for, as pointing at it shows. */
static guint64
get_row_set (const View *view, guint row)
{
  g_autoptr (GArray) related = g_array_new (FALSE, FALSE, sizeof (PwRef));

  pw_lesson_trace (view->lesson, 0,
                   g_array_index (pw_table_cell (view->table, row, 0)->refs, PwRef, 0), related);
  return to_states (view, related);
}

static guint64
find_next_set (const View *view)
{
  guint row, symbol;
  guint64 set = find_lit_cell (view, PW_TONE_MOVE, &row, &symbol)
                    ? follow (view->automaton, get_row_set (view, row), symbol)
                    : get_starts (view);

  for (guint32 i = 0; i < view->automaton->n_states; i++)
    set |= follow (view->automaton, set, PW_EPSILON);
  return set;
}

static void
answer_set (const View *view)
{
  add (view, to_options (view, find_next_set (view)));
}

static void
answer_new (const View *view)
{
  gboolean is_new = TRUE;

  for (guint row = 1; row < view->table->n_rows; row++)
    is_new &= get_row_set (view, row) != find_next_set (view);
  add_label (view, is_new ? "Yes" : "No");
}

static void
answer_accepts (const View *view)
{
  add_label (view, (find_next_set (view) & get_accepting (view)) != 0 ? "Yes" : "No");
}

/* The name of the region that a state is drawn in. */
static const char *
get_group (const View *view, guint32 state)
{
  for (guint i = 0; state != PW_NO_STATE && i < view->step->cues->len; i++) {
    const PwCue *cue = &g_array_index (view->step->cues, PwCue, i);

    if (cue->kind == PW_CUE_GROUP && index_of (view, cue->item.id) == state)
      return cue->text;
  }
  return "";
}

static gboolean
have_equal_rows (const View *view, guint32 p, guint32 q)
{
  for (guint32 a = 0; a < view->automaton->n_symbols; a++)
    if (!g_str_equal (get_group (view, pw_automaton_step (view->automaton, p, a)),
                      get_group (view, pw_automaton_step (view->automaton, q, a))))
      return FALSE;
  return TRUE;
}

static gboolean
is_consistent (const View *view, const char *group)
{
  for (guint32 q = 0; q < view->automaton->n_states; q++)
    for (guint32 p = 0; p < q; p++)
      if (g_str_equal (get_group (view, p), group) && g_str_equal (get_group (view, q), group) &&
          !have_equal_rows (view, p, q))
        return FALSE;
  return TRUE;
}

static void
answer_first_groups (const View *view)
{
  add (view, to_options (view, get_accepting (view)));
  if (to_options (view, ~get_accepting (view)) != 0)
    add (view, to_options (view, ~get_accepting (view)));
}

static void
answer_next_group (const View *view)
{
  for (guint i = 0; i < view->question->options->len; i++)
    if (!is_consistent (view, option_at (view, i)->label))
      add (view, BIT (i));
  if (view->answers->len == 0)
    add (view, PW_TEST_ALTERNATIVE);
}

/* The states that the cell which is asked for leads to, from those of its row's last heading. */
static guint64
follow_asked_cell (const View *view)
{
  guint row = 0, symbol = 0;

  g_assert_true (find_lit_cell (view, PW_TONE_FOCUS, &row, &symbol));
  g_assert_true (g_str_has_suffix (pw_table_cell (view->table, row, 2 + symbol)->text, "?"));
  g_assert_cmpuint (pw_table_cell (view->table, row, 2 + symbol)->color, ==, 0);
  return follow (view->automaton, to_states (view, pw_table_cell (view->table, row, 1)->refs),
                 symbol);
}

static void
answer_cell (const View *view)
{
  guint64 target = follow_asked_cell (view);

  for (guint32 q = 0; q < view->automaton->n_states; q++)
    if (target == BIT (q))
      add_label (view, get_group (view, q));
}

static void
answer_consistent (const View *view)
{
  add_label (view, is_consistent (view, strchr (view->step->heading, 'G')) ? "Yes" : "No");
}

static void
answer_split (const View *view)
{
  guint n = view->question->options->len;
  guint64 alike[64] = { 0 };

  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < n; k++)
      if (have_equal_rows (view, index_of (view, option_at (view, i)->state),
                           index_of (view, option_at (view, k)->state)))
        alike[i] |= BIT (k);
  for (guint64 part = 1; part + 1 < BIT (n); part++) {
    guint64 needed = 0;

    for (guint i = 0; i < n; i++)
      needed |= (part >> i & 1) ? alike[i] : 0;
    if (needed == part)
      add (view, part);
  }
  if (view->question->alternative != NULL)
    add (view, PW_TEST_ALTERNATIVE);
}

static void
answer_first_round (const View *view)
{
  add_label (view, "Just One Accepts");
}

static gboolean
is_marked (const View *view, guint32 p, guint32 q)
{
  if (p == q || p == PW_NO_STATE || q == PW_NO_STATE)
    return p != q;
  return pw_table_cell (view->table, MAX (p, q), MIN (p, q) + 1)->text != NULL;
}

/* The symbols by which a pair that is not marked yet can be. */
static guint64
find_reasons (const View *view, guint32 p, guint32 q)
{
  guint64 symbols = 0;

  for (guint32 a = 0; !is_marked (view, p, q) && a < view->automaton->n_symbols; a++)
    if (is_marked (view, pw_automaton_step (view->automaton, p, a),
                   pw_automaton_step (view->automaton, q, a)))
      symbols |= BIT (a);
  return symbols;
}

static void
answer_mark (const View *view)
{
  guint n = view->question->options->len, row, column, first = G_MAXUINT;
  gboolean has_pair = find_lit_cell (view, PW_TONE_MOVE, &row, &column);

  for (guint i = 0; i < n; i++)
    first = option_at (view, i)->is_picked ? i : first;
  for (guint i = 0; i < n; i++) {
    gboolean is_right = has_pair && (find_reasons (view, row, column) >> i & 1);

    for (guint k = 0; !has_pair && k < n; k++)
      is_right |= (first == G_MAXUINT || k == first) && find_reasons (view, i, k) != 0;
    if (is_right)
      add (view, BIT (i));
  }
  if (view->answers->len == 0)
    add (view, PW_TEST_ALTERNATIVE);
}

/* The merged states that have a member among `states`. */
static guint64
find_merged (const View *view, guint64 states)
{
  guint64 options = 0;

  for (guint row = 1; row < view->table->n_rows; row++)
    if ((to_states (view, pw_table_cell (view->table, row, 1)->refs) & states) != 0)
      options |= BIT (row - 1);
  return options;
}

static void
answer_merged_marks (const View *view)
{
  add (view, find_merged (view, view->question->submit != NULL ? get_accepting (view)
                                                               : get_starts (view)));
}

static void
answer_merged_move (const View *view)
{
  add (view, find_merged (view, follow_asked_cell (view)));
}

GArray *
pw_test_list_right_answers (const PwPractice *practice)
{
  static const struct {
    const char *topic;
    void (*answer) (const View *view);
  } topics[] = {
    { "Finding the next set", answer_set },
    { "Whether a set is new", answer_new },
    { "Whether a set accepts", answer_accepts },
    { "The first groups", answer_first_groups },
    { "Whether any group is left to split", answer_next_group },
    { "Cells of the group table", answer_cell },
    { "Whether a group is consistent", answer_consistent },
    { "Splitting a group", answer_split },
    { "The first round", answer_first_round },
    { "Marking pairs", answer_mark },
    { "Start and accepting states of the merged DFA", answer_merged_marks },
    { "Moves of the merged DFA", answer_merged_move },
  };
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (step->panes[0].after, NULL);
  View view = { pw_practice_get_lesson (practice),
                pw_practice_get_question (practice),
                step,
                step->table,
                automaton,
                g_array_new (FALSE, FALSE, sizeof (guint64)) };

  for (guint i = 0; i < G_N_ELEMENTS (topics); i++)
    if (g_str_equal (topics[i].topic, view.question->topic))
      topics[i].answer (&view);
  g_assert_cmpuint (view.answers->len, >, 0);
  return view.answers;
}

gboolean
pw_test_only_chooses (const PwPractice *practice)
{
  const char *alternative = pw_practice_get_question (practice)->alternative;

  return alternative != NULL && g_str_has_prefix (alternative, "No ");
}

gboolean
pw_test_holds_answer (const GArray *answers, guint64 answer)
{
  for (guint i = 0; i < answers->len; i++)
    if (g_array_index (answers, guint64, i) == answer)
      return TRUE;
  return FALSE;
}
