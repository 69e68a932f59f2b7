/* The right answers here come from naive references that read only what a learner sees. */
#include "pw-compile.h"
#include "pw-lesson-test.h"
#include "pw-practice.h"

static const PwNotation letters = { .names = PW_NAMES_LETTERS };

/* Picks exactly the states in `names`, which are parted by spaces, and answers. */
static PwCheckResult
answer (PwPractice *practice, const char *names, guint choice)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_auto (GStrv) wanted = g_strsplit (names, " ", -1);

  for (guint i = 0; i < pw_diagram_n_states (step->panes[0].after); i++) {
    const PwState *state = pw_diagram_state_at (step->panes[0].after, i);

    if (g_strv_contains ((const char *const *) wanted, state->name) !=
        pw_practice_is_picked (practice, (PwRef){ 0, state->id }))
      pw_practice_toggle (practice, (PwRef){ 0, state->id });
  }
  return pw_practice_answer (practice, choice);
}

static const char *
find_remark (const PwStep *step)
{
  for (guint i = 0; i < step->cues->len; i++)
    if (g_array_index (step->cues, PwCue, i).kind == PW_CUE_REMARK)
      return g_array_index (step->cues, PwCue, i).text;
  return "";
}

static void
assert_rejected (PwPractice *practice, const char *names, guint choice, const char *reason)
{
  g_assert_cmpint (answer (practice, names, choice), ==, PW_CHECK_WRONG);

  g_autoptr (PwStep) step = pw_practice_build_step (practice);

  pw_assert_holds (step->sentence, reason);
  pw_assert_holds (find_remark (step), reason);
}

static PwPractice *
take_over (PwTestMethod method, const char *source, const PwNotation *notation, const char *at)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (method, source, notation);

  return pw_practice_new (lesson, pw_test_find_step (lesson, at));
}

static void
test_start_reasons (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_subset_lesson_new, "three-state-lambda", NULL, "The start state");

  assert_rejected (practice, "q1", 0, "q3 is missing: q1 reaches it by ε.");
  g_assert_false (pw_practice_has_hinted (practice));
  assert_rejected (practice, "q3", 0, "q1 is missing: it is the start state.");
  g_assert_true (pw_practice_has_hinted (practice));
  assert_rejected (practice, "q1 q2 q3", 0, "q2 does not belong: no path of ε moves");

  g_autoptr (PwStep) hinted = pw_practice_build_step (practice);

  pw_assert_holds (hinted->sentence, "Hint: follow the lit edges. The set has 2 states.");
  g_assert_cmpint (answer (practice, "q1 q3", 0), ==, PW_CHECK_PARTLY);
  g_assert_false (pw_practice_has_hinted (practice));
  assert_rejected (practice, "", 1, "q1 is accepting, and one accepting state is enough.");
  g_assert_cmpint (answer (practice, "", 0), ==, PW_CHECK_RIGHT);
}

static void
test_move_reasons (void)
{
  g_autoptr (PwPractice) fresh =
      take_over (pw_subset_lesson_new, "ends-in-abb", &letters, "From A on b");
  g_autoptr (PwPractice) known =
      take_over (pw_subset_lesson_new, "ends-in-abb", &letters, "From B on a");

  assert_rejected (fresh, "", 0, "5 is missing: 4 reaches it by b.");
  assert_rejected (fresh, "0 1 2 4 5 6 7", 0, "0 does not belong: the NFA was there before");
  assert_rejected (fresh, "1 2 3 4 5 6 7", 0, "3 does not belong: 2 reaches it by a, not by b.");
  assert_rejected (fresh, "1 2 4 5 6 7 10", 0, "10 does not belong: no state in {0,1,2,4,7}");
  g_assert_cmpint (answer (fresh, "1 2 4 5 6 7", 0), ==, PW_CHECK_PARTLY);
  assert_rejected (fresh, "", 1, "It is new");
  g_assert_cmpint (answer (fresh, "", 0), ==, PW_CHECK_PARTLY);
  assert_rejected (fresh, "", 0, "There is no accepting state in {1,2,4,5,6,7}.");

  g_assert_cmpint (answer (known, "1 2 3 4 6 7 8", 0), ==, PW_CHECK_PARTLY);
  assert_rejected (known, "", 0, "the state B stands for this very set");
  g_assert_cmpint (answer (known, "", 1), ==, PW_CHECK_RIGHT);
}

