/* Identifiers for states in TikZ and DOT. */
#pragma once

#include "pw-diagram.h"

/* A distinct identifier of ASCII letters and digits for each state, in document order. A state
 * keeps its name if that is such an identifier. Free the result with g_strfreev (). */
GStrv pw_name_nodes (const PwDiagram *diagram);
