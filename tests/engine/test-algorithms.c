/* The engine against naive references, on seeded automata of every shape that it tells apart. */
#include "pw-builder.h"
#include "pw-closure.h"
#include "pw-complete.h"
#include "pw-determinize.h"
#include "pw-minimize.h"
#include "pw-naive.h"
#include "pw-operations.h"
#include "pw-partition.h"
#include "pw-reach.h"
#include "pw-state-classes.h"
#include "pw-subset-search.h"
#include "pw-symbol-classes.h"
#include "pw-test.h"

#define MOST_NAIVE_STATES 400

typedef struct {
  guint n_states, n_symbols, n_trials;
  guint n_words; /* Of the bit sets that it must get, or 0 for lists. */
} Shape;

static guint
below (GRand *rand, guint bound)
{
  return (guint) g_rand_int_range (rand, 0, (gint32) bound);
}

/* Returns FALSE when the DFA is too large to check. */
static gboolean
check_determinize (const PwAutomaton *nfa)
{
  g_autoptr (GPtrArray) sets = NULL;
  g_autoptr (PwAutomaton) expected = pw_naive_determinize (nfa, MOST_NAIVE_STATES, &sets);

  if (expected == NULL)
    return FALSE;

  g_autoptr (PwSubsets) subsets = NULL;
  g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, &subsets, NULL, NULL);
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint32));

  pw_naive_assert_identical (dfa, expected);
  for (guint32 q = 0; q < dfa->n_states; q++) {
    g_autofree char *set = g_strnfill (nfa->n_states, '0');

    pw_subsets_get (subsets, q, members);
    for (guint i = 0; i < members->len; i++) {
      set[g_array_index (members, guint32, i)] = '1';
      g_assert_true (i == 0 ||
                     g_array_index (members, guint32, i - 1) < g_array_index (members, guint32, i));
    }
    g_assert_cmpstr (set, ==, sets->pdata[q]);
  }
  return TRUE;
}

static void
test_small_nfas (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 1500; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_nfa (rand, 8, 1 + i % 3, i % 2);
    g_autoptr (PwAutomaton) minimal = pw_minimize (nfa, NULL, NULL, NULL);

    g_assert_true (check_determinize (nfa));
    if (i % 10 < 3)
      pw_test_assert_same_words (nfa, minimal, "abc", 4);
  }
}

/* A cycle, so that all is reached, with a few shortcuts. Every state has two ways in, and so no
 * states are merged, unless `tree` is set: then the moves form a tree, with a few shortcuts. */
static PwAutomaton *
random_sparse_nfa (GRand *rand, guint n, guint n_symbols, gboolean tree)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  for (guint a = 0; a < n_symbols; a++)
    pw_builder_add_symbol (builder, 'a' + a);
  for (guint q = 0; q < n; q++) {
    pw_builder_add_state (builder, below (rand, 4) == 0);
    if (!tree) {
      guint a = below (rand, n_symbols - 1);

      pw_builder_add_move (builder, q, 'a' + a, (q + 1) % n);
      pw_builder_add_move (builder, q, below (rand, 3) == 0 ? 'b' + a : 0, (q + 1) % n);
    } else if (q > 0) {
      pw_builder_add_move (builder, below (rand, q),
                           below (rand, 4) == 0 ? 0 : 'a' + below (rand, n_symbols), q);
    }
  }
  for (guint i = below (rand, 4); i > 0; i--) {
    guint from = below (rand, n), to = below (rand, n);

    pw_builder_add_move (builder, from, i == 3 ? 0 : 'a' + below (rand, n_symbols), to);
  }
  pw_builder_add_start (builder, 0);
  return pw_builder_finish (builder, NULL);
}

