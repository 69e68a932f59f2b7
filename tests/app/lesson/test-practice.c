/* Try It Myself in the real window. */
#include "pw-app-test.h"
#include "pw-lesson-test.h"
#include "pw-player-private.h"
#include "pw-practice-test.h"
#include "pw-settings.h"

#define NFA "q1-b->q2 q1-ε->q3 q2-a->q2 q2-a->q3 q2-b->q3 q3-a->q1; q1"
#define DFA "A-a->B A-b->C B-a->B B-b->D C-a->B C-b->C D-a->B D-b->E E-a->B E-b->C; E"

static PwPlayer *
get_player (PwWorkspace *window)
{
  return (PwPlayer *) pw_page_get_cover (pw_workspace_get_page (window));
}

static PwPlayer *
start (PwWorkspace *window, const char *key)
{
  pw_app_test_xdotool ("key %s", key);
  PW_WAIT_FOR (get_player (window) != NULL && get_player (window)->has_started);
  return get_player (window);
}

static gboolean
says (PwPlayer *player, const char *part)
{
  g_autofree char *text = pw_step_to_text (player->step);

  return strstr (text, part) != NULL;
}

/* The stage has the focus, and its label is what the practice has to say. */
static void
assert_spoken (PwPlayer *player, const char *start_of_text)
{
  g_autofree char *text = pw_practice_describe (player->practice);

  g_assert_true (g_str_has_prefix (text, start_of_text));
  g_assert_true (gtk_widget_is_focus (GTK_WIDGET (player->view)));
  gtk_test_accessible_assert_property (player->view, GTK_ACCESSIBLE_PROPERTY_LABEL, text);
}

static void
click_button (const char *text)
{
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, text));
}

static void
click_area (PwPlayer *player, PwRect area)
{
  g_assert_cmpfloat (area.width, >, 0);
  pw_app_test_point (GTK_WIDGET (player->view), area.x + area.width / 2, area.y + area.height / 2);
  pw_app_test_xdotool ("click 1");
}

static void
click_state (PwPlayer *player, const char *name)
{
  click_area (player,
              pw_stage_view_locate (player->view, pw_test_find_state (player->step, 0, name)));
}

static void
click_cell (PwPlayer *player, guint row, guint column)
{
  click_area (player, pw_stage_view_locate_cell (player->view, (PwCellPlace){ row, column }));
}

static void
test_subsets_by_pointer (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");

  click_button ("Try It Myself");
  click_state (player, "q1");
  PW_WAIT_FOR (says (player, "Picked: q1"));
  assert_spoken (player, "The start state");
  click_button ("Check");
  PW_WAIT_FOR (says (player, "q3 is missing: q1 reaches it by ε."));
  assert_spoken (player, "Wrong. q3 is missing");
  click_button ("q3");
  click_button ("Check");
  PW_WAIT_FOR (says (player, "was right."));
  assert_spoken (player, "Your last answer was right. The set is {q1,q3}.");
  click_button ("No");
  PW_WAIT_FOR (says (player, "one accepting state is enough"));
  g_assert_false (says (player, "✓"));
  click_button ("Yes");
  click_button ("Continue");

  /* The move on b is taken before that on a, and the lesson goes on from there. */
  guint index = player->index;

  click_cell (player, 1, 2);
  PW_WAIT_FOR (g_str_equal (player->step->heading, "From {q1,q3} on b"));
  click_button ("Hint");
  click_button ("Show Me");
  PW_WAIT_FOR (says (player, "The set is {q2}."));
  click_button ("Back to Watching");
  PW_WAIT_FOR (player->turn == PW_TURN_NONE);
  g_assert_false (player->playing);
  g_assert_cmpuint (pw_test_find_step (player->lesson, "From {q1,q3} on b"), ==, index);
  g_assert_cmpuint (pw_test_find_step (player->lesson, "From {q1,q3} on a"), ==, index + 1);
  pw_app_test_close (window);
}

