#include "pw-lesson-test.h"
#include "pw-render-test.h"
#include "pw-stage.h"
#include "pw-step-builder.h"
#include "pw-word-lesson.h"

static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                        pw_pairs_lesson_new };
static const PwNotation letters = { .names = PW_NAMES_LETTERS };

#define SIZE ((PwPoint){ 1000, 600 })

static PwFrame
frame_at (double t)
{
  return (PwFrame){ t, pw_theme_get (PW_THEME_LIGHT) };
}

static PwStage *
stage_at_size (const PwLesson *lesson, guint index, const PwStep *step, PwPoint size)
{
  g_autoptr (PwComposer) composer = pw_composer_new (lesson, size);

  return pw_stage_new (composer, index, step);
}

static PwStage *
stage_new (const PwLesson *lesson, guint index, const PwStep *step)
{
  return stage_at_size (lesson, index, step, SIZE);
}

static char *
draw (const PwStage *stage, double t)
{
  PwFrame frame = frame_at (t);
  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);

  return pw_scene_to_string (scene);
}

static char *
draw_step (PwComposer *composer, guint index, double t)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (pw_composer_get_lesson (composer), index);
  g_autoptr (PwStage) stage = pw_stage_new (composer, index, step);

  return draw (stage, t);
}

static guint
count_shapes_at_start (const char *source)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (source);
  g_autoptr (PwLesson) lesson = pw_word_lesson_new (diagram, "", NULL, NULL);
  g_autoptr (PwComposer) composer = pw_composer_new (lesson, SIZE);
  g_autofree char *scene = draw_step (composer, 0, 0);
  g_auto (GStrv) lines = g_strsplit (scene, "\n", -1);

  return g_strv_length (lines);
}

/* Each further start state adds the shapes of one arrow. */
static void
test_start_arrows (void)
{
  guint one = count_shapes_at_start ("p q r");
  guint two = count_shapes_at_start ("p q r; ; q");

  g_assert_cmpuint (two, >, one);
  g_assert_cmpuint (count_shapes_at_start ("p q r; ; q r") - two, ==, two - one);
}

/* Forwards each stage is played through; backwards each frame comes from a fresh one. */
static void
test_any_order (void)
{
  static const char *const sources[] = { "ends-in-abb", "eight-state-partial-dfa",
                                         "0-ab->1 0-[a-c]->2 2-ε->0 3-a->0; 1" };

  for (guint i = 0; i < G_N_ELEMENTS (sources) * G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i % 3], sources[i / 3], NULL);
    g_autoptr (PwComposer) composer = pw_composer_new (lesson, SIZE);
    g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func (g_free);

    for (guint index = 0; index < pw_lesson_get_n_steps (lesson); index++) {
      g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
      g_autoptr (PwStage) stage = pw_stage_new (composer, index, step);

      for (guint k = 0; k <= 4; k++)
        g_ptr_array_add (scenes, draw (stage, k / 4.0));
    }
    g_autoptr (PwComposer) backwards = pw_composer_new (lesson, SIZE);

    for (guint k = scenes->len; k-- > 0;) {

      g_autofree char *scene = draw_step (backwards, k / 5, k % 5 / 4.0);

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

  g_assert_true (r.x >= 0 && r.y >= 0 && r.x + r.width <= SIZE.x && r.y + r.height <= SIZE.y);
  g_assert_cmpmem (&picked, sizeof picked, &item, sizeof item);
}

/* In a DFA that is too large to show whole, no state jumps between steps, and the camera shows
 * where a move starts and then where it arrives. */
