#include "pw-alphabet.h"
#include "pw-compare.h"
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-copy-paste.h"
#include "pw-label.h"
#include "pw-language.h"
#include "pw-named-symbols.h"
#include "pw-names-test.h"
#include "pw-operate.h"
#include "pw-run.h"
#include "pw-symbol.h"
#include "pw-text.h"
#include "pw-transitions.h"
#include "pw-word.h"

#define N_TRIALS 40

static PwAutomaton *
named_automaton (const char *text)
{
  g_autoptr (PwDiagram) diagram = pw_test_named_diagram (text);

  return pw_diagram_compile (diagram, NULL);
}

static PwDiagram *
random_diagram (GRand *rand)
{
  guint n_symbols = g_rand_int_range (rand, 1, 4);
  g_autoptr (PwAutomaton) nfa = g_rand_int_range (rand, 0, 4) == 0
                                    ? pw_test_random_starts (rand, 3, n_symbols, TRUE)
                                    : pw_test_random_nfa (rand, 3, n_symbols, TRUE);

  return pw_diagram_from_automaton (nfa, NULL, NULL);
}

static void
assert_labels (const PwDiagram *diagram, guint edge, const char *expected)
{
  g_autofree char *text = pw_labels_to_text (pw_diagram_edge_at (diagram, edge)->labels, NULL);

  g_assert_cmpstr (text, ==, expected);
}

/* The order of an alphabet must not depend on which names the process met first. */
static void
test_order (void)
{
  static const char *const names[] = { "$", "0",  "5",   "00",   "10", "25",    "100",
                                       "a", "a2", "a10", "a10b", "ab", "zebra", "é" };

  for (guint i = G_N_ELEMENTS (names); i > 0; i--)
    pw_symbol_from_name (names[i - 1]);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    for (guint k = 0; k < G_N_ELEMENTS (names); k++)
      g_assert_cmpint (
          pw_symbol_compare (pw_symbol_from_name (names[i]), pw_symbol_from_name (names[k])), ==,
          (i > k) - (i < k));
}

static void
test_text_is_never_a_name (void)
{
  static const char *const texts[] = { "",         "coin",     "\U000F0000\U0010FFFF", "\xF4",
                                       "\xFF\xFE", "\xF8\x88", "\xFB\xBF\xBF\xBF\xBF" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autofree char *clean = pw_text_clean_symbols (texts[i]);

    g_assert_false (pw_word_has_names (texts[i]));
    g_assert_true (g_utf8_validate (clean, -1, NULL));
  }
}

static gpointer
intern_many (gpointer symbols)
{
  for (guint i = 0; i < 2000; i++) {
    g_autofree char *name = g_strdup_printf ("shared%u", i);

    ((gunichar *) symbols)[i] = pw_symbol_from_name (name);
  }
  return NULL;
}

static void
test_threads_agree (void)
{
  gunichar symbols[2][2000];
  GThread *other = g_thread_new (NULL, intern_many, symbols[0]);

  intern_many (symbols[1]);
  g_thread_join (other);
  g_assert_cmpmem (symbols[0], sizeof symbols[0], symbols[1], sizeof symbols[1]);
}

static void
test_stray_names_are_limited (void)
{
  g_autofree char *huge = g_strnfill (2 << 20, 'x');
  char buffer[PW_SPELLING_SIZE];

  g_assert_cmpstr (pw_symbol_spell (pw_symbol_from_stray_name ("typo"), buffer), ==, "typo");
  g_assert_cmpstr (pw_symbol_spell (pw_symbol_from_stray_name (huge), buffer), ==, "…");
  g_assert_cmpuint (pw_symbol_try_name (huge), ==, 0);
}

static void
test_turnstile (void)
{
  g_autoptr (PwDiagram) turnstile = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autoptr (PwDiagram) minimal = pw_diagram_minimize (turnstile, NULL, NULL, NULL);
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (minimal, NULL);
  g_autofree char *word = pw_word_parse (dfa, "coin push"), *other = pw_word_parse (dfa, "coin");

  g_assert_cmpuint (dfa->n_states, ==, 2);
  g_assert_cmpint (pw_automaton_get_kind (dfa), ==, PW_KIND_DFA);
  g_assert_true (pw_diagram_has_named_symbols (minimal));
  g_assert_true (pw_test_accepts (dfa, word));
  g_assert_false (pw_test_accepts (dfa, other));
}

