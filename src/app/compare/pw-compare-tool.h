/* Compare: asks for a second automaton, then shows why the two are equivalent or plays a word on
 * which they differ. */
#pragma once

#include "pw-workspace.h"

void pw_compare_tool_start (PwWorkspace *window);
