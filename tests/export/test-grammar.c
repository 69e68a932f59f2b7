/* The grammar in its three formats. */
#include "pw-compile.h"
#include "pw-render-test.h"
#include "pw-test.h"
#include "pw-xml.h"

static GBytes *
export_grammar (const PwDiagram *diagram, const char *id, GError **error)
{
  return pw_export_write_diagram (pw_export_format_find (PW_EXPORT_GRAMMAR, id), diagram,
                                  &(PwExportOptions){ 0 }, NULL, error);
}

static char *
write_grammar (const char *description, const char *id, GError **error)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (description);
  GBytes *bytes = export_grammar (diagram, id, error);

  return bytes != NULL ? pw_test_take_text (bytes) : NULL;
}

static void
test_grammar_text (void)
{
  static const char *const cases[][2] = {
    { "p-ab->q p-ε->r q-[0-1]->q r-|->p; q",
      "S → abA | B\nA → 0A | 1A | ε\nB → '|'S\n\nS = p, A = q, B = r\n" },
    { "p-a->r q-b->r; r; q",
      "S → A | C\nA → aB\nB → ε\nC → bB\n\nS = start, A = p, B = r, C = q\n" },
    { "p-A->q; q", "⟨p⟩ → A⟨q⟩\n⟨q⟩ → ε\n" },
    { "p q-a->q; q", "S → S\nA → aA | ε\n\nS = p, A = q\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = write_grammar (cases[i][0], "txt", NULL);

    g_assert_cmpstr (text, ==, cases[i][1]);
  }
}

/* Whether the variable derives the word within `fuel` steps. */
static gboolean
derives (const PwXmlNode *root, char variable, const char *word, guint fuel)
{
  PW_XML_FOREACH (production, root, "production") {
    const char *right = pw_xml_text (production, "right");
    gsize length = strcspn (right, "SABCDE");

    if (*pw_xml_text (production, "left") == variable && strncmp (right, word, length) == 0 &&
        (right[length] == '\0'
             ? word[length] == '\0'
             : fuel > 0 && derives (root, right[length], word + length, fuel - 1)))
      return TRUE;
  }
  return FALSE;
}

static void
test_grammar_language (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (10);
  g_auto (GStrv) words = pw_test_all_words ("ab", 4);

  for (guint round = 0; round < 100; round++) {
    g_autoptr (PwAutomaton) nfa = round % 3 == 0 ? pw_test_random_starts (rand, 5, 2, FALSE)
                                                 : pw_test_random_nfa (rand, 5, 2, FALSE);

    if (nfa->n_several_starts == 0)
      nfa->start = round % nfa->n_states;

    g_autoptr (PwDiagram) diagram = pw_diagram_from_automaton (nfa, NULL, NULL);
    g_autoptr (GBytes) bytes = export_grammar (diagram, "jff", NULL);
    g_autoptr (PwXml) xml = pw_xml_parse (bytes, NULL);
    const PwXmlNode *root = pw_xml_get_root (xml);

    g_assert_cmpstr (pw_xml_text (pw_xml_next (root, "production", NULL), "left"), ==, "S");
    for (char **word = words; *word != NULL; word++)
      g_assert_cmpint (derives (root, 'S', *word, 5), ==, pw_test_accepts (nfa, *word));
  }
}

static void
test_grammar_escapes (void)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *jflap = write_grammar ("p-<&->p; p", "jff", NULL);
  g_autofree char *latex = write_grammar ("p-%->p; p", "tex", NULL);

  g_assert_nonnull (strstr (jflap, "<right>&lt;&amp;S</right>"));
  g_assert_nonnull (strstr (latex, "\\%"));
  g_assert_null (write_grammar ("p-A->p; p", "jff", &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
}

static void
test_grammar_compiles (void)
{
  g_autofree char *pdflatex = g_find_program_in_path ("pdflatex");

  if (pdflatex == NULL) {
    g_test_skip ("pdflatex is not installed");
    return;
  }

  g_autofree char *grammar =
      write_grammar ("$x_1$-Aé%->[b] [b]-\\->[b] [b]-|->$x_1$; [b]", "tex", NULL);
  const char *script =
      "folder=$(mktemp -d) && cd \"$folder\" || exit 1; printf '%s\\n' '\\documentclass{article}' "
      "'\\begin{document}' \"$0\" '\\end{document}' > g.tex && "
      "pdflatex -halt-on-error g.tex; status=$?; rm -f g.*; rmdir \"$PWD\"; "
      "exit $status";
  const char *argv[] = { "/bin/sh", "-c", script, grammar, NULL };
  int status;

  g_assert_true (g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL,
                               NULL, NULL, &status, NULL));
  g_assert_cmpint (status, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grammar/text", test_grammar_text);
  g_test_add_func ("/grammar/language", test_grammar_language);
  g_test_add_func ("/grammar/escapes", test_grammar_escapes);
  g_test_add_func ("/grammar/compiles", test_grammar_compiles);
  return g_test_run ();
}