static void
test_camera (void)
{
  g_autoptr (PwDiagram) nfa = draw_nth_last (6);
  g_autoptr (PwLesson) lesson = pw_subset_lesson_new (nfa, NULL, NULL, NULL);
  g_autoptr (PwComposer) composer = pw_composer_new (lesson, SIZE);
  guint last = pw_test_find_step (lesson, "The finished DFA");

  for (guint index = pw_test_find_step (lesson, "The start state") + 1; index < last; index++) {
    g_autoptr (PwStep) earlier = pw_lesson_build_step (lesson, index - 1);
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
    g_autoptr (PwStage) from = pw_stage_new (composer, index - 1, earlier);
    g_autoptr (PwStage) stage = pw_stage_new (composer, index, step);
    PwRef start = { 1, pw_diagram_get_start (step->panes[1].after) };

    g_assert_false (pw_stage_shows_all (stage, 1));
    assert_near (locate (from, 1, start), locate (stage, 0, start));
    for (guint i = 0; i < step->cues->len; i++) {
      const PwCue *cue = &g_array_index (step->cues, PwCue, i);

      if (cue->kind == PW_CUE_LIGHT &&
          pw_diagram_get_state (step->panes[cue->item.pane].after, cue->item.id) != NULL)
        assert_in_view (stage, cue->tone == PW_TONE_FOCUS ? 0.3 : 1, cue->item);
    }
  }
}

static guint
count_text (const PwStage *stage, double t, const char *text)
{
  PwFrame frame = frame_at (t);
  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);
  guint count = 0;

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++)
    count += pw_scene_shape_at (scene, i)->kind == PW_SHAPE_TEXT &&
             g_str_equal (pw_scene_shape_at (scene, i)->text.line, text);
  return count;
}

static void
test_gathering (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "ends-in-abb", &letters);
  guint index = pw_test_find_step (lesson, "From D on b");
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = stage_new (lesson, index, step);
  PwRef made = pw_test_find_state (step, 1, "E");
  PwFrame start = frame_at (0);

  /* The set stands over the DFA for a while, and ends up in the table. */
  g_assert_cmpuint (count_text (stage, 0.3, "{1,2,4,5,6,7,10}"), ==, 0);
  g_assert_cmpuint (count_text (stage, 0.72, "{1,2,4,5,6,7,10}"), ==, 1);
  g_assert_cmpuint (count_text (stage, 0.72, "∗ E"), ==, 0);
  g_assert_cmpuint (count_text (stage, 1, "{1,2,4,5,6,7,10}"), ==, 1);
  g_assert_cmpuint (count_text (stage, 1, "∗ E"), ==, 1);
  g_assert_cmpuint (pw_stage_pick (stage, &start, pw_rect_centre (locate (stage, 1, made))).id, ==,
                    PW_NO_ID);
  assert_in_view (stage, 1, made);
}

/* In the label "x, y", a move on y lights only the y. */
static void
test_lit_symbol (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "p-x->q p-y->q; q", NULL);
  guint index = pw_test_find_step (lesson, "From {p} on y"), n_lit = 0;
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = stage_new (lesson, index, step);
  PwFrame frame = frame_at (1);
  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++) {
    const PwShape *shape = pw_scene_shape_at (scene, i);

    if (shape->kind != PW_SHAPE_TEXT || pw_color_to_hex (shape->text.style.color) !=
                                            pw_color_to_hex (frame.theme->tones[PW_TONE_MOVE]))
      continue;
    g_assert_null (strchr (shape->text.line, 'x'));
    n_lit += g_str_equal (shape->text.line, "y");
  }
  g_assert_cmpuint (n_lit, ==, 2);
}

static void
test_dividers (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, "six-state-dfa", NULL);
  g_autoptr (PwComposer) composer = pw_composer_new (lesson, SIZE);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, 1);
  g_autoptr (PwStage) chosen = pw_stage_new (composer, 1, step);
  PwRect pane = pw_stage_locate_pane (chosen, 0);
  gboolean is_level = FALSE;
  guint divider = pw_stage_pick_divider (chosen, (PwPoint){ 50, pane.height }, &is_level);

  g_assert_true (is_level);
  pw_composer_drag_divider (composer, 0, divider, (PwPoint){ 50, 250 });

  g_autoptr (PwStage) dragged = pw_stage_new (composer, 1, step);

  g_assert_cmpfloat (pw_stage_locate_pane (dragged, 0).height, ==, 250);
  pw_composer_reset_dividers (composer, 0);

  g_autoptr (PwStage) reset = pw_stage_new (composer, 1, step);

  g_assert_cmpfloat (pw_stage_locate_pane (reset, 0).height, ==, pane.height);
}

