/* What a lesson provides for Try It Myself: an exercise for each kind of step. pw-practice.c asks
 * the questions, takes the answers and keeps the record.
 *
 * In a question, PW_TONE_FOCUS marks what it is about, PW_TONE_MOVE what the learner has picked,
 * PW_TONE_OTHER a hint and PW_TONE_BAD a mistake. pw-practice.c adds to the key each of these that
 * the exercise uses and does not explain itself. */
#pragma once

#include "pw-lesson-private.h"
#include "pw-phrases.h"
#include "pw-practice.h"

/* Values of `choice`, besides those of the options. */
#define PW_CHOICE_NONE G_MAXUINT
#define PW_CHOICE_SUBMIT (G_MAXUINT - 1)
#define PW_CHOICE_ALTERNATIVE (G_MAXUINT - 2)

/* The learner's work on one step. The numbers start as 0 and the arrays empty. */
typedef struct {
  const PwLesson *lesson; /* It holds a reference. */
  guint index;
  guint phase;    /* Which of the exercise's questions is asked. */
  GArray *picked; /* The values of the picked options; see pw-state-set.h. */
  guint choice;   /* The answer that is being checked. */

  guint group; /* That is being checked. */
  guint cell;  /* That is asked for, as its state times the number of symbols, plus its symbol. */
  GArray *filled; /* The cells that have been answered, as a set of such numbers. */
  GArray *parts;  /* Of guint32: for each state, the part of a split that it has been put in. */
} PwAttempt;

/* What an exercise says about an answer, or as a hint. */
typedef struct {
  PwStep *step; /* The question, for adding cues with times from 0 to 1. */
  char *text;
  const char *mistake; /* Its kind, for a wrong answer. */
  char *place;         /* Of the mistake, if the step's heading does not say. */
  gboolean skips_step; /* The learner has seen all that the lesson's step would show. */
} PwReply;

typedef struct {
  /* The diagram of pane 0. */
  const PwDiagram *(*get_diagram) (const PwLesson *lesson);

  /* Fills in an empty question, and an empty step with the panes, the table and the sentence. */
  void (*pose) (const PwAttempt *attempt, PwQuestion *question);
  void (*ask) (const PwAttempt *attempt, PwStep *step);

  /* Judges `choice`. Unless that is wrong it may change the attempt: to its next question, or with
   * PW_CHECK_RIGHT to the lesson and the index of the step that the learner has taken. */
  PwCheckResult (*check) (PwAttempt *attempt, PwReply *reply);
  void (*hint) (const PwAttempt *attempt, PwReply *reply);

  /* Puts a right answer in `picked` and `choice`. */
  void (*solve) (PwAttempt *attempt);

  /* The value of the option that a state of the diagram, or a cell, stands for; or PW_CHOICE_NONE.
   * They may change what is asked. Either may be NULL. */
  guint (*pick_state) (PwAttempt *attempt, guint32 state);
  guint (*pick_cell) (PwAttempt *attempt, guint row, guint column);
} PwExercise;

struct PwPracticeClass {
  /* NULL for a step that a learner cannot take. */
  const PwExercise *(*find_exercise) (const PwLesson *lesson, guint index);
};

/* Takes `lesson`. */
void pw_attempt_set_lesson (PwAttempt *self, PwLesson *lesson);

/* Goes on to another question, with nothing picked. */
void pw_attempt_set_phase (PwAttempt *self, guint phase);

/* These copy `label`. The second adds a state of `diagram`, with its index as the value, and the
 * third adds "Yes" and "No", with the values TRUE and FALSE. */
void pw_question_add_option (PwQuestion *self, const char *label, guint value);
void pw_question_add_state (PwQuestion *self, const PwDiagram *diagram, guint32 state);
void pw_question_add_yes_or_no (PwQuestion *self);

/* Sets the text, to one or more whole sentences. */
void pw_reply_say (PwReply *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The same for a wrong answer, with the kind of mistake. Returns PW_CHECK_WRONG. */
PwCheckResult pw_reply_reject (PwReply *self, const char *mistake, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Marks the state that a mistake is about, and puts a few words in a balloon beside it. */
void pw_reply_point (PwReply *self, PwRef state, const char *remark);
