/* The lessons behind To DFA and Minimize. Their results are those of pw-convert.h.
 *
 * `notation` and `budget` may be NULL. The caller owns the lesson. They fail with
 * PW_ERROR_NO_START, and with PW_ERROR_TOO_LONG past PW_LESSON_MAX_STATES states. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

PwLesson *pw_subset_lesson_new (const PwDiagram *diagram, const PwNotation *notation,
                                const PwBudget *budget, GError **error);

/* An NFA is determinized first, in one step. */
PwLesson *pw_groups_lesson_new (const PwDiagram *diagram, const PwNotation *notation,
                                const PwBudget *budget, GError **error);
PwLesson *pw_pairs_lesson_new (const PwDiagram *diagram, const PwNotation *notation,
                               const PwBudget *budget, GError **error);
