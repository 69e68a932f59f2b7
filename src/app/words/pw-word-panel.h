/* The Test side panel: each document's words, with verdicts that follow its edits. */
#pragma once

#include "pw-workspace.h"

void pw_word_panel_install (PwWorkspace *window);

/* Brings the panel into view, adding `words`, which may be NULL, to the front tab's list. */
void pw_word_panel_show (PwWorkspace *window, const char *const *words);
