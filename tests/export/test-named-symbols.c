/* Named symbols in lessons and exports. A name that was not spelled would be invalid UTF-8. */
#include "pw-compile.h"
#include "pw-conversion-lessons.h"
#include "pw-convert.h"
#include "pw-elimination-lesson.h"
#include "pw-equivalence-lesson.h"
#include "pw-grammar.h"
#include "pw-names-test.h"
#include "pw-regex-parse.h"
#include "pw-render-test.h"
#include "pw-symbol.h"
#include "pw-thompson-lesson.h"
#include "pw-word-lesson.h"

#define N_TRIALS 12

typedef PwLesson *(*Method) (const PwDiagram *diagram, const PwNotation *notation,
                             const PwBudget *budget, GError **error);

static void
assert_spelled (const char *text)
{
  g_assert_true (g_utf8_validate (text, -1, NULL));
  g_assert_null (strstr (text, "\uFFFD"));
}

/* Checks every step's text and the worked solution, which has the tables. Returns that. */
static char *
check_lesson (const PwLesson *lesson)
{
  const PwExportFormat *markdown = pw_export_format_from_path (PW_EXPORT_LESSON, "a.md", NULL);
  char *solution = pw_test_take_text (pw_export_write_lesson (markdown, lesson, NULL, NULL));

  assert_spelled (pw_lesson_get_title (lesson));
  assert_spelled (solution);
  for (guint i = 0; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, i);
    g_autofree char *text = pw_step_to_text (step);

    assert_spelled (step->heading);
    assert_spelled (text);
  }
  return solution;
}

/* A lesson takes the same steps to the same result over names as over letters. */
static void
test_renaming (void)
{
  static const Method methods[] = { pw_subset_lesson_new, pw_groups_lesson_new, pw_pairs_lesson_new,
                                    pw_elimination_lesson_new };
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint trial = 0; trial < N_TRIALS * G_N_ELEMENTS (methods); trial++) {
    Method method = methods[trial % G_N_ELEMENTS (methods)];
    g_autoptr (PwAutomaton) automaton = method == pw_subset_lesson_new
                                            ? pw_test_random_nfa (rand, 3, 3, TRUE)
                                            : pw_test_random_dfa (rand, 4, 3);
    g_autoptr (PwDiagram) plain = pw_diagram_draw_automaton (automaton, NULL, NULL, NULL);
    const char *names[3];

    pw_test_pick_names (rand, names);

    g_autoptr (PwDiagram) named = pw_test_rename_diagram (plain, names);
    g_autoptr (PwLesson) expected = method (plain, NULL, NULL, NULL);
    g_autoptr (PwLesson) lesson = method (named, NULL, NULL, NULL);

    g_assert_cmpuint (pw_lesson_get_n_steps (lesson), ==, pw_lesson_get_n_steps (expected));
    if (pw_lesson_get_result (expected) != NULL)
      pw_test_assert_renamed (pw_lesson_get_result (expected), pw_lesson_get_result (lesson),
                              names);
    g_free (check_lesson (lesson));
  }
}

static void
test_other_lessons (void)
{
  const char *const names[] = { "coin", "kick", "push" };
  g_autoptr (PwDiagram) turnstile = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autofree char *word = pw_test_rename_word ("acb", names);
  g_autoptr (PwRegex) regex =
      pw_regex_parse_names ("coin push*", PW_SYNTAX_TEXTBOOK, NULL, NULL, NULL);
  g_autoptr (PwLesson) run = pw_word_lesson_new (turnstile, word, NULL, NULL);
  g_autoptr (PwLesson) thompson = pw_thompson_lesson_new (regex, NULL, NULL);
  g_autoptr (PwLesson) equivalence =
      pw_equivalence_lesson_new ((const PwDiagram *[]){ turnstile, turnstile },
                                 (const char *[]){ "A", "B" }, NULL, NULL, NULL);
  g_autofree char *run_text = check_lesson (run), *thompson_text = check_lesson (thompson);
  g_autofree char *equivalence_text = check_lesson (equivalence);
  g_autoptr (PwAutomaton) nfa = pw_diagram_compile (pw_lesson_get_result (thompson), NULL);

  g_assert_cmpstr (pw_lesson_get_title (run), ==, "Reading coin push kick");
  pw_assert_contains (run_text, "kick");
  pw_assert_contains (thompson_text, "coin push");
  pw_assert_contains (equivalence_text, "coin");
  g_assert_cmpuint (nfa->n_symbols, ==, 2);
}

