/* Starting lessons from the window. */
#pragma once

#include "pw-workspace.h"

/* Adds win.to-dfa, win.minimize, win.minimize-by ("groups" or "pairs") and win.present. */
void pw_lesson_install (PwWorkspace *window);
