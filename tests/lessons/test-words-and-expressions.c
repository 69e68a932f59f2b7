/* The lessons on words, expressions and equivalence: what they say, and that their steps join. */
#include "pw-compile.h"
#include "pw-elimination-lesson.h"
#include "pw-equivalence-lesson.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"
#include "pw-test.h"
#include "pw-thompson-lesson.h"
#include "pw-word-lesson.h"

static void
assert_says (const PwLesson *lesson, int index, const char *phrase)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (
      lesson, index >= 0 ? (guint) index : pw_lesson_get_n_steps (lesson) + index);

  if (strstr (step->sentence, phrase) == NULL)
    g_error ("Step %d says \"%s\", not \"%s\"", index, step->sentence, phrase);
}

static guint
count_cues (const PwLesson *lesson, guint index, PwCueKind kind)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, index);
  guint n = 0;

  for (guint i = 0; i < step->cues->len; i++)
    n += g_array_index (step->cues, PwCue, i).kind == kind;
  return n;
}

static void
assert_same_drawing (const PwDiagram *a, const PwDiagram *b)
{
  g_assert_cmpuint (pw_diagram_n_states (a), ==, pw_diagram_n_states (b));
  g_assert_cmpuint (pw_diagram_n_edges (a), ==, pw_diagram_n_edges (b));
  g_assert_cmpuint (pw_diagram_get_start (a), ==, pw_diagram_get_start (b));
  for (guint i = 0; i < pw_diagram_n_states (a); i++) {
    const PwState *x = pw_diagram_state_at (a, i), *y = pw_diagram_state_at (b, i);

    g_assert_cmpuint (x->id, ==, y->id);
    g_assert_cmpint (x->accepting, ==, y->accepting);
    g_assert_cmpfloat (pw_point_distance (x->position, y->position), ==, 0);
  }
  for (guint i = 0; i < pw_diagram_n_edges (a); i++)
    g_assert_cmpstrv (pw_diagram_edge_at (a, i)->labels, pw_diagram_edge_at (b, i)->labels);
}

/* Each step starts where the last one ended, and its cues are about things that are there. */
static void
assert_sound (const PwLesson *lesson)
{
  g_autoptr (PwStep) last = NULL;

  for (guint index = 0; index < pw_lesson_get_n_steps (lesson); index++) {
    PwStep *step = pw_lesson_build_step (lesson, index);

    g_assert_cmpstr (step->sentence, !=, "");
    for (guint i = 0; last != NULL && i < step->n_panes; i++)
      assert_same_drawing (last->panes[i].after, step->panes[i].before);
    for (guint i = 0; i < step->cues->len; i++) {
      const PwCue *cue = &g_array_index (step->cues, PwCue, i);
      const PwPane *pane = &step->panes[cue->item.pane];

      g_assert_true (0 <= cue->start && cue->start <= cue->end && cue->end <= 1);
      g_assert_true (cue->kind == PW_CUE_READ || pw_diagram_contains (pane->before, cue->item.id) ||
                     pw_diagram_contains (pane->after, cue->item.id));
    }
    pw_step_free (last);
    last = step;
  }
}

static void
test_word (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->0 0-b->0 0-a->1 1-ε->2 2-b->3; 3");
  g_autoptr (PwLesson) accepted = pw_word_lesson_new (diagram, "aab", NULL, NULL);
  g_autoptr (PwLesson) rejected = pw_word_lesson_new (diagram, "aa", NULL, NULL);
  g_autoptr (PwLesson) foreign = pw_word_lesson_new (diagram, "acab", NULL, NULL);

  g_assert_cmpuint (pw_lesson_get_n_steps (accepted), ==, 5);
  assert_says (accepted, 1,
               "On a, 0 moves to {0,1}. Following ε edges, which read nothing, gives {0,1,2}.");
  g_assert_cmpuint (count_cues (accepted, 2, PW_CUE_TOKEN), ==, 3);
  g_assert_cmpuint (count_cues (accepted, 2, PW_CUE_PERISH), ==, 2);
  assert_says (accepted, -1, "aab is accepted. The lit path reads the whole word and ends in 3");
  g_assert_cmpuint (count_cues (accepted, 4, PW_CUE_TOKEN), ==, 4);
  assert_says (rejected, -1, "aa is rejected. The word ends in {0,1,2}");
  g_assert_cmpuint (pw_lesson_get_n_steps (foreign), ==, 4);
  assert_says (foreign, -1, "Symbol 2 of the word, c, is not in the alphabet.");
}

