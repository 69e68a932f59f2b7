/* Lists of labels as people type them, and as they stand in files. */
#include "pw-alphabet.h"
#include "pw-label-guess.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-test.h"

/* The labels joined by spaces, with ε for the empty word; or else the error's message. */
static char *
join (GStrv labels, const GError *error)
{
  g_assert_true ((labels == NULL) == (error != NULL));
  if (labels == NULL)
    return g_strdup (error->message);

  GString *text = g_string_new (NULL);

  for (guint i = 0; labels[i] != NULL; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? " " : "", *labels[i] != '\0' ? labels[i] : "ε");
  return g_string_free (text, FALSE);
}

/* Types onto the edge from p to q, if the diagram has one. */
static void
assert_typed (const PwDiagram *diagram, const char *typed, const char *pattern)
{
  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_TYPED);
  PwId p = pw_diagram_state_at (diagram, 0)->id;
  const PwEdge *edge = pw_diagram_find_edge (diagram, p, pw_diagram_state_at (diagram, 1)->id);
  PwLabelReading reading = { PW_LABELS_TYPED, scope, p, edge != NULL ? edge->id : PW_NO_ID };
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) labels = pw_labels_read (typed, &reading, &error);
  g_autofree char *text = join (labels, error);

  if (!g_pattern_match_simple (pattern, text))
    g_error ("%.40s: %s", typed, text);
}

static void
test_typed_lists (void)
{
  static const char *const cases[][2] = {
    { "a|b", "a b" },
    { "a | b; c", "a b c" },
    { "a/b", "a b" },
    { "0 + 1", "0 1" },
    { "a∪b", "a b" },
    { "a or b", "a b" },
    { "0，1、2", "0 1 2" },
    { "a-z 0-9 _", "[a-z] [0-9] _" },
    { "+/-", "+ -" },
    { "coin|push", "coin push" },
    { "on/off", "on/off" },
    { "a+ab", "a+ab" },
    { "a\\|b", "a|b" },
    { "a - z", "[a-z]" },
    { "{0,1}", "0 1" },
    { "{ a | b }, {c}", "a b c" },
    { "{, }, [, ]", "{ } [ ]" },
    { "[a, b]", "a b" },
    { "a,b,...,z", "[a-z]" },
    { "_, 0, 1, …, 9", "_ [0-9]" },
    { "a,b,c...f", "a b [c-f]" },
    { "0,1,2,...9", "[0-9]" },
    { "{a, \\ldots, e}", "[a-e]" },
    { "0,2,...,8", "0 2 4 6 8" },
    { "1,...,10", "An ellipsis goes*" },
    { "a,...", "An ellipsis goes*" },
    { "0,eps", "0 ε" },
    { "a,\\epsilon", "a ε" },
    { "0,", "0 ε" },
    { "Λ|𝜀|∈|Lambda|<eps>|$\\varepsilon$", "ε ε ε ε ε ε" },
    { "\\Λ, ep\\s, \\other, є", "Λ eps other є" },
    { "\u200Ba\u200B,b", "a b" },
  };
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p q");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_typed (diagram, cases[i][0], cases[i][1]);
}

static void
test_typed_over_alphabet (void)
{
  static const char *const cases[][2] = {
    { "[^a]", "b c" },     { "[^a-b]", "c" },         { "[^a, c]", "b" },
    { "Σ", "a b c" },      { "\\Sigma,", "a b c ε" }, { "Σ - a", "b c" },
    { "Σ \\ {a,c}", "b" }, { "Σ−{b}", "a c" },        { "other", "b c" },
    { "\\Σ", "Σ" },        { "Σ-Ω", "[Σ-Ω]" },        { "[^a-c]", "No symbol*" },
  };
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-b->q p-ab->p q-c->q");
  g_autoptr (PwDiagram) bare = pw_test_diagram ("p q");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_typed (diagram, cases[i][0], cases[i][1]);
  assert_typed (bare, "Σ", "There is no alphabet*");
  pw_diagram_set_alphabet (bare, "01");
  assert_typed (bare, "Other", "0 1");
  assert_typed (diagram, "else", "b c");
  assert_typed (diagram, "Anything else", "b c");
  assert_typed (diagram, "otherwise", "b c");
  assert_typed (diagram, "\\else", "else");

  g_autoptr (PwDiagram) named = pw_test_diagram ("p-coin->q p-push->p q-x->q q-[0-1]->p");

  pw_diagram_set_named_symbols (named, TRUE);
  assert_typed (named, "Σ", "0 1 coin push x");
  assert_typed (named, "other", "0 1 coin x");
  assert_typed (named, "[^coin, 0]", "1 push x");
  assert_typed (named, "Σ-{push, 0-1}", "coin x");
}

static void
test_limits (void)
{
  g_autofree char *too_long = g_strnfill (PW_MAX_TYPED_LABEL_LENGTH + 1, '{');
  g_autoptr (PwDiagram) wide = pw_test_diagram ("p q q-[一-俿]->q");
  g_autoptr (GString) sigmas = g_string_new ("Σ");

  assert_typed (wide, too_long, "The label is too long*");
  assert_typed (wide, too_long + 1, "{{{*");
  for (guint i = 0; i < PW_MAX_LABEL_EXPANSION / 512; i++)
    g_string_append (sigmas, ",Σ");
  assert_typed (wide, sigmas->str, "There are too many symbols*");
}

