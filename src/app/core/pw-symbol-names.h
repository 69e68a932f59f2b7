/* Giving a document named symbols, and the warning about names that may be lists. */
#pragma once

#include "pw-workspace.h"

/* Makes each label one symbol, in one undo step. */
void pw_symbol_names_turn_on (PwDocument *document);

/* A name such as "coin push" may be a list without its commas. Shows a toast if the label has a
 * space, and returns whether it did. `window` may be NULL. */
gboolean pw_symbol_names_warn_about_space (PwWorkspace *window, const char *label);

/* Gives that warning whenever an edit turns on named symbols in the page's document. */
void pw_symbol_names_watch (PwPage *page);
