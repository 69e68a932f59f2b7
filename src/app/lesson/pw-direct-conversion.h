/* To DFA and Minimize with no lesson, for an automaton that is too large for one. */
#pragma once

#include "pw-workspace.h"

/* Explains `why` there is no lesson and offers to compute the result. The result opens in a tab
 * called `title`, or is offered as a file if it is too large for a diagram. The arguments are
 * copied. */
void pw_direct_conversion_offer (PwWorkspace *window, const PwDiagram *diagram, gboolean minimal,
                                 const char *title, const char *why);
