/* The grades of a class, as a sortable list. */
#pragma once

#include "pw-window.h"

/* `grades` holds at least one PwGrade, and is referenced; `solution` is the title of what they were
 * held to. */
void pw_class_window_show (PwWindow *window, GPtrArray *grades, const char *solution);
