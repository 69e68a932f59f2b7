#include "pw-att.h"
#include "pw-determinize.h"
#include "pw-naive.h"
#include "pw-test.h"

static PwAutomaton *
read_text (const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return pw_att_read (bytes, NULL, PW_ATT_DETECT, NULL, NULL, error);
}

static char *
write_text (const PwAutomaton *automaton)
{
  char *text = NULL;
  size_t size = 0;
  FILE *stream = open_memstream (&text, &size);

  g_assert_true (pw_att_write (automaton, stream, NULL, NULL));
  fclose (stream);
  return text;
}

static void
test_forms (void)
{
  static const char *const cases[][2] = {
    { "0\t1\t97\t97\n1\n", "0\t1\t97\t97\n1\n" },
    { "0 1 097 97\n1 2 00\n", "0\t1\t97\t97\n1\t2\t0\t0\n" },
    { "0 1 a a\n1 2 @0@ @0@\n", "0\t1\t97\t97\n1\t2\t0\t0\n" },
    { "0 1 0\n1 2 a\n", "0\t1\t48\t48\n1\t2\t97\t97\n" },
    { "0\t1\t \t \n1 2 @_TAB_@\n", "0\t1\t32\t32\n1\t2\t9\t9\n" },
    { "0 1 push\n0 1 coin coin 0.000000\n0 1 @_EPSILON_SYMBOL_@\n",
      "0\t1\tcoin\tcoin\n0\t1\tpush\tpush\n0\t1\t<eps>\t<eps>\n" },
    { "0 1 10\n0 1 01\n0 1 5\n1 2 <epsilon>\n",
      "0\t1\t5\t5\n0\t1\t01\t01\n0\t1\t10\t10\n1\t2\t<eps>\t<eps>\n" },
    { "0 1 a@_SPACE_@b\n", "0\t1\ta@_SPACE_@b\ta@_SPACE_@b\n" },
    { "0 1 97\n1", "0\t1\t97\t97\n1\n" },
    { "\xEF\xBB\xBF\r\n  0  1 97 97 0.0 \r\n\r\n1 0\r\n", "0\t1\t97\t97\n1\n" },
    { "0 1 0\n0 1 128512\n0 0 98\n0 1 0\n", "0\t0\t98\t98\n0\t1\t128512\t128512\n0\t1\t0\t0\n" },
    { "2 0 97\n0 1 97\n2 1 98\n", "2\t0\t97\t97\n2\t1\t98\t98\n0\t1\t97\t97\n" },
    { "1\n0 1 97\n", "1\n0\t1\t97\t97\n" },
    { "5 9 97\n9 3 97\n", "1\t2\t97\t97\n2\t0\t97\t97\n" },
    { "4294967294 12345678 97\n12345678\n", "1\t0\t97\t97\n0\n" },
    { "0 Infinity\n1 2 97\n2 Infinity\n3 Infinity\n", "0\tInfinity\n1\t2\t97\t97\n3\tInfinity\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GBytes) head = g_bytes_new (cases[i][0], strlen (cases[i][0]));
    g_autoptr (PwAutomaton) automaton = read_text (cases[i][0], NULL);
    g_autofree char *written = write_text (automaton);

    g_assert_true (pw_att_detect (head));
    g_assert_cmpstr (written, ==, cases[i][1]);
  }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { " \n", "The file is empty." },
    { "0 1 97\n\nq1 2 97\n", "Line 3: “q1” is not a state." },
    { "0 -1 97\n", "Line 1: “-1” is not a state." },
    { "0 4294967295 97\n", "Line 1: “4294967295” is not a state." },
    { "\v1 0 97\n", "Line 1: “�1” is not a state." },
    { "0 1 \v+97\n", "Line 1: “�+97” is not a label." },
    { "0 1 a b\n", "Line 1: The two labels differ" },
    { "0 1 a\n0 1 01 1\n", "Line 2: The two labels differ" },
    { "0 1 @_IDENTITY_SYMBOL_@\n", "Line 1: “@_IDENTITY_SYMBOL_@” is a wildcard or a flag" },
    { "0 1 @P.case.nom@\n", "Line 1: “@P.case.nom@” is a wildcard or a flag" },
    { "0 1 55296\n", "Line 1: “55296” is not a label." },
    { "0 1 1114112\n", "Line 1: “1114112” is not a label." },
    { "0 1 \xFF\033\n", "Line 1: “��” is not a label." },
    { "0 1 97 98\n", "Line 1: The two labels differ" },
    { "0 1 97 97 0.5\n", "Line 1: “0.5” stands where a weight would." },
    { "0 1 97\n1 2", "Line 2: “2” stands where a weight would." },
    { "0 1 97 97 0 0\n", "Line 1: There are too many fields." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (read_text (cases[i][0], &error));
    if (!g_str_has_prefix (error->message, cases[i][1]))
      g_assert_cmpstr (error->message, ==, cases[i][1]);
  }
}

static void
test_other_formats (void)
{
  static const char *const heads[] = { "", "\n", "<?xml", "\x89PNG", "7z", "1,2,3", "q0 q1 a" };

  for (guint i = 0; i < G_N_ELEMENTS (heads); i++) {
    g_autoptr (GBytes) head = g_bytes_new (heads[i], strlen (heads[i]));

    g_assert_false (pw_att_detect (head));
  }
}

static void
test_limits (void)
{
  g_autofree char *line = g_strnfill (200000, '1');
  g_autoptr (GBytes) three = g_bytes_new_static ("0 1 97\n2\n", 9);
  g_autoptr (GError) error = NULL;

  g_assert_null (read_text (line, &error));
  g_assert_cmpstr (error->message, ==, "Line 1: The line is too long.");
  g_clear_error (&error);
  g_assert_null (
      pw_att_read (three, NULL, PW_ATT_DETECT, NULL, &(PwBudget){ .max_states = 2 }, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
}

/* Many buffers long, with numbers of up to six digits, and split between the head and a stream. */
static void
test_large (void)
{
  g_autoptr (PwAutomaton) nfa = pw_naive_nth_last (17);
  g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, NULL, NULL, NULL);
  g_autoptr (GString) expected = g_string_new (NULL);
  g_autofree char *text = write_text (dfa);

  for (guint32 q = 0; q < dfa->n_states; q++) {
    for (guint32 a = 0; a < 2; a++)
      g_string_append_printf (expected, "%u\t%u\t%u\t%u\n", q, pw_automaton_step (dfa, q, a),
                              'a' + a, 'a' + a);
    if (dfa->accepting[q])
      g_string_append_printf (expected, "%u\n", q);
  }
  g_assert_true (g_str_equal (text, expected->str));

  for (gsize split = 0; split < expected->len; split = split * 300 + 3) {
    g_autoptr (GBytes) head = g_bytes_new (text, split);
    FILE *rest = fmemopen (text + split, expected->len - split, "r");
    g_autoptr (PwAutomaton) reread = pw_att_read (head, rest, PW_ATT_DETECT, NULL, NULL, NULL);

    fclose (rest);
    pw_naive_assert_identical (reread, dfa);
  }
}

static void
test_long_numbers (void)
{
  g_autoptr (PwAutomaton) automaton =
      read_text ("1000000 9999999 1114111\n10000000 9999999 1\n", NULL);
  g_autofree char *written = write_text (automaton);

  g_assert_cmpstr (written, ==, "0\t1\t1114111\t1114111\n2\t1\t1\t1\n");
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 500; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_nfa (rand, 12, 2, TRUE);

    nfa->start = i % nfa->n_states;

    g_autofree char *text = write_text (nfa);
    g_autoptr (PwAutomaton) reread = read_text (text, NULL);

    if (reread->n_symbols == nfa->n_symbols)
      pw_naive_assert_identical (reread, nfa);
    else
      pw_test_assert_same_words (reread, nfa, "ab", 4);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/att/forms", test_forms);
  g_test_add_func ("/att/refusals", test_refusals);
  g_test_add_func ("/att/other-formats", test_other_formats);
  g_test_add_func ("/att/limits", test_limits);
  g_test_add_func ("/att/large", test_large);
  g_test_add_func ("/att/long-numbers", test_long_numbers);
  g_test_add_func ("/att/random", test_random);
  return g_test_run ();
}
