/* Reading and writing expressions, Thompson's construction and state elimination. */
#include <glob.h>

#include "pw-builder.h"
#include "pw-compare.h"
#include "pw-eliminate.h"
#include "pw-geometry.h"
#include "pw-load.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"
#include "pw-regex-print.h"
#include "pw-test.h"
#include "pw-thompson.h"

static PwRegex *
parse (const char *text, PwSyntax syntax)
{
  g_autoptr (GError) error = NULL;
  PwRegex *regex = pw_regex_parse (text, syntax, "abc", NULL, &error);

  if (regex == NULL)
    g_error ("%s: %s", text, error->message);
  return regex;
}

static PwAutomaton *
compile (const char *text, PwSyntax syntax)
{
  g_autoptr (PwRegex) regex = parse (text, syntax);

  return pw_regex_to_automaton (regex, NULL);
}

static void
assert_equivalent (const PwAutomaton *automaton, const char *text, PwSyntax syntax)
{
  g_autoptr (PwAutomaton) other = compile (text, syntax);
  PwDifference difference;

  g_assert_true (pw_compare (automaton, other, &difference, NULL, NULL));
  if (difference.word != NULL)
    g_error ("%s is wrong about \"%s\"", text, difference.word);
}

static void
assert_reads_back (const PwAutomaton *automaton, const PwRegex *regex)
{
  static const PwPrintFlags forms[] = { PW_PRINT_LAMBDA, PW_PRINT_POSIX, PW_PRINT_EXPLICIT,
                                        PW_PRINT_EXPLICIT | PW_PRINT_POSIX };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++) {
    g_autofree char *text = pw_term_print (pw_regex_get_root (regex), forms[i]);

    g_assert_null (strchr (text, '\n'));
    g_assert_cmpint (text[0], !=, '-');
    assert_equivalent (automaton, text,
                       (forms[i] & PW_PRINT_POSIX) ? PW_SYNTAX_POSIX : PW_SYNTAX_TEXTBOOK);
  }
}

static void
test_readings (void)
{
  static const struct {
    PwSyntax syntax;
    const char *text, *reading;
  } cases[] = {
    { PW_SYNTAX_TEXTBOOK, "a+b|c/d∪e", "a ∪ b ∪ c ∪ d ∪ e" },
    { PW_SYNTAX_TEXTBOOK, " a b * + c ", "(a · b*) ∪ c" },
    { PW_SYNTAX_TEXTBOOK, "ελ!∅", "ε · ε · ε · ∅" },
    { PW_SYNTAX_TEXTBOOK, "\\+\\ \\n?.[\\u{A}", "\\+ · ␣ · n · ? · . · [ · \\u{A}" },
    { PW_SYNTAX_TEXTBOOK, "a**", "(a*)*" },
    { PW_SYNTAX_POSIX, "a+b?|/ ", "(a⁺ · b?) ∪ (/ · ␣)" },
    { PW_SYNTAX_POSIX, "a{2,3}b{2,}c{0}", "(a · a · a?) · (b · b⁺) · ε" },
    { PW_SYNTAX_POSIX, "^[[:digit:]x-z]$", "[0-9xyz]" },
    { PW_SYNTAX_POSIX, ".[^b][]-]", "[abc] · [ac] · (- ∪ ])" },
    { PW_SYNTAX_POSIX, "(a|)()", "(a ∪ ε) · ε" },
    { PW_SYNTAX_JFLAP, "!+aλ", "ε ∪ (a · ε)" },
    { PW_SYNTAX_JFLAP, "ε|∅ \\", "\\ε · \\| · \\∅ · ␣ · \\\\" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwRegex) regex = parse (cases[i].text, cases[i].syntax);
    PwPrintFlags syntax = cases[i].syntax == PW_SYNTAX_POSIX ? PW_PRINT_POSIX : 0;
    g_autofree char *reading =
        pw_term_print (pw_regex_get_root (regex), PW_PRINT_EXPLICIT | syntax);

    g_assert_cmpstr (reading, ==, cases[i].reading);
  }
}

static void
assert_refused (const char *text, PwSyntax syntax, guint column, const char *phrase)
{
  g_autoptr (GError) error = NULL;
  guint found = 0;

  g_assert_null (pw_regex_parse (text, syntax, NULL, &found, &error));
  if (found != column || strstr (error->message, phrase) == NULL)
    g_error ("%.40s: %s", text, error->message);
}

