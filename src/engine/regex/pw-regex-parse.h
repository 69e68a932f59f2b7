/* Reading a regular expression. */
#pragma once

#include "pw-regex.h"

/* `alphabet`, which may be NULL, is what POSIX's . and [^x] choose from; without one they are
 * errors. An error names its column, counted in characters from 1, and stores it in `column`, which
 * may be NULL. Free the result with pw_regex_free (). */
PwRegex *pw_regex_parse (const char *text, PwSyntax syntax, const char *alphabet, guint *column,
                         GError **error);
