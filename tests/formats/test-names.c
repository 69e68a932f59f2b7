/* Named symbols in files. */
#include "pw-att.h"
#include "pw-compile.h"
#include "pw-formats-test.h"
#include "pw-named-symbols.h"
#include "pw-names-test.h"
#include "pw-word.h"

#define N_TRIALS 60
#define FOMA_DIGITS "0 0 0 0\n0 1 1 1\n1 0 0 0\n1 1 1 1\n1\n"

static gboolean
accepts (const PwAutomaton *automaton, const char *text)
{
  g_autofree char *word = pw_word_parse (automaton, text);

  return pw_test_accepts (automaton, word);
}

static const PwNotice *
only_notice (const PwLoaded *loaded, PwNoticeKind kind)
{
  g_assert_cmpuint (loaded->notices->len, ==, 1);
  g_assert_cmpint (((PwNotice *) loaded->notices->pdata[0])->kind, ==, kind);
  return loaded->notices->pdata[0];
}

static PwLoaded *
save_and_load (const char *diagram_text, PwLoadFlags flags)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (diagram_text);
  g_autofree char *text = pw_test_write (diagram);

  return pw_test_load (text, flags);
}

/* Free the result with free (). Returns NULL on failure. */
static char *
write_att (const PwAutomaton *automaton, GError **error)
{
  char *text = NULL;
  size_t size = 0;
  FILE *stream = open_memstream (&text, &size);
  gboolean written = pw_att_write (automaton, stream, NULL, error);

  fclose (stream);
  if (!written)
    g_clear_pointer (&text, free);
  return text;
}

static void
test_saved_form (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_named_diagram ("p-coin->q p-[a-c]->q; q");
  g_autofree char *alphabet = pw_test_rename_word ("ab", (const char *[]){ "5%", "turn on", "" });

  pw_diagram_set_alphabet (diagram, alphabet);

  g_autofree char *text = pw_test_write (diagram);

  g_assert_nonnull (strstr (text, "<automaton pw:symbols=\"names\" pw:names=\"5%25 turn%20on\">"));
  g_assert_nonnull (strstr (text, "<read>coin</read>"));
  g_assert_nonnull (strstr (text, "<read>[a-c]</read>"));
  pw_test_assert_round_trip (diagram);
}

static void
test_setting_without_symbols (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_named_diagram ("p");
  g_autofree char *text = pw_test_write (diagram);
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_DEFAULT);

  g_assert_true (pw_diagram_has_named_symbols (loaded->diagram));
}

static void
test_offer (void)
{
  g_autoptr (PwLoaded) quiet = save_and_load (PW_TEST_TURNSTILE, PW_LOAD_FIX_LABELS);
  g_autoptr (PwLoaded) offered = save_and_load (PW_TEST_TURNSTILE, PW_LOAD_OFFER_NAMES);
  g_autoptr (PwLoaded) list = save_and_load ("p-a,b->q", PW_LOAD_OFFER_NAMES);
  const PwNotice *offer = only_notice (offered, PW_NOTICE_WORD_LABELS);

  g_assert_cmpuint (quiet->notices->len, ==, 0);
  g_assert_false (pw_diagram_has_named_symbols (quiet->diagram));
  only_notice (list, PW_NOTICE_COMMA_LIST);

  g_assert_cmpstr (offer->message, ==, "“coin” is read as 4 symbols in a row, as in JFLAP.");
  g_assert_false (pw_diagram_has_named_symbols (offered->diagram));
  pw_notice_fix (offer, offered->diagram);
  g_assert_true (pw_diagram_has_named_symbols (offered->diagram));
}

static void
test_lists_under_names (void)
{
  PwLoadFlags flags = PW_LOAD_NAMES | PW_LOAD_AUTOMATON;
  g_autoptr (PwLoaded) one = save_and_load ("p-coin,push->q; q", flags);
  g_autoptr (PwLoaded) two = save_and_load ("p-coin,push->q; q", flags | PW_LOAD_FIX_LABELS);

  only_notice (one, PW_NOTICE_READ_AS_NAMES);
  g_assert_cmpuint (one->automaton->n_symbols, ==, 1);
  g_assert_cmpuint (two->notices->len, ==, 0);
  g_assert_cmpuint (two->automaton->n_symbols, ==, 2);
  g_assert_true (accepts (two->automaton, "push"));
}

static void
test_att_symbol_names (void)
{
  g_autoptr (PwLoaded) loaded = pw_test_load ("0 1 a\n1 2 <eps>\n2 2 b\n2\n", PW_LOAD_AUTOMATON);
  g_autoptr (PwAutomaton) expected = pw_test_automaton ("p-a->q q-b->q; q");
  g_autoptr (PwLoaded) mixed = pw_test_load ("0 1 97\n1 2 9B\n", PW_LOAD_AUTOMATON);
  g_autoptr (PwLoaded) greek = pw_test_load ("0 1 ε\n", PW_LOAD_AUTOMATON);

  g_assert_cmpuint (loaded->notices->len, ==, 0);
  pw_test_assert_same_words (loaded->automaton, expected, "ab", 5);
  g_assert_nonnull (
      strstr (only_notice (mixed, PW_NOTICE_READ_AS_NAMES)->message, "“9B” on line 2"));
  only_notice (greek, PW_NOTICE_READ_AS_NAMES);
}

