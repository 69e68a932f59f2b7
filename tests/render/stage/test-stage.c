#include "pw-lesson-test.h"
#include "pw-practice.h"
#include "pw-render-test.h"
#include "pw-stage.h"
#include "pw-step-builder.h"

static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                        pw_pairs_lesson_new };
static const PwNotation letters = { .names = PW_NAMES_LETTERS };

static PwFrame
frame_at (double t)
{
  return (PwFrame){ t, { 1000, 420 }, pw_theme_get (PW_THEME_LIGHT) };
}

static char *
draw (const PwStage *stage, double t)
{
  PwFrame frame = frame_at (t);
  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);

  return pw_scene_to_string (scene);
}

static char *
draw_step (const PwLesson *lesson, guint index, double t)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);

  return draw (stage, t);
}

/* Forwards each stage is played through; backwards each frame comes from a fresh one. */
static void
test_any_order (void)
{
  static const char *const sources[] = { "ends-in-abb", "eight-state-partial-dfa",
                                         "0-ab->1 0-[a-c]->2 2-ε->0 3-a->0; 1" };

  for (guint i = 0; i < G_N_ELEMENTS (sources) * G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i % 3], sources[i / 3], NULL);
    g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func (g_free);

    for (guint index = 0; index < pw_lesson_get_n_steps (lesson); index++) {
      g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
      g_autoptr (PwStage) stage = pw_stage_new (step, NULL);

      for (guint k = 0; k <= 4; k++)
        g_ptr_array_add (scenes, draw (stage, k / 4.0));
    }
    for (guint k = scenes->len; k-- > 0;) {
      g_autofree char *scene = draw_step (lesson, k / 5, k % 5 / 4.0);

      g_assert_cmpstr (scene, ==, scenes->pdata[k]);
      g_assert_null (strstr (scene, "nan"));
    }
  }
}

static void
assert_near (PwRect a, PwRect b)
{
  g_assert_cmpfloat_with_epsilon (pw_point_distance (pw_rect_centre (a), pw_rect_centre (b)), 0,
                                  1e-6);
  g_assert_cmpfloat_with_epsilon (a.height, b.height, 1e-6);
}

static PwRect
locate (const PwStage *stage, double t, PwRef item)
{
  PwFrame frame = frame_at (t);

  return pw_stage_locate (stage, &frame, item);
}

/* Its DFA has 2 to the n states. */
static PwDiagram *
draw_nth_last (guint n)
{
  g_autoptr (GString) text = g_string_new ("0-a->0 0-b->0 0-a->1");

  for (guint i = 1; i < n; i++)
    g_string_append_printf (text, " %u-a->%u %u-b->%u", i, i + 1, i, i + 1);
  g_string_append_printf (text, "; %u", n);
  return pw_test_diagram (text->str);
}

static void
assert_in_view (const PwStage *stage, double t, PwRef item)
{
  PwRect r = locate (stage, t, item);
  PwFrame frame = frame_at (t);
  PwRef picked = pw_stage_pick (stage, &frame, pw_rect_centre (r));

  g_assert_true (r.x >= 0 && r.y >= 0 && r.x + r.width <= frame.size.x &&
                 r.y + r.height <= frame.size.y);
  g_assert_cmpmem (&picked, sizeof picked, &item, sizeof item);
}

/* No state jumps between steps, and those that are lit are in view, however large the DFA. */
static void
test_camera (void)
{
  g_autoptr (PwDiagram) nfa = draw_nth_last (6);
  g_autoptr (PwLesson) lesson = pw_subset_lesson_new (nfa, NULL, NULL, NULL);
  guint n_readable = 0;

  for (guint index = 2; index + 1 < pw_lesson_get_n_steps (lesson); index++) {
    g_autoptr (PwStep) earlier = pw_lesson_build_step (lesson, index - 1);
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
    g_autoptr (PwStage) from = pw_stage_new (earlier, NULL);
    g_autoptr (PwStage) stage = pw_stage_new (step, NULL);
    PwRef start = { 1, pw_diagram_get_start (step->panes[1].after) };

    assert_near (locate (from, 1, start), locate (stage, 0, start));
    n_readable += locate (stage, 1, start).height >= PW_STATE_RADIUS;
    for (guint i = 0; i < step->cues->len; i++) {
      const PwCue *cue = &g_array_index (step->cues, PwCue, i);

      if (cue->kind == PW_CUE_LIGHT &&
          pw_diagram_get_state (step->panes[cue->item.pane].after, cue->item.id) != NULL)
        assert_in_view (stage, 1, cue->item);
    }
  }
  g_assert_cmpuint (n_readable, >, 0);
}

static gboolean
shows_text (const PwStage *stage, double t, const char *text)
{
  PwFrame frame = frame_at (t);
  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++)
    if (pw_scene_shape_at (scene, i)->kind == PW_SHAPE_TEXT &&
        g_str_has_prefix (pw_scene_shape_at (scene, i)->text.line, text))
      return TRUE;
  return FALSE;
}

