/* To DFA and Minimize as users see them: the textbook's answers, the trap, and names. */
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-load.h"
#include "pw-naive.h"
#include "pw-naming.h"
#include "pw-test.h"

#define DFA pw_diagram_determinize
#define MINIMAL pw_diagram_minimize
#define AUTO                                                                                       \
  {                                                                                                \
    .names = PW_NAMES_AUTO                                                                         \
  }

typedef PwDiagram *(*Convert) (const PwDiagram *diagram, const PwNotation *notation,
                               const PwBudget *budget, GError **error);

typedef struct {
  const char *name;
  const char *input; /* An example's file, or else text for pw_test_diagram (). */
  Convert convert;
  const char *states; /* In order, with a * after each that accepts. */
  PwNotation notation;
  const char *accepted, *rejected;
} Case;

static const Case cases[] = {
  { "/textbook/three-state-lambda", "three-state-lambda.jff", DFA,
    "{q1,q3}* {q2} {q2,q3} {q3} {q1,q2,q3}* ∅" },
  { "/textbook/short-names",
    "three-state-lambda.jff",
    DFA,
    "q13* q2 q23 q3 q123* ∅",
    { .names = PW_NAMES_SHORT } },
  { "/textbook/a-or-b-star", "a-or-b-star.jff", DFA, "A* B* C*", { .names = PW_NAMES_LETTERS } },
  { "/textbook/ends-in-abb", "ends-in-abb.jff", DFA,
    "{0,1,2,4,7} {1,2,3,4,6,7,8} {1,2,4,5,6,7} {1,2,4,5,6,7,9} {1,2,4,5,6,7,10}*" },
  { "/textbook/ends-in-abb-merged",
    "ends-in-abb.jff",
    MINIMAL,
    "AC B D E*",
    { .names = PW_NAMES_LETTERS } },
  { "/textbook/a-stands-for-ac",
    "ends-in-abb.jff",
    MINIMAL,
    "A B D E*",
    { .names = PW_NAMES_LETTERS, .representatives = TRUE } },
  { "/textbook/two-state-nfa", "two-state-nfa.jff", DFA, "{s0} {s0,s1}* {s1}* ∅" },
  { "/textbook/six-state-dfa", "six-state-dfa.jff", MINIMAL, "q0 {q1,q2,q3} q4*" },
  { "/textbook/eight-state-partial-dfa", "eight-state-partial-dfa.jff", MINIMAL,
    "{0,6}* {1,5} {4,7} 2 3" },

  { "/faults/loop-beside-move",
    "0-a->0 0-b->0 0-a->1 1-b->2; 2",
    DFA,
    "{0} {0,1} {0,2}*",
    { 0 },
    "ab aab",
    "aba" },
  { "/faults/start-not-closed", "0 1 0-ε->2 2-a->1 1-a->1; 1", DFA, "{0,2} {1}*", { 0 }, "a" },
  { "/faults/long-closure",
    "1-a->1 1-ε->2 2-b->2 2-ε->3 3-c->3; 3",
    DFA,
    "{1,2,3}* {2,3}* {3}* ∅",
    { 0 },
    "ccc" },
  { "/faults/epsilon-cycle", "1-ε->2 2-ε->1 2-a->3; 3", DFA, "{1,2} {3}* ∅", { 0 }, "a", "aa" },
  { "/faults/several-traps", "0-a->1 0-a->2 1-b->3 2-c->3; 3", DFA, "{0} {1,2} {3}* ∅" },
  { "/faults/partial-chain",
    "0-w->1 1-o->2 2-r->3 3-d->4; 4",
    MINIMAL,
    "0 1 2 3 4*",
    { 0 },
    "word",
    "wwd" },
  { "/faults/missing-against-dead", "0-a->1 0-b->2 1-a->3 3-a->3; 1 2", MINIMAL, "0 {1,2}*" },
  { "/faults/no-accepting-state", "0-a->1 1-a->0", MINIMAL, "{0,1}" },
  { "/faults/shared-prefix",
    "0-ab->1 0-ac->2; 1 2",
    MINIMAL,
    "{0} {0.1,0.2} {1}*",
    { .trap = PW_TRAP_PARTIAL },
    "ab ac",
    "a" },
  { "/faults/overlapping-range",
    "0-[a-c]->1 0-b->2 1-ε->3; 3",
    DFA,
    "{0} {1,3}* {1,2,3}* ∅",
    { 0 },
    "a b c" },
  { "/faults/bracket", "0-[->1; 1", MINIMAL, "0 1*", { 0 }, "[" },
  { "/faults/only-epsilon", "0-ε->1; 1", MINIMAL, "{0,1}*" },

  { "/trap/complete-stays-complete", "0-a->1 1-a->2 2-a->3 3-a->2; 1", MINIMAL, "0 1* {2,3}" },
  { "/trap/left-out", "0-a->1 1-a->2 2-a->2; 1", MINIMAL, "0 1*", { .trap = PW_TRAP_PARTIAL } },
  { "/trap/added", "0-a->1; 1", MINIMAL, "0 1* ∅", { .trap = PW_TRAP_COMPLETE } },
  { "/trap/absorbs-dead-subsets", "0-a->1 0-a->2 0-b->2; 1", MINIMAL, "{0} {1,2}* ∅" },
  { "/trap/beside-lone-subset", "0 1-a->1", DFA, "{0} ∅" },
  { "/trap/empty-language", "0 1-a->1; 1", MINIMAL, "0", { .trap = PW_TRAP_COMPLETE } },
  { "/trap/not-reached", "0-a->0; 0", DFA, "{0}*", { .trap = PW_TRAP_COMPLETE } },

  { "/names/q13",
    "q1-a->q1 q1-a->q3 q1-b->q13",
    DFA,
    "q1 q1_3 q13 ∅",
    { .names = PW_NAMES_SHORT } },
  { "/names/words", "on-a->on on-a->off", DFA, "on on_off", { .names = PW_NAMES_SHORT } },
  { "/names/comma", "s-a->x s-a->y s-b->x,y", DFA, "{s} {x,y} {x,y}#2 ∅" },
  { "/names/numbers", "ends-in-abb.jff", MINIMAL, "0 1 2 3*", { .names = PW_NAMES_NUMBERS } },
  { "/names/letters-afresh",
    "six-state-dfa.jff",
    MINIMAL,
    "A B C*",
    { .names = PW_NAMES_LETTERS } },
  { "/names/merged-short",
    "six-state-dfa.jff",
    MINIMAL,
    "q0 q123 q4*",
    { .names = PW_NAMES_SHORT } },
  { "/names/no-sets-of-sets", "a-or-b-star.jff", MINIMAL, "{0,1,2,4,7}*" },
  { "/names/no-runs-of-short-names",
    "q0-a->q1 q0-a->q2 q0-b->q3; q1 q3",
    MINIMAL,
    "q0 q12* ∅",
    { .names = PW_NAMES_SHORT } },

  { "/auto/small-sets", "three-state-lambda.jff", DFA, "{q1,q3}* {q2} {q2,q3} {q3} {q1,q2,q3}* ∅",
    AUTO },
  { "/auto/large-sets", "ends-in-abb.jff", DFA, "A B C D E*", AUTO },
  { "/auto/four-members", "s-a->w s-a->x s-a->y s-a->z; z", DFA, "{s} {w,x,y,z}* ∅", AUTO },
  { "/auto/five-members", "s-a->v s-a->w s-a->x s-a->y s-a->z; z", DFA, "A B* ∅", AUTO },
  { "/auto/natural-order", "s-a->q10 s-a->q2; q2", DFA, "{s} {q2,q10}* ∅", AUTO },
  { "/auto/merged-letters", "ends-in-abb.jff", MINIMAL, "AC B D E*", AUTO },
  { "/auto/merged-sets", "six-state-dfa.jff", MINIMAL, "q0 {q1,q2,q3} q4*", AUTO },
  { "/auto/merged-trap", "s-a->v s-a->w s-a->x s-a->y s-a->z s-b->d; z", MINIMAL, "A B* ∅", AUTO },
};

