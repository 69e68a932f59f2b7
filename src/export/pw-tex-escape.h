/* Escapes text for LaTeX. */
#pragma once

#include <glib.h>

/* Appends ASCII LaTeX code that prints `text` literally, with no package and in any font encoding.
 * A character that LaTeX's standard fonts lack is printed as its code point, as in [U+4E2D]. */
void pw_tex_append (GString *tex, const char *text);
