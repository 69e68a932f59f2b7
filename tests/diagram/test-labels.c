#include "pw-alphabet.h"
#include "pw-compile.h"
#include "pw-label.h"
#include "pw-test.h"

static void
test_meaning (void)
{
  static const struct {
    const char *label, *accepted, *rejected;
  } cases[] = {
    { "ab", "ab", "a" },     { "a,b", "a,b", "a" },    { "[a-c]", "b", "d" },
    { "[abc]", "b", "abc" }, { "[a-cx-z]", "c", "y" }, { "x[0-2]y", "1", "x1y" },
    { "[", "[", "" },        { "[a]", "[a]", "a" },    { "λ", "λ", "" },
    { "[α-γ]", "β", "δ" },   { "😀", "😀", "" },         { "[c-a]", NULL, "b" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = g_strdup_printf ("0-%s->1; 1", cases[i].label);
    g_autoptr (PwAutomaton) automaton = pw_test_automaton (text);

    g_assert_true (cases[i].accepted == NULL || pw_test_accepts (automaton, cases[i].accepted));
    g_assert_false (pw_test_accepts (automaton, cases[i].rejected));
  }
}

static void
test_typing (void)
{
  static const char *const cases[][2] = {
    { "", "" },         { " a , b ", "a|b" }, { "a,", "a|" },
    { ",", "," },       { "λ,ε,ab", "||ab" }, { "\\λ", "λ" },
    { "a\\,b", "a,b" }, { "\\ ", " " },       { "a-z,0–9", "[a-z]|[0-9]" },
    { "a-1", "a-1" },   { "[", "[" },         { "[a-zA-Z_]", "[a-z]|[A-Z]|_" },
    { "z-a", NULL },    { "x[0-2]y", NULL },  { "a\001", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_auto (GStrv) labels = pw_labels_parse (cases[i][0], &error);
    g_autofree char *joined = labels != NULL ? g_strjoinv ("|", labels) : NULL;

    g_assert_cmpstr (joined, ==, cases[i][1]);
    g_assert_true ((error != NULL) == (labels == NULL));
  }
}

static void
test_typed_text_reads_back (void)
{
  g_auto (GStrv) labels = pw_test_all_words ("az-[], \\ε", 5);

  for (char **label = labels; *label != NULL; label++) {
    const char *pair[] = { *label, "x", NULL };
    g_autofree char *typed = pw_labels_to_typed (pair, NULL);
    g_auto (GStrv) read = pw_labels_parse (typed, NULL);

    g_assert_cmpstrv (read, pair);
  }
}

static void
test_display (void)
{
  const char *labels[] = { "", "d", "x", "b", "a", "c", "[0-9]", "a, b", "y", NULL };
  g_autofree char *text = pw_labels_to_text (labels, &(PwNotation){ .lambda = TRUE });
  g_autoptr (GArray) literal = pw_labels_get_pieces ((const char *[]){ "ε", NULL }, NULL);

  g_assert_cmpstr (text, ==, "a–d, x, y, 0–9, a,␣b, λ");
  g_assert_cmpint (g_array_index (literal, PwLabelPiece, 0).kind, ==, PW_PIECE_WORD);
}

static void
test_splitting (void)
{
  g_autoptr (PwDiagram) diagram =
      pw_test_diagram ("p-abc->q p-a->q p-[a-c]->p q-ba->q q-ε->p.1; q");
  g_autoptr (PwDiagram) split = pw_diagram_split_labels (diagram, NULL);
  g_autoptr (PwAutomaton) a = pw_diagram_compile (diagram, NULL),
                          b = pw_diagram_compile (split, NULL);
  g_auto (GStrv) names = pw_diagram_name_states (split);

  g_assert_cmpstrv (names, ((const char *[]){ "p", "q", "p.1", "p.2", "p.3", "q.1", NULL }));
  g_assert_false (pw_diagram_has_compound_labels (split));
  g_assert_cmpmem (a->moves, a->first_move[a->n_states] * sizeof (PwMove), b->moves,
                   b->first_move[b->n_states] * sizeof (PwMove));
}

static void
test_repeated_names (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  const char *given[] = { "q", "q", "q'", "", "q", "q" };

  for (guint i = 0; i < G_N_ELEMENTS (given); i++)
    pw_diagram_add_state (diagram, given[i], (PwPoint){ 0, 0 });

  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_assert_cmpstrv (names, ((const char *[]){ "q", "q''", "q'", "q'''", "q#4", "q#5", NULL }));
}

static void
test_limits (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-[a-😀]->1");
  g_autoptr (GError) wide = NULL, word = NULL;
  g_autofree char *alphabet =
      pw_alphabet_add_labels ("xb", (const char *[]){ "[a-c]", "", NULL }, NULL);

  g_assert_null (pw_diagram_compile (diagram, &wide));
  g_assert_error (wide, PW_ERROR, PW_ERROR_LIMIT);
  g_assert_cmpstr (alphabet, ==, "abcx");
  g_assert_null (pw_alphabet_add_labels ("", (const char *[]){ "ab", NULL }, &word));
  g_assert_error (word, PW_ERROR, PW_ERROR_INVALID);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/labels/meaning", test_meaning);
  g_test_add_func ("/labels/typing", test_typing);
  g_test_add_func ("/labels/typed-text-reads-back", test_typed_text_reads_back);
  g_test_add_func ("/labels/display", test_display);
  g_test_add_func ("/labels/splitting", test_splitting);
  g_test_add_func ("/labels/repeated-names", test_repeated_names);
  g_test_add_func ("/labels/limits", test_limits);
  return g_test_run ();
}
