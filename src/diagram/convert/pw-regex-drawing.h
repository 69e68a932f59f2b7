/* Thompson's NFA of an expression, drawn as textbooks draw it. */
#pragma once

#include "pw-diagram.h"
#include "pw-regex.h"

/* State i is that of pw_regex_to_automaton (), and is named by its number. Free the result with
 * pw_diagram_free (). */
PwDiagram *pw_diagram_from_regex (const PwRegex *regex, GError **error);