static void
test_group_reasons (void)
{
  g_autoptr (PwPractice) start =
      take_over (pw_groups_lesson_new, "ends-in-abb", &letters, "The first groups");
  g_autoptr (PwPractice) split =
      take_over (pw_groups_lesson_new, "ends-in-abb", &letters, "Checking");

  assert_rejected (start, "A E", 0, "E accepts and A does not");
  assert_rejected (start, "A C", 0, "B is missing: like A, it does not accept.");
  assert_rejected (start, "A B C D E", 0, "E accepts and A does not");
  g_assert_cmpint (answer (start, "E", 0), ==, PW_CHECK_RIGHT);

  assert_rejected (split, "B", 0, "A has to stay with B for now");
  assert_rejected (split, "D E", 0, "D and E are in different groups already.");
  assert_rejected (split, "A B C D", 0, "That is all of G1.");
  assert_rejected (split, "", 1, "On b, A goes to G1 but D goes to G2.");
  g_assert_cmpint (answer (split, "", 0), ==, PW_CHECK_WRONG);
  g_assert_cmpint (answer (split, "A B C", 0), ==, PW_CHECK_RIGHT);
}

static void
test_pair_reasons (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_pairs_lesson_new, "ends-in-abb", &letters, "Round 1");

  assert_rejected (practice, "A E", 0, "The pair of A and E is marked already.");
  assert_rejected (practice, "A B", 0, "On b, they go to C and D, which is not a marked pair.");
  assert_rejected (practice, "", 1, "At least one more pair");
  assert_rejected (practice, "", 1, "On b, A and D go to C and E, a pair that is already marked.");
  g_assert_cmpint (answer (practice, "A", 0), ==, PW_CHECK_WRONG);
  pw_practice_choose_cell (practice, 3, 3);
  g_assert_cmpint (pw_practice_answer (practice, 0), ==, PW_CHECK_RIGHT);
  g_assert_cmpuint (
      pw_test_find_step (pw_practice_get_lesson (practice), "mark the pair of C and D"), ==,
      pw_test_find_step (pw_practice_get_lesson (practice), "Round 1"));
}

/* A wrong answer must come with a reason. */
static void
assert_verdict (PwPractice *practice, guint choice, gboolean right)
{
  g_assert_cmpint (pw_practice_answer (practice, choice) != PW_CHECK_WRONG, ==, right);
  if (!right) {
    g_autoptr (PwStep) step = pw_practice_build_step (practice);

    g_assert_cmpstr (find_remark (step), !=, "");
  }
}

static void
pick_mask (PwPractice *practice, const PwDiagram *diagram, guint mask)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    PwRef state = { 0, pw_diagram_state_at (diagram, i)->id };

    if (((mask >> i) & 1) != (guint) pw_practice_is_picked (practice, state))
      pw_practice_toggle (practice, state);
  }
}

static guint
follow_mask (const PwAutomaton *nfa, guint mask, guint32 symbol)
{
  guint reached = 0;

  for (guint32 q = 0; q < nfa->n_states; q++)
    for (guint32 m = nfa->first_move[q]; (mask >> q) & 1 && m < nfa->first_move[q + 1]; m++)
      reached |= nfa->moves[m].symbol == symbol ? 1U << nfa->moves[m].target : 0;
  return reached;
}

/* The set that a row of the table stands for, as pointing at it shows. */
static guint
get_row_mask (const PwLesson *lesson, const PwStep *step, guint row)
{
  g_autoptr (GArray) related = g_array_new (FALSE, FALSE, sizeof (PwRef));
  guint mask = 0;

  pw_lesson_trace (lesson, 0, g_array_index (pw_table_cell (step->table, row, 0)->refs, PwRef, 0),
                   related);
  for (guint i = 0; i < related->len; i++)
    mask |= 1U << pw_diagram_index_of (step->panes[0].after, g_array_index (related, PwRef, i).id);
  return mask;
}

