/* The readers of JFLAP's schemas. */
#pragma once

#include "pw-jflap-builder.h"

/* Versions 4 to 7.1. Appends to `notices` those that are not about labels. */
gboolean pw_jff_read (const PwXmlNode *root, PwJflapBuilder *builder, GPtrArray *notices,
                      GError **error);

/* Version 8. `root` holds a structure of type fsa, or is one. */
gboolean pw_jflap8_read (const PwXmlNode *root, PwJflapBuilder *builder, GError **error);

/* Thompson's NFA for the regular expression in a file of either schema; free it with
 * pw_diagram_free (). `expression` receives the expression's text; free that with g_free (). */
PwDiagram *pw_expression_read (const PwXmlNode *root, char **expression, GError **error);
