/* Exporting, copying and printing from the window. */
#pragma once

#include "pw-workspace.h"

/* Adds win.export, win.copy-image, win.copy-tikz and win.print. */
void pw_export_install (PwWorkspace *window);
