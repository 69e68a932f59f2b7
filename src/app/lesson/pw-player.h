/* The player: a lesson on its stage, with its sentence, its table and the controls. */
#pragma once

#include <gtk/gtk.h>

#include "pw-lesson.h"

#define PW_TYPE_PLAYER (pw_player_get_type ())
G_DECLARE_FINAL_TYPE (PwPlayer, pw_player, PW, PLAYER, GtkWidget)

/* Takes `lesson`, and starts to play once it shows. It is meant to be the cover of a page. */
PwPlayer *pw_player_new (PwLesson *lesson, const char *result_title);

/* Takes the same lesson in another notation, and stays at about the same step. */
void pw_player_replace_lesson (PwPlayer *self, PwLesson *lesson);

/* The lesson proper, also while a word is being played in the middle of it. */
const PwLesson *pw_player_get_lesson (PwPlayer *self);

/* What is on the stage: a step of the lesson or a question about it, and its time. */
const PwStep *pw_player_get_step (PwPlayer *self);
guint pw_player_get_index (PwPlayer *self);
double pw_player_get_time (PwPlayer *self);
gboolean pw_player_is_playing (PwPlayer *self);