static void
test_words (void)
{
  static const char *const cases[][3] = {
    { "coin, push", "coin push", "coin push" },
    { "coin, push", " \tcoin,  push ", "coin push" },
    { "coin, push", "coinpush", "coinpush" },
    { "coin, push", "coin cion push", "coin cion push" },
    { "coin, push", "  ", "" },
    { "coin, push", " ε ", "" },
    { "coin, \\λ", "λ", "λ" },
    { "0, 1", "01 1", "0 1 1" },
    { "5, 10", "55", "55" },
    { "a\\,b, c", "a,b c", "a,b c" },
    { "insert\\ coin, push", "insert coin push insert␣coin", "insert␣coin push insert␣coin" },
    { "insert, coin, insert\\ coin", "insert coin", "insert coin" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram ("p");
    g_autofree char *alphabet = pw_alphabet_parse_names (cases[i][0], NULL);

    pw_diagram_set_alphabet (diagram, alphabet);

    g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, NULL);
    g_autofree char *word = pw_word_parse (automaton, cases[i][1]), *text = pw_word_spell (word);

    g_assert_cmpstr (text, ==, cases[i][2]);
  }
}

static void
test_setting_and_undo (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-push->q p-[a-e]->q p-ε->q p-coin->q; q");
  const PwEdge edge = *pw_diagram_edge_at (diagram, 0);

  pw_diagram_set_alphabet (diagram, "x");
  pw_diagram_begin (diagram);
  pw_diagram_set_named_symbols (diagram, TRUE);
  pw_diagram_add_transition (diagram, edge.from, edge.to, "kick");
  g_assert_true (pw_diagram_commit (diagram));

  g_autoptr (PwAutomaton) named = pw_diagram_compile (diagram, NULL);

  g_assert_cmpuint (named->n_states, ==, 2);
  g_assert_cmpuint (named->n_symbols, ==, 9);
  assert_labels (diagram, 0, "coin, kick, push, a–e, ε");

  pw_diagram_undo (diagram);
  g_assert_false (pw_diagram_has_named_symbols (diagram));
  pw_diagram_redo (diagram);
  g_assert_true (pw_diagram_has_named_symbols (diagram));

  pw_diagram_begin (diagram);
  pw_diagram_set_named_symbols (diagram, FALSE);
  pw_diagram_commit (diagram);
  g_assert_cmpstrv (pw_diagram_edge_at (diagram, 0)->labels,
                    ((const char *[]){ "push", "[a-e]", "", "coin", "kick", NULL }));
  g_assert_cmpstr (pw_diagram_get_alphabet (diagram), ==, "x");
}

/* What the label field shows for an edge gives that edge back. */
static void
test_typing (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    const char *labels[] = { NULL, NULL, NULL, "[u-z]", "", NULL };

    pw_test_pick_names (rand, labels);

    g_auto (GStrv) names = pw_labels_to_names (labels);
    g_autofree char *typed = pw_labels_to_typed ((const char *const *) names, NULL);
    g_auto (GStrv) read = pw_labels_parse (typed, NULL);

    g_assert_cmpstrv (read, labels);
  }
}

static void
test_paste (void)
{
  g_autoptr (PwDiagram) turnstile = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autoptr (GArray) ids = pw_diagram_list_items (turnstile);
  g_autoptr (PwDiagram) copied = pw_diagram_extract (turnstile, (PwId *) ids->data, ids->len);
  g_autoptr (PwDiagram) empty = pw_diagram_new ();
  g_autoptr (PwDiagram) words = pw_test_diagram ("p-ab->q");

  g_array_unref (pw_diagram_paste (empty, copied, (PwPoint){ 0 }, NULL));
  g_assert_true (pw_diagram_has_named_symbols (empty));
  g_assert_false (pw_diagram_has_word_labels (empty));

  g_array_unref (pw_diagram_paste (empty, words, (PwPoint){ 0 }, NULL));
  g_assert_false (pw_diagram_has_word_labels (empty));
  assert_labels (empty, 4, "ab");

  /* Pasting never changes what the labels that were there mean. */
  g_array_unref (pw_diagram_paste (words, copied, (PwPoint){ 0 }, NULL));
  g_assert_false (pw_diagram_has_named_symbols (words));
  g_assert_cmpstr (pw_diagram_edge_at (words, 0)->labels[0], ==, "ab");
  g_assert_cmpstr (pw_diagram_edge_at (words, 1)->labels[0], ==, "coin");
}

