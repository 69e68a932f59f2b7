/* The Test side panel: each document's words, with verdicts that follow its edits. */
#pragma once

#include "pw-window.h"

void pw_test_panel_install (PwWindow *window);

/* Brings the panel into view, adding `words`, which may be NULL, to the front tab's list. */
void pw_test_panel_show (PwWindow *window, const char *const *words);
