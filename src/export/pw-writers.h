/* The writers behind pw-export.h and pw-solution.h, one for each format. */
#pragma once

#include "pw-export.h"
#include "pw-lesson.h"

#define PW_POINTS_PER_PIXEL 0.75

/* The index of the suffix that `path` has, in either case; `n_known` if it has none. */
guint pw_find_suffix (const char *path, const char *const *known, guint n_known);

/* `background` may be transparent. */
GBytes *pw_png_write (const PwScene *scene, PwRect area, double scale, PwColor background,
                      const PwBudget *budget, GError **error);
GBytes *pw_svg_write (const PwScene *scene, PwRect area, double scale, PwColor background);
GBytes *pw_pdf_write (const PwScene *scene, PwRect area, double scale, PwColor background,
                      GError **error);

char *pw_tikz_write (const PwDiagram *diagram, const PwExportOptions *options);
char *pw_dot_write (const PwDiagram *diagram, const PwExportOptions *options);

GBytes *pw_solution_write_pdf (const PwLesson *lesson, const PwBudget *budget, GError **error);

/* A distinct identifier of ASCII letters and digits for each state, in document order: its name,
 * where that will do. */
GStrv pw_name_nodes (const PwDiagram *diagram);

/* A PDF of pages of this size, in points. Finishing destroys the context and returns the file. */
cairo_t *pw_pdf_begin (double width, double height);
GBytes *pw_pdf_finish (cairo_t *cr, GError **error);
