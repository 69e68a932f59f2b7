#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-conversion-lessons.h"
#include "pw-input.h"
#include "pw-output.h"

typedef PwLesson *(*LessonMaker) (const PwDiagram *diagram, const PwNotation *notation,
                                  const PwBudget *budget, GError **error);

static const char *const methods[] = { "subset", "groups", "pairs", NULL };
static const LessonMaker makers[] = { pw_subset_lesson_new, pw_groups_lesson_new,
                                      pw_pairs_lesson_new };

static gboolean as_slides;

static const GOptionEntry options[] = {
  { "slides", 0, 0, G_OPTION_ARG_NONE, &as_slides, N_ ("Write 16:9 slides as a PDF, a step a page"),
    NULL },
  { NULL },
};

static PwLesson *
make_lesson (const PwInvocation *invocation, LessonMaker make, const char *path, GError **error)
{
  g_autoptr (PwLoaded) loaded = pw_input_load (invocation, path, PW_LOAD_DEFAULT, error);
  g_autoptr (GError) cause = NULL;

  if (loaded == NULL)
    return NULL;

  PwLesson *lesson = make (loaded->diagram, &invocation->notation, &invocation->budget, &cause);

  if (g_error_matches (cause, PW_ERROR, PW_ERROR_TOO_LONG))
    g_set_error (
        error, PW_ERROR, PW_ERROR_TOO_LONG,
        /* Translators: A file's name, then a sentence saying that there are too many steps. */
        _ ("%s: %s The commands determinize and minimize skip the steps, and so have higher limits."),
        path, cause->message);
  else if (lesson == NULL)
    g_propagate_prefixed_error (error, g_steal_pointer (&cause), "%s: ", path);
  return lesson;
}

static PwExit
run (const PwInvocation *invocation, GError **error)
{
  const char *path = invocation->output != NULL ? invocation->output : "-";
  int method = pw_parse_choice (invocation->arguments[0], methods, error);
  const PwExportFormat *format =
      method >= 0 ? pw_output_choose_lesson_format (as_slides ? PW_EXPORT_SLIDES : PW_EXPORT_LESSON,
                                                    path, error)
                  : NULL;

  if (format == NULL)
    return PW_EXIT_ERROR;

  g_autoptr (PwLesson) lesson =
      make_lesson (invocation, makers[method], invocation->arguments[1], error);
  g_autoptr (GBytes) solution =
      lesson != NULL ? pw_export_write_lesson (format, lesson, &invocation->budget, error) : NULL;

  return solution != NULL && pw_output_write_bytes (path, solution, error) ? PW_EXIT_YES
                                                                           : PW_EXIT_ERROR;
}

const PwCommand pw_explain_command = {
  .name = "explain",
  /* Translators: Translate only IN. */
  .synopsis = N_ ("subset|groups|pairs IN"),
  .summary = N_ ("Write a worked solution, with its steps and tables"),
  /* Translators: Do not translate the first word of the first three lines. */
  .details = N_ ("subset  Subset construction\n"
                 "groups  Minimization by splitting groups\n"
                 "pairs   Minimization by marking pairs\n"
                 "\n"
                 "Without -o, Markdown goes to standard output."),
  .min_arguments = 2,
  .max_arguments = 2,
  .shared = PW_TAKES_LESSON_OUTPUT | PW_TAKES_NOTATION | PW_TAKES_MERGING | PW_TAKES_LAMBDA |
            PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .options = options,
  .run = run,
};
