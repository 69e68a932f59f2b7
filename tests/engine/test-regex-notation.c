/* Expressions as they are pasted from PDFs, LaTeX and word processors, and the notices about them.
 */
#include "pw-compare.h"
#include "pw-regex-parse.h"
#include "pw-regex-print.h"
#include "pw-test.h"
#include "pw-thompson.h"

#define TEXTBOOK PW_SYNTAX_TEXTBOOK
#define POSIX PW_SYNTAX_POSIX

static PwAutomaton *
compile (const char *text, PwSyntax syntax, const char *alphabet)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwRegex) regex = pw_regex_parse (text, syntax, alphabet, NULL, &error);

  if (regex == NULL)
    g_error ("%s: %s", text, error->message);
  return pw_regex_to_automaton (regex, NULL);
}

/* Over the alphabet 0, 1, against a pattern of GLib's, on all short words of `symbols`. */
static void
assert_means (const char *text, PwSyntax syntax, const char *symbols, const char *pattern)
{
  g_autoptr (PwAutomaton) nfa = compile (text, syntax, "01");
  g_autofree char *anchored = g_strdup_printf ("^(%s)$", pattern);
  g_autoptr (GRegex) reference = g_regex_new (anchored, 0, 0, NULL);
  g_auto (GStrv) words = pw_test_all_words (symbols, 4);

  for (char **word = words; *word != NULL; word++)
    if (pw_test_accepts (nfa, *word) != g_regex_match (reference, *word, 0, NULL))
      g_error ("%s is wrong about \"%s\"", text, *word);
}

