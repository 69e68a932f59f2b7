#include "pw-lesson-actions.h"

void
pw_lesson_install (PwWindow *window)
{
}
