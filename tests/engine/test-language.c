/* Running words, summaries, comparison and the operations, against brute force on short words. */
#include "pw-compare.h"
#include "pw-compile.h"
#include "pw-language.h"
#include "pw-minimize.h"
#include "pw-operate.h"
#include "pw-run.h"
#include "pw-test.h"

#define N_ROUNDS 150
#define LONGEST 5

static PwVerdict
run (const char *description, const char *word)
{
  g_autoptr (PwAutomaton) automaton = pw_test_automaton (description);
  g_autoptr (PwRunner) runner = pw_runner_new (automaton);
  PwVerdict verdict;

  g_assert_true (pw_runner_run (runner, word, &verdict, NULL, NULL));
  return verdict;
}

static void
test_verdicts (void)
{
  static const struct {
    const char *automaton, *word;
    PwVerdict verdict;
  } cases[] = {
    { "0-a->0 0-b->0 0-a->1 1-b->2; 2", "aab", { PW_OUTCOME_ACCEPTED, 3 } },
    { "0-a->0 0-b->0 0-a->1 1-b->2; 2", "aba", { PW_OUTCOME_NOT_ACCEPTING, 3 } },
    { "0-ε->1; 1", "", { PW_OUTCOME_ACCEPTED, 0 } },
    { "1-a->1 1-ε->2 2-b->2 2-ε->3 3-c->3; 3", "ccc", { PW_OUTCOME_ACCEPTED, 3 } },
    { "0-word->1; 1", "wwd", { PW_OUTCOME_NO_MOVE, 1, 'w' } },
    { "0-ab->1 0-ac->2; 1 2", "a", { PW_OUTCOME_NOT_ACCEPTING, 1 } },
    { "0-[a-c]->1 0-b->2 1-ε->3; 3", "b", { PW_OUTCOME_ACCEPTED, 1 } },
    { "0-[->1; 1", "[", { PW_OUTCOME_ACCEPTED, 1 } },
    { "0-é->0; 0", "ééßé", { PW_OUTCOME_NOT_A_SYMBOL, 2, U'ß' } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    PwVerdict verdict = run (cases[i].automaton, cases[i].word);

    g_assert_cmpint (verdict.outcome, ==, cases[i].verdict.outcome);
    g_assert_cmpuint (verdict.n_read, ==, cases[i].verdict.n_read);
    g_assert_cmpuint (verdict.next, ==, cases[i].verdict.next);
  }
}

/* The word has 2^1000000 paths, so this ends only if they are followed together. */
static void
test_long_word (void)
{
  g_autofree char *word = g_strnfill (1000000, 'a');

  g_assert_cmpint (run ("0-a->0 0-a->1 1-a->0 1-a->1; 1", word).outcome, ==, PW_OUTCOME_ACCEPTED);
}

static void
check_path (const PwAutomaton *nfa, const PwTrace *trace, const char *word)
{
  guint32 state = nfa->start;

  for (guint i = 0; i < trace->path->len; i++) {
    PwHop hop = g_array_index (trace->path, PwHop, i);
    guint32 n_moves, n_found = 0;
    const PwMove *moves = pw_automaton_get_moves (nfa, state, hop.symbol, &n_moves);

    g_assert_cmpuint (hop.from, ==, state);
    for (guint32 m = 0; m < n_moves; m++)
      n_found += moves[m].target == hop.to;
    g_assert_cmpuint (n_found, ==, 1);
    if (hop.symbol != PW_EPSILON)
      g_assert_cmpuint (nfa->symbols[hop.symbol], ==, *word++);
    state = hop.to;
  }
  g_assert_cmpstr (word, ==, "");
  g_assert_true (nfa->accepting[state]);
}

static void
test_random_traces (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_auto (GStrv) words = pw_test_all_words ("abc", 4);

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_nfa (rand, 7, 2, TRUE);

    for (char **word = words; *word != NULL; word++) {
      g_autoptr (PwTrace) trace = pw_trace_new (nfa, PW_NO_STATE, *word);
      gboolean accepted = trace->verdict.outcome == PW_OUTCOME_ACCEPTED;

      g_assert_cmpint (accepted, ==, pw_test_accepts (nfa, *word));
      if (accepted)
        check_path (nfa, trace, *word);
    }
  }
}

static void
test_summaries (void)
{
  static const struct {
    const char *automaton, *shortest;
    PwExtent extent;
    guint64 n_words;
  } cases[] = {
    { "0-a->1 1-a->0", "", PW_EXTENT_EMPTY, 0 },
    { "0; 0", "", PW_EXTENT_FINITE, 1 },
    { "1-ε->2 2-ε->1 2-a->3; 3", "a", PW_EXTENT_FINITE, 1 },
    { "0-[a-c]->1 1-[a-c]->2 2-x->3 3-x->3; 1 2", "a b c aa", PW_EXTENT_FINITE, 12 },
    { "0-a->0 0-b->1 1-[a-b]->0; 0 1", " a b aa", PW_EXTENT_EVERYTHING },
    { "0-a->0 0-b->1; 0", " a aa aaa", PW_EXTENT_INFINITE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwAutomaton) automaton = pw_test_automaton (cases[i].automaton);
    g_autoptr (PwLanguage) language = pw_language_new (automaton, 4, NULL, NULL);
    g_autofree char *shortest = g_strjoinv (" ", language->shortest);

    g_assert_cmpint (language->extent, ==, cases[i].extent);
    g_assert_cmpstr (shortest, ==, cases[i].shortest);
    if (language->extent <= PW_EXTENT_FINITE)
      g_assert_cmpuint (language->n_words, ==, cases[i].n_words);
  }
}

