#include "pw-canvas-test.h"

typedef struct {
  const char *text;
  void (*test) (Editor *editor);
} Case;

void
editor_follow_tab (Editor *self)
{
  self->canvas = pw_editor_get_canvas (pw_page_get_editor (pw_workspace_get_page (self->window)));
  self->document = pw_canvas_get_document (self->canvas);
  self->diagram = pw_document_get_diagram (self->document);
  PW_WAIT_FOR (pw_canvas_get_transform (self->canvas)->size.x > 0);
  pw_viewport_set (pw_canvas_get_viewport (self->canvas), 1, AT (0, 0));
  pw_app_test_settle ();
}

static void
run_case (gconstpointer data)
{
  const Case *test_case = data;
  Editor editor = { pw_app_test_open (NULL) };

  if (test_case->text != NULL) {
    PwDiagram *diagram = pw_test_diagram (test_case->text);

    for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
      pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, i)->id,
                             AT (150 + 200 * i, 250));
    pw_workspace_add_diagram (editor.window, diagram, NULL);
  }
  editor_follow_tab (&editor);
  test_case->test (&editor);
  pw_app_test_close (editor.window);
}

void
editor_add_test (const char *path, const char *text, void (*test) (Editor *editor))
{
  g_test_add_data_func_full (path, g_memdup2 (&(Case){ text, test }, sizeof (Case)), run_case,
                             g_free);
}

const PwState *
editor_state (Editor *self, const char *name)
{
  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++)
    if (g_str_equal (pw_diagram_state_at (self->diagram, i)->name, name))
      return pw_diagram_state_at (self->diagram, i);
  g_error ("No state is called %s", name);
}

const PwEdge *
editor_edge (Editor *self, const char *from, const char *to)
{
  const PwEdge *edge = pw_diagram_find_edge (self->diagram, editor_state (self, from)->id,
                                             editor_state (self, to)->id);

  g_assert_nonnull (edge);
  return edge;
}

PwEdgeShape
editor_shape (Editor *self, const char *from, const char *to)
{
  return pw_diagram_get_edge_shape (self->diagram, editor_edge (self, from, to));
}

void
editor_point (Editor *self, PwPoint point)
{
  PwPoint pixel = pw_view_transform_to_screen (pw_canvas_get_transform (self->canvas), point);

  pw_app_test_point (GTK_WIDGET (self->canvas), pixel.x, pixel.y);
}

void
editor_click (Editor *self, PwPoint point)
{
  editor_point (self, point);
  pw_app_test_xdotool ("click --delay 0 1");
}

void
editor_double_click (Editor *self, PwPoint point)
{
  editor_point (self, point);
  pw_app_test_xdotool ("mousedown 1 mouseup 1 mousedown 1 mouseup 1");
}

void
editor_hold (Editor *self, PwPoint from, PwPoint to)
{
  editor_point (self, from);
  pw_app_test_xdotool ("mousedown 1");
  editor_point (self, pw_point_lerp (from, to, 0.5));
  editor_point (self, to);
}

void
editor_drag (Editor *self, PwPoint from, PwPoint to)
{
  editor_hold (self, from, to);
  pw_app_test_xdotool ("mouseup 1");
}

void
editor_keys (const char *keys)
{
  pw_app_test_xdotool ("key --delay 4 %s", keys);
}

static char *
summarize (Editor *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++) {
    const PwState *state = pw_diagram_state_at (self->diagram, i);

    g_string_append_printf (text, "%s%s%s ",
                            pw_diagram_is_start (self->diagram, state->id) ? "→" : "", state->name,
                            state->accepting ? "*" : "");
    if (state->caption != NULL)
      g_string_append_printf (text, "(%s) ", state->caption);
  }
  g_string_append_c (text, '|');
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->diagram, i);
    g_autofree char *labels = g_strjoinv (",", (char **) edge->labels);

    g_string_append_printf (
        text, " %s-%s->%s", pw_diagram_get_state (self->diagram, edge->from)->name,
        *labels != '\0' ? labels : "ε", pw_diagram_get_state (self->diagram, edge->to)->name);
  }
  for (guint i = 0; i < pw_diagram_n_notes (self->diagram); i++)
    g_string_append_printf (text, " “%s”", pw_diagram_note_at (self->diagram, i)->text);
  return g_string_free (text, FALSE);
}

static char *
summarize_selection (Editor *self)
{
  const GArray *selection = pw_document_get_selection (self->document);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < selection->len; i++) {
    const PwState *state = pw_diagram_get_state (self->diagram, g_array_index (selection, PwId, i));
    const PwEdge *edge = pw_diagram_get_edge (self->diagram, g_array_index (selection, PwId, i));

    if (edge != NULL)
      g_string_append_printf (text, " %s->%s",
                              pw_diagram_get_state (self->diagram, edge->from)->name,
                              pw_diagram_get_state (self->diagram, edge->to)->name);
    else
      g_string_append_printf (text, " %s", state != NULL ? state->name : "note");
  }
  return g_strchug (g_string_free (text, FALSE));
}

static void
expect_text (Editor *self, char *(*describe) (Editor *self), const char *expected)
{
  gint64 began = g_get_monotonic_time ();
  g_autofree char *text = describe (self);

  while (!g_str_equal (text, expected) && g_get_monotonic_time () - began < PW_APP_TEST_TIMEOUT) {
    pw_app_test_settle ();
    g_free (text);
    text = describe (self);
  }
  g_assert_cmpstr (text, ==, expected);
}

void
editor_expect (Editor *self, const char *summary)
{
  expect_text (self, summarize, summary);
}

void
editor_expect_selection (Editor *self, const char *summary)
{
  expect_text (self, summarize_selection, summary);
}

void
editor_expect_position (Editor *self, const char *name, double x, double y)
{
  for (gint64 began = g_get_monotonic_time ();
       pw_point_distance (editor_state (self, name)->position, AT (x, y)) > 0 &&
       g_get_monotonic_time () - began < PW_APP_TEST_TIMEOUT;)
    pw_app_test_settle ();
  g_assert_cmpfloat (editor_state (self, name)->position.x, ==, x);
  g_assert_cmpfloat (editor_state (self, name)->position.y, ==, y);
}

void
editor_undo_all (Editor *self, guint n_steps)
{
  guint n = 0;

  for (; pw_diagram_can_undo (self->diagram); n++)
    pw_document_undo (self->document);
  g_assert_cmpuint (n, ==, n_steps);
  g_assert_false (pw_document_get_modified (self->document));
}
