/* The three operators, simplifying as they build. Their operands must have been made by these
 * functions too, or be symbols, unions of symbols, ε or ∅. The results are owned by `regex`. */
#pragma once

#include "pw-regex.h"

const PwTerm *pw_simplify_union (PwRegex *regex, const PwTerm *a, const PwTerm *b);
const PwTerm *pw_simplify_concat (PwRegex *regex, const PwTerm *a, const PwTerm *b);
const PwTerm *pw_simplify_star (PwRegex *regex, const PwTerm *a);
