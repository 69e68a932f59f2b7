/* The right answers here come from a naive learner who reads only what is on the stage. */
#include "pw-lesson-test.h"
#include "pw-option-names.h"
#include "pw-practice-test.h"

#define BIT(i) (G_GUINT64_CONSTANT (1) << (i))

static const PwNotation letters = { .names = PW_NAMES_LETTERS };

static const PwOption *
option_at (const PwPractice *practice, guint position)
{
  return &g_array_index (pw_practice_get_question (practice)->options, PwOption, position);
}

/* `options` is as in pw-practice-test.h. */
static PwCheckResult
give (PwPractice *practice, guint64 options)
{
  const PwQuestion *question = pw_practice_get_question (practice);

  if (options == PW_TEST_ALTERNATIVE)
    return pw_practice_answer (practice, TRUE);
  if (question->submit == NULL)
    return pw_practice_pick (practice, g_bit_nth_lsf (options, -1));
  for (guint i = 0; i < question->options->len; i++)
    if ((options >> i & 1) != (guint) option_at (practice, i)->is_picked)
      pw_practice_pick (practice, i);
  return pw_practice_answer (practice, FALSE);
}

/* `labels` are parted by spaces, or else are one label; NULL is the alternative answer. */
static PwCheckResult
answer (PwPractice *practice, const char *labels)
{
  g_auto (GStrv) wanted = g_strsplit (labels != NULL ? labels : "", " ", -1);
  guint64 options = 0;

  for (guint i = 0; i < pw_practice_get_question (practice)->options->len; i++)
    if (g_strv_contains ((const char *const *) wanted, option_at (practice, i)->label) ||
        g_strcmp0 (labels, option_at (practice, i)->label) == 0)
      options |= BIT (i);
  return give (practice, labels != NULL ? options : PW_TEST_ALTERNATIVE);
}

static void
answer_in_turn (PwPractice *practice, const char *labels)
{
  g_auto (GStrv) each = g_strsplit (labels, " ", -1);

  for (char **label = each; *label != NULL; label++)
    g_assert_cmpint (answer (practice, *label), !=, PW_CHECK_WRONG);
}

static void
assert_says (const PwPractice *practice, const char *part)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autofree char *text = pw_step_to_text (step);
  g_autofree char *spoken = pw_practice_describe (practice);

  pw_assert_holds (text, part);
  pw_assert_holds (spoken, part);
}

static void
assert_table (const PwPractice *practice, const char *expected)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autofree char *text = pw_test_table_to_text (step->table);

  pw_assert_holds (text, expected);
}

static void
assert_rejected (PwPractice *practice, const char *labels, const char *reason)
{
  g_assert_cmpint (answer (practice, labels), ==, PW_CHECK_WRONG);
  assert_says (practice, reason);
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

  assert_rejected (practice, "q1", "q3 is missing: q1 reaches it by ε.");
  g_assert_false (pw_practice_has_hinted (practice));
  assert_rejected (practice, "q3", "q1 is missing: the NFA starts there.");
  g_assert_true (pw_practice_has_hinted (practice));
  assert_rejected (practice, "q1 q2 q3", "q2 does not belong: no path of ε moves");
  assert_says (practice, "Hint: follow the lit edges. The set has 2 states.");
  g_assert_cmpint (answer (practice, "q1 q3"), ==, PW_CHECK_PARTLY);
  g_assert_false (pw_practice_has_hinted (practice));
  assert_says (practice, "Your last answer was right. The set is {q1,q3}.");
  assert_rejected (practice, "No", "q1 is accepting, and one accepting state is enough.");
  g_assert_cmpint (answer (practice, "Yes"), ==, PW_CHECK_RIGHT);
}

static void
test_several_starts (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_subset_lesson_new, "p-a->q r-ε->s; q; r", NULL, "The start state");

  assert_rejected (practice, "p", "r is missing: the NFA starts there.");
  assert_rejected (practice, "p r", "s is missing: r reaches it by ε.");
  g_assert_cmpint (answer (practice, "p r s"), ==, PW_CHECK_PARTLY);
}

