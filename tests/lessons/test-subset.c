#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-lesson-test.h"
#include "pw-load.h"

static const PwNotation letters = { .names = PW_NAMES_LETTERS };

static const PwNotation automatic = { .names = PW_NAMES_AUTO };

static PwStep *
find_step (const PwLesson *lesson, const char *text)
{
  return pw_lesson_build_step (lesson, pw_test_find_step (lesson, text));
}

static void
test_ends_in_abb (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "ends-in-abb", &letters);
  g_autoptr (PwStep) middle = find_step (lesson, "From B on b");
  g_autoptr (PwStep) last = find_step (lesson, "The finished DFA");
  g_autofree char *said = pw_step_to_text (middle);
  g_autofree char *so_far = pw_test_table_to_text (middle->table);
  g_autofree char *whole = pw_test_table_to_text (last->table);
  static const char *const moves_on_b[] = { "{5},", "{5,9},", "{5},", "{5,10},", "{5}," };

  /* The start, and a step for each of 5 states and 2 symbols. */
  g_assert_cmpuint (pw_test_find_step (lesson, "The finished DFA") -
                        pw_test_find_step (lesson, "The start state"),
                    ==, 11);
  g_assert_cmpstr (
      said, ==,
      "Reading “b” leads to a new set: call it D. It does not accept, because none of its members does.\n"
      "δ(4, b) = {5},   δ(8, b) = {9}\n"
      "move(B, b) = {5,9}\n"
      "ε-closure({5,9}) = {1,2,4,5,6,7,9} = D");
  g_assert_cmpstr (so_far, ==,
                   "State|NFA states|a|b;→ A|{0,1,2,4,7}|B|C;B|{1,2,3,4,6,7,8}|B|D;"
                   "C|{1,2,4,5,6,7}|?|?;D|{1,2,4,5,6,7,9}|?|?;");
  g_assert_cmpstr (whole, ==,
                   "State|NFA states|a|b;→ A|{0,1,2,4,7}|B|C;B|{1,2,3,4,6,7,8}|B|D;"
                   "C|{1,2,4,5,6,7}|B|C;D|{1,2,4,5,6,7,9}|B|E;∗ E|{1,2,4,5,6,7,10}|B|C;");
  for (guint row = 1; row <= 5; row++) {
    pw_assert_holds (pw_table_cell (last->table, row, 2)->detail, "move {3,8},");
    pw_assert_holds (pw_table_cell (last->table, row, 3)->detail, moves_on_b[row - 1]);
  }
  g_assert_cmpuint (pw_table_cell (last->table, 2, 3)->step, ==,
                    pw_test_find_step (lesson, "From B on b"));
}

/* The move comes first, then the closure wave by wave, then the gathering, then the edge. */
static void
test_order_of_events (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "ends-in-abb", &letters);
  g_autoptr (PwStep) step = find_step (lesson, "From B on b");
  g_autoptr (GString) events = g_string_new (NULL);

  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);
    const PwDiagram *diagram = step->panes[cue->item.pane].after;
    const PwEdge *edge = pw_diagram_get_edge (diagram, cue->item.id);

    if (cue->kind == PW_CUE_TOKEN)
      g_string_append_printf (events, "%s%s ", cue->text,
                              pw_diagram_get_state (diagram, edge->to)->name);
    else if (cue->kind == PW_CUE_GATHER)
      g_string_append_printf (events, "%u:%s ", cue->sources->len, cue->text);
    else if (cue->kind == PW_CUE_CHANGE)
      g_string_append (events, edge != NULL ? "edge" : "state ");
  }
  g_assert_cmpstr (events->str, ==, "b5 b9 ε6 ε1 ε7 ε2 ε4 7:{1,2,4,5,6,7,9} state edge");
}