/* What release 1 took as --alphabet stays the same symbols. */
static void
test_alphabets (void)
{
  static const char *const cases[][2] = {
    { "{,}", "{}" }, { "[,]", "[]" },      { "Σ,Λ,ε", "ΛΣ" },  { "[^a]", "^a" },
    { ".,…", ".…" }, { "[a-c ]", " abc" }, { "|,/,+", "+/|" }, { "{a,b,…,d}", "abcd" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *alphabet = pw_alphabet_parse (cases[i][0], NULL);

    g_assert_cmpstr (alphabet, ==, cases[i][1]);
  }
}

static void
test_fixes_in_files (void)
{
  static const struct {
    const char *label;
    PwNoticeKind kind;
    const char *fixed;
  } cases[] = {
    { "a|b", PW_NOTICE_OTHER_LIST, "a b" },     { "a | b", PW_NOTICE_OTHER_LIST, "a b" },
    { "a/b", PW_NOTICE_OTHER_LIST, "a b" },     { "a+b", PW_NOTICE_OTHER_LIST, "a b" },
    { "{0,1}", PW_NOTICE_COMMA_LIST, "0 1" },   { "a,b,...,z", PW_NOTICE_COMMA_LIST, "[a-z]" },
    { "0,eps", PW_NOTICE_COMMA_LIST, "0 ε" },   { "\\epsilon", PW_NOTICE_LITERAL_EMPTY, "ε" },
    { "Λ", PW_NOTICE_LITERAL_EMPTY, "ε" },      { "[^a]", PW_NOTICE_ALPHABET, "b c" },
    { "Σ", PW_NOTICE_ALPHABET, "a b c" },       { "other", PW_NOTICE_ALPHABET, "a c" },
    { "1,...,10", PW_NOTICE_COMMA_LIST, NULL }, { "{a,b}*", PW_NOTICE_COMMA_LIST, NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-b->p q-a->q q-c->q");
    PwId edge = pw_diagram_add_transition (diagram, pw_diagram_state_at (diagram, 0)->id,
                                           pw_diagram_state_at (diagram, 1)->id, cases[i].label);
    g_autoptr (GPtrArray) notices = pw_notices_find (diagram);

    g_test_message ("%s", cases[i].label);
    g_assert_cmpuint (notices->len, ==, 1);

    const PwNotice *notice = notices->pdata[0];

    g_assert_cmpint (notice->kind, ==, cases[i].kind);
    g_assert_cmpint (notice->fix != NULL, ==, cases[i].fixed != NULL);
    pw_notices_fix_labels (diagram);

    g_autofree char *fixed = join ((GStrv) pw_diagram_get_edge (diagram, edge)->labels, NULL);

    g_assert_cmpstr (fixed, ==, cases[i].fixed != NULL ? cases[i].fixed : cases[i].label);
  }
}

static void
test_same_names (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  const char *names[] = { "p", "q", " ", " ", "q" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    pw_diagram_add_state (diagram, names[i], (PwPoint){ 0, 0 });
  pw_notices_fix_labels (diagram);

  g_autoptr (GPtrArray) notices = pw_notices_find (diagram);
  const PwNotice *notice = notices->pdata[0];

  g_assert_cmpuint (notices->len, ==, 1);
  g_assert_true (g_str_has_prefix (notice->message, "2 states are named “q”."));
  g_assert_cmpuint (notice->items->len, ==, 2);
}

static char *
make_random_label (GRand *rand)
{
  static const char *const parts[] = { "a",  "z", "0", "-",   "[",     "]",    "^",  "{",      "}",
                                       ",",  " ", "|", "/",   "+",     "\\",   "ε",  "Λ",      "Σ",
                                       "..", "…", "$", "eps", "other", " or ", "，", "epsilon" };
  GString *label = g_string_new (NULL);

  for (int n = g_rand_int_range (rand, 1, 7); n > 0; n--)
    g_string_append (label, parts[g_rand_int_range (rand, 0, G_N_ELEMENTS (parts))]);
  return g_string_free (label, FALSE);
}

static void
test_shown_text_reads_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (guint round = 0; round < 20000; round++) {
    g_auto (GStrv) labels = g_new0 (char *, 4);

    for (guint i = 0; i <= round % 3; i++)
      labels[i] = make_random_label (rand);

    g_autofree char *typed = pw_labels_to_typed ((const char *const *) labels, NULL);
    g_auto (GStrv) read = pw_labels_parse (typed, NULL);

    if (read == NULL || !g_strv_equal ((const char *const *) read, (const char *const *) labels))
      g_error ("%s does not read back", typed);
  }
}

static void
test_one_fix_is_enough (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-a->p p-b->p");
  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_FROM_FILE);

  for (guint round = 0; round < 30000; round++) {
    g_autofree char *label = make_random_label (rand);
    g_auto (GStrv) meant = NULL;
    PwNoticeKind kind;

    pw_label_guess_meaning (label, scope, PW_NO_ID, &kind, &meant);
    for (guint i = 0; meant != NULL && meant[i] != NULL; i++) {
      g_auto (GStrv) again = NULL;

      pw_label_guess_meaning (meant[i], scope, PW_NO_ID, &kind, &again);
      if (again != NULL)
        g_error ("“%s” is fixed to “%s”, which needs a fix", label, meant[i]);
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reader/typed-lists", test_typed_lists);
  g_test_add_func ("/reader/typed-over-alphabet", test_typed_over_alphabet);
  g_test_add_func ("/reader/limits", test_limits);
  g_test_add_func ("/reader/alphabets", test_alphabets);
  g_test_add_func ("/reader/fixes-in-files", test_fixes_in_files);
  g_test_add_func ("/reader/same-names", test_same_names);
  g_test_add_func ("/reader/shown-text-reads-back", test_shown_text_reads_back);
  g_test_add_func ("/reader/one-fix-is-enough", test_one_fix_is_enough);
  return g_test_run ();
}
