/* info, convert, determinize, minimize and explain. */
#include "pw-cli-test.h"

#define ABB "examples/ends-in-abb.jff"
#define LAMBDA "examples/three-state-lambda.jff"
#define PARTIAL "examples/eight-state-partial-dfa.jff"
#define NAMES                                                                                      \
  " -o - --format jff | sed -n 's/.*<state.* name=\"\\([^\"]*\\)\".*/\\1/p' | tr '\\n' ' '"
#define SIZE " -o - --format att | powerset-cli info - | head -n 2"

static void
assert_prints (const char *line, const char *part)
{
  PwCliResult result = pw_cli_shell ("%s", line);

  if (strstr (result.out, part) == NULL)
    g_error ("%s did not print \"%s\" but: %s%s", line, part, result.out, result.err);
}

static void
write_nth_last (const char *name, guint n)
{
  g_autoptr (GString) text = g_string_new ("0 0 97\n0 0 98\n0 1 97\n");

  for (guint q = 1; q < n; q++)
    g_string_append_printf (text, "%u %u 97\n%u %u 98\n", q, q + 1, q, q + 1);
  g_string_append_printf (text, "%u\n", n);
  pw_cli_write (name, text->str);
}

static void
test_info (void)
{
  pw_cli_expect ("info " ABB, 0,
                 "kind: ε-NFA\nstates: 11\ntransitions: 13\nalphabet: a b\nstart: 0\naccepting: 1\n"
                 "unreachable: 0\ndead: 0\nformat: jff\n");
  pw_cli_write_diagram ("words.jff", "0-ab->1 0-ac->2 3-[x-z]->1; 1");
  pw_cli_expect ("info words.jff", 0,
                 "kind: NFA\nstates: 4\ntransitions: 3\nalphabet: a b c x y z\nstart: 0\n"
                 "accepting: 1\nunreachable: 1\ndead: 1\nformat: jff\n");
  pw_cli_write ("misnamed.jff", "0 0 97\n0\n");
  assert_prints ("powerset-cli info misnamed.jff", "kind: DFA\n");
}

static void
test_unfinished (void)
{
  pw_cli_write ("none.jff", "<structure><type>fa</type><automaton/></structure>");
  assert_prints ("powerset-cli info none.jff",
                 "states: 0\ntransitions: 0\nalphabet: \nstart: (none)\n");
  pw_cli_expect ("convert none.jff -o none.svg", 0, "");
  pw_cli_expect_error ("convert none.jff -o none.att",
                       "none.jff: The automaton has no start state.");
  pw_cli_expect_error ("minimize none.jff -o out.jff", "no start state");
  pw_cli_expect_error ("explain subset none.jff", "start state");
}

