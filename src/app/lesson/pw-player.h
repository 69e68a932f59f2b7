/* The player: a lesson on its stage, with its sentence, its table and the controls. */
#pragma once

#include <gtk/gtk.h>

#include "pw-lesson-recipe.h"

#define PW_TYPE_PLAYER (pw_player_get_type ())
G_DECLARE_FINAL_TYPE (PwPlayer, pw_player, PW, PLAYER, GtkWidget)

/* Returns a floating widget, to be the cover of a page. It plays its first step when it is shown.
 * Takes `lesson` and keeps a reference to `recipe`. */
PwPlayer *pw_player_new (PwLesson *lesson, PwLessonRecipe *recipe);

/* Takes the same lesson in another notation, and stays at about the same step. */
void pw_player_replace_lesson (PwPlayer *self, PwLesson *lesson);

/* The main lesson, even while a word's lesson has interrupted it. Owned by `self`. */
const PwLesson *pw_player_get_lesson (PwPlayer *self);

/* The recipe that the lesson was made from. Owned by `self`. */
PwLessonRecipe *pw_player_get_recipe (PwPlayer *self);