static PwDiagram *
load (const char *input)
{
  if (!g_str_has_suffix (input, ".jff"))
    return pw_test_diagram (input);

  g_autofree char *relative = g_build_filename ("data", "examples", input, NULL);
  g_autofree char *path = pw_test_source_path (relative);
  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, NULL);

  g_assert_nonnull (loaded);
  return g_steal_pointer (&loaded->diagram);
}

static char *
describe (const PwDiagram *diagram)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    g_string_append_printf (text, "%s%s%s", i > 0 ? " " : "", state->name,
                            state->accepting ? "*" : "");
  }
  return g_string_free (text, FALSE);
}

static void
check_words (const PwAutomaton *automaton, const char *list, gboolean accepted)
{
  g_auto (GStrv) words = g_strsplit (list != NULL ? list : "", " ", -1);

  for (char **word = words; *word != NULL; word++)
    g_assert_cmpint (pw_test_accepts (automaton, *word), ==, accepted);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (PwDiagram) diagram = load (c->input);
  g_autoptr (PwDiagram) result = c->convert (diagram, &c->notation, NULL, NULL);
  g_autoptr (PwAutomaton) before = pw_diagram_compile (diagram, NULL);
  g_autoptr (PwAutomaton) after = pw_diagram_compile (result, NULL);
  g_autofree char *states = describe (result);

  g_assert_cmpstr (states, ==, c->states);
  g_assert_true (pw_automaton_is_deterministic (after));
  g_assert_cmpuint (after->n_symbols, ==, before->n_symbols);
  pw_test_assert_same_words (before, after, "abc01", 4);
  check_words (after, c->accepted, TRUE);
  check_words (after, c->rejected, FALSE);
}

