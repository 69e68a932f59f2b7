#include "pw-formats-test.h"

#define TWO_STATES STATE ("0", "0", "0", "<initial/>") STATE ("1", "200", "0", "<final/>")

static PwLoaded *
load_label (const char *label, PwLoadFlags flags)
{
  g_autofree char *text =
      g_strdup_printf (JFF (TWO_STATES MOVE ("0", "1", "<read>%s</read>")), label);

  return pw_test_load (text, flags);
}

static void
assert_labels (const PwLoaded *loaded, const char *expected)
{
  g_autofree char *labels =
      g_strjoinv ("|", (char **) pw_diagram_edge_at (loaded->diagram, 0)->labels);

  g_assert_cmpstr (labels, ==, expected);
}

static void
test_doubtful_labels (void)
{
  static const struct {
    const char *label;
    PwNoticeKind kind;
    const char *says, *fixed;
  } cases[] = {
    { "a,b", PW_NOTICE_COMMA_LIST, "“a,b” from q0 to q1 is read as one word, commas included",
      "a|b" },
    { "0, 1 ,λ,a-z,", PW_NOTICE_COMMA_LIST, "one word", "0|1||[a-z]" },
    { "[a-c],[x,y]", PW_NOTICE_COMMA_LIST, "just the range a–c", "[a-c]|x|y" },
    { "\\n,\\t", PW_NOTICE_COMMA_LIST, "one word", "\\n|\\t" },
    { "λ", PW_NOTICE_LITERAL_EMPTY, "ordinary symbol", "" },
    { "ε", PW_NOTICE_LITERAL_EMPTY, "ordinary symbol", "" },
    { "a-z", PW_NOTICE_BARE_RANGE, "not a range", "[a-z]" },
    { "0..9", PW_NOTICE_BARE_RANGE, "not a range", "[0-9]" },
    { "a~fA~F", PW_NOTICE_BARE_RANGE, "not a range", "[a-f]|[A-F]" },
    { "[a-zA-Z]", PW_NOTICE_ODD_RANGE, "just the range a–z", "[a-z]|[A-Z]" },
    { "[ac_]", PW_NOTICE_ODD_RANGE, "no symbols", "a|c|_" },
    { "[c-a]", PW_NOTICE_ODD_RANGE, "no symbols", "[a-c]" },
    { "x[0-2]y", PW_NOTICE_ODD_RANGE, "just the range 0–2", NULL },
    { "[^a]", PW_NOTICE_ALPHABET, "range", NULL },
    { " a ", PW_NOTICE_STRAY_SPACE, "“␣a␣”", "a" },
    { " ", PW_NOTICE_STRAY_SPACE, "each space as a symbol", "" },
    { "a b", PW_NOTICE_STRAY_SPACE, "each space as a symbol", "ab" },
    { "go on ", PW_NOTICE_STRAY_SPACE, "each space as a symbol", "go on" },
    { "[", PW_NOTICE_BRACKET, "JFLAP cannot run it", NULL },
    { "[a]", PW_NOTICE_BRACKET, "JFLAP cannot run it", "a" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwLoaded) verbatim = load_label (cases[i].label, PW_LOAD_DEFAULT);
    g_autoptr (PwLoaded) fixed = load_label (cases[i].label, PW_LOAD_FIX_LABELS);

    g_test_message ("%s", cases[i].label);
    assert_labels (verbatim, cases[i].label);
    g_assert_cmpuint (verbatim->notices->len, ==, 1);

    const PwNotice *notice = verbatim->notices->pdata[0];
    g_assert_cmpint (notice->kind, ==, cases[i].kind);
    g_assert_nonnull (strstr (notice->message, cases[i].says));
    g_assert_cmpint (notice->fix != NULL, ==, cases[i].fixed != NULL);
    assert_labels (fixed, cases[i].fixed != NULL ? cases[i].fixed : cases[i].label);
    g_assert_cmpuint (fixed->notices->len, ==, cases[i].fixed == NULL);
  }
}