/* Layers of states with random moves to the next: wide, with large subsets, and few of them. */
static PwAutomaton *
random_layered_nfa (GRand *rand, guint n, guint n_symbols)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  guint width = n / 4;

  pw_builder_add_start (builder, pw_builder_add_state (builder, FALSE));
  for (guint a = 0; a < n_symbols; a++)
    pw_builder_add_symbol (builder, 'a' + a);
  for (guint q = 1; q < n; q++) {
    guint layer = (q - 1) / width;

    pw_builder_add_state (builder, below (rand, width) == 0);
    for (guint i = 0; i < 4; i++) {
      guint from = layer == 0 ? 0 : 1 + (layer - 1) * width + below (rand, width);
      guint symbol = below (rand, n_symbols);

      pw_builder_add_move (builder, from, i == 0 && q % 8 == 0 ? 0 : 'a' + symbol, q);
    }
  }
  return pw_builder_finish (builder, NULL);
}

static guint
count_words (const PwAutomaton *nfa)
{
  g_auto (PwMemory) memory = PW_MEMORY_INIT (NULL, NULL);
  PwStateClasses classes;
  guint32 *next;
  g_autoptr (PwAutomaton) narrow = pw_symbol_classes_merge (nfa, &next, &memory);
  g_autoptr (PwAutomaton) merged = pw_state_classes_merge (narrow, &classes, &memory);

  return pw_subset_search_suits_bits (merged) ? (merged->n_states + 63) / 64 : 0;
}

static void
test_representation (gconstpointer data)
{
  const Shape *shape = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (shape->n_states);
  guint n_checked = 0;

  for (guint i = 0; i < shape->n_trials; i++) {
    g_autoptr (PwAutomaton) nfa =
        i % 2 == 0 ? random_layered_nfa (rand, shape->n_states, shape->n_symbols)
                   : random_sparse_nfa (rand, shape->n_states, shape->n_symbols, FALSE);

    g_assert_cmpuint (count_words (nfa), ==, shape->n_words);
    n_checked += check_determinize (nfa);
  }
  g_assert_cmpuint (n_checked, >=, shape->n_trials / 2);
}

static void
test_state_classes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (PwAutomaton) words = pw_test_automaton ("0-abc->1 0-abd->2 0-ε->3 3-ab->4; 1 2 4");
  g_auto (PwMemory) memory = PW_MEMORY_INIT (NULL, NULL);
  PwStateClasses classes;
  g_autoptr (PwAutomaton) merged = pw_state_classes_merge (words, &classes, &memory);
  guint n_checked = 0;

  g_assert_cmpuint (merged->n_states, ==, 5);
  for (guint i = 0; i < 300; i++) {
    g_autoptr (PwAutomaton) nfa = random_sparse_nfa (rand, 2 + below (rand, 60), 2, TRUE);

    n_checked += check_determinize (nfa);
  }
  g_assert_cmpuint (n_checked, >, 250);
}

/* Each of 150 symbols copies one of a small NFA's three, or is read by no move. */
static void
test_symbol_classes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint i = 0; i < 60; i++) {
    g_autoptr (PwAutomaton) model = pw_test_random_nfa (rand, 6, 3, TRUE);
    g_autoptr (PwBuilder) builder = pw_builder_new ();

    for (guint32 q = 0; q < model->n_states; q++)
      pw_builder_add_state (builder, model->accepting[q]);
    pw_builder_add_start (builder, model->start);
    for (gunichar character = 0; character <= 150; character++) {
      guint32 copied = character == 0 ? PW_EPSILON : below (rand, 4);

      pw_builder_add_symbol (builder, character);
      for (guint32 q = 0; q < model->n_states; q++)
        for (guint32 m = model->first_move[q]; m < model->first_move[q + 1]; m++)
          if (model->moves[m].symbol == copied)
            pw_builder_add_move (builder, q, character, model->moves[m].target);
    }

    g_autoptr (PwAutomaton) nfa = pw_builder_finish (builder, NULL);

    g_assert_true (check_determinize (nfa));
  }
}

static void
assert_same_blocks (const guint32 *a, const guint32 *b, guint32 n)
{
  g_autofree guint32 *a_to_b = g_new (guint32, n + 1), *b_to_a = g_new (guint32, n + 1);

  for (guint32 q = 0; q <= n; q++) {
    a_to_b[a[q]] = b[q];
    b_to_a[b[q]] = a[q];
  }
  for (guint32 q = 0; q <= n; q++)
    g_assert_true (a_to_b[a[q]] == b[q] && b_to_a[b[q]] == a[q]);
}

