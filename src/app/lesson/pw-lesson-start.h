/* Showing any lesson in the window. */
#pragma once

#include "pw-lesson-recipe.h"

/* Makes the lesson on a job and plays it over the front tab. Takes the recipe's `data` and copies
 * its strings. */
void pw_lesson_start (PwWorkspace *window, const PwLessonRecipe *recipe);

/* The recipe of the lesson that covers the page, or NULL. Owned by the lesson's player. */
const PwLessonRecipe *pw_lesson_get_recipe (PwPage *page);
