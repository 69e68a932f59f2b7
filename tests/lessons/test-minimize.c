#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-lesson-test.h"

static const PwTestMethod methods[] = { pw_groups_lesson_new, pw_pairs_lesson_new };
static const PwNotation letters = { .names = PW_NAMES_LETTERS, .representatives = TRUE };
static const PwNotation automatic = { .names = PW_NAMES_AUTO };

static const char *
get_text (const PwTable *table, guint row, guint column)
{
  return pw_table_cell (table, row, column)->text;
}

/* The name in the heading of a row of the groups' table, without its marks. */
static const char *
get_row_name (const PwTable *table, guint row)
{
  const char *space = strrchr (get_text (table, row, 1), ' ');

  return space != NULL ? space + 1 : get_text (table, row, 1);
}

/* The groups in the table, once for each time that they change. */
static char *
list_partitions (const PwLesson *lesson)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, i);

    if (!g_str_has_prefix (step->heading, "Splitting") &&
        !g_str_equal (step->heading, "The first groups"))
      continue;
    for (guint row = 1; row < step->table->n_rows; row++) {
      gboolean continues =
          g_str_equal (get_text (step->table, row, 0), get_text (step->table, row - 1, 0));

      g_string_append_printf (text, "%s%s",
                              continues ? ","
                              : row > 1 ? "}{"
                                        : "{",
                              get_row_name (step->table, row));
    }
    g_string_append (text, "};");
  }
  return g_string_free (text, FALSE);
}

static void
test_groups (void)
{
  static const struct {
    const char *source, *partitions;
  } cases[] = {
    { "ends-in-abb", "{A,B,C,D}{E};{A,B,C}{D}{E};{A,C}{B}{D}{E};" },
    { "six-state-dfa", "{q0,q1,q2,q3}{q4};{q0}{q1,q2,q3}{q4};" },
    { "eight-state-partial-dfa", "{0,6}{1,2,3,4,5,7};{0,6}{1,2,5}{3}{4,7};{0,6}{1,5}{2}{3}{4,7};" },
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

  g_assert_cmpstr (
      table, ==,
      "Group|State|a|b;G1|→ A|B ∈ G1|C ∈ G1;G1|B|B ∈ G1|D ∈ G1;G1|C|B ∈ G1|C ∈ G1;G1|D|B ∈ G1|E ∈ G2;G2|∗ E|B|C;");
  g_autofree char *reason = pw_step_to_text (check);
  g_autofree char *parts = pw_step_to_text (split);

  pw_assert_holds (
      reason,
      "On b, A goes to G1 but D goes to G2. So G1 is not consistent.\nA, B, C:   a → G1   b → G1\nD:   a → G1   b → G2");
  g_assert_cmpstr (
      parts, ==,
      "States stay together only if they agreed on every symbol, so G1 is replaced by 2 new groups.\nG3 = {A,B,C}\nG4 = {D}\n“b” is accepted from D but not from A");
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
    { "ends-in-abb", "A, C  →  A", PW_TRAP_AUTO, 4 },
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
  pw_assert_holds (partitions, "{A,C}{B}{D}{E};");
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
test_closing (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i], "ends-in-abb", &automatic);
    guint last = pw_lesson_get_n_steps (lesson) - 1;
    g_autoptr (PwStep) step = pw_lesson_build_step (lesson, last);
    PwId first = pw_test_find_state (step, 0, "AC").id,
         second = pw_test_find_state (step, 0, "B").id;
    g_autoptr (PwLesson) half = pw_lesson_with_pair (lesson, first, PW_NO_ID);
    g_autoptr (PwLesson) whole = pw_lesson_with_pair (lesson, first, second);

    assert_table (lesson, "The minimal DFA", "State|a|b;→ AC|B|AC;B|B|D;D|B|E;∗ E|B|AC;");
    assert_table (lesson, "Could it be smaller?",
                  "State|Reached by|a|b;→ AC|ε|B|AC;B|a|B|D;D|ab|B|E;∗ E|abb|B|AC;");
    g_assert_cmpint (step->prompt, ==, PW_PROMPT_PAIR);
    g_assert_cmpuint (pw_test_find_step (half, "compare with AC"), ==, last);
    g_assert_cmpuint (
        pw_test_find_step (whole,
                           "“a” followed by “bb” is accepted, but “ε” followed by “bb” is not."),
        ==, last);
  }
}

static void
test_opening (void)
{
  g_autoptr (PwLesson) lesson = pw_test_lesson (pw_pairs_lesson_new, "ends-in-abb", &automatic);
  g_autoptr (PwLesson) minimal =
      pw_test_lesson (pw_groups_lesson_new, "0-a->1 1-a->0; 1", &automatic);

  g_assert_cmpuint (pw_test_find_step (lesson, "“bb” is accepted from B but rejected from A"), ==,
                    1);
  g_assert_cmpuint (pw_test_find_step (lesson, "(A, C):  a → (B, B)   b → (C, C)"), ==, 2);
  g_assert_cmpuint (pw_test_find_step (minimal, "Two states that differ"), ==, 0);
  g_assert_cmpuint (pw_test_find_step (minimal, "The plan"), ==, 1);
}