static void
test_gathering (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "ends-in-abb", &letters);
  g_autoptr (PwStep) step =
      pw_lesson_build_step (lesson, pw_test_find_step (lesson, "From D on b"));
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);
  PwRef made = pw_test_find_state (step, 1, "E");
  PwFrame start = frame_at (0);

  g_assert_false (shows_text (stage, 0.3, "{1,2,4,5,6,7,10}"));
  g_assert_true (shows_text (stage, 0.72, "{1,2,4,5,6,7,10}"));
  g_assert_false (shows_text (stage, 0.72, "E"));
  g_assert_false (shows_text (stage, 1, "{1,2,4,5,6,7,10}"));
  g_assert_true (shows_text (stage, 1, "E"));
  g_assert_cmpuint (pw_stage_pick (stage, &start, pw_rect_centre (locate (stage, 1, made))).id, ==,
                    PW_NO_ID);
  assert_in_view (stage, 1, made);
}

static void
test_merging (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, "six-state-dfa", NULL);
  guint index = pw_test_find_step (lesson, "Merging");
  g_autoptr (PwStep) earlier = pw_lesson_build_step (lesson, index - 1);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);
  PwRef leader = pw_test_find_state (earlier, 0, "q1"),
        member = pw_test_find_state (earlier, 0, "q3");
  double gap = INFINITY;

  for (guint k = 2; k <= 9; k++) {
    double now = pw_point_distance (pw_rect_centre (locate (stage, k / 10.0, leader)),
                                    pw_rect_centre (locate (stage, k / 10.0, member)));

    g_assert_cmpfloat (now, <, gap);
    gap = now;
  }
  assert_near (locate (stage, 1, leader), locate (stage, 1, member));
  g_assert_true (shows_text (stage, 0, "G3"));
  assert_in_view (stage, 1, leader);
}

static void
test_remark (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "three-state-lambda", NULL);
  g_autoptr (PwPractice) practice = pw_practice_new (lesson, pw_lesson_find_question (lesson, 0));

  pw_practice_answer (practice, 0);

  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);

  g_assert_true (shows_text (stage, 1, "q1 is missing"));
}

static void
test_remark_hides_nothing (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_pairs_lesson_new, "ends-in-abb", &letters);
  g_autoptr (PwPractice) practice = pw_practice_new (lesson, pw_test_find_step (lesson, "Round 1"));

  pw_practice_choose_cell (practice, 2, 1);
  pw_practice_answer (practice, 0);

  g_autoptr (PwStep) step = pw_practice_build_step (practice);
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);
  const PwDiagram *diagram = step->panes[0].after;

  for (guint width = 400; width <= 1000; width += 150) {
    PwFrame frame = { 1, { width, 300 }, pw_theme_get (PW_THEME_LIGHT) };
    g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);
    guint last = pw_scene_n_shapes (scene) - 1;

    while (pw_scene_shape_at (scene, last)->kind != PW_SHAPE_BOX)
      last--;

    PwRect balloon = pw_rect_grow (pw_shape_get_reach (pw_scene_shape_at (scene, last)), -2);

    for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
      g_assert_false (pw_rect_overlaps (
          balloon,
          pw_stage_locate (stage, &frame, (PwRef){ 0, pw_diagram_state_at (diagram, i)->id })));
    for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
      g_assert_false (pw_rect_overlaps (
          balloon,
          pw_stage_locate (stage, &frame, (PwRef){ 0, pw_diagram_edge_at (diagram, i)->id })));
  }
}

static void
test_tape (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->0;");
  g_autoptr (PwStep) step = pw_step_new ();
  g_autofree char *middle = g_strnfill (500, 'b');

  pw_step_add_pane (step, NULL, diagram, NULL);
  step->tape = g_strconcat ("x", middle, "y", NULL);
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, 0, 1)->number = 502;
  pw_step_finish (step);

  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);

  g_assert_true (shows_text (stage, 0, "x") && !shows_text (stage, 0, "y"));
  g_assert_true (shows_text (stage, 1, "y") && !shows_text (stage, 1, "x"));
}

static void
test_tiny_frame (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "two-state-nfa", NULL);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, 2);
  g_autoptr (PwStage) stage = pw_stage_new (step, NULL);

  for (guint k = 0; k <= 10; k++) {
    PwFrame frame = { k / 10.0, { k, 1 }, pw_theme_get (PW_THEME_DARK), 2 };
    g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);
    g_autofree char *text = pw_scene_to_string (scene);

    g_assert_true (strstr (text, "nan") == NULL && strstr (text, "inf") == NULL);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stage/any-order", test_any_order);
  g_test_add_func ("/stage/camera", test_camera);
  g_test_add_func ("/stage/gathering", test_gathering);
  g_test_add_func ("/stage/merging", test_merging);
  g_test_add_func ("/stage/remark", test_remark);
  g_test_add_func ("/stage/remark-hides-nothing", test_remark_hides_nothing);
  g_test_add_func ("/stage/tape", test_tape);
  g_test_add_func ("/stage/tiny-frame", test_tiny_frame);
  return g_test_run ();
}
