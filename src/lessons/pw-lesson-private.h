/* For writing a lesson: a struct that begins with a PwLesson, and a class that builds its steps. */
#pragma once

#include "pw-lesson.h"
#include "pw-step-builder.h"

typedef struct PwPracticeClass PwPracticeClass;

typedef struct {
  /* Fills in an empty step, all but its table. */
  void (*build_step) (const PwLesson *lesson, guint index, PwStep *step);

  /* The rest may be NULL. */
  PwTable *(*build_table) (const PwLesson *lesson, guint index);
  guint (*trace) (const PwLesson *lesson, guint index, PwRef state, GArray *related);
  void (*finalize) (PwLesson *lesson);   /* Frees what the larger struct adds. */
  const PwPracticeClass *practice_class; /* For Try It Myself; see pw-practice-private.h. */
  /* A number that is equal for the steps of one part, and never falls. Without it the lesson is one
   * part. */
  guint (*get_part) (const PwLesson *lesson, guint index);
  PwLesson *(*with_word) (const PwLesson *lesson, const char *word, guint *index, GError **error);
  PwLesson *(*with_pair) (const PwLesson *lesson, PwId first, PwId second);
} PwLessonClass;

struct PwLesson {
  const PwLessonClass *lesson_class;
  char *title;
  PwNotation notation;
  guint n_steps;
  PwDiagram *result; /* Owned; or NULL. */
};

/* A zeroed struct of `size` bytes, to be freed with pw_lesson_free (). The caller sets `n_steps`
 * and `result`. `notation` may be NULL.
 */
gpointer pw_lesson_alloc (gsize size, const PwLessonClass *lesson_class, const char *title,
                          const PwNotation *notation);
