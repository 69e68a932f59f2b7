#include "pw-lesson-test.h"

#include "pw-compile.h"
#include "pw-load.h"

PwDiagram *
pw_test_example (const char *name)
{
  g_autofree char *relative = g_strdup_printf ("data/examples/%s.jff", name);
  g_autofree char *path = pw_test_source_path (relative);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, &error);

  g_assert_no_error (error);
  return g_steal_pointer (&loaded->diagram);
}

PwLesson *
pw_test_lesson (PwTestMethod method, const char *source, const PwNotation *notation)
{
  g_autoptr (PwDiagram) diagram =
      strpbrk (source, ">;") != NULL ? pw_test_diagram (source) : pw_test_example (source);
  g_autoptr (GError) error = NULL;
  PwLesson *lesson = method (diagram, notation, NULL, &error);

  g_assert_no_error (error);
  return lesson;
}

PwDiagram *
pw_test_random_diagram (GRand *rand, gboolean deterministic, PwNotation *notation)
{
  g_autoptr (PwAutomaton) automaton = deterministic ? pw_test_random_dfa (rand, 9, 2)
                                      : g_rand_int_range (rand, 0, 4) == 0
                                          ? pw_test_random_starts (rand, 4, 2, TRUE)
                                          : pw_test_random_nfa (rand, 4, 2, TRUE);
  PwDiagram *diagram = pw_diagram_from_automaton (automaton, NULL, NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, i)->id, (PwPoint){ 110 * i, 0 });
  *notation = (PwNotation){ 0 };
  notation->names = g_rand_int_range (rand, PW_NAMES_SETS, PW_NAMES_AUTO + 1);
  notation->trap = g_rand_int_range (rand, PW_TRAP_AUTO, PW_TRAP_PARTIAL + 1);
  notation->representatives = g_rand_boolean (rand);
  return diagram;
}

guint
pw_test_find_step (const PwLesson *lesson, const char *text)
{
  for (guint i = 0; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    g_autofree char *said = pw_step_to_text (step);

    if (strstr (step->heading, text) != NULL || strstr (said, text) != NULL)
      return i;
  }
  g_error ("No step says “%s”", text);
}

char *
pw_test_table_to_text (const PwTable *table)
{
  GString *text = g_string_new (NULL);

  for (guint row = 0; row < table->n_rows; row++) {
    for (guint column = 0; column < table->n_columns; column++) {
      const PwCell *cell = pw_table_cell (table, row, column);

      if (!cell->hole)
        g_string_append_printf (text, "%s%s", column > 0 ? "|" : "",
                                cell->text != NULL ? cell->text : "?");
    }
    g_string_append_c (text, ';');
  }
  return g_string_free (text, FALSE);
}

PwRef
pw_test_find_state (const PwStep *step, guint pane, const char *name)
{
  const PwDiagram *diagram = step->panes[pane].after;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    if (g_str_equal (pw_diagram_state_at (diagram, i)->name, name))
      return (PwRef){ pane, pw_diagram_state_at (diagram, i)->id };
  g_error ("No state is called %s", name);
}

static int
compare_lines (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static char *
describe (const PwDiagram *diagram, gboolean with_places)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);
    PwPoint place = with_places ? state->position : (PwPoint){ 0 };

    g_ptr_array_add (lines,
                     g_strdup_printf ("%s %d %d at %g %g", state->name, state->accepting,
                                      pw_diagram_is_start (diagram, state->id), place.x, place.y));
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    for (const char *const *label = edge->labels; *label != NULL; label++)
      g_ptr_array_add (
          lines, g_strdup_printf ("%s-%s->%s", pw_diagram_get_state (diagram, edge->from)->name,
                                  *label, pw_diagram_get_state (diagram, edge->to)->name));
  }
  g_ptr_array_sort (lines, compare_lines);
  return g_strjoinv ("\n", (char **) lines->pdata);
}

static void
assert_same (const PwDiagram *a, const PwDiagram *b, gboolean with_places)
{
  g_autofree char *first = describe (a, with_places);
  g_autofree char *second = describe (b, with_places);

  g_assert_cmpstr (first, ==, second);
}

void
pw_test_assert_same_diagram (const PwDiagram *a, const PwDiagram *b)
{
  assert_same (a, b, FALSE);
}

static void
assert_sound (const PwStep *step)
{
  g_assert_cmpstr (step->heading, !=, "");
  g_assert_true (g_str_has_suffix (step->sentence, "."));
  g_assert_true (g_utf8_validate (step->sentence, -1, NULL));
  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);
    const PwPane *pane = &step->panes[cue->item.pane];

    g_assert_true (0 <= cue->start && cue->start <= cue->end && cue->end <= 1);
    g_assert_true (cue->kind == PW_CUE_READ ||
                   (cue->kind == PW_CUE_GATHER && cue->item.id == PW_NO_ID) ||
                   pw_diagram_contains (pane->before, cue->item.id) ||
                   pw_diagram_contains (pane->after, cue->item.id));
  }
}

void
pw_test_assert_continuous (const PwLesson *lesson)
{
  g_autoptr (PwStep) previous = pw_lesson_build_step (lesson, 0);

  assert_sound (previous);
  for (guint i = 1; i < pw_lesson_get_n_steps (lesson); i++) {
    PwStep *step = pw_lesson_build_step (lesson, i);

    assert_sound (step);

    /* A pane that joins comes after the one that was there; a pane that leaves is the first. */
    if (step->n_panes > previous->n_panes)
      assert_same (previous->panes[0].after, step->panes[0].before, TRUE);
    for (guint k = 1; k <= step->n_panes && step->n_panes <= previous->n_panes; k++)
      assert_same (previous->panes[previous->n_panes - k].after,
                   step->panes[step->n_panes - k].before, TRUE);
    pw_step_free (previous);
    previous = step;
  }
  assert_same (previous->panes[previous->n_panes - 1].after, pw_lesson_get_result (lesson), FALSE);
}