static void
test_plain_labels (void)
{
  static const char *const labels[] = { "",    "a",     ",",     ",,",        "-",
                                        "ab",  "[a-c]", "[,-.]", "!",         "z-a",
                                        "a-Z", "a+bc",  "on-on", "any but x", "]" };

  for (guint i = 0; i < G_N_ELEMENTS (labels); i++) {
    g_autoptr (PwLoaded) loaded = load_label (labels[i], PW_LOAD_DEFAULT);

    g_assert_cmpuint (loaded->notices->len, ==, 0);
  }
}

static void
test_fix_is_one_undoable_kind (void)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (
      JFF (TWO_STATES MOVE ("0", "1", "<read>a,b</read>") MOVE ("0", "1", "<read>b,c</read>")
               MOVE ("0", "1", "<read>λ</read>") MOVE ("1", "1", "<read>0,1</read>")),
      PW_LOAD_DEFAULT);
  g_autoptr (PwDiagram) before = pw_diagram_copy (loaded->diagram);
  const PwNotice *notice = loaded->notices->pdata[0];

  g_assert_cmpuint (loaded->notices->len, ==, 2);
  g_assert_cmpuint (notice->items->len, ==, 2);
  g_assert_true (g_str_has_suffix (notice->message, "1 more edge is like it."));

  pw_diagram_begin (loaded->diagram);
  pw_notice_fix (notice, loaded->diagram);
  pw_diagram_commit (loaded->diagram);
  g_autofree char *meaning = pw_test_describe (loaded->diagram);
  g_assert_cmpstr (meaning, ==, ">q0 (q1) q0-a|b|c|λ->q1 q1-0|1->q1");

  pw_diagram_undo (loaded->diagram);
  pw_test_assert_same_document (loaded->diagram, before);
}

static void
test_several_starts (void)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (
      JFF (STATE ("10", "0", "0", "<initial/>") STATE ("2", "200", "0", "<initial/>")),
      PW_LOAD_FIX_LABELS);
  const PwNotice *notice = loaded->notices->pdata[0];
  g_autofree char *read = pw_test_describe (loaded->diagram);

  g_assert_cmpstr (read, ==, ">q10 q2");
  g_assert_nonnull (strstr (notice->message, "2 start states. Only q10"));

  pw_notice_fix (notice, loaded->diagram);
  g_autofree char *joined = pw_test_describe (loaded->diagram);
  g_assert_cmpstr (joined, ==, ">q10 >q2");
}

static void
test_markup (void)
{
  g_autoptr (PwLoaded) cdata = load_label ("<![CDATA[a]]>", PW_LOAD_DEFAULT);
  g_autoptr (PwLoaded) comment = load_label ("a<!-- -->b", PW_LOAD_DEFAULT);
  g_autoptr (PwLoaded) mark =
      pw_test_load (JFF (STATE ("0", "0", "0", "<final>false</final>")), PW_LOAD_DEFAULT);
  const PwLoaded *all[] = { cdata, comment, mark };

  assert_labels (cdata, "");
  assert_labels (comment, "a");
  g_assert_true (pw_diagram_state_at (mark->diagram, 0)->accepting);
  for (guint i = 0; i < G_N_ELEMENTS (all); i++) {
    g_assert_cmpuint (all[i]->notices->len, ==, 1);
    g_assert_cmpint (((PwNotice *) all[i]->notices->pdata[0])->kind, ==, PW_NOTICE_MARKUP);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/notices/doubtful-labels", test_doubtful_labels);
  g_test_add_func ("/notices/plain-labels", test_plain_labels);
  g_test_add_func ("/notices/fix-is-one-undoable-kind", test_fix_is_one_undoable_kind);
  g_test_add_func ("/notices/several-starts", test_several_starts);
  g_test_add_func ("/notices/markup", test_markup);
  return g_test_run ();
}