static void
test_move_reasons (void)
{
  g_autoptr (PwPractice) fresh =
      take_over (pw_subset_lesson_new, "ends-in-abb", &letters, "From A on b");
  g_autoptr (PwPractice) known =
      take_over (pw_subset_lesson_new, "ends-in-abb", &letters, "From B on a");

  assert_says (fresh, "A = {0,1,2,4,7}");
  assert_rejected (fresh, "", "5 is missing: 4 reaches it by b.");
  assert_rejected (fresh, "0 1 2 4 5 6 7", "0 does not belong: the NFA was there before");
  assert_rejected (fresh, "1 2 3 4 5 6 7", "3 does not belong: 2 reaches it by a, not by b.");
  assert_rejected (fresh, "1 2 4 5 6 7 10", "10 does not belong: no state in A gets there");
  g_assert_cmpint (answer (fresh, "1 2 4 5 6 7"), ==, PW_CHECK_PARTLY);
  assert_rejected (fresh, "No", "It is new");
  g_assert_cmpint (answer (fresh, "Yes"), ==, PW_CHECK_PARTLY);
  assert_rejected (fresh, "Yes", "There is no accepting state in {1,2,4,5,6,7}.");

  g_assert_cmpint (answer (known, "1 2 3 4 6 7 8"), ==, PW_CHECK_PARTLY);
  assert_rejected (known, "Yes", "the state B stands for this very set");
  g_assert_cmpint (answer (known, "No"), ==, PW_CHECK_RIGHT);
}

static void
test_group_reasons (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_groups_lesson_new, "ends-in-abb", &letters, "The first groups");

  assert_rejected (practice, "A E", "E accepts and A does not");
  assert_rejected (practice, "A C", "B is missing: like A, it does not accept.");
  g_assert_cmpint (answer (practice, ""), ==, PW_CHECK_NEUTRAL);
  g_assert_cmpint (answer (practice, "E"), ==, PW_CHECK_RIGHT);
  pw_practice_continue (practice);

  assert_rejected (practice, NULL, "On b, A goes to G1 but D goes to G2.");
  g_assert_cmpint (pw_practice_pick_cell (practice, 4, 3), ==, PW_CHECK_NEUTRAL);
  assert_table (practice, "G1|D|B ∈ ?|E ∈ ?;G2|∗ E|B|C;");
  assert_rejected (practice, "G1", "E is not in G1 = {A,B,C,D}.");
  g_assert_cmpint (pw_practice_pick_cell (practice, 5, 0), ==, PW_CHECK_PARTLY);
  assert_table (practice, "G1|D|B ∈ ?|E ∈ G2;");
  answer_in_turn (practice, "G1 G1 G1 G1 G1 G1 G1");
  assert_rejected (practice, "Yes", "On b, A goes to G1 but D goes to G2.");
  g_assert_cmpint (answer (practice, "No"), ==, PW_CHECK_RIGHT);

  assert_rejected (practice, "B", "A has to stay with B for now");
  assert_rejected (practice, "A B C D", "their rows differ on b");
  g_assert_cmpint (answer (practice, "D"), ==, PW_CHECK_RIGHT);
  assert_says (practice, "G4 = {D}");
}

/* The rows of p, q and r all differ, and the learner parts only r from the others. */
static void
test_partial_split (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_groups_lesson_new, "p-a->q p-b->r q-a->p q-b->f r-a->f r-b->f f-a->f f-b->f; f",
                 NULL, "Splitting G1");
  guint index = pw_practice_get_index (practice);

  g_assert_cmpint (answer (practice, "r"), ==, PW_CHECK_PARTLY);
  assert_says (practice, "Split off so far: {r}");
  g_assert_cmpint (answer (practice, NULL), ==, PW_CHECK_RIGHT);
  assert_says (practice, "G3 = {p,q}");

  const PwLesson *lesson = pw_practice_get_lesson (practice);

  g_assert_cmpuint (pw_test_find_step (lesson, "Checking G1"), ==, index - 1);
  g_assert_cmpuint (pw_test_find_step (lesson, "Splitting G1"), ==, index);
  g_assert_cmpuint (pw_test_find_step (lesson, "Splitting G3"), ==, index + 2);
}

static void
test_pair_reasons (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_pairs_lesson_new, "ends-in-abb", &letters, "Round 0");

  assert_rejected (practice, "Neither Accepts", "ε is rejected from both");
  g_assert_cmpint (answer (practice, "Just One Accepts"), ==, PW_CHECK_RIGHT);
  assert_table (practice, "D|?|?|?;E|ε|ε|ε|ε;");

  answer_in_turn (practice, "A E");
  assert_says (practice, "The pair of A and E is marked already.");
  assert_rejected (practice, NULL,
                   "Reading “b” leads the pair (A, D) to (C, E), which is already marked.");
  answer_in_turn (practice, "A B");
  assert_says (practice, "a → B, B     b → C, D");
  assert_rejected (practice, "b",
                   "On b, they go to C and D, which is not a marked pair. No symbol");
  pw_practice_pick_cell (practice, 3, 3);
  assert_rejected (practice, "a", "On a, both go to B. Try another symbol.");
  g_assert_cmpint (answer (practice, "b"), ==, PW_CHECK_RIGHT);
  assert_table (practice, "D|?|?|b;");
  g_assert_cmpuint (
      pw_test_find_step (pw_practice_get_lesson (practice), "mark the pair of C and D"), ==,
      pw_test_find_step (pw_practice_get_lesson (practice), "Round 1"));
}

