/* Opening, saving and closing documents, and recovering them after a crash. */
#pragma once

#include "pw-workspace.h"

/* Adds win.open, win.save and win.save-as, fills PW_MENU_RECENT, accepts dropped files, and asks
 * before a tab or the window closes on unsaved work. */
void pw_files_install (PwWorkspace *window);

void pw_files_open (PwWorkspace *window, GFile *const *files, guint n_files);

/* Called once, when the first window has opened. */
void pw_files_offer_recovery (PwWorkspace *window);
