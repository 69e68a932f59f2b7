/* Compare: asks for a second automaton, then shows why the two are equivalent or plays a word on
 * which they differ. */
#pragma once

#include "pw-window.h"

void pw_comparing_start (PwWindow *window);
