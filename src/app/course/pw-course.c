#include "pw-course.h"

void
pw_course_install (PwWindow *window)
{
}