static void
test_word_twice (void)
{
  g_autoptr (PwDiagram) first = pw_test_diagram ("p-a->q q-b->r; r");
  g_autoptr (PwDiagram) second = pw_test_diagram ("x-ab->y; x y");
  const PwDiagram *both[] = { first, second };
  const char *titles[] = { "mine", "yours" };
  PwId states[] = { pw_diagram_state_at (first, 0)->id, pw_diagram_state_at (first, 1)->id };
  g_autoptr (PwLesson) beside = pw_word_lesson_new_both (both, titles, "", NULL, NULL);
  g_autoptr (PwLesson) from = pw_word_lesson_new_from (first, "b", states, NULL, NULL);

  assert_says (beside, 0, "“yours” accepts ε, and “mine” does not.");
  assert_says (from, 1, "p has no move on b, so the token dies there. On b, q moves to r.");
  assert_says (from, -1, "b is accepted from q and rejected from p");
  assert_sound (beside);
  assert_sound (from);
}

static void
test_thompson (void)
{
  static const char *const texts[] = { "(a/b)*abb", "a", "∅", "a(b(cd)*e)(f|g|ε)", "(a?[b-f])+c" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (PwRegex) regex =
        pw_regex_parse (texts[i], i == 0 ? PW_SYNTAX_TEXTBOOK : PW_SYNTAX_POSIX, NULL, NULL, NULL);
    g_autoptr (PwLesson) lesson = pw_thompson_lesson_new (regex, NULL, NULL);
    g_autoptr (PwStep) last = pw_lesson_build_step (lesson, pw_lesson_get_n_steps (lesson) - 1);

    assert_sound (lesson);
    assert_same_drawing (last->panes[0].after, pw_lesson_get_result (lesson));
    if (i == 0) {
      assert_says (lesson, 0, "a needs just one edge, from 2 to 3.");
      assert_says (lesson, 2, "From the new start 1");
      assert_says (lesson, 3, "straight from 0 to 7");
      assert_says (lesson, 4, "from 7′ to 8");
      assert_says (lesson, 5, "become one state, 7.");
      assert_says (lesson, -1, "NFA of 11 states");
    }
  }
}

static void
test_elimination (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->0 0-b->1 1-a->0 1-b->1 s-a->0; 0");
  g_autoptr (PwLesson) lesson = pw_elimination_lesson_new (diagram, NULL, NULL, NULL);

  assert_says (lesson, 0, "A new start s' and a single new end f");
  assert_says (lesson, 0, "1 state lies on no accepting path");
  assert_says (lesson, 1, "0 → 1 → 0 reads b, then b any number of times, then a.");
  assert_says (lesson, 1, "Joined with the a that is there already, the edge reads b*a.");
  assert_says (lesson, -1, "(b*a)*");
}