static guint
count_states (const PwDiagram *diagram, Convert convert, PwTrapMode trap)
{
  g_autoptr (PwDiagram) result = convert (diagram, &(PwNotation){ .trap = trap }, NULL, NULL);

  return pw_diagram_n_states (result);
}

static void
test_textbook_sizes (void)
{
  static const struct {
    const char *file;
    guint dfa, minimal, trap;
  } sizes[] = {
    { "three-state-lambda.jff", 5, 5, 1 },
    { "a-or-b-star.jff", 3, 1, 0 },
    { "ends-in-abb.jff", 5, 4, 0 },
    { "five-state-nfa.jff", 7, 5, 1 },
    { "two-state-nfa.jff", 3, 3, 1 },
    { "two-lambda-branches.jff", 9, 9, 1 },
    { "three-state-nfa.jff", 6, 3, 1 },
    { "six-state-dfa.jff", 5, 3, 0 },
    { "eight-state-partial-dfa.jff", 8, 5, 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++) {
    g_autoptr (PwDiagram) diagram = load (sizes[i].file);

    g_assert_cmpuint (count_states (diagram, DFA, PW_TRAP_PARTIAL), ==, sizes[i].dfa);
    g_assert_cmpuint (count_states (diagram, DFA, PW_TRAP_AUTO), ==, sizes[i].dfa + sizes[i].trap);
    g_assert_cmpuint (count_states (diagram, MINIMAL, PW_TRAP_PARTIAL), ==, sizes[i].minimal);
    g_assert_cmpuint (count_states (diagram, MINIMAL, PW_TRAP_COMPLETE), ==,
                      sizes[i].minimal + sizes[i].trap);
  }
}

/* Names that invite collisions, in every notation. Naming must not change the automaton. */
static void
test_names_are_distinct (void)
{
  static const char *const names[] = { "1", "1,2", "2", "∅", "12", "1_2", "{1,2}", NULL };
  static const PwConversion conversions[] = { pw_convert_to_dfa, pw_convert_to_minimal };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 2400; i++) {
    PwNotation notation = { .names = i % 4, .trap = i / 4 % 3, .representatives = i / 12 % 2 };
    PwConversion convert = conversions[i / 24 % 2];
    g_autoptr (PwAutomaton) input =
        i / 48 % 2 ? pw_test_random_nfa (rand, 7, 2, TRUE) : pw_test_random_dfa (rand, 7, 2);
    g_auto (PwStateNames) result_names = { 0 };
    g_autoptr (PwAutomaton) named =
        convert (input, &(PwStateNames){ (GStrv) names }, &notation, &result_names, NULL, NULL);
    g_autoptr (PwAutomaton) bare = convert (input, NULL, &notation, NULL, NULL, NULL);

    pw_naive_assert_identical (named, bare);
    g_assert_cmpuint (g_strv_length (result_names.names), ==, named->n_states);
    for (char **name = result_names.names; *name != NULL; name++)
      g_assert_false (g_strv_contains ((const char *const *) name + 1, *name));
  }
}