/* From the coarsest partition, so that Hopcroft's algorithm does all the work. */
static void
check_hopcroft (const PwAutomaton *dfa, const guint32 *expected)
{
  g_auto (PwMemory) memory = PW_MEMORY_INIT (NULL, NULL);
  guint32 n = dfa->n_states;
  PwPartition partition = { 1, pw_memory_new0 (&memory, guint32, n + 1),
                            pw_memory_new0 (&memory, guint32, n + 1) };

  partition.representative[PW_DEAD_BLOCK] = n;
  for (guint32 q = 0; q < n; q++)
    if (dfa->accepting[q]) {
      partition.n_blocks = 2;
      partition.block[q] = 1;
      partition.representative[1] = q;
    }
  g_assert_true (pw_partition_refine (&partition, dfa, &memory));
  assert_same_blocks (partition.block, expected, n);
}

static void
check_minimize (const PwAutomaton *dfa)
{
  g_autofree guint32 *expected = pw_naive_find_classes (dfa), *classes = NULL;
  g_autofree guint8 *reachable = pw_automaton_find_reachable (dfa);
  g_autofree guint8 *live = pw_automaton_find_live (dfa);
  g_autoptr (PwAutomaton) minimal = pw_minimize (dfa, &classes, NULL, NULL);
  g_autoptr (PwAutomaton) renumbered = pw_determinize (minimal, NULL, NULL, NULL);
  guint32 n = dfa->n_states, n_classes = 0;

  check_hopcroft (dfa, expected);
  pw_naive_assert_identical (minimal, renumbered);
  g_assert_cmpuint (classes[dfa->start], ==, live[dfa->start] ? 0 : PW_NO_STATE);

  g_autofree guint8 *counted = g_new0 (guint8, n + 1);

  for (guint32 q = 0; q < n; q++) {
    g_assert_cmpint (live[q], ==, expected[q] != expected[n]);
    g_assert_cmpint (classes[q] != PW_NO_STATE, ==, reachable[q] && live[q]);
    if (classes[q] == PW_NO_STATE)
      continue;
    n_classes += !counted[expected[q]];
    counted[expected[q]] = TRUE;
    g_assert_cmpint (minimal->accepting[classes[q]], ==, dfa->accepting[q]);
    for (guint32 a = 0; a < dfa->n_symbols; a++) {
      guint32 target = pw_automaton_step (dfa, q, a);

      g_assert_cmpuint (pw_automaton_step (minimal, classes[q], a), ==,
                        target != PW_NO_STATE ? classes[target] : target);
    }
  }
  g_assert_cmpuint (minimal->n_states, ==, MAX (n_classes, 1));
}

static void
test_small_dfas (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint i = 0; i < 2000; i++) {
    g_autoptr (PwAutomaton) dfa = pw_test_random_dfa (rand, i % 10 == 0 ? 80 : 10, 1 + i % 3);

    check_minimize (dfa);
  }
}

/* Copies of a DFA with few accepting states and long paths, each move going to some copy. */
static PwAutomaton *
random_redundant_dfa (GRand *rand, guint n, guint n_copies, guint n_symbols)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();

  for (guint q = 0; q < n * n_copies; q++)
    pw_builder_add_state (builder, q % n % 37 == 36);
  for (guint q = 0; q < n; q++) {
    guint path = below (rand, n_symbols);

    for (guint a = 0; a < n_symbols; a++) {
      guint target = a == path ? (q + 1) % n : below (rand, n);

      if (a != path && below (rand, 30) != 0)
        continue;
      for (guint copy = 0; copy < n_copies; copy++)
        pw_builder_add_move (builder, copy * n + q, 'a' + a, below (rand, n_copies) * n + target);
    }
  }
  pw_builder_add_start (builder, below (rand, n));
  return pw_builder_finish (builder, NULL);
}

static void
test_deep_dfas (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint i = 0; i < 40; i++) {
    g_autoptr (PwAutomaton) dfa =
        random_redundant_dfa (rand, 30 + below (rand, 80), 1 + i % 4, 1 + i % 3);

    check_minimize (dfa);
  }
}

