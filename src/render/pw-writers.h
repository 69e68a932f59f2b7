/* The writers behind pw-export.h, one for each format. */
#pragma once

#include "pw-export.h"

/* `background` may be transparent. */
GBytes *pw_png_write (const PwScene *scene, PwRect area, double scale, PwColor background,
                      const PwBudget *budget, GError **error);
GBytes *pw_svg_write (const PwScene *scene, PwRect area, double scale, PwColor background);
GBytes *pw_pdf_write (const PwScene *scene, PwRect area, double scale, PwColor background,
                      GError **error);

char *pw_tikz_write (const PwDiagram *diagram, const PwExportOptions *options);
char *pw_dot_write (const PwDiagram *diagram, const PwExportOptions *options);

/* A distinct identifier of ASCII letters and digits for each state, in document order: its name,
 * where that will do. */
GStrv pw_name_nodes (const PwDiagram *diagram);

/* A PDF of pages of this size, in points. Finishing destroys the context and returns the file. */
cairo_t *pw_pdf_begin (double width, double height);
GBytes *pw_pdf_finish (cairo_t *cr, GError **error);
