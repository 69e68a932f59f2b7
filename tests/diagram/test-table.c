#include "pw-diagnostics.h"
#include "pw-edit.h"
#include "pw-geometry.h"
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

  g_assert_true (pw_transitions_type_targets (table, diagram, row, column, text, NULL));
}

static void
type_state (PwDiagram *diagram, guint row, const char *text)
{
  g_autoptr (PwTransitions) table = pw_transitions_new (pw_diagram_copy (diagram), FALSE);

  g_assert_true (pw_transitions_type_state (table, diagram, row, text, NULL));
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
  g_assert_false (pw_transitions_type_targets (table, diagram, 0, 0, "new, *", &error));
  g_assert_cmpstr (error->message, ==, "A state needs a name.");
  assert_table (diagram, "|a {1}|{1,2} {1,2}|{1} 1|{1,2}, 1");
}

static void
test_new_states (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-a->p");

  type_into (diagram, 0, 0, "{q, *r, q}");
  type_into (diagram, 1, 0, "p s");
  assert_table (diagram, "|a p|q, r q|p, s r| s|");
  for (guint i = 0; i < 8; i++)
    pw_edit_add_state (diagram, pw_edit_find_next_place (diagram), NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    g_assert_cmpint (state->accepting, ==, i == 2);
    for (guint k = 0; k < i; k++) {
      double distance =
          pw_point_distance (state->position, pw_diagram_state_at (diagram, k)->position);

      g_assert_cmpfloat (distance, >, 4 * PW_STATE_RADIUS);
      g_assert_cmpfloat (distance, <, 800);
    }
  }
}

static void
test_marks (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-a->q");

  type_state (diagram, 0, "*p");
  type_state (diagram, 1, "-> end");
  assert_table (diagram, "|a p|end end|");
  g_assert_true (pw_diagram_state_at (diagram, 0)->accepting);
  g_assert_cmpuint (pw_diagram_n_starts (diagram), ==, 2);

  type_state (diagram, 0, ">*");
  type_state (diagram, 1, "\"a*\"");
  assert_table (diagram, "|a p|a* a*|");
  g_assert_false (pw_diagram_state_at (diagram, 0)->accepting ||
                  pw_diagram_state_at (diagram, 1)->accepting);
  g_assert_cmpuint (pw_diagram_get_start (diagram), ==, pw_diagram_state_at (diagram, 1)->id);
}

static void
test_diagnostics (void)
{
  static const struct {
    const char *text;
    PwKind kind;
    guint counts[PW_N_DIAGNOSTICS];
  } cases[] = {
    { "0-a->0; 0", PW_KIND_DFA, { 0, 0, 0, 0, 0, 0 } },
    { "0-a->1 2-a->0; 0", PW_KIND_PARTIAL_DFA, { 0, 0, 0, 1, 1, 1 } },
    { "0-ab->1 0-ac->2; 1 2", PW_KIND_NFA, { 0, 2, 0, 0, 0, 0 } },
    { "p-a->r q-b->r; r; q", PW_KIND_NFA, { 2, 0, 0, 0, 0, 0 } },
    { "0-[a-c]->1 0-b->2 1-ε->3; 3", PW_KIND_EPSILON_NFA, { 0, 2, 1, 0, 0, 1 } },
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
  g_test_add_func ("/table/new-states", test_new_states);
  g_test_add_func ("/table/marks", test_marks);
  g_test_add_func ("/table/diagnostics", test_diagnostics);
  return g_test_run ();
}
