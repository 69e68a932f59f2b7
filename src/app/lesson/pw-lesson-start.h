/* Showing any lesson in the window. */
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

/* Makes the lesson on a job and plays it over the front tab. Takes `data`; copies the text. */
void pw_lesson_start (PwWorkspace *window, const PwLessonRecipe *recipe);

/* The recipe of the lesson that covers the page, or NULL. */
const PwLessonRecipe *pw_lesson_get_recipe (PwPage *page);
