/* Why two automata are equivalent: their minimal DFAs side by side, with their states matched. The
 * caller owns the returned lesson. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

/* The diagrams, which are called `titles`, must be equivalent. Fails with PW_ERROR_TOO_LONG when
 * the minimal DFA has more than PW_LESSON_MAX_STATES states. `notation` may be NULL. */
PwLesson *pw_equivalence_lesson_new (const PwDiagram *const diagrams[2],
                                     const char *const titles[2], const PwNotation *notation,
                                     const PwBudget *budget, GError **error);
