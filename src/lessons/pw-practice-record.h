/* How a learner has done in Try It Myself. Topics and kinds of mistake are translated strings that
 * last as long as the program; all other text is copied. */
#pragma once

#include <glib.h>

typedef struct PwPracticeRecord PwPracticeRecord;

/* What has happened in one question. */
typedef struct {
  const char *topic;
  guint number; /* Tells it from the other questions on its topic. */
  guint n_mistakes;
  gboolean is_hinted, is_shown, is_answered;
} PwRecordEntry;

typedef struct {
  const char *topic; /* NULL for the total. */
  guint n_questions;
  guint n_right_first; /* Answered with no mistake and no help. */
  guint n_mistakes, n_hints, n_shown;
} PwTally;

typedef struct {
  char *place, *reason;
} PwMistake;

typedef struct {
  const char *kind;
  GArray *mistakes; /* Of PwMistake, in the order in which they were made. */
} PwMistakeKind;

/* Free it with pw_practice_record_free (). */
PwPracticeRecord *pw_practice_record_new (void);
void pw_practice_record_free (PwPracticeRecord *self);

/* The entry of a question that has not been answered yet, owned by `self`. If there is none, the
 * first returns NULL and the second adds one. */
const PwRecordEntry *pw_practice_record_find (const PwPracticeRecord *self, const char *topic,
                                              guint number);
PwRecordEntry *pw_practice_record_open (PwPracticeRecord *self, const char *topic, guint number);

/* Counts it in `entry` too. */
void pw_practice_record_add_mistake (PwPracticeRecord *self, PwRecordEntry *entry, const char *kind,
                                     const char *place, const char *reason);

PwTally pw_practice_record_get_total (const PwPracticeRecord *self);

/* A PwTally for each topic, in the order in which they came up. The caller owns the array. */
GArray *pw_practice_record_list_topics (const PwPracticeRecord *self);

/* Of PwMistakeKind, with the most frequent first. Owned by `self`. */
const GArray *pw_practice_record_get_mistakes (const PwPracticeRecord *self);