static void
test_textbook (void)
{
  static const struct {
    const char *source, *step, *says;
  } cases[] = {
    { "three-state-lambda", "The start state", "ε-closure({q1}) = {q1,q3}" },
    { "three-state-lambda", "The start state", "holds the accepting state q1" },
    { "three-state-lambda", "From {q3} on b", "It becomes the trap" },
    { "three-state-lambda", "The finished DFA", "6 of 8 subsets are reachable." },
    { "three-state-lambda", "The finished DFA", "never reached: {q1}, {q1,q2}." },
    { "a-or-b-star", "The start state", "holds the accepting state 7" },
    { "a-or-b-star", "on a", "holds the accepting state 7" },
    { "a-or-b-star", "on b", "holds the accepting state 7" },
    { "five-state-nfa", "The finished DFA", "No word leads to {s2}" },
    { "five-state-nfa", "The finished DFA", "{s3} is dead" },
    { "two-state-nfa", "From {s1} on 0", "No state in {s1} has a move on 0" },
    { "two-lambda-branches", "The start state", "ε-closure({1}) = {1,2,4}" },
    { "three-state-nfa", "From {q0,q1} on 0", "δ(q0, 0) = {q0,q1},   δ(q1, 0) = {q2}" },
    { "0-ab->1 0-ac->2; 1 2", "One symbol at a time", "“ab” becomes a chain" },
    { "0-[a-c]->1 0-b->2 1-ε->3; 3", "One symbol at a time", "[a-c] becomes one move" },
    { "0-[a-z]->1 0-q->0; 1", "From {0} on a", "24 more symbols lead to the same set: b–p, r–z." },
    { "0-abcdefgh->1; 1", "From {0} on b", "6 more symbols lead to the same set" },
    { "1-ε->2 2-ε->1 2-a->3; 3", "The start state", "{1,2}" },
    { "p-a->r q-b->r; r; q", "The start state",
      "any of its start states p, q, so the DFA starts in {p,q}" },
    { "p q p-a->r q-ε->r; r; q", "The start state", "ε-closure({p,q}) = {p,q,r}" },
    { "0-a->1 1-a->0;", "The finished DFA", "the language is empty" },
    { "0; 0", "The finished DFA", "1 of 2 subsets is reachable." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, cases[i].source, NULL);
    g_autoptr (PwStep) step = find_step (lesson, cases[i].step);

    g_autofree char *said = pw_step_to_text (step);

    pw_assert_holds (said, cases[i].says);
    pw_test_assert_continuous (lesson);
  }
}

static void
test_notation (void)
{
  PwNotation notation = { .lambda = TRUE, .names = PW_NAMES_SHORT, .trap = PW_TRAP_PARTIAL };
  g_autoptr (PwLesson) lesson =
      pw_test_lesson (pw_subset_lesson_new, "three-state-lambda", &notation);
  g_autoptr (PwStep) start = find_step (lesson, "The start state");
  g_autoptr (PwStep) stuck = find_step (lesson, "From q3 on b");
  g_autoptr (PwStep) last = find_step (lesson, "The finished DFA");

  g_autofree char *said = pw_step_to_text (start);

  pw_assert_holds (said, "λ-closure({q1}) = {q1,q3} = q13");
  g_assert_null (strstr (said, "ε"));
  pw_assert_holds (stuck->sentence, "The trap is left out");
  pw_assert_holds (last->sentence, "6 of 8 subsets are reachable. That counts the trap");
  g_assert_cmpuint (pw_diagram_n_states (pw_lesson_get_result (lesson)), ==, 5);
}

static void
test_trace (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "two-state-nfa", NULL);
  guint last = pw_lesson_get_n_steps (lesson) - 1;
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, last);
  g_autoptr (GArray) related = g_array_new (FALSE, FALSE, sizeof (PwRef));
  PwRef members[] = { pw_test_find_state (step, 0, "s0"), pw_test_find_state (step, 0, "s1") };

  g_assert_cmpuint (
      pw_lesson_trace (lesson, last, pw_test_find_state (step, 1, "{s0,s1}"), related), ==,
      pw_test_find_step (lesson, "From {s0} on 0"));
  g_assert_cmpmem (related->data, related->len * sizeof (PwRef), members, sizeof members);
  g_assert_cmpuint (pw_lesson_trace (lesson, last, members[0], related), ==, G_MAXUINT);
}

