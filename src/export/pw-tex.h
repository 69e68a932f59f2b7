/* Text for LaTeX. */
#pragma once

#include <glib.h>

#define PW_TIKZ_LIBRARIES "\\usetikzlibrary{automata,arrows.meta,shapes.misc}"

/* Appends ASCII that sets `text` as it reads, with no package and in any font encoding. A character
 * that LaTeX's standard fonts lack is set as its code point, as in [U+4E2D]. */
void pw_tex_append (GString *tex, const char *text);