static void
test_att_digits (void)
{
  g_autoptr (PwLoaded) numbers = pw_test_load (FOMA_DIGITS, PW_LOAD_AUTOMATON);
  g_autoptr (PwLoaded) names = pw_test_load (FOMA_DIGITS, PW_LOAD_AUTOMATON | PW_LOAD_NAMES);
  g_autoptr (PwLoaded) drawn = pw_test_load (FOMA_DIGITS, PW_LOAD_OFFER_NAMES);
  g_autoptr (PwAutomaton) drawn_automaton = pw_diagram_compile (drawn->diagram, NULL);
  g_auto (GStrv) words = pw_test_all_words ("01", 5);

  g_assert_nonnull (
      strstr (only_notice (numbers, PW_NOTICE_CONTROL_CHARACTERS)->message, "--symbols names"));
  g_assert_true (accepts (numbers->automaton, "\1"));
  g_assert_cmpuint (names->notices->len, ==, 0);
  only_notice (drawn, PW_NOTICE_READ_AS_NAMES);
  for (char **word = words; *word != NULL; word++) {
    g_assert_cmpint (accepts (names->automaton, *word), ==, g_str_has_suffix (*word, "1"));
    g_assert_cmpint (accepts (drawn_automaton, *word), ==, g_str_has_suffix (*word, "1"));
  }
  pw_test_assert_refused (FOMA_DIGITS, PW_ERROR_UNSUPPORTED, "*--symbols names*U+0001*");
}

static void
test_att_limits (void)
{
  g_autofree char *longest = g_strnfill (PW_ATT_MAX_NAME_BYTES, 'x');
  g_autofree char *fits = g_strdup_printf ("0\t0\t%s\t%s\n", longest, longest);
  g_autofree char *too_long = g_strdup_printf ("0 0 %sx\n", longest);
  g_autoptr (GString) many = g_string_new (NULL);
  g_autoptr (PwLoaded) loaded = pw_test_load (fits, PW_LOAD_AUTOMATON);
  g_autoptr (PwDiagram) reserved = pw_test_named_diagram ("p-@0@->p");
  g_autoptr (PwAutomaton) unwritable = pw_diagram_compile (reserved, NULL);
  g_autoptr (GError) error = NULL;
  char *written = write_att (loaded->automaton, NULL);

  g_assert_cmpstr (written, ==, fits);
  free (written);
  pw_test_assert_refused (too_long, PW_ERROR_LIMIT, "Line 1: The name “xxx*200 bytes*");
  for (guint i = 0; i <= PW_MAX_SYMBOLS; i++)
    g_string_append_printf (many, "0 0 s%u\n", i);
  pw_test_assert_refused (many->str, PW_ERROR_LIMIT, "*more than the 4096 symbols*");
  pw_test_assert_refused ("0 1 [a-z]\n", PW_ERROR_UNSUPPORTED, "*where it is a range.");
  g_assert_null (write_att (unwritable, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
}

static void
test_round_trips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_auto (GStrv) words = pw_test_all_words ("abc", 3);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_nfa (rand, 4, 3, TRUE);
    g_autoptr (PwDiagram) plain = pw_diagram_from_automaton (nfa, NULL, NULL);
    const char *names[3];

    pw_test_pick_names (rand, names);

    g_autoptr (PwDiagram) named = pw_test_rename_diagram (plain, names);
    g_autofree char *jff = pw_test_write (named);
    g_autoptr (PwLoaded) from_jff = pw_test_load (jff, PW_LOAD_AUTOMATON);
    char *att = write_att (from_jff->automaton, NULL);
    g_autoptr (PwLoaded) from_att = pw_test_load (att, PW_LOAD_AUTOMATON | PW_LOAD_NAMES);

    free (att);
    g_assert_cmpuint (from_jff->notices->len, ==, 0);
    pw_test_assert_renamed (plain, from_jff->diagram, names);
    for (char **word = words; *word != NULL; word++) {
      g_autofree char *renamed = pw_test_rename_word (*word, names);

      g_assert_cmpint (pw_test_accepts (from_att->automaton, renamed), ==,
                       pw_test_accepts (nfa, *word));
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/names/saved-form", test_saved_form);
  g_test_add_func ("/names/setting-without-symbols", test_setting_without_symbols);
  g_test_add_func ("/names/offer", test_offer);
  g_test_add_func ("/names/lists-under-names", test_lists_under_names);
  g_test_add_func ("/names/att/symbol-names", test_att_symbol_names);
  g_test_add_func ("/names/att/digits", test_att_digits);
  g_test_add_func ("/names/att/limits", test_att_limits);
  g_test_add_func ("/names/round-trips", test_round_trips);
  return g_test_run ();
}
