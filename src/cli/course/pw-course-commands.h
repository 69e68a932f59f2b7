/* The commands about words, languages and expressions. */
#pragma once

#include "pw-command.h"

/* In the order of the help, and ending with NULL. */
extern const PwCommand *const pw_course_commands[];

extern const PwCommand pw_run_command;
extern const PwCommand pw_equiv_command;
extern const PwCommand pw_from_regex_command;
extern const PwCommand pw_to_regex_command;
extern const PwCommand pw_grade_command;
