/* A lesson as a worked solution: its steps, tables and diagrams. Any thread may call. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

typedef enum {
  PW_SOLUTION_PDF,
  PW_SOLUTION_LATEX,
  PW_SOLUTION_MARKDOWN,
  PW_N_SOLUTION_FORMATS,
} PwSolutionFormat;

/* By the suffix, .pdf, .tex or .md, in either case; FALSE when it is none of them. */
gboolean pw_solution_format_from_path (const char *path, PwSolutionFormat *format);

/* `budget` may be NULL. */
GBytes *pw_solution_write (const PwLesson *lesson, PwSolutionFormat format, const PwBudget *budget,
                           GError **error);
