/* Thompson's construction, one subexpression a step. The caller owns the returned lesson. */
#pragma once

#include "pw-lesson.h"
#include "pw-regex.h"

/* Its result is pw_diagram_from_regex (). Fails with PW_ERROR_TOO_LONG past PW_LESSON_MAX_STATES
 * states. `notation` may be NULL. */
PwLesson *pw_thompson_lesson_new (const PwRegex *regex, const PwNotation *notation, GError **error);
