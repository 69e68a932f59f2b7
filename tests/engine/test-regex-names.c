/* Expressions over named symbols. */
#include "pw-alphabet.h"
#include "pw-compare.h"
#include "pw-compile.h"
#include "pw-eliminate.h"
#include "pw-names-test.h"
#include "pw-regex-parse.h"
#include "pw-regex-print.h"
#include "pw-thompson.h"

#define N_TRIALS 200

static void
test_reading (void)
{
  static const struct {
    PwSyntax syntax;
    const char *text, *read;
  } cases[] = {
    { PW_SYNTAX_TEXTBOOK, "(coin push)*+push", "(coin · push)* ∪ push" },
    { PW_SYNTAX_TEXTBOOK, "coin push*", "coin · push*" },
    { PW_SYNTAX_TEXTBOOK, "coin·coin^2(10+5)", "coin · (coin · coin) · (10 ∪ 5)" },
    { PW_SYNTAX_TEXTBOOK, "c\\+\\+ insert␣coin insert\\ coin",
      "c\\+\\+ · insert␣coin · insert␣coin" },
    { PW_SYNTAX_TEXTBOOK, "coin\\cup push", "coin ∪ push" },
    { PW_SYNTAX_TEXTBOOK, "Σ*push", "(a ∪ coin ∪ push)* · push" },
    { PW_SYNTAX_POSIX, "coin+ push | [^a]", "(coin⁺ · push) ∪ (coin ∪ push)" },
    { PW_SYNTAX_POSIX, "[xy] coin", "(x ∪ y) · coin" },
  };
  g_autofree char *alphabet = pw_alphabet_parse_names ("push, coin, a", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwRegex) regex =
        pw_regex_parse_names (cases[i].text, cases[i].syntax, alphabet, NULL, NULL);
    g_autofree char *read = pw_term_print (pw_regex_get_root (regex), PW_PRINT_EXPLICIT);

    g_assert_cmpstr (read, ==, cases[i].read);
  }
}

static void
test_notices (void)
{
  static const char *const cases[][2] = {
    { "moveUp steps coin", NULL },
    { "coin U push", "Column 6: “U” is read as a symbol." },
    { "coin + eps", "Column 8: “eps” is read as the name of a symbol." },
    { "coin?", "Column 5: “?” is read as a symbol." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (GStrv) notices =
        pw_regex_find_notices_for_names (cases[i][0], PW_SYNTAX_TEXTBOOK, NULL);

    g_assert_cmpuint (g_strv_length (notices), ==, cases[i][1] != NULL);
    if (cases[i][1] != NULL && !g_str_has_prefix (notices[0], cases[i][1]))
      g_assert_cmpstr (notices[0], ==, cases[i][1]);
  }
}

/* The expression for an automaton reads back as its language, in both syntaxes, and has the shape
 * of the expression over letters. */
static void
test_round_trip (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr (PwAutomaton) plain = pw_test_random_nfa (rand, 4, 3, TRUE);
    g_autoptr (PwDiagram) diagram = pw_diagram_from_automaton (plain, NULL, NULL);
    gboolean posix = trial % 2;
    const char *names[3];
    PwDifference difference;

    pw_test_pick_names (rand, names);

    g_autoptr (PwDiagram) renamed = pw_test_rename_diagram (diagram, names);
    g_autoptr (PwAutomaton) named = pw_diagram_compile (renamed, NULL);
    g_autoptr (PwRegex) over_letters = pw_automaton_to_regex (plain, NULL, NULL);
    g_autoptr (PwRegex) regex = pw_automaton_to_regex (named, NULL, NULL);
    g_autofree char *text = pw_term_print (pw_regex_get_root (regex), posix ? PW_PRINT_POSIX : 0);
    g_autoptr (GError) error = NULL;
    g_autoptr (PwRegex) reread = pw_regex_parse_names (
        text, posix ? PW_SYNTAX_POSIX : PW_SYNTAX_TEXTBOOK, NULL, NULL, &error);

    g_assert_no_error (error);
    g_assert_cmpuint (pw_regex_get_root (regex)->size, ==, pw_regex_get_root (over_letters)->size);

    g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (reread, NULL);

    g_assert_true (pw_compare (nfa, named, &difference, NULL, NULL));
    g_assert_cmpstr (difference.word != NULL ? text : NULL, ==, NULL);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/regex-names/reading", test_reading);
  g_test_add_func ("/regex-names/notices", test_notices);
  g_test_add_func ("/regex-names/round-trip", test_round_trip);
  return g_test_run ();
}
