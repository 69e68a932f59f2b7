#include "pw-course-commands.h"

const PwCommand *const pw_course_commands[] = {
  &pw_run_command,      &pw_equiv_command, &pw_from_regex_command,
  &pw_to_regex_command, &pw_grade_command, NULL,
};
