/* Writing JFLAP's .jff so that every version of JFLAP reads it alike. pw-load.h reads it. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_JFF_BYTES ((gsize) 64 << 20)

/* What JFLAP's format lacks is in attributes of this namespace, which JFLAP ignores. The root says
 * which version of them the file holds. */
#define PW_JFF_NAMESPACE "urn:powerset:jff"
#define PW_JFF_VERSION 1

/* The same diagram always gives the same bytes. Fails with PW_ERROR_LIMIT, and only then, when
 * the file would be too large to open again. */
GBytes *pw_jff_write (const PwDiagram *diagram, GError **error);

/* Writes the file as pw_file_write () does. */
gboolean pw_jff_save (const PwDiagram *diagram, const char *path, GError **error);
