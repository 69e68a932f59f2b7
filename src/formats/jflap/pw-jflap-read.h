/* The readers of JFLAP's two schemas for a finite automaton. */
#pragma once

#include "pw-sketch.h"

/* Versions 4 to 7.1. It appends to `notices` what the labels alone would not show. */
gboolean pw_jff_read (const PwXmlNode *root, PwSketch *sketch, GPtrArray *notices, GError **error);

/* Version 8. `root` holds a structure of type fsa, or is one. */
gboolean pw_jflap8_read (const PwXmlNode *root, PwSketch *sketch, GError **error);
