/* A lesson as 16:9 slides, composed as it is in the window. */
#pragma once

#include "pw-stage.h"

#define PW_SLIDE_WIDTH (768.0 * 16 / 9)
#define PW_SLIDE_HEIGHT 768.0

/* Free it with pw_composer_free (). */
PwComposer *pw_slides_new_composer (const PwLesson *lesson);

/* The end of step `index`, with the lesson's title and the step's number below. Free the result
 * with pw_scene_free (). */
PwScene *pw_slides_build_scene (PwComposer *composer, guint index, const PwTheme *theme);
