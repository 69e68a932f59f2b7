/* How to make a lesson. The player keeps it, to make the lesson again in another notation. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"
#include "pw-workspace.h"

/* Runs on a thread and only reads `data`. It runs again whenever the user changes the notation. */
typedef PwLesson *(*PwLessonFunc) (gconstpointer data, const PwNotation *notation,
                                   const PwBudget *budget, GError **error);

typedef struct {
  PwLessonFunc make;
  gpointer data;
  GDestroyNotify free_data; /* Or NULL. */
  const char *failure;      /* The heading over an error of `make`. */
  const char *result_title; /* Of the tab that Keep Result opens; NULL for the lesson's title. */

  /* Called in place of showing PW_ERROR_TOO_LONG, to offer the result; or NULL. */
  void (*too_long) (PwWorkspace *window, gconstpointer data, const GError *error);
} PwLessonRecipe;

/* Returns a reference-counted copy, which takes `data` and copies the strings. Free it with
 * pw_lesson_recipe_unref (). */
PwLessonRecipe *pw_lesson_recipe_copy (const PwLessonRecipe *recipe);

/* Only for a result of pw_lesson_recipe_copy (). */
PwLessonRecipe *pw_lesson_recipe_ref (PwLessonRecipe *self);
void pw_lesson_recipe_unref (PwLessonRecipe *self);