/* With at most 4 states, a language is infinite exactly when it has a word of 4 to 7 symbols. */
static void
test_random_summaries (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_auto (GStrv) words = pw_test_all_words ("ab", 7);

  for (guint round = 0; round < 2 * N_ROUNDS; round++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_nfa (rand, 4, 2, TRUE);
    g_autoptr (PwLanguage) language = pw_language_new (nfa, 6, NULL, NULL);
    guint n_accepted = 0;
    gboolean infinite = FALSE;

    for (char **word = words; *word != NULL; word++)
      if (pw_test_accepts (nfa, *word)) {
        if (n_accepted < 6)
          g_assert_cmpstr (language->shortest[n_accepted], ==, *word);
        n_accepted++;
        infinite |= strlen (*word) >= 4;
      }
    g_assert_cmpint (language->extent >= PW_EXTENT_INFINITE, ==, infinite);
    g_assert_cmpint (language->extent == PW_EXTENT_EVERYTHING, ==,
                     n_accepted == g_strv_length (words));
    if (!infinite)
      g_assert_cmpuint (language->n_words, ==, n_accepted);
  }
}

/* `expected` is the first word that brute force found; with none, any that there is is longer. */
static void
check_witness (const char *found, const char *expected)
{
  if (expected != NULL)
    g_assert_cmpstr (found, ==, expected);
  else
    g_assert_true (found == NULL || strlen (found) > LONGEST);
}

static void
test_random_comparisons (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_auto (GStrv) words = pw_test_all_words ("abc", LONGEST);

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr (PwAutomaton) a = pw_test_random_nfa (rand, 5, 2, TRUE);
    g_autoptr (PwAutomaton) b = pw_test_random_nfa (rand, 5, 1 + round % 3, TRUE);
    g_autoptr (PwAutomaton) minimal_a = pw_minimize (a, NULL, NULL, NULL);
    g_autoptr (PwAutomaton) minimal_b = pw_minimize (b, NULL, NULL, NULL);
    g_autofree char *excess = NULL;
    const char *first_difference = NULL, *first_excess = NULL;
    PwDifference difference;

    for (char **word = words; *word != NULL && first_excess == NULL; word++)
      if (pw_test_accepts (a, *word) != pw_test_accepts (b, *word)) {
        first_difference = first_difference != NULL ? first_difference : *word;
        first_excess = pw_test_accepts (a, *word) ? *word : NULL;
      }

    g_assert_true (pw_find_word_in_difference (minimal_a, minimal_b, &excess, NULL, NULL));
    check_witness (excess, first_excess);
    g_assert_true (pw_compare (a, b, &difference, NULL, NULL));
    check_witness (difference.word, first_difference);
    if (difference.word != NULL)
      g_assert_true (pw_test_accepts (difference.side == 0 ? a : b, difference.word));
    g_free (difference.word);

    g_assert_true (pw_compare (a, minimal_a, &difference, NULL, NULL));
    g_assert_null (difference.word);
  }
}

static gboolean
splits (const PwAutomaton *a, const PwAutomaton *b, const char *word)
{
  for (gsize cut = b == NULL; cut <= strlen (word); cut++) {
    g_autofree char *head = g_strndup (word, cut);
    const char *tail = word + cut;

    /* With no second automaton, the tail must be in the star of the first. */
    if (pw_test_accepts (a, head) &&
        (b != NULL ? pw_test_accepts (b, tail) : *tail == '\0' || splits (a, NULL, tail)))
      return TRUE;
  }
  return FALSE;
}

/* The first automaton is over a and b. */
static gboolean
should_accept (PwOperation operation, const PwAutomaton *a, const PwAutomaton *b, const char *word)
{
  g_autofree char *backwards = g_strreverse (g_strdup (word));

  switch (operation) {
  case PW_OPERATION_COMPLEMENT:
    return strchr (word, 'c') == NULL && !pw_test_accepts (a, word);
  case PW_OPERATION_REVERSE:
    return pw_test_accepts (a, backwards);
  case PW_OPERATION_STAR:
    return *word == '\0' || splits (a, NULL, word);
  case PW_OPERATION_UNION:
    return pw_test_accepts (a, word) || pw_test_accepts (b, word);
  case PW_OPERATION_INTERSECTION:
    return pw_test_accepts (a, word) && pw_test_accepts (b, word);
  case PW_OPERATION_DIFFERENCE:
    return pw_test_accepts (a, word) && !pw_test_accepts (b, word);
  case PW_OPERATION_CONCATENATION:
    return splits (a, b, word);
  default:
    return pw_test_accepts (a, word);
  }
}

