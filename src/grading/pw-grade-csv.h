/* Grades as CSV that a spreadsheet neither runs nor reinterprets. */
#pragma once

#include "pw-grade.h"

/* A row of headings, then one for each PwGrade. `marked` puts a byte-order mark first, without
 * which Excel does not read UTF-8. */
GBytes *pw_grades_to_csv (const GPtrArray *grades, gboolean marked);
