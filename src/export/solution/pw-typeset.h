/* Paragraphs and tables as shapes, for the pages of a solution and the picture of a step. */
#pragma once

#include "pw-figure.h"
#include "pw-table-fit.h"

#define PW_BODY_FONT_SIZE 13.5
#define PW_BODY_LEADING 19.5

/* Left-aligned, at the body's size. */
PwTextStyle pw_typeset_style (PwColor color, gboolean bold);

/* As pw_table_fit (), measured with the installed fonts. The caller owns the result. */
GArray *pw_typeset_fit_table (const PwTable *table, double page_width);
double pw_typeset_get_width (const PwTablePart *part);

/* Adds a row with its top left at `corner`, and returns its height. If the pen has no scene, the
 * row is only measured. */
double pw_typeset_row (const PwPen *pen, const PwTablePart *part, guint row, PwPoint corner);
