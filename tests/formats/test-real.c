/* Files that students and teachers saved, against the results of an independent implementation. */

#include "pw-compile.h"
#include "pw-determinize.h"
#include "pw-formats-test.h"
#include "pw-minimize.h"

enum {
  FILE_NAME,
  OUTCOME,
  STATES,
  TRANSITIONS,
  DFA,
  MINIMAL,
  N_COLUMNS
};

static void
assert_count (guint count, const char *expected)
{
  if (*expected != '\0')
    g_assert_cmpuint (count, ==, g_ascii_strtoull (expected, NULL, 10));
}

static void
check_sizes (const PwDiagram *diagram, char **row)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwAutomaton) nfa = pw_diagram_compile (diagram, &error);

  g_assert_no_error (error);

  g_autoptr (PwAutomaton) dfa = pw_determinize (nfa, NULL, NULL, &error);
  if (g_str_equal (row[OUTCOME], "no-start")) {
    g_assert_error (error, PW_ERROR, PW_ERROR_NO_START);
    return;
  }

  g_autoptr (PwAutomaton) minimal = pw_minimize (dfa, NULL, NULL, &error);
  g_assert_no_error (error);
  assert_count (dfa->n_states, row[DFA]);
  assert_count (minimal->n_states, row[MINIMAL]);
}

static void
check_refusal (const GError *error, const char *outcome)
{
  if (g_str_equal (outcome, "malformed")) {
    g_assert_error (error, PW_ERROR, PW_ERROR_INVALID);
    g_assert_true (g_str_has_prefix (error->message, "Line "));
    return;
  }
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
  g_assert_nonnull (strstr (error->message, g_str_equal (outcome, "pda")     ? "pushdown"
                                            : g_str_equal (outcome, "mealy") ? "Mealy"
                                                                             : "Turing"));
}

static void
test_row (gconstpointer data)
{
  char **row = (char **) data;
  g_autofree char *folder = pw_test_shared_path ("jflap-files");
  g_autofree char *path = g_build_filename (folder, row[FILE_NAME], NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, &error);

  if (!g_str_equal (row[OUTCOME], "ok") && !g_str_equal (row[OUTCOME], "no-start")) {
    check_refusal (error, row[OUTCOME]);
    return;
  }
  g_assert_no_error (error);
  assert_count (pw_diagram_n_states (loaded->diagram), row[STATES]);
  assert_count (pw_diagram_n_transitions (loaded->diagram), row[TRANSITIONS]);
  check_sizes (loaded->diagram, row);
  pw_test_assert_round_trip (loaded->diagram);
}

static void
test_absent (void)
{
  g_test_skip ("There is no shared/jflap-files beside the source tree");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_autofree char *path = pw_test_shared_path ("jflap-files/expected.tsv");
  g_autofree char *table = NULL;

  if (path == NULL || !g_file_get_contents (path, &table, NULL, NULL)) {
    g_test_add_func ("/real/absent", test_absent);
    return g_test_run ();
  }

  g_auto (GStrv) lines = g_strsplit (table, "\n", -1);
  for (char **line = lines + 1; *line != NULL && **line != '\0'; line++) {
    char **row = g_strsplit (*line, "\t", -1);
    g_autofree char *name = g_strconcat ("/real/", row[FILE_NAME], NULL);

    g_assert_cmpuint (g_strv_length (row), ==, N_COLUMNS);
    g_test_add_data_func_full (name, row, test_row, (GDestroyNotify) g_strfreev);
  }
  return g_test_run ();
}