static void
test_opening (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_subset_lesson_new, "ends-in-abb", &automatic);
  g_autoptr (PwStep) first = pw_lesson_build_step (lesson, 0);
  g_autoptr (PwStep) last = find_step (lesson, "These sets are the DFA’s states");
  g_autofree char *sets = pw_test_table_to_text (last->table);

  g_assert_cmpstr (first->tape, ==, "abb");
  g_assert_cmpstr (
      sets, ==,
      "After|Live states|DFA state;ε|{0,1,2,4,7}|A;a|{1,2,3,4,6,7,8}|B;ab|{1,2,4,5,6,7,9}|D;abb|{1,2,4,5,6,7,10}|E;");
}

/* For any word that the learner types, the verdict is that of the naive reference. */
static void
test_typed_words (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_auto (GStrv) words = pw_test_all_words ("ab", 3);

  for (guint i = 0; i < 40; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) diagram = pw_test_random_diagram (rand, FALSE, &notation);
    g_autoptr (PwAutomaton) nfa = pw_diagram_compile (diagram, NULL);
    g_autoptr (PwLesson) lesson = pw_subset_lesson_new (diagram, &notation, NULL, NULL);
    g_autoptr (GError) error = NULL;
    guint index;

    for (char **word = words; *word != NULL; word++) {
      g_autoptr (PwLesson) variant = pw_lesson_with_word (lesson, *word, &index, NULL);
      g_autoptr (PwStep) first = pw_lesson_build_step (variant, index);
      g_autoptr (PwStep) last = pw_lesson_build_step (variant, pw_lesson_get_n_steps (variant) - 1);

      g_assert_cmpstr (first->tape, ==, *word);
      g_assert_cmpstr (last->heading, ==,
                       pw_test_accepts (nfa, *word) ? "Both accept" : "Both reject");
    }
    g_assert_null (pw_lesson_with_word (lesson, "ax", &index, &error));
    g_assert_cmpstr (error->message, ==, "Symbol 2 of the word, x, is not in the alphabet.");
  }
}

static void
test_names_in_sentences (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("q10-a->q10 q10-a->q2 q10-a->x; q2");
  PwState state = *pw_diagram_state_at (diagram, 2);

  state.name = "x, y";
  pw_diagram_put_state (diagram, &state);

  g_autoptr (PwLesson) lesson = pw_subset_lesson_new (diagram, &automatic, NULL, NULL);

  pw_test_find_step (lesson, "move({q10}, a) = {q2,q10,“x, y”}");
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint i = 0; i < 120; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) nfa = pw_test_random_diagram (rand, FALSE, &notation);
    g_autoptr (PwLesson) lesson = pw_subset_lesson_new (nfa, &notation, NULL, NULL);
    g_autoptr (PwDiagram) expected = pw_diagram_determinize (nfa, &notation, NULL, NULL);

    pw_test_assert_same_diagram (pw_lesson_get_result (lesson), expected);
    pw_test_assert_continuous (lesson);
  }
}

/* Every conversion lesson keeps the language, and the subset lesson runs words from all starts. */
static void
test_several_starts (void)
{
  static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                          pw_pairs_lesson_new };
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint i = 0; i < 60; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_starts (rand, 4, 2, i % 2);
    g_autoptr (PwDiagram) diagram = pw_diagram_draw_automaton (nfa, NULL, NULL, NULL);
    g_autoptr (PwLesson) lesson = methods[i % 3](diagram, &automatic, NULL, NULL);
    g_autoptr (PwAutomaton) result = pw_diagram_compile (pw_lesson_get_result (lesson), NULL);
    guint index;

    pw_test_assert_same_words (nfa, result, "ab", 5);
    pw_test_assert_continuous (lesson);
    if (methods[i % 3] != pw_subset_lesson_new)
      continue;

    g_autoptr (PwDiagram) expected = pw_diagram_determinize (diagram, &automatic, NULL, NULL);
    g_autoptr (PwLesson) variant = pw_lesson_with_word (lesson, "ab", &index, NULL);
    g_autoptr (PwStep) last = pw_lesson_build_step (variant, pw_lesson_get_n_steps (variant) - 1);

    pw_test_assert_same_diagram (pw_lesson_get_result (lesson), expected);
    g_assert_cmpstr (last->heading, ==,
                     pw_test_accepts (nfa, "ab") ? "Both accept" : "Both reject");
  }
}

