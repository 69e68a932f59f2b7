/* The list of recently opened and saved files, which is kept in the settings. */
#pragma once

#include "pw-workspace.h"

/* Fills PW_MENU_RECENT with items for win.open-recent, and adds win.clear-recent. */
void pw_recent_files_install (PwWorkspace *window);

void pw_recent_files_add (GFile *file);
void pw_recent_files_remove (GFile *file);
