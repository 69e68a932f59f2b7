/* Reading a regular expression. */
#pragma once

#include "pw-regex.h"

/* `alphabet`, which may be NULL, is what Σ and POSIX's . and [^x] choose from; without one they are
 * errors. An error names its column, counted in characters from 1, and stores it in `column`, which
 * may be NULL. Free the result with pw_regex_free (). */
PwRegex *pw_regex_parse (const char *text, PwSyntax syntax, const char *alphabet, guint *column,
                         GError **error);

/* A message for each kind of thing in the text that is probably not read as it was meant, such as
 * the ? of a?b in textbook syntax. Each names its column and what to write instead. A symbol that
 * is escaped or is in `alphabet` gets none, and neither does a text that has an error. Free them
 * with g_strfreev (). */
GStrv pw_regex_find_notices (const char *text, PwSyntax syntax, const char *alphabet);

/* The same two for named symbols (pw-symbol.h), as in (coin push)*: symbols that touch make one
 * name, and spaces separate names in both syntaxes. */
PwRegex *pw_regex_parse_names (const char *text, PwSyntax syntax, const char *alphabet,
                               guint *column, GError **error);
GStrv pw_regex_find_notices_for_names (const char *text, PwSyntax syntax, const char *alphabet);

/* Whether a text in textbook syntax has a Σ, and so needs an alphabet. */
gboolean pw_regex_uses_alphabet (const char *text);