/* Both symbols tell p and q apart, and the lesson would have taken the first. */
static void
test_own_symbol (void)
{
  g_autoptr (PwPractice) practice = take_over (
      pw_pairs_lesson_new, "p-a->q p-b->q q-a->f q-b->f f-a->f f-b->f; f", NULL, "Round 1");
  guint index = pw_practice_get_index (practice);

  answer_in_turn (practice, "p q b");

  g_autoptr (PwStep) step = pw_lesson_build_step (pw_practice_get_lesson (practice), index);

  pw_assert_holds (step->sentence, "Reading “b” leads the pair (p, q) to (q, f)");
  g_assert_cmpstr (pw_table_cell (step->table, 1, 1)->text, ==, "b");
}

static void
test_merged_table (gconstpointer method)
{
  g_autoptr (PwPractice) practice =
      take_over (*(const PwTestMethod *) method,
                 "A-a->B A-b->C B-a->B B-b->D C-a->B C-b->C D-a->B D-b->E E-a->B E-b->C; E",
                 &(PwNotation){ .names = PW_NAMES_AUTO, .representatives = TRUE }, "Merging");

  assert_table (practice, "State|Members|a|b;A|→ A, C|?|?;B|B|?|?;");
  assert_rejected (practice, "B", "B does not hold the old start state, A.");
  answer_in_turn (practice, "A");
  assert_rejected (practice, "", "E is missing: its members accept.");
  assert_rejected (practice, "D E", "D does not belong");
  answer_in_turn (practice, "E B");
  assert_says (practice, "Which merged state does A go to on b?");
  assert_rejected (practice, "D", "On b, A goes to C, which is not a member of D.");
  answer_in_turn (practice, "A B D B E B");
  assert_table (practice, "→ A|→ A, C|B|A;B|B|B|D;D|D|B|E;∗ E|∗ E|B|?;");
  g_assert_cmpint (answer (practice, "A"), ==, PW_CHECK_RIGHT);
  pw_practice_continue (practice);
  g_assert_cmpint (pw_practice_get_state (practice), ==, PW_PRACTICE_FINISHED);
}

static void
test_record (void)
{
  g_autoptr (PwPractice) practice =
      take_over (pw_groups_lesson_new, "ends-in-abb", &letters, "Checking G1");
  const PwPracticeRecord *record = pw_practice_get_record (practice);

  g_assert_false (pw_practice_has_progress (practice));
  assert_rejected (practice, NULL, "G1 is not consistent yet.");
  answer_in_turn (practice, "G1 G1");
  assert_rejected (practice, "G2", "C is not in G2");

  /* A mistake in a cell is remembered when the learner comes back to it. */
  pw_practice_pick_cell (practice, 2, 2);
  assert_rejected (practice, "G2", "B is not in G2");
  pw_practice_pick_cell (practice, 1, 3);
  answer_in_turn (practice, "G1 G1");
  pw_practice_help (practice);
  answer_in_turn (practice, "G1");
  pw_practice_help (practice);
  pw_practice_help (practice);
  assert_table (practice, "G1|C|B ∈ G1|C ∈ ?;");

  g_autoptr (GArray) topics = pw_practice_record_list_topics (record);
  PwTally cells = g_array_index (topics, PwTally, 1);
  const PwMistakeKind *kinds =
      (const PwMistakeKind *) pw_practice_record_get_mistakes (record)->data;

  g_assert_cmpuint (cells.n_questions, ==, 5);
  g_assert_cmpuint (cells.n_right_first, ==, 1);
  g_assert_cmpuint (cells.n_mistakes, ==, 2);
  g_assert_cmpuint (cells.n_hints, ==, 2);
  g_assert_cmpuint (cells.n_shown, ==, 1);
  g_assert_cmpuint (pw_practice_record_get_total (record).n_mistakes, ==, 3);
  g_assert_cmpstr (kinds[0].kind, ==, "Wrong group in a cell");
  g_assert_cmpstr (g_array_index (kinds[0].mistakes, PwMistake, 1).place, ==, "From B on a");
  g_assert_cmpstr (kinds[1].kind, ==, "Stopped too early");
}

