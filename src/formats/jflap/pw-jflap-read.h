/* The readers of JFLAP's schemas. */
#pragma once

#include "pw-sketch.h"

/* Versions 4 to 7.1. It appends to `notices` what the labels alone would not show. */
gboolean pw_jff_read (const PwXmlNode *root, PwSketch *sketch, GPtrArray *notices, GError **error);

/* Version 8. `root` holds a structure of type fsa, or is one. */
gboolean pw_jflap8_read (const PwXmlNode *root, PwSketch *sketch, GError **error);

/* Thompson's NFA for the regular expression of either. `expression` receives its text. */
PwDiagram *pw_expression_read (const PwXmlNode *root, char **expression, GError **error);
