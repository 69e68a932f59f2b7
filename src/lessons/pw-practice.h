/* Try It Myself: the learner takes a lesson's next step.
 *
 * Any valid step is accepted, not only the one that the lesson had planned. The lesson is then
 * replaced by one with the same past that goes on from the learner's step, so watching and doing
 * share one timeline, and the learner can hand back at any moment. */
#pragma once

#include "pw-lesson.h"

#define PW_MAX_CHOICES 2

typedef struct PwPractice PwPractice;

typedef struct {
  /* The learner picks states of this pane before answering; G_MAXUINT when there is no picking. */
  guint pane;
  const char *choices[PW_MAX_CHOICES]; /* The answers to choose from, translated; or NULL. */
} PwQuestion;

typedef enum {
  PW_CHECK_WRONG,  /* The step now gives the reason, and from the second time on a hint too. */
  PW_CHECK_PARTLY, /* Right so far; there is a new question. */
  PW_CHECK_RIGHT,  /* The lesson's step at the practice's index is now the learner's. */
} PwCheckResult;

/* The first step from `index` on that a learner can take; G_MAXUINT when there is none. */
guint pw_lesson_find_question (const PwLesson *lesson, guint index);

/* Asks for step `index`, which pw_lesson_find_question () gave. It is of no use after a right
 * answer. Free it with pw_practice_free (). */
PwPractice *pw_practice_new (const PwLesson *lesson, guint index);
void pw_practice_free (PwPractice *self);

/* Owned by `self`. */
const PwLesson *pw_practice_get_lesson (const PwPractice *self);
PwQuestion pw_practice_get_question (const PwPractice *self);

/* What to show: the question, the picked states, and the last reason or hint. The caller owns it.
 */
PwStep *pw_practice_build_step (const PwPractice *self);

/* Picking. An item that cannot be picked is ignored. */
void pw_practice_toggle (PwPractice *self, PwRef state);
gboolean pw_practice_is_picked (const PwPractice *self, PwRef state);

/* Picks what a cell of the table stands for: a move to work out, a state, or a pair. */
void pw_practice_choose_cell (PwPractice *self, guint row, guint column);

PwCheckResult pw_practice_answer (PwPractice *self, guint choice);

/* The step of the lesson that shows an answer to the question. */
guint pw_practice_find_answer (const PwPractice *self);

void pw_practice_hint (PwPractice *self);
gboolean pw_practice_has_hinted (const PwPractice *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwPractice, pw_practice_free)
