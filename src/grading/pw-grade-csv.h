/* Grades as CSV, escaped so that a spreadsheet does not read any text as a formula, number or
 * date. */
#pragma once

#include "pw-grade.h"

/* A row of headings, then one for each PwGrade. `with_bom` puts a byte-order mark first, which
 * Excel needs to recognize UTF-8. The caller owns the result. */
GBytes *pw_grades_to_csv (const GPtrArray *grades, gboolean with_bom);
