/* Exporting from the lesson player. Each asks for a format and a file, and reports the outcome. */
#pragma once

#include "pw-lesson.h"
#include "pw-workspace.h"

/* Exports the whole lesson. Adds a reference to `lesson`. */
void pw_export_lesson (PwWorkspace *window, const PwLesson *lesson);

/* Exports the end of one step as a picture. Adds a reference to `lesson`. */
void pw_export_step (PwWorkspace *window, const PwLesson *lesson, guint index);

/* The lesson as 16:9 slides. It asks only for the file. */
void pw_export_slides (PwWorkspace *window, const PwLesson *lesson);