static void
test_random_operations (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_auto (GStrv) words = pw_test_all_words ("abc", 4);

  for (guint round = 0; round < 60 * PW_N_OPERATIONS; round++) {
    PwOperation operation = round % PW_N_OPERATIONS;
    g_autoptr (PwAutomaton) a = g_rand_boolean (rand) ? pw_test_random_nfa (rand, 4, 2, TRUE)
                                                      : pw_test_random_dfa (rand, 4, 2);
    g_autoptr (PwAutomaton) b = pw_test_random_nfa (rand, 3, 1 + round % 3, TRUE);
    g_autoptr (PwDiagram) first = pw_diagram_from_automaton (a, NULL, NULL);
    g_autoptr (PwDiagram) second = pw_diagram_from_automaton (b, NULL, NULL);
    g_autoptr (PwDiagram) drawn = pw_diagram_operate (operation, first, second, NULL, NULL, NULL);
    g_autoptr (PwAutomaton) result = pw_diagram_compile (drawn, NULL);

    for (char **word = words; *word != NULL; word++)
      g_assert_cmpint (pw_test_accepts (result, *word), ==, should_accept (operation, a, b, *word));
    if (operation == PW_OPERATION_REMOVE_EPSILON)
      g_assert_cmpint (pw_automaton_get_kind (result), !=, PW_KIND_EPSILON_NFA);
    if (operation == PW_OPERATION_ADD_TRAP && pw_automaton_is_deterministic (a))
      g_assert_cmpint (pw_automaton_get_kind (result), ==, PW_KIND_DFA);
  }
}

static void
test_trap_names (void)
{
  static const char *const cases[][2] = {
    { "p-a->p p-a->q; q", "p q trap" },
    { "p-a->p p-a->trap; trap", "p trap trap'" },
    { "p-a->∅; p", "p ∅ trap" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram (cases[i][0]);
    g_autoptr (PwDiagram) result =
        pw_diagram_operate (PW_OPERATION_ADD_TRAP, diagram, NULL, NULL, NULL, NULL);
    g_auto (GStrv) names = pw_diagram_name_states (result);
    g_autofree char *joined = g_strjoinv (" ", names);

    g_assert_cmpstr (joined, ==, cases[i][1]);
  }
}

static void
test_operation_names (void)
{
  static const char *const expected[PW_N_OPERATIONS] = {
    [PW_OPERATION_REMOVE_EPSILON] = "p s dead lost",
    [PW_OPERATION_ADD_TRAP] = "p s dead lost ∅",
    [PW_OPERATION_REMOVE_TRAP] = "p s lost",
    [PW_OPERATION_TRIM] = "p s",
    [PW_OPERATION_COMPLEMENT] = "p s dead lost ∅",
    [PW_OPERATION_REVERSE] = "p s dead lost",
    [PW_OPERATION_STAR] = "p s dead lost s'",
    [PW_OPERATION_UNION] = "p s dead lost p' s'",
    [PW_OPERATION_INTERSECTION] = "(p,p) (s,p)",
    [PW_OPERATION_DIFFERENCE] = "(p,p) (s,p) (dead,∅)",
    [PW_OPERATION_CONCATENATION] = "p s dead lost p'",
  };
  g_autoptr (PwDiagram) first = pw_test_diagram ("p-a->s p-b->dead lost-a->s; s");
  g_autoptr (PwDiagram) second = pw_test_diagram ("p-a->p; p");

  for (PwOperation operation = 0; operation < PW_N_OPERATIONS; operation++) {
    g_autoptr (PwDiagram) result = pw_diagram_operate (operation, first, second, NULL, NULL, NULL);
    g_auto (GStrv) names = pw_diagram_name_states (result);
    g_autofree char *joined = g_strjoinv (" ", names);

    g_assert_cmpstr (joined, ==, expected[operation]);
  }
}

static void
test_refusals (void)
{
  g_autoptr (PwDiagram) cycle = pw_test_diagram ("0-a->1 1-a->2 2-a->0; 0");
  g_autoptr (PwDiagram) other = pw_test_diagram ("0-a->1 1-a->0; 0");
  g_autoptr (GError) error = NULL;
  PwBudget budget = { .max_states = 5 };

  g_assert_null (
      pw_diagram_operate (PW_OPERATION_INTERSECTION, cycle, other, NULL, &budget, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  g_clear_error (&error);

  pw_diagram_set_start (other, PW_NO_ID);
  g_assert_null (pw_diagram_operate (PW_OPERATION_UNION, cycle, other, NULL, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_NO_START);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run/verdicts", test_verdicts);
  g_test_add_func ("/run/long-word", test_long_word);
  g_test_add_func ("/run/random", test_random_traces);
  g_test_add_func ("/language/cases", test_summaries);
  g_test_add_func ("/language/random", test_random_summaries);
  g_test_add_func ("/compare/random", test_random_comparisons);
  g_test_add_func ("/operations/random", test_random_operations);
  g_test_add_func ("/operations/names", test_operation_names);
  g_test_add_func ("/operations/refusals", test_refusals);
  g_test_add_func ("/operations/trap-names", test_trap_names);
  return g_test_run ();
}
