#include "pw-course-commands.h"

const PwCommand *const pw_course_commands[] = {
  NULL,
};
