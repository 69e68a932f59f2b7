/* Every command of powerset-cli. main.c lists them in the order of the help. */
#pragma once

#include "pw-command.h"

extern const PwCommand pw_info_command;
extern const PwCommand pw_convert_command;
extern const PwCommand pw_determinize_command;
extern const PwCommand pw_minimize_command;
extern const PwCommand pw_explain_command;
extern const PwCommand pw_run_command;
extern const PwCommand pw_equiv_command;
extern const PwCommand pw_from_regex_command;
extern const PwCommand pw_to_regex_command;
extern const PwCommand pw_grade_command;
