/* A lesson as a worked solution: its steps, tables and diagrams. Any thread may call. */
#pragma once

#include "pw-budget.h"
#include "pw-figure.h"
#include "pw-lesson.h"

typedef enum {
  PW_SOLUTION_PDF,
  PW_SOLUTION_LATEX,
  PW_SOLUTION_MARKDOWN,
  PW_N_SOLUTION_FORMATS,
} PwSolutionFormat;

/* Without the dot. */
const char *pw_solution_format_get_suffix (PwSolutionFormat format);

/* By the suffix, .pdf, .tex or .md, in either case; FALSE when it is none of them. */
gboolean pw_solution_format_from_path (const char *path, PwSolutionFormat *format);

/* `budget` may be NULL. */
GBytes *pw_solution_write (const PwLesson *lesson, PwSolutionFormat format, const PwBudget *budget,
                           GError **error);

/* One step as it stands at its end, with its table and its sentence, for pw_export_scene (). */
PwScene *pw_solution_draw_step (const PwLesson *lesson, guint index, const PwTheme *theme);
