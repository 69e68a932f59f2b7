/* State elimination on the user's diagram, one new edge a step. The caller owns the returned
 * lesson. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

#define PW_ELIMINATION_MAX_STATES 40U

/* It makes no automaton. Fails with PW_ERROR_NO_START, and with PW_ERROR_LIMIT past
 * PW_ELIMINATION_MAX_STATES states, too many steps or the limits of an expression. `notation` may
 * be NULL. */
PwLesson *pw_elimination_lesson_new (const PwDiagram *diagram, const PwNotation *notation,
                                     const PwBudget *budget, GError **error);
