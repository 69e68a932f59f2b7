#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-lesson-test.h"
#include "pw-practice.h"

static const PwTestMethod methods[] = { pw_groups_lesson_new, pw_pairs_lesson_new };
static const PwNotation letters = { .names = PW_NAMES_LETTERS, .representatives = TRUE };

/* The list of groups, once for each time that it changes. */
static char *
list_partitions (const PwLesson *lesson)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    if (!g_str_has_prefix (step->heading, "Splitting") &&
        !g_str_equal (step->heading, "The first groups"))
      continue;
    for (char **group = step->list; *group != NULL; group++)
      g_string_append (text, strchr (*group, '{'));
    g_string_append_c (text, ';');
  }
  return g_string_free (text, FALSE);
}

static void
test_groups (void)
{
  static const struct {
    const char *source, *partitions;
  } cases[] = {
    { "ends-in-abb", "{A,B,C,D}{E};{A,B,C}{E}{D};{A,C}{E}{D}{B};" },
    { "six-state-dfa", "{q0,q1,q2,q3}{q4};{q0}{q4}{q1,q2,q3};" },
    { "eight-state-partial-dfa", "{0,6}{1,2,3,4,5,7};{0,6}{1,2,5}{3}{4,7};{0,6}{1,5}{3}{4,7}{2};" },
    { "a-or-b-star", "{A,B,C};" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, cases[i].source, &letters);
    g_autofree char *partitions = list_partitions (lesson);

    g_assert_cmpstr (partitions, ==, cases[i].partitions);
  }
}

static void
test_group_table (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, "ends-in-abb", &letters);
  g_autoptr (PwLesson) partial =
      pw_test_lesson (pw_groups_lesson_new, "eight-state-partial-dfa", NULL);
  g_autoptr (PwStep) check =
      pw_lesson_build_step (lesson, pw_test_find_step (lesson, "Checking G1"));
  g_autoptr (PwStep) split =
      pw_lesson_build_step (lesson, pw_test_find_step (lesson, "Splitting G1"));
  g_autoptr (PwStep) gaps =
      pw_lesson_build_step (partial, pw_test_find_step (partial, "Checking G2"));
  g_autofree char *table = pw_test_table_to_text (check->table);
  g_autofree char *with_gaps = pw_test_table_to_text (gaps->table);

  g_assert_cmpstr (table, ==, "State|a|b;A|G1|G1;B|G1|G1;C|G1|G1;D|G1|G2;");
  g_assert_cmpstr (
      split->sentence, ==,
      "On b, A goes to G1 but D goes to G2. The shortest word that tells the two states apart is "
      "“b”: it is accepted from D but not from A. So G1 splits into G1 = {A,B,C}, "
      "G3 = {D}.");
  pw_assert_holds (with_gaps, "|–");
}

static void
test_pairs (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_pairs_lesson_new, "ends-in-abb", &letters);
  static const struct {
    const char *step, *table;
  } cases[] = {
    { "Round 0", "|A|B|C|D;B|?;C|?|?;D|?|?|?;E|ε|ε|ε|ε;" },
    { "mark the pair of C and D", "|A|B|C|D;B|?;C|?|?;D|b|b|b;E|ε|ε|ε|ε;" },
    { "stays unmarked", "|A|B|C|D;B|bb;C|?|bb;D|b|b|b;E|ε|ε|ε|ε;" },
    { "Nothing more", "|A|B|C|D;B|bb;C|≡|bb;D|b|b|b;E|ε|ε|ε|ε;" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwStep) step =
        pw_lesson_build_step (lesson, pw_test_find_step (lesson, cases[i].step));
    g_autofree char *table = pw_test_table_to_text (step->table);

    g_assert_cmpstr (table, ==, cases[i].table);
  }
}