static void
assert_in_key (const PwStep *step, PwTone tone)
{
  guint n_meanings = 0;

  for (guint i = 0; i < step->key->len; i++)
    n_meanings += g_array_index (step->key, PwSpan, i).tone == tone;
  g_assert_true (tone == PW_TONE_NONE || n_meanings == 1);
}

/* `verdict` is the tone of the reply that there should be, if there should be one. */
static void
assert_sound (const PwPractice *practice, PwTone verdict)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autofree char *text = pw_step_to_text (step);

  g_assert_cmpint (strstr (text, "✓") != NULL, ==, verdict == PW_TONE_GOOD);
  g_assert_cmpint (strstr (text, "✕") != NULL, ==, verdict == PW_TONE_BAD);
  if (verdict != PW_TONE_NONE)
    g_assert_cmpint (
        g_array_index (g_array_index (step->working, PwWorkingLine, 0).spans, PwSpan, 0).tone, ==,
        verdict);
  if (!step->is_question)
    return;

  assert_in_key (step, verdict);
  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);

    g_assert_true (pw_diagram_contains (step->panes[cue->item.pane].after, cue->item.id));
    assert_in_key (step, cue->tone);
    if (cue->kind == PW_CUE_REMARK)
      g_assert_cmpint (g_utf8_strlen (cue->text, -1), <=, 16);
  }
  for (guint i = 0; i < step->table->n_rows * step->table->n_columns; i++)
    assert_in_key (step, step->table->cells[i].tone);
}

/* Gives a few answers that the naive learner finds wrong, and returns how many. */
static guint
make_mistakes (PwPractice *practice, const GArray *right, GRand *rand)
{
  const PwQuestion *question = pw_practice_get_question (practice);
  guint n = question->options->len, n_made = 0;

  for (guint i = g_rand_int_range (rand, 0, 4); i > 0 && n > 0; i--) {
    guint64 wrong = pw_test_only_chooses (practice) ? PW_TEST_ALTERNATIVE
                    : question->submit != NULL      ? (guint64) g_rand_int_range (rand, 1, 1 << n)
                                                    : BIT (g_rand_int_range (rand, 0, n));
    gboolean is_half_a_pair = FALSE;

    for (guint k = 0; k < n; k++)
      is_half_a_pair |= question->submit == NULL && option_at (practice, k)->is_picked;
    if (is_half_a_pair || pw_test_holds_answer (right, wrong))
      continue;
    g_assert_cmpint (give (practice, wrong), ==, PW_CHECK_WRONG);
    assert_sound (practice, PW_TONE_BAD);
    n_made++;
  }
  return n_made;
}

/* Moves to any cell of the table's body, which may change the question. */
static void
wander (PwPractice *practice, GRand *rand)
{
  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  const PwTable *table = step->table;

  if (table->n_rows > 1 && table->n_columns > table->n_heading_columns) {
    pw_practice_pick_cell (practice, g_rand_int_range (rand, 1, table->n_rows),
                           g_rand_int_range (rand, table->n_heading_columns, table->n_columns));
    assert_sound (practice, PW_TONE_NONE);
  }
}

/* Answers one question, perhaps with help, and returns the number of mistakes. */
static guint
take_turn (PwPractice *practice, GRand *rand)
{
  if (g_rand_int_range (rand, 0, 4) == 0)
    wander (practice, rand);

  g_autoptr (GArray) right = pw_test_list_right_answers (practice);
  guint n_mistakes = make_mistakes (practice, right, rand);

  if (g_rand_int_range (rand, 0, 5) == 0) {
    pw_practice_help (practice);
    assert_sound (practice, PW_TONE_NONE);
    return n_mistakes;
  }

  PwCheckResult result =
      give (practice, g_array_index (right, guint64, g_rand_int_range (rand, 0, right->len)));

  g_assert_cmpint (result, !=, PW_CHECK_WRONG);
  assert_sound (practice, result == PW_CHECK_NEUTRAL ? PW_TONE_NONE : PW_TONE_GOOD);
  return n_mistakes;
}

static void
assert_reason_before_split (const PwLesson *lesson)
{
  for (guint i = 1; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    if (g_str_has_prefix (step->heading, "Splitting G")) {
      g_autoptr (PwStep) reason = pw_lesson_build_outline (lesson, i - 1);
      g_autofree char *verdict =
          g_strdup_printf ("%s is not consistent", strchr (step->heading, 'G'));

      pw_assert_holds (reason->sentence, verdict);
    }
  }
}

