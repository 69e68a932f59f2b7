#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-grade-csv.h"
#include "pw-input.h"
#include "pw-locale.h"
#include "pw-output.h"

static char *output;

static const GOptionEntry options[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
    N_ ("Write the CSV to OUT, with the byte-order mark that Excel needs"), N_ ("OUT") },
  G_OPTION_ENTRY_NULL,
};

/* Scripts read the notices, so they are in English whatever the user's language. */
static GPtrArray *
grade_untranslated (const PwInvocation *invocation, const PwAutomaton *solution, GError **error)
{
  char *language = pw_locale_suspend_translation ();
  GPtrArray *grades = pw_grade_files (solution, (const char *const *) invocation->arguments + 1,
                                      pw_input_get_flags (invocation), &invocation->budget, error);

  pw_locale_resume_translation (language);
  return grades;
}

static PwExit
run (const PwInvocation *invocation, GError **error)
{
  const char *path = output != NULL ? output : "-";
  g_autoptr (PwLoaded) solution =
      pw_input_load_automaton (invocation, invocation->arguments[0], error);
  g_autoptr (GPtrArray) grades =
      solution != NULL ? grade_untranslated (invocation, solution->automaton, error) : NULL;

  if (grades == NULL)
    return PW_EXIT_ERROR;

  g_autoptr (GBytes) csv = pw_grades_to_csv (grades, !g_str_equal (path, "-"));

  return pw_output_write_bytes (path, csv, error) ? PW_EXIT_YES : PW_EXIT_ERROR;
}

const PwCommand pw_grade_command = {
  .name = "grade",
  .synopsis = N_ ("SOLUTION FILE…"),
  .summary = N_ ("Check files against a solution, as CSV"),
  .details =
      N_ ("Prints a row for each file, and for each file in a folder. One that is broken or\n"
          "past a limit gets its row too, so the exit status is 0 whatever the verdicts."),
  .min_arguments = 2,
  .max_arguments = G_MAXUINT,
  .shared = PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .options = options,
  .run = run,
};
