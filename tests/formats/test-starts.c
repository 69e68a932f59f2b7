/* Several start states, through every algorithm, the editor's commands and the files. */

#include "pw-att.h"
#include "pw-compare.h"
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-copy-paste.h"
#include "pw-edit.h"
#include "pw-eliminate.h"
#include "pw-formats-test.h"
#include "pw-geometry.h"
#include "pw-layout.h"
#include "pw-minimize.h"
#include "pw-naive.h"
#include "pw-operate.h"
#include "pw-operations.h"
#include "pw-run.h"
#include "pw-thompson.h"

#define TWO_STARTS "p-a->r q-b->r; r; q"

static void
assert_described (const PwDiagram *diagram, const char *expected)
{
  g_autofree char *text = pw_test_describe (diagram);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_two_starts (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (TWO_STARTS);
  g_autoptr (PwAutomaton) nfa = pw_diagram_compile (diagram, NULL);
  g_autoptr (PwDiagram) dfa =
      pw_diagram_determinize (diagram, &(PwNotation){ .trap = PW_TRAP_PARTIAL }, NULL, NULL);

  g_assert_cmpint (pw_automaton_get_kind (nfa), ==, PW_KIND_NFA);
  assert_described (dfa, ">{p,q} ({r}) {p,q}-a|b->{r}");
}

/* The largest automata have too many states for sets of bits, and use lists. */
static void
test_determinize (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 400; i++) {
    g_autoptr (PwAutomaton) nfa = i % 40 == 0 ? pw_test_random_starts (rand, 1500, 1, FALSE)
                                              : pw_test_random_starts (rand, 9, 2, i % 2);
    g_autoptr (GPtrArray) expected_sets = NULL;
    g_autoptr (PwAutomaton) expected = pw_naive_determinize (nfa, 600, &expected_sets);
    g_autoptr (PwSubsets) subsets = NULL;
    g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint32));

    if (expected == NULL)
      continue;

    g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, &subsets, NULL, NULL);
    pw_naive_assert_identical (dfa, expected);
    for (guint32 q = 0; q < dfa->n_states; q++) {
      g_autofree char *set = g_strnfill (nfa->n_states, '0');

      pw_subsets_get (subsets, q, members);
      for (guint k = 0; k < members->len; k++)
        set[g_array_index (members, guint32, k)] = '1';
      g_assert_cmpstr (set, ==, expected_sets->pdata[q]);
    }
  }
}

static void
test_language (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_auto (GStrv) words = pw_test_all_words ("ab", 5);

  for (guint i = 0; i < 200; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_starts (rand, 6, 2, i % 2);
    g_autoptr (PwRegex) regex = pw_automaton_to_regex (nfa, NULL, NULL);
    g_autoptr (PwRegex) eliminated = pw_eliminate_states (nfa, NULL, NULL, NULL);
    PwAutomaton *same[] = {
      pw_minimize (nfa, NULL, NULL, NULL),      pw_automaton_copy (nfa),
      pw_automaton_join_starts (nfa, NULL),     pw_regex_to_automaton (regex, NULL),
      pw_regex_to_automaton (eliminated, NULL),
    };

    for (guint k = 0; k < G_N_ELEMENTS (same); k++) {
      PwDifference difference;

      pw_test_assert_same_words (nfa, same[k], "ab", 5);
      g_assert_true (pw_compare (nfa, same[k], &difference, NULL, NULL));
      g_assert_null (difference.word);
      pw_automaton_free (same[k]);
    }
    for (char **word = words; *word != NULL; word++) {
      g_autoptr (PwTrace) trace = pw_trace_new (nfa, PW_NO_STATE, *word);

      g_assert_cmpint (trace->verdict.outcome == PW_OUTCOME_ACCEPTED, ==,
                       pw_test_accepts (nfa, *word));
      if (trace->path->len > 0)
        g_assert_true (pw_automaton_is_start (nfa, g_array_index (trace->path, PwHop, 0).from));
    }
  }
}