/* Does whole exercises in a random valid order, with mistakes and help on the way. */
static void
test_any_order (gconstpointer data)
{
  PwTestMethod method = *(const PwTestMethod *) data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  guint n_finished = 0;

  for (guint i = 0; i < 120; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) diagram =
        pw_test_random_diagram (rand, method != pw_subset_lesson_new, &notation);
    g_autoptr (PwLesson) lesson = method (diagram, &notation, NULL, NULL);
    guint first = pw_lesson_find_question (lesson, 0), n_mistakes = 0;

    if (first == G_MAXUINT)
      continue;

    g_autoptr (PwPractice) practice = pw_practice_new (lesson, first);

    for (guint turn = 0; pw_practice_get_state (practice) != PW_PRACTICE_FINISHED; turn++) {
      g_assert_cmpuint (turn, <, 5000);
      if (pw_practice_get_state (practice) == PW_PRACTICE_ASKING)
        n_mistakes += take_turn (practice, rand);
      else
        pw_practice_continue (practice);
    }
    g_assert_cmpuint (pw_practice_record_get_total (pw_practice_get_record (practice)).n_mistakes,
                      ==, n_mistakes);
    pw_test_assert_continuous (pw_practice_get_lesson (practice));
    assert_reason_before_split (pw_practice_get_lesson (practice));
    n_finished++;
  }
  g_assert_cmpuint (n_finished, >, 60);
}

static void
test_typed_names (void)
{
  static const char *const names[] = { "q1", "q10", "A", "AC", "a", "{p,r}", "∅", "Yes" };
  static const struct {
    const char *typed;
    PwNameMatch match;
  } cases[] = {
    { "q", { 2, G_MAXUINT, FALSE } }, { "q1", { 2, 0, FALSE } }, { "1", { 2, 0, FALSE } },
    { "10", { 1, 1, TRUE } },         { "A", { 3, 2, FALSE } },  { "a", { 3, 4, FALSE } },
    { "ac", { 1, 3, TRUE } },         { "p,r", { 1, 5, TRUE } }, { "p", { 1, 5, FALSE } },
    { "/", { 1, 6, TRUE } },          { "y", { 1, 7, FALSE } },  { "z", { 0, G_MAXUINT, FALSE } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    PwNameMatch match = pw_option_names_match (names, G_N_ELEMENTS (names), cases[i].typed);

    g_assert_cmpuint (match.n_matches, ==, cases[i].match.n_matches);
    g_assert_cmpuint (match.best, ==, cases[i].match.best);
    g_assert_cmpint (match.is_complete, ==, cases[i].match.is_complete);
  }
}

static void
test_removed_states_are_named (void)
{
  const PwTestMethod methods[] = { pw_groups_lesson_new, pw_pairs_lesson_new };

  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i], "six-state-dfa", NULL);
    g_autoptr (PwPractice) practice = pw_practice_new (lesson, pw_lesson_find_question (lesson, 0));

    assert_says (practice, "No word leads from the start to q5.");
  }
}

int
main (int argc, char **argv)
{
  static const PwTestMethod subset = pw_subset_lesson_new, groups = pw_groups_lesson_new,
                            pairs = pw_pairs_lesson_new;

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/practice/start-reasons", test_start_reasons);
  g_test_add_func ("/practice/several-starts", test_several_starts);
  g_test_add_func ("/practice/move-reasons", test_move_reasons);
  g_test_add_func ("/practice/group-reasons", test_group_reasons);
  g_test_add_func ("/practice/partial-split", test_partial_split);
  g_test_add_func ("/practice/pair-reasons", test_pair_reasons);
  g_test_add_func ("/practice/own-symbol", test_own_symbol);
  g_test_add_data_func ("/practice/merged-table/groups", &groups, test_merged_table);
  g_test_add_data_func ("/practice/merged-table/pairs", &pairs, test_merged_table);
  g_test_add_func ("/practice/record", test_record);
  g_test_add_data_func ("/practice/any-order/subset", &subset, test_any_order);
  g_test_add_data_func ("/practice/any-order/groups", &groups, test_any_order);
  g_test_add_data_func ("/practice/any-order/pairs", &pairs, test_any_order);
  g_test_add_func ("/practice/typed-names", test_typed_names);
  g_test_add_func ("/practice/removed-states", test_removed_states_are_named);
  return g_test_run ();
}
