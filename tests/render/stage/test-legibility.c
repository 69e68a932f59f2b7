/* Measures the text of lessons on automata of ordinary size, on a small laptop's screen. */

#include "pw-convert.h"
#include "pw-lesson-test.h"
#include "pw-load.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"
#include "pw-render-test.h"
#include "pw-stage-private.h"

#define MOST_STEPS 14 /* Of each lesson, evenly spread. */

static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                        pw_pairs_lesson_new };
static const PwNotation defaults = { .names = PW_NAMES_AUTO };

/* What a 1366×768 screen leaves for the stage. The first is the default: maximized, with a
 * desktop's panel and a tab bar. In the second, a smaller window, a diagram may follow the step. */
static const PwPoint sizes[] = { { 1366, 596 }, { 1180, 640 } };

/* The name of each state that is lit and in view is at least 13 pixels. */
static void
assert_subject_is_large (const PwStep *step, const PwStage *stage, const PwFrame *frame,
                         const GArray *texts)
{
  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);
    const PwState *state = pw_diagram_get_state (step->panes[cue->item.pane].after, cue->item.id);

    if (cue->kind != PW_CUE_LIGHT || cue->tone == PW_TONE_NONE || state == NULL)
      continue;

    PwPoint centre = pw_rect_centre (pw_stage_locate (stage, frame, cue->item));

    for (guint k = 0; k < texts->len; k++) {
      PwPlacedText text = g_array_index (texts, PwPlacedText, k);

      if (g_str_equal (text.line, state->name) &&
          pw_point_distance (pw_rect_centre (text.bounds), centre) < 1)
        g_assert_cmpfloat (text.size, >=, 13 - 1e-6);
    }
  }
}

static void
assert_table_is_whole (const PwTable *table, const PwStage *stage, const PwFrame *frame,
                       PwPoint size)
{
  for (guint row = 0; row < table->n_rows; row++)
    for (guint column = 0; column < table->n_columns; column++) {
      PwRect cell = pw_stage_locate_cell (stage, frame, (PwCellPlace){ row, column });

      g_assert_false (pw_rect_is_empty (cell));
      g_assert_true (cell.x + cell.width <= size.x && cell.y + cell.height <= size.y);
    }
}

/* A diagram that is said to show whole has every edge and label within its pane. */
static void
assert_nothing_is_cut (const PwStep *step, const PwStage *stage, const PwFrame *frame)
{
  for (guint pane = 0; pane < step->n_panes; pane++) {
    const PwDiagram *diagram = stage->panes[pane].animation.after;
    PwPaneView view = pw_stage_get_view (stage, pane, frame->t);
    PwRect drawn = pw_pane_view_map (&view, pw_diagram_get_bounds (diagram));
    PwRect both = pw_rect_union (drawn, view.area);

    if (pw_stage_shows_all (stage, pane) && pw_diagram_n_states (diagram) > 0)
      g_assert_cmpfloat (both.width + both.height, <=, view.area.width + view.area.height + 1e-6);
  }
}

static void
assert_step_is_legible (PwComposer *composer, guint index, PwPoint size, gboolean must_show_all)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (pw_composer_get_lesson (composer), index);
  g_autoptr (PwStage) stage = pw_stage_new (composer, index, step);

  for (guint k = 0; k <= 4; k++) {
    PwFrame frame = { k / 4.0, pw_theme_get (PW_THEME_LIGHT) };
    g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);
    g_autoptr (GArray) texts = pw_test_list_texts (scene);

    g_assert_cmpuint (texts->len, >, 0);
    for (guint i = 0; i < texts->len; i++)
      g_assert_cmpfloat (g_array_index (texts, PwPlacedText, i).size, >=, 11 - 1e-6);
    if (k < 4)
      continue;
    assert_subject_is_large (step, stage, &frame, texts);
    assert_nothing_is_cut (step, stage, &frame);
    if (step->table != NULL)
      assert_table_is_whole (step->table, stage, &frame, size);
  }
  for (guint pane = 0; must_show_all && pane < step->n_panes; pane++)
    g_assert_true (pw_stage_shows_all (stage, pane));
}

