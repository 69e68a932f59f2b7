#include "pw-solution.h"

#include "pw-writers.h"
#include "pw-writeup.h"

static const char *const suffixes[PW_N_SOLUTION_FORMATS] = { "pdf", "tex", "md" };

const char *
pw_solution_format_get_suffix (PwSolutionFormat format)
{
  return suffixes[format];
}

gboolean
pw_solution_format_from_path (const char *path, PwSolutionFormat *format)
{
  guint found = pw_find_suffix (path, suffixes, PW_N_SOLUTION_FORMATS);

  if (found < PW_N_SOLUTION_FORMATS)
    *format = found;
  return found < PW_N_SOLUTION_FORMATS;
}

static char *
draw_tikz (const PwDiagram *diagram, const PwNotation *notation)
{
  return pw_tikz_write (diagram, &(PwExportOptions){ .fragment = TRUE, .notation = *notation });
}

GBytes *
pw_solution_write (const PwLesson *lesson, PwSolutionFormat format, const PwBudget *budget,
                   GError **error)
{
  if (format == PW_SOLUTION_PDF)
    return pw_solution_write_pdf (lesson, budget, error);

  char *text = format == PW_SOLUTION_LATEX ? pw_writeup_to_latex (lesson, draw_tikz, budget, error)
                                           : pw_writeup_to_markdown (lesson, budget, error);

  return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
}