/* Chooses a random open cell, if it hits one, and returns the set that is then asked for. */
static guint
choose_move (PwPractice *practice, const PwAutomaton *nfa, GRand *rand)
{
  g_autoptr (PwStep) offered = pw_practice_build_step (practice);
  guint mask = 1U << nfa->start;

  pw_practice_choose_cell (practice, g_rand_int_range (rand, 0, offered->table->n_rows),
                           g_rand_int_range (rand, 0, offered->table->n_columns));

  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  const PwTable *table = step->table;

  for (guint row = 1; row < table->n_rows; row++)
    for (guint column = table->n_heading_columns; column < table->n_columns; column++)
      if (pw_table_cell (table, row, column)->tone != PW_TONE_NONE)
        mask = follow_mask (nfa, get_row_mask (pw_practice_get_lesson (practice), step, row),
                            column - table->n_heading_columns);
  for (guint32 i = 0; i < nfa->n_states; i++)
    mask |= follow_mask (nfa, mask, PW_EPSILON);
  return mask;
}

static void
solve_subset (PwPractice *practice, GRand *rand)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  const PwDiagram *diagram = step->panes[0].after;
  g_autoptr (PwAutomaton) nfa = pw_diagram_compile (diagram, NULL);
  const PwLesson *lesson = NULL;
  guint expected = choose_move (practice, nfa, rand);
  gboolean is_new = TRUE, accepts = FALSE;

  for (guint mask = 0; mask < 1U << nfa->n_states; mask++)
    if (mask != expected) {
      pick_mask (practice, diagram, mask);
      assert_verdict (practice, 0, FALSE);
    }
  pick_mask (practice, diagram, expected);
  assert_verdict (practice, 0, TRUE);
  lesson = pw_practice_get_lesson (practice);
  if (expected == 0 && pw_lesson_get_notation (lesson)->trap == PW_TRAP_PARTIAL)
    return;

  for (guint row = 1; row < step->table->n_rows; row++)
    is_new &= get_row_mask (lesson, step, row) != expected;
  for (guint32 q = 0; q < nfa->n_states; q++)
    accepts |= (expected >> q) & nfa->accepting[q];
  if (step->table->n_rows > 1) {
    assert_verdict (practice, is_new, FALSE);
    assert_verdict (practice, !is_new, TRUE);
  }
  if (is_new) {
    assert_verdict (practice, accepts, FALSE);
    assert_verdict (practice, !accepts, TRUE);
  }
}

/* The group that a cell names: all of its text in the first column, else the part after "∈". */
static const char *
get_group (const PwTable *table, guint row, guint column)
{
  const char *text = pw_table_cell (table, row, column)->text;

  return column == 0 ? text : g_strrstr (text, "∈");
}

static gboolean
rows_are_alike (const PwTable *table, guint a, guint b)
{
  for (guint column = 0; column < table->n_columns; column++)
    if (column != 1 && g_strcmp0 (get_group (table, a, column), get_group (table, b, column)) != 0)
      return FALSE;
  return TRUE;
}

/* Whether the rows in `mask` are part of one group, and unlike every other row of it. */
static gboolean
is_valid_split (const PwTable *table, guint mask)
{
  const char *group = get_group (table, g_bit_nth_lsf (mask, -1) + 1, 0);
  guint n_staying = 0;

  for (guint a = 1; a < table->n_rows; a++) {
    gboolean leaves = (mask >> (a - 1)) & 1, member = g_str_equal (get_group (table, a, 0), group);

    n_staying += member && !leaves;
    for (guint b = 1; leaves && b < table->n_rows; b++)
      if (!member || (!((mask >> (b - 1)) & 1) && rows_are_alike (table, a, b)))
        return FALSE;
  }
  return n_staying > 0;
}

static void
toggle_rows (PwPractice *practice, guint mask)
{
  for (guint row = 1; mask != 0; row++, mask >>= 1)
    if (mask & 1)
      pw_practice_choose_cell (practice, row, 0);
}