static void
assert_legible (const PwDiagram *diagram, gboolean must_show_all)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = methods[i](diagram, &defaults, NULL, NULL);
    guint last = pw_lesson_get_n_steps (lesson) - 1;

    for (guint k = 0; k < G_N_ELEMENTS (sizes); k++) {
      g_autoptr (PwComposer) composer = pw_composer_new (lesson, sizes[k]);

      for (guint step = 0; step <= MOST_STEPS; step++)
        assert_step_is_legible (composer, step * last / MOST_STEPS, sizes[k],
                                must_show_all && k == 0);
    }
  }
}

static void
test_thompson (gconstpointer expression)
{
  g_autoptr (PwRegex) regex = pw_regex_parse (expression, PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  g_autoptr (PwDiagram) nfa = pw_diagram_from_regex (regex, NULL);

  assert_legible (nfa, TRUE);
}

/* Merging makes edges that the lesson's layout does not have. */
static void
test_merging (void)
{
  g_autoptr (PwRegex) regex =
      pw_regex_parse ("(a|b)*a(a|b)(a|b)|b*c", PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  g_autoptr (PwDiagram) nfa = pw_diagram_from_regex (regex, NULL);
  g_autoptr (PwDiagram) dfa = pw_diagram_determinize (nfa, &defaults, NULL, NULL);
  g_autoptr (PwLesson) lesson = pw_groups_lesson_new (dfa, &defaults, NULL, NULL);
  g_autoptr (PwComposer) composer = pw_composer_new (lesson, sizes[0]);

  assert_step_is_legible (composer, pw_test_find_step (lesson, "Merging"), sizes[0], TRUE);
}

/* The largest table that must show whole: 16 states and 4 symbols. */
static void
test_four_symbols (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint q = 0; q < 16; q++)
    g_string_append_printf (text, "q%u-a->q%u q%u-b->q%u q%u-c->q%u q%u-d->q%u ", q, (q + 1) % 16,
                            q, q / 2, q, q, q, q % 4);
  g_string_append (text, "; q5 q15");

  g_autoptr (PwDiagram) dfa = pw_test_diagram (text->str);

  assert_legible (dfa, FALSE);
}

/* Each line of the list gives a file, and in its fifth column the size of its DFA. */
static void
test_real_files (void)
{
  g_autofree char *folder = pw_test_shared_path ("jflap-files");
  g_autofree char *table = pw_test_shared_path ("jflap-files/expected.tsv");
  g_autofree char *list = NULL;
  guint n_tried = 0;

  if (table == NULL || !g_file_get_contents (table, &list, NULL, NULL)) {
    g_test_skip ("The real files are not there");
    return;
  }

  g_auto (GStrv) lines = g_strsplit (list, "\n", -1);

  for (char **line = lines; *line != NULL; line++) {
    g_auto (GStrv) fields = g_strsplit (*line, "\t", -1);

    if (g_strv_length (fields) < 5 ||
        !g_ascii_string_to_unsigned (fields[4], 10, 9, 16, NULL, NULL))
      continue;

    g_autofree char *path = g_build_filename (folder, fields[0], NULL);
    g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, NULL);

    g_test_message ("%s", fields[0]);
    assert_legible (loaded->diagram, FALSE);
    n_tried++;
  }
  g_assert_cmpuint (n_tried, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/legibility/5-states", "(a|b)*abb", test_thompson);
  g_test_add_data_func ("/legibility/9-states", "(a|b)*a(a|b)(a|b)", test_thompson);
  g_test_add_data_func ("/legibility/17-states", "(a|b)*a(a|b)(a|b)(a|b)", test_thompson);
  g_test_add_func ("/legibility/merging", test_merging);
  g_test_add_func ("/legibility/four-symbols", test_four_symbols);
  g_test_add_func ("/legibility/real-files", test_real_files);
  return g_test_run ();
}