static void
test_table_columns (void)
{
  static const char *const columns[] = { "5", "10", "a", "b", "back" };
  PwTransitions *table =
      pw_transitions_new (pw_test_named_diagram ("p-back->q p-10->p p-[a-b]->q q-5->q"), FALSE);

  g_assert_cmpuint (pw_transitions_n_columns (table), ==, G_N_ELEMENTS (columns));
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++) {
    g_autofree char *heading = pw_word_to_text (pw_transitions_get_label (table, i), NULL);
    g_autofree char *cell = pw_transitions_format (table, 0, i);

    g_assert_cmpstr (heading, ==, columns[i]);
    g_assert_cmpstr (cell, ==, i == 0 ? "" : i == 1 ? "p" : "q");
  }
  pw_transitions_free (table);
}

static void
test_declaring (void)
{
  g_autoptr (PwDiagram) plain = pw_test_diagram ("p");
  g_autoptr (PwDiagram) named = pw_test_named_diagram ("p");
  const char *const labels[] = { "push", "", "[0-2]", "coin", NULL };
  g_autofree char *alphabet = pw_alphabet_extend (named, labels, NULL);
  g_autofree char *text = pw_word_spell (alphabet);

  g_assert_cmpstr (text, ==, "0 1 2 coin push");
  g_assert_null (pw_alphabet_extend (plain, labels, NULL));
}

/* The character a and the name a are one symbol. */
static void
test_names_with_characters (void)
{
  g_autoptr (PwAutomaton) plain = pw_test_automaton ("p-a->q q-c->r; r");
  g_autoptr (PwAutomaton) same = named_automaton ("p-a->q q-c->r x-back->x; r");
  g_autoptr (PwAutomaton) other = named_automaton ("p-a->q q-back->r r-back->s; s");
  g_autoptr (PwDiagram) first = pw_test_diagram ("p-a->q; q");
  g_autoptr (PwDiagram) second = pw_test_named_diagram ("p-a->q p-back->q; q");
  PwDifference difference;

  g_assert_true (pw_compare (plain, same, &difference, NULL, NULL));
  g_assert_null (difference.word);
  g_assert_true (pw_compare (plain, other, &difference, NULL, NULL));

  g_autofree char *word = difference.word, *text = pw_word_to_text (word, NULL);

  g_assert_cmpstr (text, ==, "a c");
  for (PwOperation operation = PW_OPERATION_UNION; operation < PW_N_OPERATIONS; operation++) {
    g_autoptr (PwDiagram) result = pw_diagram_operate (operation, first, second, NULL, NULL, NULL);
    g_autoptr (PwAutomaton) automaton = pw_diagram_compile (result, NULL);
    g_autofree char *sample =
        pw_word_parse (automaton, operation == PW_OPERATION_CONCATENATION ? "a back" : "a");

    g_assert_cmpuint (automaton->n_symbols, ==, 2);
    g_assert_cmpint (pw_test_accepts (automaton, sample), ==, operation != PW_OPERATION_DIFFERENCE);
  }
}

static void
test_adopt_names (void)
{
  g_autoptr (PwDiagram) named = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autoptr (PwDiagram) from_jflap = pw_test_diagram (PW_TEST_TURNSTILE);
  g_autoptr (PwDiagram) unrelated = pw_test_diagram ("p-ab->q");

  g_assert_false (pw_diagram_adopt_names (unrelated, named));
  g_assert_false (pw_diagram_adopt_names (named, from_jflap));
  g_assert_true (pw_diagram_adopt_names (from_jflap, named));
  g_assert_true (pw_diagram_has_named_symbols (from_jflap));
}

