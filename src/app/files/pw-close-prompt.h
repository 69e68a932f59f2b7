/* The question before a tab or a window closes on unsaved work. */
#pragma once

#include "pw-workspace.h"

void pw_close_prompt_install (PwWorkspace *window);

/* Closes the page, which may be NULL, unless it has unsaved changes. */
void pw_close_prompt_close_if_saved (PwPage *page);