/* Large enough for every table to grow and for fingerprints to collide. */
static void
test_large (void)
{
  g_autoptr (PwAutomaton) nfa = pw_naive_nth_last (17);
  g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, NULL, NULL, NULL);
  g_autoptr (PwAutomaton) again = pw_determinize (dfa, NULL, NULL, NULL);
  g_autoptr (PwAutomaton) minimal = pw_minimize (dfa, NULL, NULL, NULL);

  g_assert_cmpuint (dfa->n_states, ==, 1 << 17);
  pw_naive_assert_identical (again, dfa);
  pw_naive_assert_identical (minimal, dfa);
}

/* One long word, which fingerprints cannot see to the end of. */
static void
test_long_chain (void)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  const guint32 length = 100000;

  for (guint32 q = 0; q < length; q++)
    pw_builder_add_move (builder, pw_builder_add_state (builder, FALSE), 'a' + q % 2, q + 1);
  pw_builder_add_state (builder, TRUE);
  pw_builder_add_start (builder, 0);

  g_autoptr (PwAutomaton) chain = pw_builder_finish (builder, NULL);
  g_autoptr (PwAutomaton) minimal = pw_minimize (chain, NULL, NULL, NULL);

  pw_naive_assert_identical (minimal, chain);
}

static void
test_complete_and_trim (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint i = 0; i < 300; i++) {
    g_autoptr (PwAutomaton) automaton =
        i % 2 ? pw_test_random_dfa (rand, 6, 2) : pw_test_random_nfa (rand, 6, 2, TRUE);
    g_autoptr (PwAutomaton) complete = pw_automaton_complete (automaton, NULL, NULL);
    g_autoptr (PwAutomaton) twice = pw_automaton_complete (complete, NULL, NULL);
    g_autoptr (PwAutomaton) trimmed = pw_automaton_trim (automaton, TRUE, NULL);
    g_autofree guint8 *reachable = pw_automaton_find_reachable (trimmed);

    pw_test_assert_same_words (automaton, complete, "ab", 4);
    pw_test_assert_same_words (automaton, trimmed, "ab", 4);
    pw_naive_assert_identical (complete, twice);
    g_assert_null (memchr (reachable, FALSE, trimmed->n_states));
    for (guint32 q = 0; q < complete->n_states; q++)
      for (guint32 a = 0; a < complete->n_symbols; a++)
        g_assert_cmpuint (pw_automaton_step (complete, q, a), !=, PW_NO_STATE);
  }
}

static void
test_stepper (void)
{
  g_autoptr (PwAutomaton) nfa = pw_test_automaton ("0-a->1 0-a->2 1-ε->0 2-ε->3 3-ε->2 3-a->1");
  g_autoptr (PwStepper) stepper = pw_stepper_new (nfa);
  g_autoptr (GArray) from = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) to = g_array_new (FALSE, FALSE, sizeof (guint32));
  const guint32 sources[] = { 0, 3 }, moved[] = { 1, 2 }, closed[] = { 0, 1, 2, 3 };

  g_array_append_vals (from, sources, 2);
  pw_stepper_move (stepper, from, 0, to);
  g_assert_cmpmem (to->data, to->len * sizeof (guint32), moved, sizeof moved);
  pw_stepper_close (stepper, to);
  g_assert_cmpmem (to->data, to->len * sizeof (guint32), closed, sizeof closed);
}

static void
test_alphabet_limit (void)
{
  for (guint n = PW_MAX_SYMBOLS; n <= PW_MAX_SYMBOLS + 1; n++) {
    g_autoptr (PwBuilder) builder = pw_builder_new ();
    g_autoptr (GError) error = NULL;

    pw_builder_add_start (builder, pw_builder_add_state (builder, TRUE));
    for (guint a = 0; a < n; a++)
      pw_builder_add_move (builder, 0, 0x4E00 + a, 0);

    g_autoptr (PwAutomaton) automaton = pw_builder_finish (builder, &error);

    if (n > PW_MAX_SYMBOLS) {
      g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
    } else {
      g_autoptr (PwAutomaton) dfa = pw_determinize (automaton, NULL, NULL, NULL);

      pw_naive_assert_identical (dfa, automaton);
    }
  }
}

