/* Exporting from the lesson player. Each asks for a format and a file, and reports the outcome. */
#pragma once

#include "pw-lesson.h"
#include "pw-workspace.h"

/* The whole lesson as a worked solution: PDF, LaTeX or Markdown. */
void pw_export_lesson (PwWorkspace *window, const PwLesson *lesson);

/* One step as it stands at its end: PNG, SVG or PDF. */
void pw_export_step (PwWorkspace *window, const PwLesson *lesson, guint index);