static void
test_merging (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, "six-state-dfa", NULL);
  guint index = pw_test_find_step (lesson, "Merging");
  g_autoptr (PwStep) earlier = pw_lesson_build_step (lesson, index - 1);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  g_autoptr (PwStage) stage = stage_new (lesson, index, step);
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
  g_assert_cmpuint (count_text (stage, 0, "G4"), >, count_text (stage, 1, "G4"));
  assert_in_view (stage, 1, leader);
}

/* A balloon points at its own state, and hides no state and no label. */
static void
test_remark (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_pairs_lesson_new, "ends-in-abb", &letters);
  guint index = pw_test_find_step (lesson, "Round 1"), n_shown = 0;

  for (guint i = 0; i < 20; i++) {
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
    const PwDiagram *diagram = step->panes[0].after;
    PwRef state = { 0, pw_diagram_state_at (diagram, i % 5)->id };

    pw_step_add_cue (step, PW_CUE_REMARK, state, 0, 0)->text = g_strdup ("A remark");

    g_autoptr (PwStage) stage = stage_at_size (lesson, index, step, (PwPoint){ 640 + 50 * i, 600 });
    PwFrame frame = frame_at (1);
    g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &frame);
    g_autoptr (GArray) texts = pw_test_list_texts (scene);

    for (guint k = 0; k < texts->len; k++) {
      PwPlacedText text = g_array_index (texts, PwPlacedText, k);

      if (!g_str_equal (text.line, "A remark"))
        continue;
      n_shown++;
      g_assert_true (pw_rect_overlaps (pw_rect_grow (text.bounds, 70), locate (stage, 1, state)));
      for (guint v = 0; v < pw_diagram_n_states (diagram); v++)
        g_assert_false (pw_rect_overlaps (
            text.bounds, locate (stage, 1, (PwRef){ 0, pw_diagram_state_at (diagram, v)->id })));
      for (guint e = 0; e < pw_diagram_n_edges (diagram); e++)
        g_assert_false (pw_rect_overlaps (
            text.bounds, locate (stage, 1, (PwRef){ 0, pw_diagram_edge_at (diagram, e)->id })));
    }
  }
  g_assert_cmpuint (n_shown, >=, 15);
}

static void
test_tape (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "0-a->0;", NULL);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, 0);
  g_autofree char *middle = g_strnfill (500, 'b');

  g_free (step->tape);
  step->tape = g_strconcat ("x", middle, "y", NULL);
  g_array_set_size (step->cues, 0);
  pw_step_add_cue (step, PW_CUE_READ, (PwRef){ 0 }, 0, 1)->number = 502;

  g_autoptr (PwStage) stage = stage_new (lesson, 0, step);

  g_assert_true (count_text (stage, 0, "x") == 1 && count_text (stage, 0, "y") == 0);
  g_assert_true (count_text (stage, 1, "y") == 1 && count_text (stage, 1, "x") == 0);
}

static void
test_tiny_frame (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "two-state-nfa", NULL);
  guint index = pw_test_find_step (lesson, "From {s0} on 0");
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);

  for (guint k = 0; k <= 10; k++) {
    g_autoptr (PwStage) stage = stage_at_size (lesson, index, step, (PwPoint){ k * k, 1 + k });
    g_autofree char *text = draw (stage, k / 10.0);

    g_assert_true (strstr (text, "nan") == NULL && strstr (text, "inf") == NULL);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stage/any-order", test_any_order);
  g_test_add_func ("/stage/start-arrows", test_start_arrows);
  g_test_add_func ("/stage/camera", test_camera);
  g_test_add_func ("/stage/gathering", test_gathering);
  g_test_add_func ("/stage/merging", test_merging);
  g_test_add_func ("/stage/remark", test_remark);
  g_test_add_func ("/stage/lit-symbol", test_lit_symbol);
  g_test_add_func ("/stage/dividers", test_dividers);
  g_test_add_func ("/stage/tape", test_tape);
  g_test_add_func ("/stage/tiny-frame", test_tiny_frame);
  return g_test_run ();
}