static gboolean
is_in_result (PwOperation operation, const PwAutomaton *a, const PwAutomaton *b, const char *word)
{
  g_autofree char *reversed = g_utf8_strreverse (word, -1);
  gboolean is_star = operation == PW_OPERATION_STAR;

  switch (operation) {
  case PW_OPERATION_COMPLEMENT:
    return !pw_test_accepts (a, word);
  case PW_OPERATION_REVERSE:
    return pw_test_accepts (a, reversed);
  case PW_OPERATION_UNION:
    return pw_test_accepts (a, word) || pw_test_accepts (b, word);
  case PW_OPERATION_INTERSECTION:
    return pw_test_accepts (a, word) && pw_test_accepts (b, word);
  case PW_OPERATION_DIFFERENCE:
    return pw_test_accepts (a, word) && !pw_test_accepts (b, word);
  case PW_OPERATION_STAR:
  case PW_OPERATION_CONCATENATION:
    for (gsize length = is_star; length <= strlen (word); length++) {
      g_autofree char *head = g_strndup (word, length);

      if (pw_test_accepts (a, head) && (is_star ? is_in_result (operation, a, b, word + length)
                                                : pw_test_accepts (b, word + length)))
        return TRUE;
    }
    return is_star && *word == '\0';
  default:
    return pw_test_accepts (a, word);
  }
}

static void
test_operations (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_auto (GStrv) words = pw_test_all_words ("ab", 4);

  for (guint i = 0; i < 16 * PW_N_OPERATIONS; i++) {
    PwOperation operation = i % PW_N_OPERATIONS;
    g_autoptr (PwAutomaton) a = pw_test_random_starts (rand, 4, 2, i % 2);
    g_autoptr (PwAutomaton) b = pw_test_random_starts (rand, 3, 2, i % 3 == 0);
    g_autoptr (PwDiagram) first = pw_diagram_from_automaton (a, NULL, NULL);
    g_autoptr (PwDiagram) second = pw_diagram_from_automaton (b, NULL, NULL);
    g_autoptr (PwDiagram) result = pw_diagram_operate (
        operation, first, pw_operation_is_binary (operation) ? second : NULL, NULL, NULL, NULL);
    g_autoptr (PwAutomaton) compiled = pw_diagram_compile (result, NULL);

    g_assert_true (pw_automaton_check_start (compiled, NULL));
    for (char **word = words; *word != NULL; word++)
      g_assert_cmpint (pw_test_accepts (compiled, *word), ==,
                       is_in_result (operation, a, b, *word));
  }
}

static void
assert_att_round_trip (const PwAutomaton *nfa)
{
  FILE *stream = tmpfile ();
  g_autoptr (GBytes) nothing = g_bytes_new_static ("", 0);

  g_assert_true (pw_att_write (nfa, stream, NULL, NULL));
  g_assert_cmpint (fseek (stream, 0, SEEK_SET), ==, 0);

  g_autoptr (PwAutomaton) read = pw_att_read (nothing, stream, PW_ATT_DETECT, NULL, NULL, NULL);
  pw_test_assert_same_words (nfa, read, "ab", 5);
  fclose (stream);
}

static void
test_round_trip (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint i = 0; i < 40; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_starts (rand, 6, 2, i % 2);
    g_autoptr (PwDiagram) diagram = pw_diagram_draw_automaton (nfa, NULL, NULL, NULL);
    g_autofree char *saved = pw_test_write (diagram);
    g_autoptr (GString) unmarked = g_string_new (saved);

    pw_test_assert_round_trip (diagram);
    assert_att_round_trip (nfa);

    /* JFLAP ignores the mark, and drops it on saving. */
    g_assert_true (strstr (saved, "<initial/>") == g_strrstr (saved, "<initial/>"));
    g_assert_cmpuint (g_string_replace (unmarked, " pw:extra-start=\"true\"", "", 0), ==, 1);

    g_autoptr (PwLoaded) loaded = pw_test_load (unmarked->str, PW_LOAD_AUTOMATON);
    g_assert_cmpuint (loaded->automaton->n_states, ==, nfa->n_states + 1);
    pw_test_assert_same_words (nfa, loaded->automaton, "ab", 5);
  }
}

