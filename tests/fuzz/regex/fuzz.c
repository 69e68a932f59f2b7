/* Any text, in each syntax: it is refused at a column inside it, or else it is drawn, and what is
 * printed for it and for its NFA reads back as the same language. */
#include "pw-compare.h"
#include "pw-eliminate.h"
#include "pw-fuzz.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"
#include "pw-regex-print.h"
#include "pw-thompson.h"
#include "pw-word.h"

#define LARGEST_TO_CHECK 30 /* Larger expressions are only parsed, to keep the fuzzer quick. */

static void
assert_reads_back (const PwAutomaton *nfa, const PwRegex *regex, PwPrintFlags flags)
{
  PwSyntax syntax = (flags & PW_PRINT_POSIX) ? PW_SYNTAX_POSIX : PW_SYNTAX_TEXTBOOK;
  g_autofree char *text = pw_term_print (pw_regex_get_root (regex), flags);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwRegex) again = pw_automaton_has_names (nfa)
                                  ? pw_regex_parse_names (text, syntax, NULL, NULL, &error)
                                  : pw_regex_parse (text, syntax, NULL, NULL, &error);
  PwBudget budget = { .max_states = 2000 };
  PwDifference difference;

  g_assert_no_error (error);

  g_autoptr (PwAutomaton) other = pw_regex_to_automaton (again, NULL);

  if (pw_compare (nfa, other, &difference, &budget, NULL))
    g_assert_null (difference.word);
}

static void
check (const char *text, PwSyntax syntax, gboolean names)
{
  g_autoptr (GError) error = NULL;
  guint column = 0;
  g_autoptr (PwRegex) regex = names ? pw_regex_parse_names (text, syntax, NULL, &column, &error)
                                    : pw_regex_parse (text, syntax, "ab", &column, &error);
  g_auto (GStrv) notices = names ? pw_regex_find_notices_for_names (text, syntax, NULL)
                                 : pw_regex_find_notices (text, syntax, "ab");

  for (guint i = 0; notices[i] != NULL; i++)
    g_assert_true (regex != NULL && g_utf8_validate (notices[i], -1, NULL));

  if (regex == NULL) {
    pw_fuzz_assert_refusal (error);
    g_assert_true (column >= 1 && column <= MAX (strlen (text), 1));
    return;
  }
  if (pw_regex_get_root (regex)->size > LARGEST_TO_CHECK)
    return;

  g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, NULL);
  g_autoptr (PwDiagram) diagram = pw_diagram_from_regex (regex, NULL);
  g_autoptr (PwRegex) derived = pw_eliminate_states (nfa, NULL, NULL, NULL);

  g_assert_true (diagram == NULL || pw_diagram_n_states (diagram) == nfa->n_states);
  assert_reads_back (nfa, regex, PW_PRINT_POSIX);
  assert_reads_back (nfa, regex, PW_PRINT_EXPLICIT);
  assert_reads_back (nfa, regex, PW_PRINT_EXPLICIT | PW_PRINT_POSIX);
  if (derived != NULL) {
    assert_reads_back (nfa, derived, 0);
    assert_reads_back (nfa, derived, PW_PRINT_POSIX);
  }
}

void
pw_fuzz_target (GBytes *input)
{
  g_autofree char *text = pw_fuzz_to_string (input);

  check (text, PW_SYNTAX_TEXTBOOK, FALSE);
  check (text, PW_SYNTAX_POSIX, FALSE);
  check (text, PW_SYNTAX_JFLAP, FALSE);
  check (text, PW_SYNTAX_TEXTBOOK, TRUE);
  check (text, PW_SYNTAX_POSIX, TRUE);
}