static void
test_word_typed_in_lesson (void)
{
  g_autoptr (PwDiagram) nfa = pw_test_named_diagram ("p-coin->p p-push->p p-coin->q q-push->r; r");
  g_autoptr (PwLesson) lesson = pw_subset_lesson_new (nfa, NULL, NULL, NULL);
  g_autoptr (GError) error = NULL;
  guint index;
  g_autoptr (PwLesson) variant = pw_lesson_with_word (lesson, "push push push coin", &index, NULL);
  g_autoptr (PwStep) step = pw_lesson_build_step (variant, index);
  g_autofree char *tape = pw_word_spell (step->tape);

  g_free (check_lesson (variant));
  g_assert_cmpstr (tape, ==, "push push push coin");
  g_assert_null (pw_lesson_with_word (lesson, "coin kick", &index, &error));
  g_assert_cmpstr (error->message, ==, "Symbol 2 of the word, kick, is not in the alphabet.");
}

static void
test_word_on_characters (void)
{
  g_autoptr (PwDiagram) plain = pw_test_diagram ("p-ab->q; q");
  g_autoptr (PwDiagram) named = pw_test_named_diagram ("p-a->q q-back->r; r");
  g_autofree char *word = pw_test_rename_word ("ab", (const char *[]){ "a", "b", "back" });
  g_autoptr (PwLesson) lesson =
      pw_word_lesson_new_both ((const PwDiagram *[]){ plain, named },
                               (const char *[]){ "plain", "named" }, word, NULL, NULL);
  g_autofree char *text = check_lesson (lesson);

  pw_assert_contains (text, "“plain” accepts a b");
}

static void
test_exports (void)
{
  static const char *const cases[][2] = {
    { "a.dot", "label=\"coin\"" },
    { "a.tex", "{coin}" },
    { "a.csv", ",coin,push" },
  };
  g_autoptr (PwDiagram) turnstile = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autoptr (PwScene) scene = pw_export_build_scene (turnstile, &(PwExportOptions){ 0 });
  g_autofree char *drawn = pw_scene_to_string (scene);

  assert_spelled (drawn);
  pw_assert_contains (drawn, "coin");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = pw_test_take_text (
        pw_export_write_diagram (pw_export_format_from_path (PW_EXPORT_DIAGRAM, cases[i][0], NULL),
                                 turnstile, &(PwExportOptions){ 0 }, NULL, NULL));

    assert_spelled (text);
    pw_assert_contains (text, cases[i][1]);
  }
}

static void
test_grammar (void)
{
  g_autoptr (PwDiagram) turnstile = pw_test_named_diagram (PW_TEST_TURNSTILE);
  g_autoptr (PwDiagram) awkward = pw_test_named_diagram ("p-A->p p-a|b->p; p");
  g_autofree char *text = pw_grammar_to_text (turnstile, NULL, NULL);
  g_autofree char *quoted = pw_grammar_to_text (awkward, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (text, ==, "S → coin A | push S | ε\nA → coin A | push S\n\nS = L, A = U\n");
  g_assert_cmpstr (quoted, ==, "⟨p⟩ → A ⟨p⟩ | 'a|b' ⟨p⟩ | ε\n");
  g_assert_null (
      pw_export_write_diagram (pw_export_format_from_path (PW_EXPORT_GRAMMAR, "a.jff", NULL),
                               turnstile, &(PwExportOptions){ 0 }, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/named-symbols/renaming", test_renaming);
  g_test_add_func ("/named-symbols/other-lessons", test_other_lessons);
  g_test_add_func ("/named-symbols/word-typed-in-lesson", test_word_typed_in_lesson);
  g_test_add_func ("/named-symbols/word-on-characters", test_word_on_characters);
  g_test_add_func ("/named-symbols/exports", test_exports);
  g_test_add_func ("/named-symbols/grammar", test_grammar);
  return g_test_run ();
}