static void
test_state_limit (void)
{
  g_autoptr (PwAutomaton) nfa = pw_naive_nth_last (6);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, NULL, &(PwBudget){ .max_states = 64 }, NULL);

  g_assert_cmpuint (dfa->n_states, ==, 64);
  g_assert_null (pw_determinize (nfa, NULL, &(PwBudget){ .max_states = 63 }, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
}

static gboolean
count_down (const char *stage, guint64 done, guint64 total, gpointer data)
{
  return (*(int *) data)-- > 0;
}

/* Fails at each allocation and at each report in turn, until the work gets through. */
static void
check_failures (const PwAutomaton *automaton)
{
  g_autoptr (PwAutomaton) expected = pw_minimize (automaton, NULL, NULL, NULL);

  for (PwError code = PW_ERROR_LIMIT; code <= PW_ERROR_CANCELLED;
       code += PW_ERROR_CANCELLED - PW_ERROR_LIMIT) {
    g_autoptr (PwAutomaton) result = NULL;
    int n_failures = 0;

    for (gsize n_bytes = 1; result == NULL; n_bytes += n_bytes / 8 + 1) {
      g_autoptr (GError) error = NULL;
      int n_reports = n_failures;
      PwBudget limited = { .max_bytes = n_bytes },
               cancelled = { .progress = count_down, .progress_data = &n_reports };

      result =
          pw_minimize (automaton, NULL, code == PW_ERROR_LIMIT ? &limited : &cancelled, &error);
      if (result == NULL) {
        g_assert_error (error, PW_ERROR, (int) code);
        n_failures++;
      }
    }
    g_assert_cmpint (n_failures, >, 0);
    pw_naive_assert_identical (result, expected);
  }
}

static void
test_failures (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  g_autoptr (PwAutomaton) small = pw_naive_nth_last (10);
  g_autoptr (PwAutomaton) wide = random_layered_nfa (rand, 801, 3);
  g_autoptr (PwAutomaton) deep = random_redundant_dfa (rand, 500, 2, 3);

  check_failures (small);
  check_failures (wide);
  check_failures (deep);
}

static void
test_no_start (void)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  g_autoptr (PwAutomaton) empty = pw_builder_finish (builder, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_null (pw_determinize (empty, NULL, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_NO_START);
  g_clear_error (&error);
  g_assert_null (pw_minimize (empty, NULL, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_NO_START);
}

int
main (int argc, char **argv)
{
  static const Shape one_word = { 61, 3, 40, 1 }, two_words = { 125, 3, 20, 2 };
  static const Shape many_words = { 301, 3, 6, 5 }, many_states = { 701, 3, 4, 0 };
  static const Shape many_symbols = { 189, 120, 6, 0 };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/determinize/small", test_small_nfas);
  g_test_add_data_func ("/determinize/bits/one-word", &one_word, test_representation);
  g_test_add_data_func ("/determinize/bits/two-words", &two_words, test_representation);
  g_test_add_data_func ("/determinize/bits/many-words", &many_words, test_representation);
  g_test_add_data_func ("/determinize/lists/many-states", &many_states, test_representation);
  g_test_add_data_func ("/determinize/lists/many-symbols", &many_symbols, test_representation);
  g_test_add_func ("/determinize/state-classes", test_state_classes);
  g_test_add_func ("/determinize/symbol-classes", test_symbol_classes);
  g_test_add_func ("/minimize/small", test_small_dfas);
  g_test_add_func ("/minimize/deep", test_deep_dfas);
  g_test_add_func ("/minimize/large", test_large);
  g_test_add_func ("/minimize/long-chain", test_long_chain);
  g_test_add_func ("/automaton/complete-and-trim", test_complete_and_trim);
  g_test_add_func ("/automaton/stepper", test_stepper);
  g_test_add_func ("/limits/alphabet", test_alphabet_limit);
  g_test_add_func ("/limits/states", test_state_limit);
  g_test_add_func ("/limits/every-failure", test_failures);
  g_test_add_func ("/limits/no-start", test_no_start);
  return g_test_run ();
}
