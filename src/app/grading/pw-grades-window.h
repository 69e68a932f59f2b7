/* The grades of a class, as a sortable list. */
#pragma once

#include "pw-operand.h"

/* Checks the files and folders at `paths` on a job, then shows their grades. Takes `paths` and
 * `solution`, which has a diagram. */
void pw_grades_window_open (PwWorkspace *window, PwOperand *solution, GStrv paths);
