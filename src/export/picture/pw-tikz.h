/* A diagram as TikZ code. */
#pragma once

#include "pw-export-format.h"

#define PW_TIKZ_LIBRARIES "\\usetikzlibrary{automata,arrows.meta,shapes.misc}"

/* With `options->fragment` the result is only a tikzpicture, which needs TikZ and
 * PW_TIKZ_LIBRARIES. Free it with g_free (). */
char *pw_tikz_from_diagram (const PwDiagram *diagram, const PwExportOptions *options);