static void
test_groups_by_keys (void)
{
  PwWorkspace *window = pw_app_test_open (DFA);
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_xdotool ("key t Left space Return");
  PW_WAIT_FOR (says (player, "So start with two groups"));
  pw_app_test_xdotool ("key Return shift+Return");
  PW_WAIT_FOR (says (player, "G1 is not consistent yet."));

  /* The last cell first, from the table. */
  pw_app_test_xdotool ("key Down Down Down Down End Return 2");
  PW_WAIT_FOR (says (player, "Your last answer was right. On b, D goes to G2."));
  assert_spoken (player, "Your last answer was right.");
  pw_app_test_xdotool ("key 1 g 1 Right Return 1 1 1 1 n");
  PW_WAIT_FOR (says (player, "Pick the states that leave G1"));
  pw_app_test_xdotool ("key b Return");
  PW_WAIT_FOR (says (player, "A has to stay with B"));
  pw_app_test_xdotool ("key BackSpace d Return");
  PW_WAIT_FOR (says (player, "G4 = {D}"));
  pw_app_test_xdotool ("key Escape End");
  PW_WAIT_FOR (player->index + 1 == pw_lesson_get_n_steps (player->lesson));
  pw_app_test_close (window);
}

static void
test_typing_long_names (void)
{
  PwWorkspace *window = pw_app_test_open ("q1-ε->q10 q1-ε->H q1-ε->q2 q2-a->q11; q11");
  PwPlayer *player = start (window, "ctrl+d");

  pw_app_test_xdotool ("key t 1 Escape 1 comma 1 0 shift+h");
  PW_WAIT_FOR (says (player, "Picked: q1, q10, H") || says (player, "Picked: H, q1, q10"));
  pw_app_test_xdotool ("key q 2 h Return");
  PW_WAIT_FOR (says (player, "✓"));
  g_assert_cmpuint (
      pw_practice_record_get_total (pw_practice_get_record (player->practice)).n_hints, ==, 1);
  pw_app_test_close (window);
}

static void
test_enter_after_a_name (void)
{
  PwWorkspace *window = pw_app_test_open ("A-a->B B-a->C C-a->B; B C");
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_xdotool ("key t");
  PW_WAIT_FOR (player->turn == PW_TURN_ASKED);
  pw_practice_go_to (player->practice, player->lesson,
                     pw_test_find_step (player->lesson, "Merging"));
  pw_app_test_xdotool ("key BackSpace a Return b c");
  PW_WAIT_FOR (says (player, "Picked: BC"));
  g_assert_cmpuint (
      pw_practice_record_get_total (pw_practice_get_record (player->practice)).n_mistakes, ==, 0);
  pw_app_test_close (window);
}

static void
type_answer (PwPlayer *player, guint64 answer)
{
  const PwQuestion *question = pw_practice_get_question (player->practice);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean submits = question->submit != NULL;

  if (answer == PW_TEST_ALTERNATIVE) {
    pw_app_test_xdotool ("key shift+Return");
    return;
  }
  for (guint i = 0; i < question->options->len; i++) {
    const char *label = g_array_index (question->options, PwOption, i).label;

    if ((answer >> i & 1) != 0 && question->has_words)
      g_string_append_c (text, *label);
    else if ((answer >> i & 1) != 0)
      g_string_append (text, g_str_equal (label, "∅") ? "/" : label);
    if ((answer >> i & 1) != 0 && submits)
      g_string_append_c (text, ';');
  }
  pw_app_test_type (text->str);
  if (submits || pw_option_bar_is_typing (player->options))
    pw_app_test_xdotool ("key Return");
}

