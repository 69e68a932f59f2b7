/* One step of a lesson as a picture that can be understood by itself. */
#pragma once

#include "pw-figure.h"
#include "pw-lesson.h"

/* The end of the step, with its table beside it and its sentence below. Free the result with
 * pw_scene_free (). */
PwScene *pw_step_picture_build_scene (const PwLesson *lesson, guint index, const PwTheme *theme);