static void
test_errors (void)
{
  assert_refused ("", PW_SYNTAX_TEXTBOOK, 1, "empty");
  assert_refused ("a+", PW_SYNTAX_TEXTBOOK, 2, "one or more");
  assert_refused ("(éé+)b", PW_SYNTAX_TEXTBOOK, 4, "one or more");
  assert_refused ("a∪", PW_SYNTAX_TEXTBOOK, 2, "on its right");
  assert_refused ("(|a)", PW_SYNTAX_TEXTBOOK, 2, "on its left");
  assert_refused ("a(b(c)", PW_SYNTAX_TEXTBOOK, 2, "never closed");
  assert_refused ("a(", PW_SYNTAX_TEXTBOOK, 2, "never closed");
  assert_refused ("ab)", PW_SYNTAX_TEXTBOOK, 3, "to match");
  assert_refused (")", PW_SYNTAX_TEXTBOOK, 1, "to match");
  assert_refused ("a( )", PW_SYNTAX_TEXTBOOK, 2, "are empty");
  assert_refused (" *a", PW_SYNTAX_TEXTBOOK, 2, "to repeat");
  assert_refused ("a\\", PW_SYNTAX_TEXTBOOK, 2, "backslash");
  assert_refused ("é\xff", PW_SYNTAX_TEXTBOOK, 2, "UTF-8");
  assert_refused ("a[bc", PW_SYNTAX_POSIX, 2, "never closed");
  assert_refused ("[az-a]", PW_SYNTAX_POSIX, 3, "backwards");
  assert_refused ("[[:vowel:]]", PW_SYNTAX_POSIX, 2, "named class");
  assert_refused ("a{3,2}", PW_SYNTAX_POSIX, 2, "backwards");
  assert_refused ("a{x}", PW_SYNTAX_POSIX, 2, "looks like");
  assert_refused ("a.", PW_SYNTAX_POSIX, 2, "alphabet");
  assert_refused ("a^b", PW_SYNTAX_POSIX, 2, "anchor");
  assert_refused ("\\d", PW_SYNTAX_POSIX, 1, "[0-9]");
  assert_refused ("a!", PW_SYNTAX_JFLAP, 2, "JFLAP");
  assert_refused ("a+", PW_SYNTAX_JFLAP, 2, "on its right");
  assert_refused ("()", PW_SYNTAX_JFLAP, 1, "are empty");
}

static void
test_limits (void)
{
  g_autofree char *open = g_strnfill (100000, '('), *stars = g_strnfill (100000, '*');
  g_autofree char *symbols = g_strnfill (PW_REGEX_MAX_SIZE + 1, 'a');
  g_autofree char *spaces = g_strnfill (PW_REGEX_MAX_LENGTH + 1, ' ');

  stars[0] = 'a';
  assert_refused (open, PW_SYNTAX_TEXTBOOK, PW_REGEX_MAX_DEPTH + 1, "too deeply");
  assert_refused (stars, PW_SYNTAX_TEXTBOOK, PW_REGEX_MAX_DEPTH + 2, "too deeply");
  assert_refused (symbols, PW_SYNTAX_TEXTBOOK, PW_REGEX_MAX_SIZE + 1, "too large");
  assert_refused (spaces, PW_SYNTAX_TEXTBOOK, PW_REGEX_MAX_LENGTH + 1, "too long");
  assert_refused ("a{1000}{1000}", PW_SYNTAX_POSIX, 8, "too large");
  assert_refused ("a{99999999999}", PW_SYNTAX_POSIX, 2, "too large");
  assert_refused ("[a-\xf0\x9f\x98\x80]", PW_SYNTAX_POSIX, 2, "too wide");

  g_autoptr (PwAutomaton) largest = compile (symbols + 1, PW_SYNTAX_TEXTBOOK);

  g_assert_cmpuint (largest->n_states, ==, PW_REGEX_MAX_SIZE + 1);
}

static void
test_plus_is_union (void)
{
  g_autoptr (PwAutomaton) nfa = compile ("b*(d+a*)d", PW_SYNTAX_TEXTBOOK);

  g_assert_true (pw_test_accepts (nfa, "d") && pw_test_accepts (nfa, "bdd"));
  g_assert_true (pw_test_accepts (nfa, "baad"));
  g_assert_false (pw_test_accepts (nfa, "bdad") || pw_test_accepts (nfa, "bddd"));
}

