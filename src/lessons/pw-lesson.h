/* A lesson: an algorithm at work on the user's diagram, as a sequence of steps. It never changes
 * once made. A step is built when asked for, from its number alone, so any order gives the same. */
#pragma once

#include "pw-notation.h"
#include "pw-step.h"

#define PW_LESSON_MAX_STATES 300U

typedef struct PwLesson PwLesson;

/* Drops a reference. */
void pw_lesson_free (PwLesson *self);

/* Another reference, for another thread perhaps; pw_lesson_free () drops it. */
PwLesson *pw_lesson_ref (const PwLesson *self);

/* Owned by the lesson, as is all that a pw_lesson_get function returns. */
const char *pw_lesson_get_title (const PwLesson *self);
guint pw_lesson_get_n_steps (const PwLesson *self);
/* Free a step with pw_step_free (). */
PwStep *pw_lesson_build_step (const PwLesson *self, guint index);

/* The step without its table and without the camera's movement from the step before. It is much
 * quicker to build on a large lesson.
 */
PwStep *pw_lesson_build_outline (const PwLesson *self, guint index);

/* The notation that the sentences use, and that the diagrams should be drawn in. */
const PwNotation *pw_lesson_get_notation (const PwLesson *self);

/* What Keep Result opens, owned by the lesson; NULL when the lesson makes no automaton. */
const PwDiagram *pw_lesson_get_result (const PwLesson *self);

/* For pointing at a state during step `index`: appends to `related` (PwRef) the states that it
 * stands for, and returns the step that made it, or G_MAXUINT. */
guint pw_lesson_trace (const PwLesson *self, guint index, PwRef state, GArray *related);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLesson, pw_lesson_free)
