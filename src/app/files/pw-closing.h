/* The question before a tab or a window closes on unsaved work. */
#pragma once

#include "pw-window.h"

void pw_closing_install (PwWindow *window);

/* Closes the page, which may be NULL, unless that would take a question. */
void pw_closing_close_if_saved (PwPage *page);