static void
test_long_names (void)
{
  g_auto (GStrv) names = g_new0 (char *, 1001);
  guint32 members[1000];

  for (guint32 q = 0; q < 1000; q++)
    names[members[q] = q] = g_strdup_printf ("q%u", q);

  g_autoptr (PwNamer) sets = pw_namer_new (PW_NAMES_SETS, (const char *const *) names);
  g_autoptr (PwNamer) letters = pw_namer_new (PW_NAMES_LETTERS, (const char *const *) names);
  g_autofree char *set = pw_namer_next (sets, members, 1000);

  g_assert_true (g_str_has_prefix (set, "{q0,q1,") && g_str_has_suffix (set, ",…,q999}"));
  g_assert_cmpuint (strlen (set), <, 500);
  for (guint i = 0; i <= 702; i++) {
    g_autofree char *name = pw_namer_next (letters, members, 1);

    if (i == 25 || i == 26 || i == 702)
      g_assert_cmpstr (name, ==, i == 25 ? "Z" : i == 26 ? "AA" : "AAA");
  }
}

/* The DFA is too large for a diagram, but with every state accepting the minimal one is not. */
static void
test_large_dfa (void)
{
  g_autoptr (PwAutomaton) nfa = pw_naive_nth_last (17);
  g_autoptr (GError) error = NULL;

  nfa->accepting[0] = TRUE;

  g_autoptr (PwDiagram) diagram = pw_diagram_from_automaton (nfa, NULL, NULL);
  g_autoptr (PwDiagram) minimal = pw_diagram_minimize (diagram, NULL, NULL, NULL);
  g_autofree char *states = describe (minimal);

  g_assert_cmpstr (states, ==, "q0*");
  g_assert_null (pw_diagram_determinize (diagram, NULL, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
}

static void
test_captions (void)
{
  g_autoptr (PwDiagram) nfa = load ("ends-in-abb.jff");
  g_autoptr (PwDiagram) dfa = DFA (nfa, &(PwNotation) AUTO, NULL, NULL);
  g_autoptr (PwDiagram) minimal = MINIMAL (dfa, &(PwNotation) AUTO, NULL, NULL);

  g_assert_cmpstr (pw_diagram_state_at (dfa, 0)->caption, ==, "{0,1,2,4,7}");
  g_assert_cmpstr (pw_diagram_state_at (minimal, 0)->caption, ==,
                   "A = {0,1,2,4,7}\nC = {1,2,4,5,6,7}");
  g_assert_cmpstr (pw_diagram_state_at (minimal, 1)->caption, ==, "{1,2,3,4,6,7,8}");
}

static void
test_names_with_commas (void)
{
  const char *names[] = { "odd, even", "(p,q)", "b" };
  g_autofree char *set = pw_format_sorted_set (names, (const guint32[]){ 0, 1, 2 }, 3);

  g_assert_cmpstr (set, ==, "{(p,q),b,“odd, even”}");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_test_add_data_func (cases[i].name, &cases[i], test_case);
  g_test_add_func ("/textbook/sizes", test_textbook_sizes);
  g_test_add_func ("/names/distinct", test_names_are_distinct);
  g_test_add_func ("/auto/captions", test_captions);
  g_test_add_func ("/auto/commas", test_names_with_commas);
  g_test_add_func ("/names/long", test_long_names);
  g_test_add_func ("/names/large-dfa", test_large_dfa);
  return g_test_run ();
}