static void
test_what_is_said (void)
{
  static const struct {
    const char *source, *says;
    PwTrapMode trap;
    guint n_states;
  } cases[] = {
    { "ends-in-abb", "The equivalent states A, C become one state, A.", PW_TRAP_AUTO, 4 },
    { "ends-in-abb", "turns it into a DFA of 5 states", PW_TRAP_AUTO, 4 },
    { "six-state-dfa", "No word leads from the start to q5.", PW_TRAP_AUTO, 3 },
    { "three-state-lambda", "already minimal", PW_TRAP_AUTO, 6 },
    { "five-state-nfa", "dead state", PW_TRAP_PARTIAL, 5 },
    { "eight-state-partial-dfa", "5 states instead of 8", PW_TRAP_AUTO, 5 },
    { "eight-state-partial-dfa", "lead to a trap", PW_TRAP_COMPLETE, 6 },
    { "0-word->1; 1", "already minimal", PW_TRAP_AUTO, 5 },
    { "0-a->1 0-b->2 1-a->3 3-a->3; 1 2", "No word leads from 3 to an accepting", PW_TRAP_AUTO, 2 },
    { "0-a->1 1-a->0;", "the language is empty", PW_TRAP_AUTO, 1 },
    { "0-a->1;", "the language is empty", PW_TRAP_COMPLETE, 1 },
    { "0; 0", "already minimal", PW_TRAP_AUTO, 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases) * G_N_ELEMENTS (methods); i++) {
    PwNotation notation = letters;

    notation.trap = cases[i / 2].trap;

    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i % 2], cases[i / 2].source, &notation);

    pw_test_find_step (lesson, cases[i / 2].says);
    g_assert_cmpuint (pw_diagram_n_states (pw_lesson_get_result (lesson)), ==,
                      cases[i / 2].n_states);
    pw_test_assert_continuous (lesson);
  }
}

static void
test_long_sets (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_groups_lesson_new, "ends-in-abb", NULL);
  g_autoptr (PwStep) step =
      pw_lesson_build_step (lesson, pw_test_find_step (lesson, "Shorter names"));
  g_autofree char *table = pw_test_table_to_text (step->table);
  g_autofree char *partitions = list_partitions (lesson);

  pw_assert_holds (table, "→ A|{0,1,2,4,7}|B|C;");
  pw_assert_holds (partitions, "{A,C}{E}{D}{B};");
  pw_test_assert_continuous (lesson);
}

static void
assert_table (const PwLesson *lesson, const char *at, const char *expected)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, pw_test_find_step (lesson, at));
  g_autofree char *table = pw_test_table_to_text (step->table);

  g_assert_cmpstr (table, ==, expected);
}

static void
test_last_table (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i], "ends-in-abb", &letters);
    g_autoptr (PwStep) last = pw_lesson_build_outline (lesson, pw_lesson_get_n_steps (lesson) - 1);

    assert_table (lesson, "The minimal DFA", "State|a|b;→ A|B|A;B|B|D;D|B|E;∗ E|B|A;");
    pw_assert_holds (last->key, "E\u00a0=\u00a0{1,2,4,5,6,7,10}");
  }
}

static void
test_key (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i], "ends-in-abb", NULL);
    guint first = pw_test_find_step (lesson, "Shorter names") + 1;
    g_autoptr (PwPractice) practice = pw_practice_new (lesson, first);
    g_autoptr (PwStep) question = pw_practice_build_step (practice);

    pw_assert_holds (question->key, "A\u00a0=\u00a0{0,1,2,4,7}\nB");
    for (guint k = first; k < pw_lesson_get_n_steps (lesson); k++) {
      g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, k);

      g_assert_cmpstr (step->key, ==,
                       k + 1 < pw_lesson_get_n_steps (lesson) ? question->key : NULL);
    }
  }
}