static void
test_meanings (void)
{
  static const struct {
    PwSyntax syntax;
    const char *text, *symbols, *pattern;
  } cases[] = {
    { TEXTBOOK, "(0 ∪ 1)∗ 1(0 ∪ ϵ)", "01", "[01]*10?" },
    { TEXTBOOK, "（𝑎＋ｂ）＊𝜀｜𝟎", "ab0", "[ab]*|0" },
    { TEXTBOOK, "(a\uF0C8\uF065)b⋆", "ab", "a?b*" },
    { TEXTBOOK, "\uFEFFa\u200B*\u00ADb\u2062\u00A0", "ab", "a*b" },
    { TEXTBOOK, "(a · b*) ∪ c", "abc", "ab*|c" },
    { TEXTBOOK, "a∘b⋅a•b", "ab", "abab" },
    { TEXTBOOK, "a^+b", "ab", "a+b" },
    { TEXTBOOK, "a^*b", "ab", "a*b" },
    { TEXTBOOK, "a^3", "a3", "aaa" },
    { TEXTBOOK, "(ab)²+a⁺+b⁰", "ab", "abab|a*" },
    { TEXTBOOK, "0^{2}1 + 1^2 0", "01", "001|110" },
    { TEXTBOOK, "(0\\cup 1)^*1(0\\cup\\epsilon)", "01", "[01]*10?" },
    { TEXTBOOK, "\\left(\\mathtt{a}\\mid b\\right)^{\\ast}\\,\\cdot a^{+}", "ab", "[ab]*a" },
    { TEXTBOOK, "{(ab)}^{*}", "ab", "(ab)*" },
    { TEXTBOOK, "〖(a+b)〗^*〖ab〗^2", "ab", "[ab]*abab" },
    { TEXTBOOK, "\\(a~\\)", "(a~)", "\\(a~\\)" },
    { TEXTBOOK, "(a+Λ)b", "ab", "a?b" },
    { TEXTBOOK, "a+\\emptyset", "a", "a" },
    { TEXTBOOK, "a+Ø+φ+ϕ+⌀+\\varnothing", "aØφ", "a" },
    { TEXTBOOK, "Σ*1", "01", "[01]*1" },
    { TEXTBOOK, "\\Sigma^2∑", "01", "[01]{3}" },
    { TEXTBOOK, "\\∗\\·\\Σ\\ø", "∗·Σø", "∗·Σø" },
    { TEXTBOOK, "a\\^3", "a^3", "a\\^3" },
    { TEXTBOOK, "a^b+^+b", "a^b", "a\\^b|\\^|b" },
    { TEXTBOOK, "a?b+a.b", "ab?.", "a\\?b|a\\.b" },
    { TEXTBOOK, "\\{a\\,\\}", "{a,}", "\\{a,\\}" },
    { POSIX, "(a · b*) ∪ c", "abc ", "ab*|c" },
    { POSIX, "(a∣ϵ)b∗ａ｛２｝", "ab", "a?b*aa" },
    { POSIX, "［ａ－ｃ］＋", "abcd", "[a-c]+" },
    { POSIX, "^a^2\\cup b⁺$", "ab", "aa|b+" },
    { POSIX, "bø[∗·]", "bø∗·", "bø[∗·]" },
    { POSIX, "[\\d]+", "\\d1", "[\\\\d]+" },
    { PW_SYNTAX_JFLAP, "Σ+ϵ+a^2", "Σϵa^2", "Σ|ϵ|a\\^2" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_means (cases[i].text, cases[i].syntax, cases[i].symbols, cases[i].pattern);
}

static void
test_errors (void)
{
  static const struct {
    const char *text;
    guint column;
    const char *phrase;
  } cases[] = {
    { "", 1, "Write ε or λ for the empty word, or ∅" },
    { "\u200B ", 1, "is empty" },
    { "0Σ*", 2, "no alphabet is given" },
    { "·a", 1, "each side" },
    { "a∘*", 2, "each side" },
    { "a\\cdot", 2, "“\\cdot” is concatenation" },
    { "𝑎\\cup ", 2, "“\\cup” is union" },
    { "²a", 1, "“²” has nothing before it" },
    { "a^1001", 2, "the limit is 1000" },
    { "a^{1000}^{1000}", 9, "too large" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    guint column = 0;

    g_assert_null (pw_regex_parse (cases[i].text, TEXTBOOK, NULL, &column, &error));
    if (column != cases[i].column || strstr (error->message, cases[i].phrase) == NULL)
      g_error ("%s: %s", cases[i].text, error->message);
  }
}

static void
test_notices (void)
{
  static const struct {
    PwSyntax syntax;
    const char *text, *pattern; /* Of all the notices together. */
  } cases[] = {
    { TEXTBOOK, "a?b?", "Column 2: “?” *(a+ε)*syntax." },
    { TEXTBOOK, "a.b", "Column 2: “.” *a·b*Σ." },
    { TEXTBOOK, "$a^*$", "Column 1: “$” *leave it out." },
    { TEXTBOOK, "[ab]*", "Column 1: “[” *(a+b)*" },
    { TEXTBOOK, "(0 U 1)*", "Column 4: “U” *+ or ∪." },
    { TEXTBOOK, "aUb", "Column 2: “U” *" },
    { TEXTBOOK, "(a+eps)b", "Column 4: “eps” *write ε*" },
    { TEXTBOOK, "a^n", "Column 2: “^” *a^3*" },
    { TEXTBOOK, "a{2,3}", "Column 2: “{” *a^3*syntax." },
    { TEXTBOOK, "{0,1}*", "Column 1: “{” *(a+b)*" },
    { TEXTBOOK, "\\{0,1\\}^*", "Column 4: “,” *(a+b)*" },
    { TEXTBOOK, "\\d*", "Column 1: “\\d” *" },
    { TEXTBOOK, "a\\cupb", "Column 2: “\\cupb” is not a known*" },
    { TEXTBOOK, "0^21", "Column 2: All the digits of “^21”*" },
    { TEXTBOOK, "smør", "Column 3: “ø” is read as the sign*" },
    { TEXTBOOK, "a.b?", "Column 2: “.”*Column 4: “?”*" },
    { TEXTBOOK, "\\(a\\,b^*\\)", "Column 1: “\\(” *both ends*Column 4: “\\,” *spacing*" },
    { TEXTBOOK, "\\[ a\\;b \\]", "Column 1: “\\[” *Column 5: “\\;” *spacing*" },
    { TEXTBOOK, "a\\!\\cup b", "Column 2: “\\!” *spacing*" },
    { TEXTBOOK, "ǫ + a", "Column 1: “ǫ” *epsilon*" },
    { TEXTBOOK, "(01)3", "Column 5: “3” *superscript*" },
    { TEXTBOOK, "(0+1+2)2", "" },
    { TEXTBOOK, "(0 ∪ 1)+0", "Column 8: “+” *one or more*" },
    { TEXTBOOK, "0 ∪ 1∗/0", "Column 7: “/” *empty set*" },
    { TEXTBOOK, "a~b", "Column 2: “~” *leave it out*" },
    { TEXTBOOK, "(a∪b)∗ − a", "Column 8: “−” *no difference*" },
    { TEXTBOOK, "a* - a", "Column 4: “-” *no difference*" },
    { TEXTBOOK, "a* \\ a", "Column 4: *no difference*" },
    { TEXTBOOK, "a∩b", "Column 2: “∩” *intersection*" },
    { TEXTBOOK, "L = a*b", "Column 3: “=” *only the expression*" },
    { TEXTBOOK, "“ab”", "Column 1: ““” *quotation marks." },
    { TEXTBOOK, "a_1a_2", "Column 2: “_” *as names*" },
    { TEXTBOOK, "a₁a₂", "Column 2: “₁” *as names*" },
    { TEXTBOOK, "(-+=+_)a\\-b\\~\\(a\\)\\!", "" },
    { POSIX, "a∩b", "Column 2: “∩” *" },
    { POSIX, "\\(a-b_c=d\\)", "" },
    { POSIX, "[\\d]+", "Column 2: In a class, “\\d” *0-9*" },
    { POSIX, "(a|Λ)b", "Column 4: In POSIX syntax “Λ” *" },
    { POSIX, "a | b", "Column 2: In POSIX syntax a space*" },
    { POSIX, "a|epsilon", "Column 3: “epsilon” *" },
    { TEXTBOOK, "(.+?+$+U+,)*a^12", "" },
    { TEXTBOOK, "a\\?b\\.c+PUSH+steps+(a+Λ)", "" },
    { TEXTBOOK, "a?(", "" },
    { POSIX, "a?b.[a-z]+ smør", "" },
    { PW_SYNTAX_JFLAP, "a?b.eps", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (GStrv) notices = pw_regex_find_notices (cases[i].text, cases[i].syntax, "ab");
    g_autofree char *all = g_strjoinv (" ", notices);

    if (!g_pattern_match_simple (cases[i].pattern, all))
      g_error ("%s: %s", cases[i].text, all);
  }

  g_auto (GStrv) declared = pw_regex_find_notices ("0.0", TEXTBOOK, "0.");
  g_auto (GStrv) names = pw_regex_find_notices_for_names ("a_1 a₂ on-off", TEXTBOOK, "");

  g_assert_null (declared[0]);
  g_assert_null (names[0]);
}

static const PwTerm *
make_random_term (PwRegex *regex, GRand *rand, guint depth)
{
  static const char symbols[] = "^^^^{{}}23*+,;\\\\cup ␣∗·∪Σø𝑎⁺²ϵＡ［＼?.[]-$\u200B\uFE0F\u00A0";
  static const PwTermKind kinds[] = { PW_TERM_CONCAT, PW_TERM_CONCAT, PW_TERM_CONCAT, PW_TERM_UNION,
                                      PW_TERM_STAR,   PW_TERM_PLUS,   PW_TERM_OPTION };
  PwTermKind kind = kinds[g_rand_int_range (rand, 0, G_N_ELEMENTS (kinds))];
  guint n_children = kind >= PW_TERM_STAR ? 1 : g_rand_int_range (rand, 2, 5);
  const PwTerm *children[4];

  if (depth == 0) {
    int index = g_rand_int_range (rand, 0, (int) g_utf8_strlen (symbols, -1));

    return pw_regex_symbol (regex, g_utf8_get_char (g_utf8_offset_to_pointer (symbols, index)));
  }
  for (guint i = 0; i < n_children; i++)
    children[i] = make_random_term (regex, rand, g_rand_int_range (rand, 0, (int) depth));
  return pw_regex_term (regex, kind, children, n_children);
}

/* The symbols are signs, or could make one with their neighbours, as ^ and 2 do. */
static void
test_printed_text_reads_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (guint round = 0; round < 2000; round++) {
    g_autoptr (PwRegex) regex = pw_regex_new (NULL);

    pw_regex_set_root (regex, make_random_term (regex, rand, 3));

    g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, NULL);

    for (PwPrintFlags flags = 0; flags < 2 * PW_PRINT_EXPLICIT; flags++) {
      g_autofree char *text = pw_term_print (pw_regex_get_root (regex), flags);
      g_autoptr (PwAutomaton) again =
          compile (text, (flags & PW_PRINT_POSIX) ? POSIX : TEXTBOOK, NULL);
      PwDifference difference;

      g_assert_true (pw_compare (nfa, again, &difference, NULL, NULL));
      if (difference.word != NULL)
        g_error ("%s is wrong about \"%s\"", text, difference.word);
    }
  }
}

/* Release 1 printed ^ with no backslash, and that stays wherever it reads back. */
static void
test_caret_is_escaped_only_as_needed (void)
{
  g_autoptr (PwRegex) regex = pw_regex_parse ("\\^+a\\^b+a\\^2", TEXTBOOK, NULL, NULL, NULL);
  g_autofree char *text = pw_term_print (pw_regex_get_root (regex), 0);

  g_assert_cmpstr (text, ==, "^+a^b+a\\^2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/notation/meanings", test_meanings);
  g_test_add_func ("/notation/errors", test_errors);
  g_test_add_func ("/notation/notices", test_notices);
  g_test_add_func ("/notation/printed-text-reads-back", test_printed_text_reads_back);
  g_test_add_func ("/notation/caret", test_caret_is_escaped_only_as_needed);
  return g_test_run ();
}