static void
solve_groups (PwPractice *practice, GRand *rand)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  const PwDiagram *diagram = step->panes[0].after;
  guint n = pw_diagram_n_states (diagram), chosen = 0, n_valid = 0;

  if (g_str_equal (step->heading, "The first groups")) {
    gboolean accepting = pw_diagram_state_at (diagram, g_rand_int_range (rand, 0, n))->accepting;

    for (guint q = 0; q < n; q++)
      chosen |= (guint) (pw_diagram_state_at (diagram, q)->accepting == accepting) << q;
    pick_mask (practice, diagram, chosen);
    assert_verdict (practice, 0, TRUE);
    return;
  }
  for (guint mask = 1; mask < 1U << n; mask++)
    if (is_valid_split (step->table, mask)) {
      chosen = g_rand_int_range (rand, 0, ++n_valid) == 0 ? mask : chosen;
    } else if (g_rand_int_range (rand, 0, 1 << n) < 12) {
      toggle_rows (practice, mask);
      assert_verdict (practice, 0, FALSE);
      toggle_rows (practice, mask);
    }
  assert_verdict (practice, 1, n_valid == 0);
  if (n_valid > 0) {
    toggle_rows (practice, chosen);
    assert_verdict (practice, 0, TRUE);
  }
}

static gboolean
is_marked (const PwTable *table, guint32 p, guint32 q)
{
  if (p == q || p == PW_NO_STATE || q == PW_NO_STATE)
    return p != q;
  return pw_table_cell (table, MAX (p, q), MIN (p, q) + 1)->text != NULL;
}

static void
solve_pairs (PwPractice *practice, GRand *rand)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (step->panes[0].after, NULL);
  guint chosen = 0, n_valid = 0;

  for (guint32 q = 0; q < dfa->n_states; q++)
    for (guint32 p = 0; p < q; p++) {
      gboolean valid = dfa->accepting[p] != dfa->accepting[q];

      for (guint32 a = 0; a < dfa->n_symbols; a++)
        valid |=
            is_marked (step->table, pw_automaton_step (dfa, p, a), pw_automaton_step (dfa, q, a));
      if (valid && !is_marked (step->table, p, q)) {
        chosen = g_rand_int_range (rand, 0, ++n_valid) == 0 ? 1U << p | 1U << q : chosen;
      } else if (g_rand_int_range (rand, 0, dfa->n_states) == 0) {
        pw_practice_choose_cell (practice, q, p + 1);
        assert_verdict (practice, 0, FALSE);
      }
    }
  assert_verdict (practice, 1, n_valid == 0);
  if (n_valid > 0) {
    pick_mask (practice, step->panes[0].after, chosen);
    assert_verdict (practice, 0, TRUE);
  }
}

/* Takes most steps in a random valid order, and hands the others back to the lesson. */
static void
test_any_order (void)
{
  static const struct {
    PwTestMethod method;
    void (*solve) (PwPractice *practice, GRand *rand);
  } kinds[] = { { pw_subset_lesson_new, solve_subset },
                { pw_groups_lesson_new, solve_groups },
                { pw_pairs_lesson_new, solve_pairs } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint i = 0; i < 240; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) diagram = pw_test_random_diagram (rand, i % 3 > 0, &notation);
    g_autoptr (PwLesson) lesson = kinds[i % 3].method (diagram, &notation, NULL, NULL);
    guint index = 0;

    for (; (index = pw_lesson_find_question (lesson, index)) != G_MAXUINT; index++) {
      g_autoptr (PwPractice) practice = pw_practice_new (lesson, index);

      if (g_rand_int_range (rand, 0, 5) == 0)
        continue;
      kinds[i % 3].solve (practice, rand);
      pw_lesson_free (lesson);
      lesson = pw_lesson_ref (pw_practice_get_lesson (practice));
    }
    pw_test_assert_continuous (lesson);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/practice/start-reasons", test_start_reasons);
  g_test_add_func ("/practice/move-reasons", test_move_reasons);
  g_test_add_func ("/practice/group-reasons", test_group_reasons);
  g_test_add_func ("/practice/pair-reasons", test_pair_reasons);
  g_test_add_func ("/practice/any-order", test_any_order);
  return g_test_run ();
}
