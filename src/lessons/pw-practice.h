/* Try It Myself: the learner takes a lesson's steps, by answering a few questions about each.
 *
 * Any valid step is accepted, not only the one that the lesson had planned. The lesson is then
 * replaced by one with the same past that goes on from the learner's step, so watching and doing
 * share one timeline, and the learner can hand back at any moment. */
#pragma once

#include "pw-lesson.h"
#include "pw-practice-record.h"

typedef struct PwPractice PwPractice;

typedef enum {
  PW_PRACTICE_ASKING,
  PW_PRACTICE_PLAYING, /* A step of the lesson is shown, until pw_practice_continue (). */
  PW_PRACTICE_FINISHED,
} PwPracticeState;

/* Something that can be picked: a state, a group, a symbol, or a word such as "Yes". */
typedef struct {
  char *label;
  PwId state; /* The state of pane 0 that it is, or PW_NO_ID. */
  guint value;
  gboolean is_picked;
} PwOption;

typedef struct {
  GArray *options; /* Of PwOption. */
  /* The label of the button that hands in the picked options. If it is NULL, picking one option is
   * the answer. */
  const char *submit;
  const char *alternative; /* The label of an answer such as "No Pair Is Left"; or NULL. */
  gboolean has_words;      /* The options are words, not names. */

  /* For the record: what kind of question it is, and which one of that kind. */
  const char *topic;
  guint number;
} PwQuestion;

typedef enum {
  PW_CHECK_NEUTRAL, /* Nothing was judged, as when the first state of a pair is picked. */
  PW_CHECK_WRONG,   /* The step now gives the reason, and from the second time on a hint too. */
  PW_CHECK_PARTLY,  /* Right, and there is another question about the same step. */
  PW_CHECK_RIGHT,   /* Right, and the step is now part of the lesson. */
} PwCheckResult;

/* The first step from `index` on that a learner can take; G_MAXUINT when there is none. */
guint pw_lesson_find_question (const PwLesson *lesson, guint index);

/* Asks for step `index`, which pw_lesson_find_question () gave. Free it with pw_practice_unref ().
 */
PwPractice *pw_practice_new (const PwLesson *lesson, guint index);
PwPractice *pw_practice_ref (PwPractice *self);
void pw_practice_unref (PwPractice *self);

/* Asks for another step, of a variant of the lesson perhaps, and keeps the record. */
void pw_practice_go_to (PwPractice *self, const PwLesson *lesson, guint index);

PwPracticeState pw_practice_get_state (const PwPractice *self);

/* The step that is asked for or shown; once finished, the last that was shown. */
guint pw_practice_get_index (const PwPractice *self);

/* Whether the learner has picked or answered anything. */
gboolean pw_practice_has_progress (const PwPractice *self);

/* These are owned by `self`, until it next changes. Unless it is asking, the question is empty. */
const PwLesson *pw_practice_get_lesson (const PwPractice *self);
const PwQuestion *pw_practice_get_question (const PwPractice *self);
const PwPracticeRecord *pw_practice_get_record (const PwPractice *self);

/* What to show: the question or the lesson's step, with the reply to what the learner last did as a
 * line of working. The caller owns it. */
PwStep *pw_practice_build_step (const PwPractice *self);

/* The same as text to be read aloud, with the reply first. Free it with g_free (). */
char *pw_practice_describe (const PwPractice *self);

/* The next six do nothing unless it is asking. */

/* Picks an option by its position, or what a state or a cell stands for in this question. A cell
 * that is still open becomes the one that is asked for. */
PwCheckResult pw_practice_pick (PwPractice *self, guint position);
PwCheckResult pw_practice_pick_state (PwPractice *self, PwRef state);
PwCheckResult pw_practice_pick_cell (PwPractice *self, guint row, guint column);
void pw_practice_clear_picks (PwPractice *self);

/* Hands in the picked options, or gives the alternative answer. */
PwCheckResult pw_practice_answer (PwPractice *self, gboolean is_alternative);

/* Gives a hint; or, if pw_practice_has_hinted (), the answer. */
void pw_practice_help (PwPractice *self);
gboolean pw_practice_has_hinted (const PwPractice *self);

/* Goes on from a step that is shown. */
void pw_practice_continue (PwPractice *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwPractice, pw_practice_unref)
