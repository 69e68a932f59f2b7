/* The language of the front tab: its shortest words, an expression, and its grammar. */
#pragma once

#include "pw-workspace.h"

/* `page` is "words", "expression" or "grammar". */
void pw_language_dialog_show (PwWorkspace *window, const char *page);