/* Pointing at a lettered state gives its set, in every step that works on the DFA. */
static void
test_meanings (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autoptr (PwLesson) lesson = pw_test_lesson (methods[i], "ends-in-abb", &automatic);

    for (guint k = 0; k < pw_test_find_step (lesson, "Merging"); k++) {
      g_autoptr (PwStep) step = pw_lesson_build_step (lesson, k);

      g_assert_cmpstr (
          pw_table_find_meaning (step->table, pw_test_find_state (step, step->n_panes - 1, "E")),
          ==, "E = {1,2,4,5,6,7,10}");
    }
  }
}

/* The name of the group that the picture ends with for a state. */
static const char *
find_drawn_group (const PwStep *step, const char *name)
{
  PwRef state = pw_test_find_state (step, 0, name);
  const char *group = NULL;

  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);

    if (cue->kind == PW_CUE_GROUP && cue->item.id == state.id)
      group = cue->text;
  }
  g_assert_nonnull (group);
  return group;
}

static void
assert_table_matches_picture (const PwStep *step)
{
  for (guint row = 1; row < step->table->n_rows; row++) {
    g_assert_cmpstr (get_text (step->table, row, 0), ==,
                     find_drawn_group (step, get_row_name (step->table, row)));
    for (guint column = 2; column < step->table->n_columns; column++) {
      g_auto (GStrv) parts = g_strsplit (get_text (step->table, row, column), " ∈ ", 2);

      if (parts[1] != NULL)
        g_assert_cmpstr (parts[1], ==, find_drawn_group (step, parts[0]));
    }
  }
}

/* Returns how many times the sentence says that a state goes to a group. */
static guint
assert_sentence_matches_picture (const PwStep *step)
{
  g_autoptr (GRegex) claim =
      g_regex_new ("On (.), (\\S+) goes to (G\\d+)(?: but (\\S+) goes to (G\\d+))?", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autoptr (PwAutomaton) dfa = pw_diagram_compile (step->panes[0].after, NULL);
  g_auto (GStrv) parts =
      g_regex_match (claim, step->sentence, 0, &match) ? g_match_info_fetch_all (match) : NULL;
  guint n_claims = parts != NULL ? (g_strv_length (parts) - 2) / 2 : 0;

  for (guint i = 0; i < n_claims; i++) {
    guint32 from = pw_diagram_index_of (step->panes[0].after,
                                        pw_test_find_state (step, 0, parts[2 + 2 * i]).id);
    guint32 to = pw_automaton_step (dfa, from, pw_automaton_find_symbol (dfa, *parts[1]));

    g_assert_cmpstr (find_drawn_group (step, pw_diagram_state_at (step->panes[0].after, to)->name),
                     ==, parts[3 + 2 * i]);
  }
  return n_claims;
}

/* Every part of a split has a name that no group has had. */
static void
assert_new_names (const PwStep *step, GHashTable *used)
{
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < step->cues->len; i++) {
      const PwCue *cue = &g_array_index (step->cues, PwCue, i);

      if (cue->kind == PW_CUE_GROUP && pass == 0)
        g_assert_true (g_hash_table_contains (used, cue->text) == (cue->end == 0));
      else if (cue->kind == PW_CUE_GROUP)
        g_hash_table_add (used, g_strdup (cue->text));
    }
}

static void
test_same_moment (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  guint n_claims = 0;

  for (guint i = 0; i < 150; i++) {
    PwNotation notation;
    g_autoptr (PwDiagram) diagram = pw_test_random_diagram (rand, TRUE, &notation);
    g_autoptr (PwLesson) lesson = pw_groups_lesson_new (diagram, &notation, NULL, NULL);
    g_autoptr (GHashTable) used = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    gboolean was_refuted = FALSE;

    for (guint k = 0; k < pw_lesson_get_n_steps (lesson); k++) {
      g_autoptr (PwStep) step = pw_lesson_build_step (lesson, k);

      if (step->table == NULL || !g_str_equal (get_text (step->table, 0, 0), "Group") ||
          g_str_equal (step->heading, "Merging"))
        continue;
      assert_table_matches_picture (step);
      assert_new_names (step, used);
      n_claims += assert_sentence_matches_picture (step);
      g_assert_cmpint (g_str_has_prefix (step->heading, "Splitting"), ==, was_refuted);
      was_refuted = strstr (step->sentence, "is not consistent") != NULL;
    }
  }
  g_assert_cmpuint (n_claims, >, 100);
}

static void
test_word_labels (void)
{
  g_autoptr (PwLesson) dfa = pw_test_lesson (pw_groups_lesson_new, "0-ab->1 0-bb->1; 1", NULL);
  g_autoptr (PwLesson) nfa = pw_test_lesson (pw_groups_lesson_new, "0-ab->1 0-a->1; 1", NULL);

  g_assert_cmpuint (pw_test_find_step (dfa, "One symbol at a time"), ==, 0);
  assert_table (dfa, "The plan", "State|a|b;→ 0|0.1|0.2;∗ 1|–|–;0.1|–|1;0.2|–|1;");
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
  if (!step->table->is_main) {
    guint n_groups = 0;

    for (guint row = 1; row < step->table->n_rows; row++)
      n_groups += !g_str_equal (get_text (step->table, row, 0), get_text (step->table, row - 1, 0));
    return n_groups;
  }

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
  g_test_add_func ("/minimize/opening", test_opening);
  g_test_add_func ("/minimize/closing", test_closing);
  g_test_add_func ("/minimize/same-moment", test_same_moment);
  g_test_add_func ("/minimize/meanings", test_meanings);
  g_test_add_func ("/minimize/word-labels", test_word_labels);
  g_test_add_func ("/minimize/random", test_random);
  return g_test_run ();
}
