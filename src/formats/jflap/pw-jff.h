/* Writes .jff files that mean the same in every version of JFLAP. To read one, see pw-load.h. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_JFF_BYTES ((gsize) 64 << 20)

/* What JFLAP's format lacks is in attributes of this namespace, which JFLAP ignores. The root says
 * which version of them the file holds. */
#define PW_JFF_NAMESPACE "urn:powerset:jff"
#define PW_JFF_VERSION 1

/* The same diagram always gives the same bytes. The only failure is PW_ERROR_LIMIT, when the file
 * would be too large to open again. The caller owns the result. */
GBytes *pw_jff_write (const PwDiagram *diagram, GError **error);
