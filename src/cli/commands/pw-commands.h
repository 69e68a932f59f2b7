/* The commands that describe and convert one automaton. */
#pragma once

#include "pw-command.h"

extern const PwCommand pw_info_command;
extern const PwCommand pw_convert_command;
extern const PwCommand pw_determinize_command;
extern const PwCommand pw_minimize_command;
extern const PwCommand pw_explain_command;
