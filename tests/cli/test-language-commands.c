/* run, equiv, from-regex, to-regex and grade. */
#include "pw-cli-test.h"

#define ABB "examples/ends-in-abb.jff"
#define HEADINGS                                                                                   \
  "file,verdict,dfa,states,minimal_states,wrongly_accepted,wrongly_rejected,notices\n"

static void
test_run (void)
{
  pw_cli_expect ("run " ABB " abb babb", 0, "accept\tabb\naccept\tbabb\n");
  pw_cli_expect ("run " ABB " abb '' c", 1, "accept\tabb\nreject\t\nreject\tc\n");
  pw_cli_expect ("run examples/a-or-b-star.jff ε λ", 0, "accept\tε\naccept\tλ\n");
  pw_cli_expect ("run " ABB " -- -a", 1, "reject\t-a\n");
  pw_cli_expect ("run " ABB " 'a\nb'", 1, "reject\ta\\u{A}b\n");
  pw_cli_expect_error ("run " ABB " abb '\xff'", "Word 2");
  pw_cli_expect_error ("run - < " ABB, "cannot both");
}

static void
test_run_from_input (void)
{
  pw_cli_write ("words", "\xef\xbb\xbf"
                         "abb\r\n\rab\naabb");
  pw_cli_expect ("run " ABB " < words", 1, "accept\tabb\nreject\t\nreject\tab\naccept\taabb\n");
  pw_cli_expect ("run " ABB " < /dev/null", 0, "");
  g_assert_cmpstr (
      pw_cli_shell ("printf 'abb\\r\\n' | iconv -t UTF-16 | powerset-cli run " ABB).out, ==,
      "accept\tabb\n");
}

static void
test_equiv (void)
{
  pw_cli_write_diagram ("a-star.jff", "0-a->0; 0");
  pw_cli_write_diagram ("a-star-over-ab.jff", "0-a->1 1-a->0 0-b->2; 0 1");
  pw_cli_write_diagram ("a-plus.jff", "0-a->1 1-a->1; 1");
  pw_cli_expect ("equiv a-star.jff a-star-over-ab.jff", 0, "equivalent\n");
  pw_cli_expect ("equiv a-plus.jff a-star.jff", 1, "different\tε\ta-star.jff\n");
  pw_cli_expect ("equiv --lambda a-star.jff a-plus.jff", 1, "different\tλ\ta-star.jff\n");
  pw_cli_expect ("equiv a-star.jff examples/a-or-b-star.jff", 1,
                 "different\tb\texamples/a-or-b-star.jff\n");
  pw_cli_expect_error ("equiv a-star.jff absent.jff", "absent.jff");
}

static void
test_from_regex (void)
{
  pw_cli_expect ("from-regex '(a/b)*abb' -o made.jff", 0, "");
  pw_cli_expect ("equiv made.jff " ABB, 0, "equivalent\n");
  g_assert_nonnull (strstr (pw_cli_shell ("powerset-cli info made.jff").out, "states: 11\n"));
  pw_cli_expect ("from-regex --syntax posix --alphabet a,b '.*ab{2}' -o made.att", 0, "");
  pw_cli_expect ("equiv made.att " ABB, 0, "equivalent\n");

  pw_cli_expect_error ("from-regex 'ba+' -o made.jff", "Column 3: In textbook syntax");
  pw_cli_expect_error ("from-regex 'é(b' -o made.jff", "\n  é(b\n   ^\n");
  pw_cli_expect_error ("from-regex --syntax perl a -o made.jff", "posix");
  pw_cli_expect ("equiv made.jff " ABB, 0, "equivalent\n");
}

static void
test_from_regex_notation (void)
{
  pw_cli_expect ("from-regex '(0\\cup 1)^*1(0\\cup\\epsilon)' -o latex.jff", 0, "");
  pw_cli_expect ("run latex.jff 1 010 00", 1, "accept\t1\naccept\t010\nreject\t00\n");
  pw_cli_expect ("from-regex 'Σ*1' --alphabet '{0,1}' -o sigma.jff", 0, "");
  pw_cli_expect ("run sigma.jff 01 10", 1, "accept\t01\nreject\t10\n");
  pw_cli_expect_error ("from-regex 'Σ*1' -o sigma.jff", "--alphabet 0,1");
  pw_cli_expect_error ("from-regex '' -o empty.jff", "or ∅");

  PwCliResult doubtful =
      pw_cli_expect ("from-regex 'a?' -o - --format att", 0, "0\t1\t97\t97\n1\t2\t63\t63\n2\n");

  g_assert_nonnull (strstr (doubtful.err, "Column 2: “?” is read as a symbol"));
  g_assert_cmpstr (pw_cli_expect ("from-regex 'a\\?' -o plain.jff", 0, "").err, ==, "");
}

static void
test_run_notices (void)
{
  g_assert_cmpstr (pw_cli_expect ("run " ABB " 'abb '", 1, "reject\tabb \n").err, ==,
                   "powerset-cli: “abb ”: Stray space at position 4.\n");
  g_assert_cmpstr (pw_cli_expect ("run " ABB " ab", 1, "reject\tab\n").err, ==, "");
  g_assert_nonnull (strstr (pw_cli_shell ("powerset-cli run " ABB " 'ab\u200Bb'").err,
                            "Invisible character U+200B at position 3"));

  /* The run dies on b, before it comes to c. */
  pw_cli_write_diagram ("ab.jff", "0-a->1 1-b->2; 2");
  g_assert_nonnull (
      strstr (pw_cli_expect ("run ab.jff bc", 1, "reject\tbc\n").err, "c is not in the alphabet"));
  g_assert_nonnull (
      strstr (pw_cli_shell ("seq 25 | powerset-cli run ab.jff").err, "15 more words have"));
}