static void
check_words (const PwDiagram *const plain[2], const PwDiagram *const named[2],
             const char *const names[3])
{
  g_autoptr (PwAutomaton) a = pw_diagram_compile (plain[0], NULL);
  g_autoptr (PwAutomaton) b = pw_diagram_compile (plain[1], NULL);
  g_autoptr (PwAutomaton) named_a = pw_diagram_compile (named[0], NULL);
  g_autoptr (PwAutomaton) named_b = pw_diagram_compile (named[1], NULL);
  g_autoptr (PwRunner) runner = pw_runner_new (named_a);
  g_auto (GStrv) words = pw_test_all_words ("abc", 3);
  PwDifference expected, actual;

  for (char **word = words; *word != NULL; word++) {
    g_autofree char *renamed = pw_test_rename_word (*word, names), *text = pw_word_spell (renamed);
    g_autofree char *parsed = pw_word_parse (named_a, text);
    PwVerdict verdict;

    g_assert_true (pw_runner_run (runner, renamed, &verdict, NULL, NULL));
    g_assert_cmpint (verdict.outcome == PW_OUTCOME_ACCEPTED, ==, pw_test_accepts (a, *word));
    if (a->n_symbols == 3)
      g_assert_cmpstr (parsed, ==, renamed);
  }

  g_assert_true (pw_compare (a, b, &expected, NULL, NULL));
  g_assert_true (pw_compare (named_a, named_b, &actual, NULL, NULL));

  g_autofree char *witness = expected.word, *named_witness = actual.word;
  g_autofree char *renamed = witness != NULL ? pw_test_rename_word (witness, names) : NULL;
  g_autoptr (PwLanguage) language = pw_language_new (a, 5, NULL, NULL);
  g_autoptr (PwLanguage) named_language = pw_language_new (named_a, 5, NULL, NULL);

  g_assert_cmpstr (named_witness, ==, renamed);
  g_assert_cmpint (named_language->extent, ==, language->extent);
  for (guint i = 0; language->shortest[i] != NULL; i++) {
    g_autofree char *word = pw_test_rename_word (language->shortest[i], names);

    g_assert_cmpstr (named_language->shortest[i], ==, word);
  }
}

/* Takes both diagrams. */
static void
check_result (PwDiagram *plain, PwDiagram *named, const char *const names[3])
{
  pw_test_assert_renamed (plain, named, names);
  pw_diagram_free (plain);
  pw_diagram_free (named);
}

/* Every algorithm gives for names what it gives for the letters that they replace. */
static void
test_renaming (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    const char *names[3];

    pw_test_pick_names (rand, names);

    g_autoptr (PwDiagram) a = random_diagram (rand);
    g_autoptr (PwDiagram) b = random_diagram (rand);
    g_autoptr (PwDiagram) named_a = pw_test_rename_diagram (a, names);
    g_autoptr (PwDiagram) named_b = pw_test_rename_diagram (b, names);

    check_result (pw_diagram_determinize (a, NULL, NULL, NULL),
                  pw_diagram_determinize (named_a, NULL, NULL, NULL), names);
    check_result (pw_diagram_minimize (a, NULL, NULL, NULL),
                  pw_diagram_minimize (named_a, NULL, NULL, NULL), names);
    for (PwOperation operation = 0; operation < PW_N_OPERATIONS; operation++)
      check_result (pw_diagram_operate (operation, a, b, NULL, NULL, NULL),
                    pw_diagram_operate (operation, named_a, named_b, NULL, NULL, NULL), names);
    check_words ((const PwDiagram *[]){ a, b }, (const PwDiagram *[]){ named_a, named_b }, names);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/named-symbols/order", test_order);
  g_test_add_func ("/named-symbols/text-is-never-a-name", test_text_is_never_a_name);
  g_test_add_func ("/named-symbols/threads-agree", test_threads_agree);
  g_test_add_func ("/named-symbols/stray-names-are-limited", test_stray_names_are_limited);
  g_test_add_func ("/named-symbols/turnstile", test_turnstile);
  g_test_add_func ("/named-symbols/words", test_words);
  g_test_add_func ("/named-symbols/setting-and-undo", test_setting_and_undo);
  g_test_add_func ("/named-symbols/typing", test_typing);
  g_test_add_func ("/named-symbols/paste", test_paste);
  g_test_add_func ("/named-symbols/table-columns", test_table_columns);
  g_test_add_func ("/named-symbols/names-with-characters", test_names_with_characters);
  g_test_add_func ("/named-symbols/declaring", test_declaring);
  g_test_add_func ("/named-symbols/adopt-names", test_adopt_names);
  g_test_add_func ("/named-symbols/renaming", test_renaming);
  return g_test_run ();
}
