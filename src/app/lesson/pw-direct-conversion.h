/* To DFA and Minimize with no lesson, for an automaton that is too large for one. */
#pragma once

#include "pw-workspace.h"

/* Says `why` there is no lesson and offers the result. That opens in a tab called `title`, or is
 * offered as a file when no diagram can hold it. The arguments are copied. */
void pw_direct_conversion_offer (PwWorkspace *window, const PwDiagram *diagram, gboolean minimal,
                                 const char *title, const char *why);
