#include "pw-diagnostics.h"
#include "pw-test.h"
#include "pw-transitions.h"

static void
assert_table (const PwDiagram *diagram, const char *expected)
{
  g_autoptr (PwTransitions) table = pw_transitions_new (pw_diagram_copy (diagram), FALSE);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint column = 0; column < pw_transitions_n_columns (table); column++)
    g_string_append_printf (text, "|%s", pw_transitions_get_label (table, column));
  for (guint row = 0; row < pw_diagram_n_states (diagram); row++) {
    g_string_append_printf (text, " %s", pw_transitions_get_name (table, row));
    for (guint column = 0; column < pw_transitions_n_columns (table); column++) {
      g_autofree char *cell = pw_transitions_format (table, row, column);

      g_string_append_printf (text, "|%s", cell);
    }
  }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
type_into (PwDiagram *diagram, guint row, guint column, const char *text)
{
  g_autoptr (PwTransitions) table = pw_transitions_new (pw_diagram_copy (diagram), FALSE);
  g_autoptr (GArray) targets = pw_transitions_parse (table, text, NULL);

  pw_transitions_set (table, diagram, row, column, targets);
}

static void
test_editing (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-[a-c]->1 0-b->0 1-ab->0 1-ε->1");

  assert_table (diagram, "|a|b|c|ab| 0|1|0, 1|1|| 1||||0|1");
  type_into (diagram, 0, 1, "{0}");
  type_into (diagram, 1, 0, " 1,0 ");
  type_into (diagram, 1, 4, "∅");
  assert_table (diagram, "|a|b|c|ab 0|1|0|1| 1|0, 1|||0");
}

static void
test_names_with_commas (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("{1}-a->{1,2} 1");
  g_autoptr (GError) error = NULL;

  type_into (diagram, 1, 0, "{1}");
  type_into (diagram, 2, 0, "{{1,2}, 1}");
  assert_table (diagram, "|a {1}|{1,2} {1,2}|{1} 1|{1,2}, 1");

  g_autoptr (PwTransitions) table = pw_transitions_new (pw_diagram_copy (diagram), FALSE);
  g_assert_null (pw_transitions_parse (table, "1, 12, 1", &error));
  g_assert_cmpstr (error->message, ==, "There is no state named “12”.");
}

static void
test_diagnostics (void)
{
  static const struct {
    const char *text;
    PwKind kind;
    guint counts[PW_N_DIAGNOSTICS];
  } cases[] = {
    { "0-a->0; 0", PW_KIND_DFA, { 0, 0, 0, 0, 0 } },
    { "0-a->1 2-a->0; 0", PW_KIND_PARTIAL_DFA, { 0, 0, 1, 1, 1 } },
    { "0-ab->1 0-ac->2; 1 2", PW_KIND_NFA, { 2, 0, 3, 0, 0 } },
    { "0-[a-c]->1 0-b->2 1-ε->3; 3", PW_KIND_EPSILON_NFA, { 2, 1, 3, 0, 1 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram (cases[i].text);
    g_autoptr (PwDiagnostics) diagnostics = pw_diagnostics_new (diagram, NULL);

    g_assert_cmpint (diagnostics->kind, ==, cases[i].kind);
    for (guint diagnostic = 0; diagnostic < PW_N_DIAGNOSTICS; diagnostic++)
      g_assert_cmpuint (diagnostics->items[diagnostic]->len, ==, cases[i].counts[diagnostic]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/table/editing", test_editing);
  g_test_add_func ("/table/names-with-commas", test_names_with_commas);
  g_test_add_func ("/table/diagnostics", test_diagnostics);
  return g_test_run ();
}
