#include "pw-formats-test.h"

#include "pw-jff.h"

PwLoaded *
pw_test_load_bytes (GBytes *bytes, PwLoadFlags flags)
{
  g_autoptr (GError) error = NULL;
  PwLoaded *loaded = pw_load_bytes (bytes, flags, NULL, &error);

  g_assert_no_error (error);
  return loaded;
}

PwLoaded *
pw_test_load (const char *text, PwLoadFlags flags)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return pw_test_load_bytes (bytes, flags);
}

void
pw_test_assert_refused (const char *text, PwError code, const char *pattern)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  g_assert_null (pw_load_bytes (bytes, PW_LOAD_DEFAULT, NULL, &error));
  g_assert_error (error, PW_ERROR, (int) code);
  if (!g_pattern_match_simple (pattern, error->message))
    g_assert_cmpstr (error->message, ==, pattern);
}

char *
pw_test_describe (const PwDiagram *diagram)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    g_string_append_printf (text, "%s%s%s%s%s", i > 0 ? " " : "",
                            pw_diagram_is_start (diagram, state->id) ? ">" : "",
                            state->accepting ? "(" : "", state->name, state->accepting ? ")" : "");
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    g_autofree char *labels = g_strjoinv ("|", (char **) edge->labels);

    g_string_append_printf (text, " %s-%s->%s", pw_diagram_get_state (diagram, edge->from)->name,
                            labels, pw_diagram_get_state (diagram, edge->to)->name);
  }
  return g_string_free (text, FALSE);
}

static void
assert_same_point (PwPoint a, PwPoint b)
{
  g_assert_cmpfloat (a.x, ==, b.x);
  g_assert_cmpfloat (a.y, ==, b.y);
}

static void
assert_same_edge (const PwDiagram *a, const PwDiagram *b, guint index)
{
  const PwEdge *first = pw_diagram_edge_at (a, index), *second = pw_diagram_edge_at (b, index);

  g_assert_cmpuint (pw_diagram_index_of (a, first->from), ==,
                    pw_diagram_index_of (b, second->from));
  g_assert_cmpuint (pw_diagram_index_of (a, first->to), ==, pw_diagram_index_of (b, second->to));
  g_assert_cmpstrv (first->labels, second->labels);
  g_assert_cmpint (first->route.kind, ==, second->route.kind);
  assert_same_point (first->route.bend, second->route.bend);
  g_assert_cmpfloat (first->route.loop_angle, ==, second->route.loop_angle);
  g_assert_cmpfloat (first->route.label_shift, ==, second->route.label_shift);
  g_assert_cmpint (first->route.label_inner, ==, second->route.label_inner);
}

void
pw_test_assert_same_document (const PwDiagram *a, const PwDiagram *b)
{
  g_assert_cmpuint (pw_diagram_n_states (a), ==, pw_diagram_n_states (b));
  g_assert_cmpuint (pw_diagram_n_edges (a), ==, pw_diagram_n_edges (b));
  g_assert_cmpuint (pw_diagram_n_notes (a), ==, pw_diagram_n_notes (b));
  g_assert_cmpstr (pw_diagram_get_alphabet (a), ==, pw_diagram_get_alphabet (b));

  for (guint i = 0; i < pw_diagram_n_states (a); i++) {
    const PwState *first = pw_diagram_state_at (a, i), *second = pw_diagram_state_at (b, i);

    g_assert_cmpstr (first->name, ==, second->name);
    g_assert_cmpstr (first->caption, ==, second->caption);
    g_assert_cmpint (first->accepting, ==, second->accepting);
    g_assert_cmpint (pw_diagram_is_start (a, first->id), ==, pw_diagram_is_start (b, second->id));
    assert_same_point (first->position, second->position);
  }
  for (guint i = 0; i < pw_diagram_n_edges (a); i++)
    assert_same_edge (a, b, i);
  for (guint i = 0; i < pw_diagram_n_notes (a); i++) {
    g_assert_cmpstr (pw_diagram_note_at (a, i)->text, ==, pw_diagram_note_at (b, i)->text);
    assert_same_point (pw_diagram_note_at (a, i)->position, pw_diagram_note_at (b, i)->position);
  }
}

char *
pw_test_write (const PwDiagram *diagram)
{
  g_autoptr (GBytes) bytes = pw_jff_write (diagram, NULL);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

void
pw_test_assert_round_trip (const PwDiagram *diagram)
{
  g_autofree char *first = pw_test_write (diagram);
  g_autoptr (PwLoaded) loaded = pw_test_load (first, PW_LOAD_DEFAULT);
  g_autofree char *second = pw_test_write (loaded->diagram);

  g_assert_cmpint (loaded->format, ==, PW_SOURCE_JFF);
  pw_test_assert_same_document (diagram, loaded->diagram);
  g_assert_cmpstr (first, ==, second);
}
