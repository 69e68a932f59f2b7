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

/* The step without its table. It is much quicker to build on a large lesson.
 */
PwStep *pw_lesson_build_outline (const PwLesson *self, guint index);

/* The steps of one part have the same panes and the same kind of table, and the stage composes them
 * alike. This gives the first and the last step of the part that holds step `index`. */
void pw_lesson_find_part (const PwLesson *self, guint index, guint *first, guint *last);

/* For a lesson that has a step with PW_PROMPT_WORD: the same lesson, ending with a run of `word`
 * from step `*index` on. Fails with PW_ERROR_INVALID for a symbol outside the alphabet and with
 * PW_ERROR_LIMIT for a very long word. The caller owns the result. */
PwLesson *pw_lesson_with_word (const PwLesson *self, const char *word, guint *index,
                               GError **error);

/* For a step with PW_PROMPT_PAIR: the same lesson, in which that step is about these states of its
 * pane. With PW_NO_ID as `second`, it waits for the second. The caller owns the result. */
PwLesson *pw_lesson_with_pair (const PwLesson *self, PwId first, PwId second);

/* The notation that the sentences use, and that the diagrams should be drawn in. */
const PwNotation *pw_lesson_get_notation (const PwLesson *self);

/* What Keep Result opens, owned by the lesson; NULL when the lesson makes no automaton. */
const PwDiagram *pw_lesson_get_result (const PwLesson *self);

/* For pointing at a state during step `index`: appends to `related` (PwRef) the states that it
 * stands for, and returns the step that made it, or G_MAXUINT. */
guint pw_lesson_trace (const PwLesson *self, guint index, PwRef state, GArray *related);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLesson, pw_lesson_free)
