/* The main window. It lays out the header bar, the tabs and the side panel, and installs every
 * feature. Features see it only as a PwWorkspace. */
#pragma once

#include "pw-workspace.h"

#define PW_TYPE_WINDOW (pw_window_get_type ())
G_DECLARE_FINAL_TYPE (PwWindow, pw_window, PW, WINDOW, PwWorkspace)

/* The window has no tab until a document is added. GTK owns it until it is destroyed. */
PwWindow *pw_window_new (GtkApplication *application);