/* The stage keeps its size from the first question to the last. */
static void
test_to_the_end (gconstpointer method)
{
  PwWorkspace *window = pw_app_test_open (DFA);

  g_settings_set_string (pw_settings_get (), "minimize-method", method);

  PwPlayer *player = start (window, "ctrl+m");
  guint n_turns = 0;

  pw_app_test_xdotool ("key t h");
  pw_app_test_expect (GTK_TYPE_BUTTON, "Show Me");

  int height = gtk_widget_get_height (GTK_WIDGET (player->view));

  for (; player->turn != PW_TURN_FINISHED; n_turns++) {
    g_autoptr (GArray) right =
        player->turn == PW_TURN_ASKED ? pw_test_list_right_answers (player->practice) : NULL;

    g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (player->view)), ==, height);
    g_assert_cmpuint (n_turns, <, 100);
    if (right != NULL)
      type_answer (player, g_array_index (right, guint64, 0));
    else
      pw_app_test_xdotool ("key Return");
  }

  /* Groups: 1 to start, 8 + 6 cells, 2 verdicts, 2 splits and 1 to stop. Pairs: 1 to start, 5 marks
   * and 1 to stop. The merged table has 10 questions. */
  pw_app_test_expect (GTK_TYPE_LABEL, g_str_equal (method, "groups")
                                          ? "29 of 30 questions right the first time"
                                          : "16 of 17 questions right the first time");
  pw_app_test_expect (GTK_TYPE_LABEL, "0 mistakes · 1 hint · 0 answers shown");
  click_button ("Start Over");
  PW_WAIT_FOR (player->turn == PW_TURN_ASKED);
  g_assert_false (pw_practice_has_progress (player->practice));
  pw_app_test_close (window);
}

/* Names are text, also in the summary. */
static void
test_summary_of_mistakes (void)
{
  PwWorkspace *window = pw_app_test_open ("<b&-a->q; q");
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_xdotool ("key t Right space Right space Return");
  PW_WAIT_FOR (says (player, "cannot share a group"));
  pw_app_test_xdotool ("key h h Return");
  pw_app_test_expect (GTK_TYPE_LABEL, "Mixed accepting and other states");
  pw_app_test_expect (GTK_TYPE_LABEL, "The first groups — q accepts and <b& does not");
  pw_app_test_expect (GTK_TYPE_LABEL, "1 mistake · 1 hint · 1 answer shown");
  pw_app_test_xdotool ("key Return");
  PW_WAIT_FOR (player->turn == PW_TURN_NONE);
  pw_app_test_close (window);
}

static void
leave (PwWorkspace *window)
{
  click_button ("Leave the Lesson");
  PW_WAIT_FOR (get_player (window) == NULL);
}

static void
test_progress_is_kept (void)
{
  PwWorkspace *window = pw_app_test_open (DFA);
  PwDocument *document = pw_workspace_get_document (window);
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_xdotool ("key t e Return Return 1 1 1 2");
  PW_WAIT_FOR (says (player, "B is not in G2"));
  pw_app_test_xdotool ("key Escape End t");
  PW_WAIT_FOR (says (player, "On a, B goes to B. Which group"));

  /* Another lesson in between makes no difference. */
  leave (window);
  start (window, "ctrl+d");
  pw_app_test_xdotool ("key t a");
  leave (window);
  player = start (window, "ctrl+m");
  click_button ("Resume Trying");
  PW_WAIT_FOR (says (player, "On a, B goes to B. Which group"));
  g_assert_cmpstr (pw_table_cell (player->step->table, 1, 3)->text, ==, "C ∈ G1");

  pw_app_test_xdotool ("key Escape Home");
  click_button ("Try from Here");
  PW_WAIT_FOR (g_str_equal (player->step->heading, "The first groups"));
  g_assert_cmpuint (
      pw_practice_record_get_total (pw_practice_get_record (player->practice)).n_mistakes, ==, 1);
  leave (window);

  PwDiagram *diagram = pw_document_begin (document);

  pw_diagram_set_start (diagram, pw_diagram_state_at (diagram, 1)->id);
  pw_document_commit (document);
  start (window, "ctrl+m");
  pw_app_test_expect (GTK_TYPE_BUTTON, "Try It Myself");
  g_assert_null (pw_app_test_find (GTK_TYPE_BUTTON, "Resume Trying"));
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/practice/subsets-by-pointer", test_subsets_by_pointer);
  g_test_add_func ("/practice/groups-by-keys", test_groups_by_keys);
  g_test_add_func ("/practice/typing-long-names", test_typing_long_names);
  g_test_add_func ("/practice/enter-after-a-name", test_enter_after_a_name);
  g_test_add_data_func ("/practice/to-the-end/groups", "groups", test_to_the_end);
  g_test_add_data_func ("/practice/to-the-end/pairs", "pairs", test_to_the_end);
  g_test_add_func ("/practice/summary-of-mistakes", test_summary_of_mistakes);
  g_test_add_func ("/practice/progress-is-kept", test_progress_is_kept);
  return g_test_run ();
}
