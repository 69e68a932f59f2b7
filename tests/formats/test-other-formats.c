/* The refusal of another program's file says what the file is. */
#include "pw-formats-test.h"
#include "pw-other-formats.h"

static void
test_named (void)
{
  static const char *const cases[][2] = {
    { "digraph { a -> b }", "*Graphviz DOT*" },
    { "\xEF\xBB\xBF// DFA\r\n/* <svg */ strict Digraph \"my dfa\"\r\n{", "*Graphviz DOT*" },
    { "graph G{}", "*Graphviz DOT*" },
    { "% figure\n\\begin{tikzpicture}[auto]", "*TikZ*" },
    { "\\documentclass{standalone}\n\\usepackage{tikz}", "*TikZ*" },
    { "\\documentclass{article}", "*LaTeX document*" },
    { " {\n  \"states\": [] }", "*JSON*" },
    { "[{\"from\": 0}]", "*JSON*" },
    { "{}\n", "*JSON*" },
    { "PK\3\4 homework.jff <svg", "This is a zip archive*" },
    { "PK\3\4 [Content_Types].xml", "*spreadsheet*" },
    { "%PDF-1.5", "*PDF*" },
    { "<structure type='editor_panel'><structure type='block_tm_graph'>"
      "<structure type='block_tm'/></structure></structure>",
      "This is a Turing machine*" },
    { "<structure type='block_tm'/>", "This is a Turing machine*" },
    { "<structure type='moore_machine'/>", "This is a Moore machine*" },
    { "<structure type='mealy_machine'/>", "This is a Mealy machine*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    pw_test_assert_refused (cases[i][0], PW_ERROR_UNSUPPORTED, cases[i][1]);
}

static void
test_utf_16 (void)
{
  static const char text[] = "\xFF\xFEg\0r\0a\0p\0h\0{\0}\0";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, sizeof text - 1);
  g_autoptr (GError) error = NULL;

  g_assert_null (pw_load_bytes (bytes, PW_LOAD_DEFAULT, NULL, &error));
  g_assert_nonnull (strstr (error->message, "Graphviz DOT"));
}

static void
test_tables_pass (void)
{
  static const char *const texts[] = {
    "graph,a,b\n->p,{p},{}", "Graph of the DFA\n", "{q0},a\n", "{} a b\n", "[a-z] b\n",
    "# DFA\n|state|a|",      "\\delta a b"
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (GBytes) bytes = g_bytes_new_static (texts[i], strlen (texts[i]));

    g_assert_true (pw_check_not_other_format (bytes, NULL));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/other-formats/named", test_named);
  g_test_add_func ("/other-formats/utf-16", test_utf_16);
  g_test_add_func ("/other-formats/tables-pass", test_tables_pass);
  return g_test_run ();
}