static void
test_to_regex (void)
{
  pw_cli_expect ("to-regex " ABB, 0, "(a+b)*abb\n");
  pw_cli_expect ("to-regex --syntax posix " ABB, 0, "[ab]*abb\n");

  pw_cli_write_diagram ("signs.jff", "0---->1 1-+->1 1-[->2; 2");
  pw_cli_expect ("from-regex \"$(powerset-cli to-regex signs.jff)\" -o back.jff", 0, "");
  pw_cli_expect ("equiv signs.jff back.jff", 0, "equivalent\n");
}

static void
test_grade (void)
{
  pw_cli_shell ("mkdir -p class/late; powerset-cli from-regex --syntax posix '[01]*1[01]{12}' -o "
                "class/9-huge.jff");
  pw_cli_write_diagram ("solution.jff", "0-0->1 1-0->2 2-7->3; 3");
  pw_cli_write_diagram ("class/1-word.jff", "0-007->1; 1");
  pw_cli_write_diagram ("class/2-trap.jff", "0-0->0; 0");
  pw_cli_write_diagram ("class/10-nfa.jff", "0-007->1 0-ε->2 2-=1->1; 1");
  pw_cli_write ("class/late/cut.jff", "<structure><type>fa");
  pw_cli_write ("class/.hidden", "");

  PwCliResult result =
      pw_cli_shell ("powerset-cli grade --max-states 500 solution.jff class =gone");
  g_auto (GStrv) rows = g_strsplit (result.out, "\n", -1);

  g_assert_cmpint (result.status, ==, 0);
  g_assert_cmpuint (g_strv_length (rows), ==, 8);
  g_assert_true (g_str_has_prefix (result.out, HEADINGS));
  g_assert_cmpstr (rows[1], ==, "class/1-word.jff,correct,yes,2,4,,,");
  g_assert_cmpstr (rows[2], ==, "class/2-trap.jff,wrong,yes,1,1,ε,'007,");
  g_assert_true (g_pattern_match_simple ("class/9-huge.jff,error,no,17,,,,*500*", rows[3]));
  g_assert_cmpstr (rows[4], ==, "class/10-nfa.jff,wrong,no,3,5,'=1,,");
  g_assert_true (g_pattern_match_simple ("class/late/cut.jff,error,,,,,,?*", rows[5]));
  g_assert_true (g_pattern_match_simple ("'=gone,error,,,,,,?*", rows[6]));

  pw_cli_expect_error ("grade class/late/cut.jff class", "cut.jff");
}

static void
test_grade_minimum (void)
{
  pw_cli_write_diagram ("one-a.jff", "0-a->1; 1");
  pw_cli_write_diagram ("complete.jff", "0-a->1 1-a->2 2-a->3 3-a->2; 1");
  pw_cli_write_diagram ("odd.jff", "0-a->1 1-a->2 2-a->3 3-a->0; 1 3");
  pw_cli_write_diagram ("nothing.jff", "0-a->1 1-a->0 2-a->2; 2");
  pw_cli_expect ("grade one-a.jff one-a.jff complete.jff odd.jff nothing.jff", 0,
                 HEADINGS "one-a.jff,correct,yes,2,2,,,\n"
                          "complete.jff,correct,yes,4,3,,,\n"
                          "odd.jff,wrong,yes,4,2,aaa,,\n"
                          "nothing.jff,wrong,yes,3,1,,a,\n");
}

static void
test_grade_notices (void)
{
  pw_cli_write_diagram ("either.jff", "0-a->1 0-b->1; 1");
  pw_cli_write_diagram ("list.jff", "0-a,b->1; 1");
  g_assert_true (
      g_pattern_match_simple (HEADINGS "list.jff,wrong,yes,2,4,\"a,b\",a,*a,b*",
                              pw_cli_shell ("powerset-cli grade either.jff list.jff").out));

  pw_cli_expect ("grade --fix-labels either.jff list.jff -o grades.csv", 0, "");

  g_autofree char *csv = pw_cli_read ("grades.csv");

  g_assert_true (g_str_has_prefix (csv, "\xef\xbb\xbf" HEADINGS "list.jff,correct,"));
}

int
main (int argc, char **argv)
{
  pw_cli_test_init (&argc, &argv);
  g_test_add_func ("/run/arguments", test_run);
  g_test_add_func ("/run/input", test_run_from_input);
  g_test_add_func ("/equiv", test_equiv);
  g_test_add_func ("/from-regex", test_from_regex);
  g_test_add_func ("/from-regex-notation", test_from_regex_notation);
  g_test_add_func ("/run/notices", test_run_notices);
  g_test_add_func ("/to-regex", test_to_regex);
  g_test_add_func ("/grade/rows", test_grade);
  g_test_add_func ("/grade/minimum", test_grade_minimum);
  g_test_add_func ("/grade/notices", test_grade_notices);
  return pw_cli_test_run ();
}