static void
test_word_labels (void)
{
  g_autoptr (PwLesson) dfa = pw_test_lesson (pw_groups_lesson_new, "0-ab->1 0-bb->1; 1", NULL);
  g_autoptr (PwLesson) nfa = pw_test_lesson (pw_groups_lesson_new, "0-ab->1 0-a->1; 1", NULL);

  assert_table (dfa, "The idea", "State|ab|bb;→ 0|1|1;∗ 1|–|–;");
  g_assert_cmpuint (pw_test_find_step (dfa, "One symbol at a time"), ==, 1);
  pw_test_find_step (dfa,
                     "has 2 states, and splitting its labels made that 4. The minimal DFA has 3");
  g_assert_cmpuint (pw_test_find_step (nfa, "One symbol at a time"), ==, 0);
  g_assert_cmpuint (pw_test_find_step (nfa, "First, a DFA"), ==, 1);
  pw_test_assert_continuous (nfa);
}

static gboolean
tells_apart (const PwDiagram *diagram, PwAutomaton *dfa, const PwId *states, const char *word)
{
  gboolean accepted[2];

  for (guint i = 0; i < 2; i++) {
    dfa->start = pw_diagram_index_of (diagram, states[i]);
    accepted[i] = pw_test_accepts (dfa, word);
  }
  return accepted[0] != accepted[1];
}

static void
assert_shortest_witnesses (const PwStep *step)
{
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (step->panes[0].after, NULL);

  if (g_str_has_prefix (step->heading, "Splitting") || strstr (step->sentence, "So mark") != NULL)
    g_assert_cmpuint (step->witnesses->len, >, 0);
  for (guint i = 0; i < step->witnesses->len; i++) {
    const PwWitness *witness = &g_array_index (step->witnesses, PwWitness, i);
    g_auto (GStrv) words = pw_test_all_words ("ab", strlen (witness->word));
    char **word = words;

    while (*word != NULL && !tells_apart (step->panes[0].after, dfa, witness->states, *word))
      word++;
    g_assert_cmpstr (*word, ==, witness->word);
  }
}

/* The number of classes that the method itself has found, by its last table. */
static guint
count_classes (const PwStep *step)
{
  if (step->list != NULL)
    return g_strv_length (step->list);

  guint n_classes = step->table->n_rows;

  for (guint row = 1; row < step->table->n_rows; row++)
    for (guint column = 1; column <= row; column++)
      if (g_str_equal (pw_table_cell (step->table, row, column)->text, "≡")) {
        n_classes--;
        break;
      }
  return n_classes;
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  guint n_counted = 0;

  for (guint i = 0; i < 400; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) diagram = pw_test_random_diagram (rand, i % 8 > 1, &notation);
    g_autoptr (PwLesson) lesson = methods[i % 2](diagram, &notation, NULL, NULL);
    g_autoptr (PwDiagram) expected = pw_diagram_minimize (diagram, &notation, NULL, NULL);

    pw_test_assert_same_diagram (pw_lesson_get_result (lesson), expected);
    pw_test_assert_continuous (lesson);
    for (guint k = 0; k < pw_lesson_get_n_steps (lesson); k++) {
      g_autoptr (PwStep) step = pw_lesson_build_step (lesson, k);

      assert_shortest_witnesses (step);
      if (g_str_has_prefix (step->heading, "Nothing more")) {
        g_assert_cmpuint (count_classes (step), ==, pw_diagram_n_states (expected));
        n_counted++;
      }
    }
  }
  g_assert_cmpuint (n_counted, >, 150);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/minimize/groups", test_groups);
  g_test_add_func ("/minimize/group-table", test_group_table);
  g_test_add_func ("/minimize/pairs", test_pairs);
  g_test_add_func ("/minimize/what-is-said", test_what_is_said);
  g_test_add_func ("/minimize/long-sets", test_long_sets);
  g_test_add_func ("/minimize/last-table", test_last_table);
  g_test_add_func ("/minimize/key", test_key);
  g_test_add_func ("/minimize/word-labels", test_word_labels);
  g_test_add_func ("/minimize/random", test_random);
  return g_test_run ();
}
