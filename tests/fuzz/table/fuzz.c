/* A table that is read can be written, and that reads as the same automaton with the same names. */

#include "pw-compile.h"
#include "pw-fuzz.h"
#include "pw-naive.h"
#include "pw-table-format.h"

#define MOST_SYMBOLS 100 /* A wide range would slow the search. */

void
pw_fuzz_target (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwDiagram) diagram = pw_table_read (input, NULL, &error);

  pw_table_has_marked_line (input);
  if (diagram == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }

  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, NULL);
  if (automaton == NULL || automaton->n_symbols > MOST_SYMBOLS ||
      pw_automaton_find_symbol (automaton, '\r') != PW_NO_SYMBOL)
    return;

  g_autoptr (GBytes) written = pw_table_write (diagram, NULL, FALSE, NULL);
  g_autoptr (PwDiagram) again = pw_table_read (written, NULL, &error);
  g_assert_no_error (error);

  g_autoptr (PwAutomaton) same = pw_diagram_compile (again, NULL);
  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_auto (GStrv) same_names = pw_diagram_name_states (again);
  g_assert_cmpstrv (names, same_names);
  pw_naive_assert_identical (automaton, same);
}