static void
test_formats (void)
{
  static const char *const marks[][2] = {
    { "jff", "<structure" },  { "PNG", "PNG" },     { "svg", "<svg" },    { "pdf", "%PDF" },
    { "tex", "tikzpicture" }, { "dot", "digraph" }, { "att", "0.1.0.0" }, { "csv", "state,a,b" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++) {
    PwCliResult result =
        pw_cli_shell ("powerset-cli convert " ABB " -o out.%s && grep -aq '%s' out.%s", marks[i][0],
                      marks[i][1], marks[i][0]);

    g_assert_cmpstr (result.err, ==, "");
    g_assert_cmpint (result.status, ==, 0);
  }
  assert_prints ("powerset-cli info out.PNG", "states: 11\n");
  assert_prints ("powerset-cli convert out.att -o back.jff && powerset-cli info back.jff",
                 "states: 11\n");
}

static void
test_picture_options (void)
{
  static const char *const options[] = { "--layout",     "--scale 2", "--transparent",
                                         "--monochrome", "--lambda",  "--subscripts" };

  pw_cli_expect ("convert " LAMBDA " -o plain.svg --no-document", 0, "");
  pw_cli_expect_error ("info plain.svg", "plain.svg");
  for (guint i = 0; i < G_N_ELEMENTS (options); i++) {
    PwCliResult result =
        pw_cli_shell ("powerset-cli convert " LAMBDA
                      " -o other.svg --no-document %s && cmp -s plain.svg other.svg",
                      options[i]);

    if (result.status != 1)
      g_error ("%s changed nothing: %s", options[i], result.err);
  }
}

static void
test_constructions (void)
{
  pw_cli_expect ("determinize " LAMBDA NAMES, 0, "{q1,q3} {q2} {q2,q3} {q3} {q1,q2,q3} ∅ ");
  pw_cli_expect ("determinize --partial --names short " LAMBDA NAMES, 0, "q13 q2 q23 q3 q123 ");
  pw_cli_expect ("minimize --names numbers " ABB NAMES, 0, "0 1 2 3 ");
  pw_cli_expect ("minimize --names letters --representatives " ABB NAMES, 0, "A B D E ");
  pw_cli_expect ("minimize " LAMBDA SIZE, 0, "kind: DFA\nstates: 6\n");
  pw_cli_expect ("minimize " PARTIAL SIZE, 0, "kind: partial DFA\nstates: 5\n");
  pw_cli_expect ("minimize --complete " PARTIAL SIZE, 0, "kind: DFA\nstates: 6\n");
  write_nth_last ("2.att", 2);
  pw_cli_expect ("determinize 2.att" NAMES, 0, "{q0} {q0,q1} {q0,q1,q2} {q0,q2} ");
}

static void
test_empty_language (void)
{
  pw_cli_write_diagram ("empty.jff", "0-a->1 1-a->0");

  PwCliResult result =
      pw_cli_expect ("minimize --partial empty.jff" SIZE, 0, "kind: DFA\nstates: 1\n");

  g_assert_nonnull (strstr (result.err, "The language is empty"));
}

static void
test_notices (void)
{
  pw_cli_write_diagram ("list.jff", "0-a,b->1; 1");

  PwCliResult result =
      pw_cli_expect ("minimize list.jff" SIZE, 0, "kind: partial DFA\nstates: 4\n");

  g_assert_true (g_str_has_prefix (result.err, "powerset-cli: list.jff: "));
  g_assert_nonnull (strstr (result.err, "--fix-labels"));
  result =
      pw_cli_expect ("minimize --fix-labels list.jff" SIZE, 0, "kind: partial DFA\nstates: 2\n");
  g_assert_cmpstr (result.err, ==, "");
}

static void
test_explain (void)
{
  assert_prints ("powerset-cli explain subset " LAMBDA, "{q1,q3}");
  assert_prints ("powerset-cli explain subset --names short " LAMBDA, "q123");
  assert_prints ("powerset-cli explain groups " PARTIAL, "{1,2,5}");
  assert_prints ("powerset-cli explain pairs " ABB " -o a.md && powerset-cli explain pairs " ABB
                 " | cmp - a.md && echo same",
                 "same");
  assert_prints ("powerset-cli explain groups " ABB " -o a.tex && cat a.tex", "\\end{document}");
  assert_prints ("powerset-cli explain subset " ABB " -o a.pdf && head -c 4 a.pdf", "%PDF");
  assert_prints ("powerset-cli explain subset " ABB, "ε-closure({5,9}) = {1,2,4,5,6,7,9} = D");
  assert_prints ("powerset-cli explain subset --slides " ABB " -o s.pdf && head -c 4 s.pdf",
                 "%PDF");
  assert_prints ("powerset-cli minimize --names auto " ABB " -o m.jff && cat m.jff", "name=\"AC\"");
  pw_cli_expect_error ("explain subset --slides " ABB " -o a.md", ".pdf");
  pw_cli_expect_error ("explain hopcroft " ABB, "subset, groups, pairs");
  pw_cli_expect_error ("explain subset " ABB " -o a.png", ".md, .tex or .pdf");
  write_nth_last ("9.att", 9);
  pw_cli_expect_error ("explain subset 9.att", "determinize and minimize");
}

static void
test_past_a_diagram (void)
{
  write_nth_last ("17.att", 17);
  pw_cli_expect ("minimize 17.att -o big.att", 0, "");
  pw_cli_expect ("convert big.att" SIZE, 0, "kind: DFA\nstates: 131072\n");
  pw_cli_expect_error ("minimize 17.att -o big.jff", "An .att file holds more");
  pw_cli_expect_error ("minimize 17.att -o big.att --max-states 131071", "--max-states");
}

static void
test_explosion (void)
{
#if defined(__SANITIZE_ADDRESS__)
  g_test_skip ("AddressSanitizer cannot start under a cap on the address space");
#else
  write_nth_last ("40.att", 40);

  PwCliResult result = pw_cli_shell ("ulimit -v 3000000; powerset-cli determinize 40.att -o x.jff");

  g_assert_cmpint (result.status, ==, 2);
  g_assert_nonnull (strstr (result.err, "limit of 4000000 states"));
  g_assert_nonnull (strstr (result.err, "no format gets past"));
  result = pw_cli_shell (
      "ulimit -v 200000; powerset-cli minimize 40.att -o x.att --max-states 1000000000");
  g_assert_cmpint (result.status, ==, 2);
  g_assert_nonnull (strstr (result.err, "not enough memory"));
#endif
}

static void
test_failure_keeps_output (void)
{
  static const char *const lines[] = {
    "powerset-cli convert absent.jff -o kept/out.att",
    "powerset-cli convert broken.att -o kept/out.att",
    "powerset-cli minimize 10.att -o kept/out.att --max-states 1000",
    "powerset-cli convert examples/ends-in-abb.jff -o kept/out.att --format png --scale 100",
    "ulimit -f 1; powerset-cli minimize 10.att -o kept/out.att",
  };

  write_nth_last ("10.att", 10);
  pw_cli_write ("broken.att", "0 1 97\n1 x\n");
  pw_cli_shell ("mkdir kept; echo old >kept/out.att");
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++) {
    g_assert_cmpint (pw_cli_shell ("%s", lines[i]).status, ==, 2);
    g_assert_cmpstr (pw_cli_shell ("ls -A kept; cat kept/*").out, ==, "out.att\nold\n");
  }
  pw_cli_expect ("minimize 10.att -o 10.att", 0, "");
  assert_prints ("powerset-cli info 10.att", "states: 1024\n");
}

int
main (int argc, char **argv)
{
  pw_cli_test_init (&argc, &argv);
  g_test_add_func ("/cli/info", test_info);
  g_test_add_func ("/cli/unfinished", test_unfinished);
  g_test_add_func ("/cli/formats", test_formats);
  g_test_add_func ("/cli/picture-options", test_picture_options);
  g_test_add_func ("/cli/constructions", test_constructions);
  g_test_add_func ("/cli/empty-language", test_empty_language);
  g_test_add_func ("/cli/notices", test_notices);
  g_test_add_func ("/cli/explain", test_explain);
  g_test_add_func ("/cli/past-a-diagram", test_past_a_diagram);
  g_test_add_func ("/cli/explosion", test_explosion);
  g_test_add_func ("/cli/failure-keeps-output", test_failure_keeps_output);
  return pw_cli_test_run ();
}