/* Plays one of the lessons, if it is short, on the file that begins each line. Returns how many. */
static guint
try_files (const char *folder, const char *list)
{
  static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                          pw_pairs_lesson_new };
  g_auto (GStrv) lines = g_strsplit (list, "\n", -1);
  guint n_played = 0;

  for (char **line = lines; *line != NULL; line++) {
    g_autofree char *path = g_build_filename (folder, g_strdelimit (*line, "\t", '\0'), NULL);
    g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, NULL);

    if (loaded != NULL && pw_diagram_n_transitions (loaded->diagram) <= 30) {
      g_autoptr (GError) error = NULL;
      g_autoptr (PwLesson) lesson =
          methods[(line - lines) % G_N_ELEMENTS (methods)](loaded->diagram, NULL, NULL, &error);

      g_assert_true (lesson != NULL || error->code == PW_ERROR_NO_START ||
                     error->code == PW_ERROR_TOO_LONG);
      if (lesson != NULL && pw_lesson_get_n_steps (lesson) <= 75) {
        pw_test_assert_continuous (lesson);
        n_played++;
      }
    }
  }
  return n_played;
}

static void
test_real_files (void)
{
  g_autofree char *folder = pw_test_shared_path ("jflap-files");
  g_autofree char *table = pw_test_shared_path ("jflap-files/expected.tsv");
  g_autofree char *list = NULL;

  if (table == NULL || !g_file_get_contents (table, &list, NULL, NULL))
    g_test_skip ("The real files are not there");
  else
    g_assert_cmpuint (try_files (folder, list), >, 60);
}

static PwDiagram *
draw_cycle (guint n_states)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < n_states; i++)
    g_string_append_printf (text, "%u-a->%u ", i, (i + 1) % n_states);
  g_string_append (text, "; 0");
  return pw_test_diagram (text->str);
}

static void
test_limits (void)
{
  static const PwTestMethod methods[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                          pw_pairs_lesson_new };
  g_autoptr (PwDiagram) empty = pw_diagram_new ();
  g_autoptr (PwDiagram) largest = draw_cycle (PW_LESSON_MAX_STATES);
  g_autoptr (PwDiagram) too_large = draw_cycle (PW_LESSON_MAX_STATES + 1);

  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (GError) no_start = NULL;
    g_autoptr (GError) too_long = NULL;
    g_autoptr (PwLesson) lesson = methods[i](largest, NULL, NULL, NULL);

    g_assert_cmpuint (pw_diagram_n_states (pw_lesson_get_result (lesson)), ==,
                      PW_LESSON_MAX_STATES);
    g_assert_null (methods[i](empty, NULL, NULL, &no_start));
    g_assert_error (no_start, PW_ERROR, PW_ERROR_NO_START);
    g_assert_null (methods[i](too_large, NULL, NULL, &too_long));
    g_assert_error (too_long, PW_ERROR, PW_ERROR_TOO_LONG);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/subset/ends-in-abb", test_ends_in_abb);
  g_test_add_func ("/subset/order-of-events", test_order_of_events);
  g_test_add_func ("/subset/textbook", test_textbook);
  g_test_add_func ("/subset/notation", test_notation);
  g_test_add_func ("/subset/trace", test_trace);
  g_test_add_func ("/subset/opening", test_opening);
  g_test_add_func ("/subset/typed-words", test_typed_words);
  g_test_add_func ("/subset/names-in-sentences", test_names_in_sentences);
  g_test_add_func ("/subset/random", test_random);
  g_test_add_func ("/subset/several-starts", test_several_starts);
  g_test_add_func ("/subset/real-files", test_real_files);
  g_test_add_func ("/subset/limits", test_limits);
  return g_test_run ();
}