/* If another program has given the extra state a part of its own, it stays. */
static void
test_edited_extra_start (void)
{
  static const char *const edits[][3] = {
    { "<initial/>", "<initial/><final/>", "p (r) q >(start) p-a->r q-b->r start-->p start-->q" },
    { "<read/>", "<read>c</read>", "p (r) q >start p-a->r q-b->r start-c->p start-->q" },
    { "<to>1</to>", "<to>3</to>", "p (r) q >start p-a->start q-b->r start-->p start-->q" },
    { "<initial/>", "", "p (r) q start p-a->r q-b->r start-->p start-->q" },
  };
  g_autoptr (PwDiagram) diagram = pw_test_diagram (TWO_STARTS);
  g_autofree char *saved = pw_test_write (diagram);

  for (guint i = 0; i < G_N_ELEMENTS (edits); i++) {
    g_autoptr (GString) text = g_string_new (saved);

    g_string_replace (text, edits[i][0], edits[i][1], 1);

    g_autoptr (PwLoaded) loaded = pw_test_load (text->str, PW_LOAD_DEFAULT);
    assert_described (loaded->diagram, edits[i][2]);
  }
}

static void
test_editing (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (TWO_STARTS);
  g_autoptr (PwDiagram) pasted = pw_diagram_new ();
  PwId ids[] = { pw_diagram_state_at (diagram, 0)->id, pw_diagram_state_at (diagram, 2)->id };
  g_autoptr (PwDiagram) part = pw_diagram_extract (diagram, ids, 2);

  g_array_unref (pw_diagram_paste (pasted, part, (PwPoint){ 0, 0 }, NULL));
  assert_described (pasted, ">p >q");

  pw_diagram_begin (diagram);
  pw_diagram_remove (diagram, ids, 1);
  pw_diagram_commit (diagram);
  assert_described (diagram, "(r) >q q-b->r");
  pw_diagram_undo (diagram);

  pw_diagram_begin (diagram);
  pw_edit_renumber (diagram);
  pw_diagram_commit (diagram);
  assert_described (diagram, ">q0 (q2) >q1 q0-a->q2 q1-b->q2");
}

static void
test_layout (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint i = 0; i < 30; i++) {
    g_autoptr (PwAutomaton) nfa = pw_test_random_starts (rand, 8, 2, FALSE);
    g_autoptr (PwDiagram) diagram = pw_diagram_draw_automaton (nfa, NULL, NULL, NULL);
    double left = pw_diagram_get_state (diagram, pw_diagram_get_start (diagram))->position.x;

    for (guint q = 0; q < nfa->n_states; q++) {
      const PwState *state = pw_diagram_state_at (diagram, q);

      g_assert_cmpfloat (state->position.x, >=, left);
      if (!pw_diagram_is_start (diagram, state->id))
        continue;
      if (nfa->n_several_starts <= 3)
        g_assert_cmpfloat (state->position.x, ==, left);
      g_assert_true (pw_rect_contains (pw_rect_grow (pw_diagram_get_bounds (diagram), 1),
                                       pw_diagram_get_start_arrow (diagram, state->id).p[0]));
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/starts/two", test_two_starts);
  g_test_add_func ("/starts/determinize", test_determinize);
  g_test_add_func ("/starts/language", test_language);
  g_test_add_func ("/starts/operations", test_operations);
  g_test_add_func ("/starts/round-trip", test_round_trip);
  g_test_add_func ("/starts/edited-extra-start", test_edited_extra_start);
  g_test_add_func ("/starts/editing", test_editing);
  g_test_add_func ("/starts/layout", test_layout);
  return g_test_run ();
}
