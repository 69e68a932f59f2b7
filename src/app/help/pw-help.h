/* The windows that are about the program: the manual, the shortcuts, the examples and About. */
#pragma once

#include "pw-workspace.h"

/* Adds win.help, win.shortcuts, win.examples and win.about. */
void pw_help_install (PwWorkspace *window);