static void
test_textbook_nfa (void)
{
  g_autoptr (PwRegex) regex = pw_regex_parse ("(a/b)*abb", PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, NULL);
  g_autoptr (PwAutomaton) expected = pw_test_automaton (
      "0 1 2 3 4 5 6 7 8 9 10 0-ε->1 0-ε->7 1-ε->2 1-ε->4 2-a->3 4-b->5 3-ε->6 5-ε->6 6-ε->1 "
      "6-ε->7 7-a->8 8-b->9 9-b->10; 10");

  g_assert_cmpmem (nfa->accepting, nfa->n_states, expected->accepting, expected->n_states);
  g_assert_cmpmem (nfa->first_move, 12 * sizeof (guint32), expected->first_move,
                   12 * sizeof (guint32));
  g_assert_cmpmem (nfa->moves, 13 * sizeof (PwMove), expected->moves, 13 * sizeof (PwMove));
}

static void
append_random (GString *text, GRand *rand, guint depth)
{
  static const char *const atoms[] = { "a", "b", "c", "a", "b", "[ab]", "[^a]", ".", "()" };
  static const char *const postfixes[] = { ")*", ")*", ")+", ")?", "){2}", "){0,2}", "){1,}" };
  int choice = depth == 0 ? 0 : g_rand_int_range (rand, 0, 6);

  if (choice == 0) {
    g_string_append (text, atoms[g_rand_int_range (rand, 0, G_N_ELEMENTS (atoms))]);
    return;
  }
  g_string_append_c (text, '(');
  append_random (text, rand, depth - 1);
  for (int i = choice > 2 ? g_rand_int_range (rand, 1, 3) : 0; i > 0; i--) {
    g_string_append (text, choice == 3 ? "|" : "");
    append_random (text, rand, depth - 1);
  }
  g_string_append (
      text, choice > 2 ? ")" : postfixes[g_rand_int_range (rand, 0, G_N_ELEMENTS (postfixes))]);
}

/* GLib's regular expressions are the reference. */
static void
test_random_expressions (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_auto (GStrv) words = pw_test_all_words ("abc", 4);

  for (guint round = 0; round < 200; round++) {
    g_autoptr (GString) text = g_string_new ("^");

    append_random (text, rand, 3);
    g_string_append_c (text, '$');

    g_autoptr (GRegex) reference = g_regex_new (text->str, 0, 0, NULL);
    g_autoptr (PwRegex) regex = parse (text->str, PW_SYNTAX_POSIX);
    g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, NULL);
    g_autoptr (PwRegex) again = pw_automaton_to_regex (nfa, NULL, NULL);

    for (char **word = words; *word != NULL; word++)
      if (pw_test_accepts (nfa, *word) != g_regex_match (reference, *word, 0, NULL))
        g_error ("%s is wrong about \"%s\"", text->str, *word);
    assert_reads_back (nfa, regex);
    assert_reads_back (nfa, again);
  }
}

static void
test_random_drawings (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (guint round = 0; round < 100; round++) {
    g_autoptr (GString) text = g_string_new (NULL);

    append_random (text, rand, 3);

    g_autoptr (PwRegex) regex = parse (text->str, PW_SYNTAX_POSIX);
    g_autoptr (PwDiagram) diagram = pw_diagram_from_regex (regex, NULL);

    for (guint e = 0; e < pw_diagram_n_edges (diagram); e++) {
      const PwEdge *edge = pw_diagram_edge_at (diagram, e);
      PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, edge);

      for (guint q = 0; q < pw_diagram_n_states (diagram); q++) {
        const PwState *state = pw_diagram_state_at (diagram, q);

        if (state->id != edge->from && state->id != edge->to &&
            pw_curve_distance (&shape.curve, state->position) < PW_STATE_RADIUS + 2)
          g_error ("In %s an edge crosses state %s", text->str, state->name);
      }
    }
  }
}

