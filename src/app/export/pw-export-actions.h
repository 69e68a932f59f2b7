/* Exporting, copying and printing from the window. */
#pragma once

#include "pw-window.h"

/* Adds win.export, win.copy-image, win.copy-tikz and win.print. */
void pw_export_install (PwWindow *window);
