/* What a lesson provides for Try It Myself; pw-practice.c asks the questions and takes the answers.
 * The caller owns each returned lesson. */
#pragma once

#include "pw-lesson-private.h"
#include "pw-practice.h"

typedef struct {
  const PwLesson *lesson;
  guint index;    /* Of the step that the learner is taking. */
  guint phase;    /* The number of questions about it that they have answered. */
  GArray *picked; /* States of the pane's automaton; see pw-state-set.h. */
  guint choice;
} PwAttempt;

struct PwPracticeClass {
  gboolean (*is_question) (const PwLesson *lesson, guint index);
  PwQuestion (*get_question) (const PwAttempt *attempt);

  /* Whether a step that is a question also answers it; NULL when all do. */
  gboolean (*is_answer) (const PwLesson *lesson, guint index);

  /* The diagram whose states are picked. */
  const PwDiagram *(*get_diagram) (const PwLesson *lesson);

  /* Fills in an empty step with the panes, the table and the question. */
  void (*ask) (const PwAttempt *attempt, PwStep *step);

  /* Each adds to a step that `ask` has filled in, with times from 0 to 1. */
  PwCheckResult (*check) (const PwAttempt *attempt, PwStep *step);
  void (*hint) (const PwAttempt *attempt, PwStep *step);

  /* The lesson that takes the learner's step; NULL when it is the planned one. May be NULL. */
  PwLesson *(*follow) (const PwAttempt *attempt);

  /* Changes the picked states, or returns a lesson that asks something else at this index. */
  PwLesson *(*choose_cell) (PwAttempt *attempt, guint row, guint column);
};

/* Says why an answer is wrong, and puts the same words in a balloon beside `item`. */
PwCheckResult pw_practice_reject (PwStep *step, PwRef item, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