static void
test_readable (void)
{
  static const char *const cases[][2] = {
    { "0-a->0 0-b->1 1-a->0 1-b->1; 0", "(b*a)*" },
    { "0-a->1 1-a->0", "∅" },
    { "0; 0", "ε" },
    { "0-b->1 0-a->2 0-c->3 3-c->1; 0 1 2", "ε+a+b+cc" },
    { "0-a->1 1-a->1; 0 1", "a*" },
    { "0-ab->1 0-ac->2; 1 2", "a(b+c)" },
    { "0-a->1 0-b->1 1-a->0 1-b->0; 0 1", "(a+b)*" },
    { "A-a->B A-b->A B-a->B B-b->D D-a->B D-b->E E-a->B E-b->A; E", "(a+b)*abb" },
    { "0-0->0 0-1->1 1-0->2 1-1->0 2-0->1 2-1->2; 0", "(0+1(01*0)*1)*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwAutomaton) automaton = pw_test_automaton (cases[i][0]);
    g_autoptr (PwRegex) regex = pw_automaton_to_regex (automaton, NULL, NULL);
    g_autofree char *text = pw_term_print (pw_regex_get_root (regex), 0);

    g_assert_cmpstr (text, ==, cases[i][1]);
  }
}

static void
test_random_round_trips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint round = 0; round < 400; round++) {
    g_autoptr (PwAutomaton) automaton =
        round % 2 ? pw_test_random_nfa (rand, 6, 2, TRUE) : pw_test_random_dfa (rand, 5, 3);
    g_autoptr (PwRegex) own = pw_eliminate_states (automaton, NULL, NULL, NULL);
    g_autoptr (PwRegex) best = pw_automaton_to_regex (automaton, NULL, NULL);

    assert_reads_back (automaton, own);
    assert_reads_back (automaton, best);
  }
}

static void
test_real_round_trips (void)
{
  g_autofree char *folder = pw_test_shared_path ("jflap-files");
  g_autofree char *pattern = folder != NULL ? g_build_filename (folder, "*", "*.jff", NULL) : NULL;
  guint n_checked = 0;
  glob_t files;

  if (pattern == NULL || glob (pattern, 0, NULL, &files) != 0) {
    g_test_skip ("There is no shared folder");
    return;
  }
  for (gsize i = 0; i < files.gl_pathc; i++) {
    g_autoptr (PwLoaded) loaded = pw_load_file (files.gl_pathv[i], PW_LOAD_AUTOMATON, NULL, NULL);

    if (loaded != NULL && loaded->automaton->start != PW_NO_STATE) {
      g_autoptr (PwRegex) regex = pw_automaton_to_regex (loaded->automaton, NULL, NULL);

      assert_reads_back (loaded->automaton, regex);
      n_checked++;
    }
  }
  g_test_message ("%u files came back from their expressions", n_checked);
  g_assert_cmpuint (n_checked, >, files.gl_pathc / 2);
  globfree (&files);
}

static void
test_awkward_symbols (void)
{
  const char *symbols = "-+|/∪ελ!∅\\()*?{}[].^$ \t\n\xc2\xa0u😀";

  for (const char *p = symbols; *p != '\0'; p = g_utf8_next_char (p))
    for (const char *q = symbols; *q != '\0'; q = g_utf8_next_char (q)) {
      g_autoptr (PwBuilder) builder = pw_builder_new ();

      pw_builder_add_start (builder, pw_builder_add_state (builder, FALSE));
      pw_builder_add_state (builder, TRUE);
      pw_builder_add_move (builder, 0, g_utf8_get_char (p), 1);
      pw_builder_add_move (builder, 1, g_utf8_get_char (p), 1);
      pw_builder_add_move (builder, 1, g_utf8_get_char (q), 1);

      g_autoptr (PwAutomaton) automaton = pw_builder_finish (builder, NULL);
      g_autoptr (PwRegex) regex = pw_eliminate_states (automaton, NULL, NULL, NULL);

      assert_reads_back (automaton, regex);
    }
}

static void
test_too_large_to_write (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  g_autoptr (GError) error = NULL;

  for (guint q = 0; q < 80; q++)
    pw_builder_add_state (builder, q % 2);
  for (guint m = 0; m < 3 * 80; m++)
    pw_builder_add_move (builder, m / 3, 'a' + m % 3, g_rand_int_range (rand, 0, 80));
  pw_builder_add_start (builder, 0);

  g_autoptr (PwAutomaton) dfa = pw_builder_finish (builder, NULL);

  g_assert_null (pw_automaton_to_regex (dfa, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/parse/readings", test_readings);
  g_test_add_func ("/parse/errors", test_errors);
  g_test_add_func ("/parse/limits", test_limits);
  g_test_add_func ("/parse/plus-is-union", test_plus_is_union);
  g_test_add_func ("/thompson/textbook", test_textbook_nfa);
  g_test_add_func ("/thompson/random", test_random_expressions);
  g_test_add_func ("/thompson/drawings", test_random_drawings);
  g_test_add_func ("/eliminate/readable", test_readable);
  g_test_add_func ("/eliminate/random", test_random_round_trips);
  g_test_add_func ("/eliminate/real-files", test_real_round_trips);
  g_test_add_func ("/eliminate/awkward-symbols", test_awkward_symbols);
  g_test_add_func ("/eliminate/too-large", test_too_large_to_write);
  return g_test_run ();
}
