#include "pw-cli-test.h"
#include "pw-names-test.h"

static void
assert_holds (const char *text, const char *part)
{
  g_assert_cmpstr (strstr (text, part) != NULL ? part : text, ==, part);
}

/* words.jff is the turnstile as JFLAP saves it, and names.jff its minimal DFA with the setting. */
static void
write_turnstiles (void)
{
  pw_cli_write_diagram ("words.jff", PW_TEST_TURNSTILE);
  g_assert_cmpstr (pw_cli_expect ("minimize words.jff --symbols names -o names.jff", 0, "").err, ==,
                   "");
}

static void
test_turnstile (void)
{
  write_turnstiles ();
  assert_holds (pw_cli_shell ("powerset-cli info names.jff").out,
                "kind: DFA\nstates: 2\ntransitions: 4\nalphabet: coin push\n");
  pw_cli_expect ("run names.jff 'coin push' coin coinpush ''", 1,
                 "accept\tcoin push\nreject\tcoin\nreject\tcoinpush\naccept\t\n");
  pw_cli_expect ("run --symbols names words.jff 'coin coin push'", 0, "accept\tcoin coin push\n");
  pw_cli_expect ("convert names.jff --format att -o -", 0,
                 "0\t1\tcoin\tcoin\n0\t0\tpush\tpush\n0\n1\t1\tcoin\tcoin\n1\t0\tpush\tpush\n");
  pw_cli_expect ("run examples/door.jff 'open close'", 0, "accept\topen close\n");
  pw_cli_expect_error ("info names.jff --symbols words", "is not one of these: names");
}

static void
test_without_the_setting (void)
{
  write_turnstiles ();
  g_assert_cmpstr (pw_cli_expect ("run words.jff coinpush", 0, "accept\tcoinpush\n").err, ==, "");
  assert_holds (pw_cli_expect ("minimize words.jff -o letters.jff", 0, "").err,
                "With --symbols names it is one symbol.");
  assert_holds (pw_cli_shell ("powerset-cli info letters.jff").out, "alphabet: c h i n o p s u\n");
  g_assert_cmpstr (pw_cli_expect ("equiv words.jff letters.jff", 0, "equivalent\n").err, ==, "");
}

static void
test_comparing (void)
{
  write_turnstiles ();
  pw_cli_write ("jammed.att", "0 1 coin\n0 0 push\n1 1 coin\n1 1 push\n0\n");
  pw_cli_expect ("equiv jammed.att names.jff", 1, "different\tcoin push\tnames.jff\n");
  assert_holds (pw_cli_expect ("equiv words.jff names.jff", 0, "equivalent\n").err,
                "words.jff: Each label is read as one symbol");
}

static void
test_grading (void)
{
  write_turnstiles ();
  pw_cli_write_diagram ("wrong.jff", "L-coin->U L-push->L U-coin->L U-push->L; L");

  const char *out = pw_cli_shell ("powerset-cli grade names.jff words.jff wrong.jff").out;

  assert_holds (out, "\nwords.jff,correct,yes,2,2,,,\"Each label is read as one symbol");
  assert_holds (out, "\nwrong.jff,wrong,yes,2,2,coin coin,,");
  assert_holds (pw_cli_shell ("powerset-cli grade words.jff names.jff").out,
                "\nnames.jff,correct,");
  assert_holds (pw_cli_shell ("powerset-cli grade --symbols names words.jff wrong.jff").out,
                "\nwrong.jff,wrong,yes,2,2,coin coin,,\n");
}

static void
test_expressions (void)
{
  write_turnstiles ();
  pw_cli_expect ("to-regex names.jff", 0, "(coin* push)*\n");
  pw_cli_expect ("from-regex --symbols names '(coin* push)*' -o a.jff", 0, "");
  pw_cli_expect ("equiv a.jff names.jff", 0, "equivalent\n");
  pw_cli_expect ("from-regex --symbols names --alphabet coin,push 'ε + Σ* push' -o b.jff", 0, "");
  pw_cli_expect ("equiv b.jff names.jff", 0, "equivalent\n");
}

static void
test_numbers (void)
{
  pw_cli_write ("foma.att", "0 0 0 0\n0 1 1 1\n1 0 0 0\n1 1 1 1\n1\n");
  assert_holds (pw_cli_expect ("run foma.att 01", 1, "reject\t01\n").err, "--symbols names");
  pw_cli_expect ("run foma.att --symbols names 01 '0 1' 10", 1,
                 "accept\t01\naccept\t0 1\nreject\t10\n");
  g_assert_true (
      g_str_has_suffix (pw_cli_shell ("powerset-cli grade foma.att foma.att").out, ",,,\n"));

  pw_cli_expect ("convert foma.att --symbols names -o foma.jff", 0, "");
  assert_holds (pw_cli_expect ("convert foma.jff -o back.att", 0, "").err,
                "read this file with --symbols names");
}

int
main (int argc, char **argv)
{
  pw_cli_test_init (&argc, &argv);
  g_test_add_func ("/named-symbols/turnstile", test_turnstile);
  g_test_add_func ("/named-symbols/without-the-setting", test_without_the_setting);
  g_test_add_func ("/named-symbols/comparing", test_comparing);
  g_test_add_func ("/named-symbols/grading", test_grading);
  g_test_add_func ("/named-symbols/expressions", test_expressions);
  g_test_add_func ("/named-symbols/numbers", test_numbers);
  return pw_cli_test_run ();
}