static void
test_match (void)
{
  g_autoptr (PwDiagram) first = pw_test_diagram ("p-a->q q-a->r r-a->q p-z->dead; p r");
  g_autoptr (PwRegex) regex = pw_regex_parse ("(aa)*", PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  g_autoptr (PwDiagram) second = pw_diagram_from_regex (regex, NULL);
  const PwDiagram *both[] = { first, second };
  const char *titles[] = { "mine", "(aa)*" };
  g_autoptr (PwLesson) lesson = pw_equivalence_lesson_new (both, titles, NULL, NULL, NULL);

  assert_says (lesson, 0, "the same minimal DFA, of 2 states");
  g_assert_cmpuint (count_cues (lesson, 0, PW_CUE_GROUP), ==, 4);
  assert_says (lesson, 1, "Both states accept. On a both move to pair 2.");
  assert_sound (lesson);
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  g_auto (GStrv) words = pw_test_all_words ("abc", 3);

  for (guint round = 0; round < 140; round++) {
    g_autoptr (PwAutomaton) nfa = round < 80 ? pw_test_random_nfa (rand, 5, 2, TRUE)
                                             : pw_test_random_starts (rand, 5, 2, TRUE);
    g_autoptr (PwDiagram) diagram = pw_diagram_from_automaton (nfa, NULL, NULL);
    const char *word = words[round % g_strv_length (words)];
    g_autoptr (PwLesson) playing = pw_word_lesson_new (diagram, word, NULL, NULL);

    for (guint q = 0; q < nfa->n_states; q++)
      pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, q)->id,
                             (PwPoint){ 150.0 * q, 130.0 * (q % 2) });

    g_autoptr (PwLesson) eliminating = pw_elimination_lesson_new (diagram, NULL, NULL, NULL);

    assert_sound (playing);
    assert_says (playing, -1, pw_test_accepts (nfa, word) ? "is accepted" : "is rejected");
    assert_sound (eliminating);
  }
}

/* The accepting path lights only its own start, which need not be the first. */
static void
test_several_starts (void)
{
  static const char *const cases[][2] = { { "p-a->r q-b->r; r; q", "b" }, { "p-a->q; q; q", "" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram (cases[i][0]);
    g_autoptr (PwLesson) lesson = pw_word_lesson_new (diagram, cases[i][1], NULL, NULL);
    g_autoptr (PwStep) last = pw_lesson_build_step (lesson, pw_lesson_get_n_steps (lesson) - 1);

    assert_says (lesson, 0, "each of the start states, {p,q}");
    assert_says (lesson, -1, "is accepted");
    for (guint k = 0; k < last->cues->len; k++)
      g_assert_cmpuint (g_array_index (last->cues, PwCue, k).item.id, !=,
                        pw_diagram_get_start (diagram));
  }
}

static void
test_refusals (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->0; 0");
  g_autofree char *word = g_strnfill (PW_MAX_PLAYED_WORD + 1, 'a');
  g_autoptr (PwRegex) regex = pw_regex_parse (word, PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  GError *errors[4] = { NULL };
  const PwError codes[] = { PW_ERROR_LIMIT, PW_ERROR_TOO_LONG, PW_ERROR_NO_START,
                            PW_ERROR_NO_START };

  g_assert_null (pw_word_lesson_new (diagram, word, NULL, &errors[0]));
  g_assert_null (pw_thompson_lesson_new (regex, NULL, &errors[1]));
  pw_diagram_set_start (diagram, PW_NO_ID);
  g_assert_null (pw_word_lesson_new (diagram, "a", NULL, &errors[2]));
  g_assert_null (pw_elimination_lesson_new (diagram, NULL, NULL, &errors[3]));
  for (guint i = 0; i < G_N_ELEMENTS (errors); i++) {
    g_assert_error (errors[i], PW_ERROR, (int) codes[i]);
    g_error_free (errors[i]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lessons/word", test_word);
  g_test_add_func ("/lessons/word-twice", test_word_twice);
  g_test_add_func ("/lessons/thompson", test_thompson);
  g_test_add_func ("/lessons/elimination", test_elimination);
  g_test_add_func ("/lessons/match", test_match);
  g_test_add_func ("/lessons/random", test_random);
  g_test_add_func ("/lessons/several-starts", test_several_starts);
  g_test_add_func ("/lessons/refusals", test_refusals);
  return g_test_run ();
}
